"""From a unit weight to an area, line or point load, one dimension at a time."""

from __future__ import annotations

from calc.inputs.number import Number, positive
from calc.texts import phrases
from calc.working.quantities import Quantity, derive
from norm_tables import Text

say = phrases("conversion")

WIDTH = Number("width", say, "e", "m", positive(500)).usually(0.1, 30)
LENGTH = Number("length", say, "l", "m", positive(500)).usually(0.1, 50)
SECTION = Number("section", say, "A", "m²", positive(500), example=0.12).usually(0.0005, 10)
AREA = Number("area", say, "A", "m²", positive(100_000), example=6.25).usually(0.01, 2000)
VOLUME = Number("volume", say, "V", "m³", positive(100_000), example=4).usually(0.001, 500, "l")

# The dimension that takes a load of each unit to a line load, and to a point load.
_TO_LINE = {"kN/m³": SECTION, "kN/m²": WIDTH}
_TO_POINT = {"kN/m³": VOLUME, "kN/m²": AREA, "kN/m": LENGTH}


def area_load(formula: float, reason: Text | None = None) -> Quantity:
    """Names the load of a layer, such as `self_weight.layer_load` gives."""
    return derive("g_k", formula, "kN/m²", say("g_area"), None, reason=reason, action="permanent")


def line_load(load: Quantity, extent: float) -> Quantity:
    """kN/m from a unit weight and a section in m², or an area load and a width in m.

    >>> line_load(area_load(5.0), 2)
    10.0
    """
    formula = load * _TO_LINE[load.unit].check(extent)
    return derive("g′_k", formula, "kN/m", say("g_line"), None, action="permanent")


def point_load(load: Quantity, extent: float) -> Quantity:
    """kN from a unit weight, an area load or a line load, and its volume, area or length.

    >>> point_load(area_load(5.0), 6.25)
    31.25
    """
    formula = load * _TO_POINT[load.unit].check(extent)
    return derive("G_k", formula, "kN", say("G_k"), None, action="permanent")
