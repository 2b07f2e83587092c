"""Free-standing walls and parapets."""

from __future__ import annotations

import math

from calc.inputs.choices import Choice
from calc.inputs.number import Number, positive
from calc.rules.wind.fields import EDITION, LONGEST, heights, rows_of, rule
from calc.rules.wind.interpolation import around, between, position, share
from calc.rules.wind.zones import Stretch, stretches
from calc.texts import phrases
from calc.working.quantities import Quantity, derive, from_cell, given
from norm_tables import Row

__all__ = ["free_wall_coefficients", "free_wall_zones"]

say = phrases("free-wall")

HEIGHT = Number("height", say, "h", "m", heights, example=2).usually(0.2, 15)
LENGTH = Number("length", say, "l", "m", positive(LONGEST), example=20).usually(0.5, 500)
KIND = Choice("kind", say, ("solid", "corner", "open"), default="solid")


def free_wall_zones(height: float, length: float, edition: str = EDITION) -> dict[str, Stretch]:
    """A to D in m from a free end, as far as the wall has them.

    >>> list(free_wall_zones(2, 8))
    ['A', 'B', 'C']
    """
    h = float(HEIGHT.check(height, edition))
    ends = {zone: h * c.value for zone, c in rule("free-wall", edition).constants.items()}
    return stretches(ends | {"D": math.inf}, LENGTH.check(length))


def free_wall_coefficients(
    height: float, length: float, kind: str = "solid", edition: str = EDITION
) -> dict[str, Quantity]:
    """c_p,net of the zones A to D, for the wall's own height and length in m.

    >>> round(free_wall_coefficients(2, 8)["A"], 9), free_wall_coefficients(2, 8, "open")["A"]
    (2.6, 1.2)
    """
    kind, h = KIND.check(kind), HEIGHT.check(height, edition)
    ratio = derive("l/h", LENGTH.check(length) / h, "", say("ratio"), None, decimals=2)
    rows = [row for key, row in rows_of("free-walls", edition).items() if key.startswith(kind)]
    if len(rows) > 1:
        positions = around(rows, ratio)
        rows = [row for row in rows if position(row) in positions]
    return {zone: _coefficient(rows, zone, ratio) for zone in rows[0].cells}


def _coefficient(rows: list[Row], zone: str, ratio: Quantity) -> Quantity:
    label = say("c_in", zone=zone)
    cells = [from_cell(row, zone, label=label, reason=row.name) for row in rows]
    if len(rows) == 1:
        return cells[0]
    first, second = (given("", cell) for cell in cells)
    formula = between(first, second, share(ratio, position(rows[0]), position(rows[1])))
    return derive(cells[0].symbol, formula, "", label, cells[0].source, decimals=2)
