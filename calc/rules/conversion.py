"""From a unit weight to an area, line or point load, one dimension at a time."""

from __future__ import annotations

from collections.abc import Collection

from calc.errors import InputError
from calc.inputs.number import Number, positive
from calc.texts import phrases
from calc.working.quantities import Quantity, derive
from norm_tables import Text

__all__ = ["line_load", "point_load"]

say = phrases("conversion")

WIDTH = Number("width", say, "e", "m", positive(500)).usually(0.1, 30)
LENGTH = Number("length", say, "l", "m", positive(500)).usually(0.1, 50)
SECTION = Number("section", say, "A", "m²", positive(500), example=0.12).usually(0.0005, 10)
AREA = Number("area", say, "A", "m²", positive(100_000), example=6.25).usually(0.01, 2000)
VOLUME = Number("volume", say, "V", "m³", positive(100_000), example=4).usually(0.001, 500, "l")

# The dimension that takes a load of each unit to a line load, and to a point load.
_TO_LINE = {"kN/m³": SECTION, "kN/m²": WIDTH}
_TO_POINT = {"kN/m³": VOLUME, "kN/m²": AREA, "kN/m": LENGTH}
_LOADS = {
    "kN/m³": Number("gamma", say, "γ", "kN/m³", positive(250)),
    "kN/m²": Number("g_area", say, "g_k", "kN/m²", positive(500)),
    "kN/m": Number("g_line", say, "g′_k", "kN/m", positive(900)),
}


def area_load(formula: float, reason: Text | None = None) -> Quantity:
    """Names the load of a layer, such as `self_weight.layer_load` gives."""
    return derive("g_k", formula, "kN/m²", say("g_area"), None, reason=reason, action="permanent")


def line_load(load: float, extent: float, unit: str = "kN/m²") -> Quantity:
    """kN/m from a unit weight and a section in m², or an area load and a width in m.

    `unit` is that of a plain `load`; a result brings its own.

    >>> line_load(5.0, 2), line_load(25, 0.12, "kN/m³")
    (10.0, 3.0)
    """
    load = _with_unit(load, unit, _TO_LINE)
    formula = load * _TO_LINE[load.unit].check(extent)
    return derive("g′_k", formula, "kN/m", say("g_line"), None, action="permanent")


def point_load(load: float, extent: float, unit: str = "kN/m²") -> Quantity:
    """kN from a unit weight, an area load or a line load, and its volume, area or length.

    `unit` is that of a plain `load`; a result brings its own.

    >>> point_load(5.0, 6.25), point_load(25, 4, "kN/m³"), point_load(10, 2.5, "kN/m")
    (31.25, 100.0, 25.0)
    """
    load = _with_unit(load, unit, _TO_POINT)
    formula = load * _TO_POINT[load.unit].check(extent)
    return derive("G_k", formula, "kN", say("G_k"), None, action="permanent")


def _with_unit(load: float, unit: str, units: Collection[str]) -> Quantity:
    unit = load.unit if isinstance(load, Quantity) else unit
    if unit not in units:
        allowed = say("units", units=", ".join(units))
        raise InputError("unit", say("unit"), allowed)
    return load if isinstance(load, Quantity) else _LOADS[unit].check(load)
