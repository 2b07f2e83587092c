"""External pressure coefficients of the walls and the roof of a rectangular building."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import norm_tables
from calc.inputs.number import Number
from calc.rules.wind import fields
from calc.rules.wind.fields import EDITION, rows_of, rule, say
from calc.rules.wind.interpolation import around, between, ends, position, share
from calc.working.formula import Term, exceeds, log10
from calc.working.quantities import Quantity, derive, from_constant, given
from calc.working.sources import cell_source
from norm_tables import Row, Text
from norm_tables.wording import measure

__all__ = ["roof_coefficients", "wall_coefficients"]

_SUCTION, _PRESSURE = -1.0, 1.0


class Coefficients(NamedTuple):
    """A zone's c_pe. The two are the same where the table has one value."""

    least: Quantity
    greatest: Quantity


class _Place(NamedTuple):
    """Where a case falls in a table: on the rows of one position, or `share` of the way to more."""

    sides: Sequence[Sequence[Row]]
    share: Quantity | None = None
    uses: Sequence[Quantity] = ()
    keeps_lone_values: bool = True


def wall_coefficients(
    height: float, depth: float, loaded_area: float = 10, edition: str = EDITION
) -> dict[str, Coefficients]:
    """c_pe of the zones A to E, for a building's height and its depth along the wind in m.

    >>> round(wall_coefficients(5, 8)["D"].greatest, 9)
    0.75
    """
    h, d = fields.HEIGHT.check(height, edition), fields.DEPTH.check(depth)
    rows = list(rows_of("walls", edition).values())
    ratio = derive("h/d", h / d, "", say("slenderness"), None, decimals=2)
    _, most = ends(rows)
    if exceeds(ratio, most):
        raise fields.HEIGHT.refuse(say("too_slender", ratio=ratio.text, most=most))
    return _zones(_place(rows, ratio, "t_W"), loaded_area, edition)


def counts_as_flat(roof: str, pitch: float, edition: str = EDITION) -> bool:
    limit = rule("flat", edition).constants["pitch"].value
    return roof == "flat" or (abs(float(pitch)) < limit and (pitch >= 0 or roof == "gable"))


def roof_coefficients(
    roof: str,
    pitch: float = 0,
    direction: int | str = 0,
    loaded_area: float = 10,
    *,
    eaves: str = "sharp",
    eaves_measure: float = 0,
    edition: str = EDITION,
) -> dict[str, Coefficients]:
    """c_pe of a roof's zones. A negative pitch in degrees makes a gable roof a troughed one.

    `eaves_measure` is for a flat roof: h_p/h of a parapet, r/h of curved eaves, a mansard's angle.

    >>> [round(c, 9) for c in roof_coefficients("single-pitch", 10, 180)["F"]]
    [-2.4, -2.4]
    >>> tuple(roof_coefficients("gable", 30)["H"])
    (-0.2, 0.4)
    """
    roof, theta = fields.ROOF.check(roof), fields.DIRECTION.check(direction)
    alpha = fields.PITCH.check(pitch)
    if counts_as_flat(roof, alpha, edition):
        place = _flat_place(fields.EAVES.check(eaves), eaves_measure, edition)
        return _zones(place, loaded_area, edition) | {"I": _inner_zone(edition)}
    theta = "0" if (roof, theta) == ("gable", "180") else theta
    rows = list(rows_of(f"{roof}-{theta}", edition).values())
    _check_within(rows, alpha, fields.PITCH, "pitch_outside")
    has_both_signs = alpha <= rule("signs", edition).constants["pitch"].value
    place = _place(rows, alpha, "t")._replace(keeps_lone_values=has_both_signs)
    return _zones(place, loaded_area, edition)


def eaves_rows(eaves: str, edition: str) -> list[Row]:
    return [row for key, row in rows_of("flat-roofs", edition).items() if key.startswith(eaves)]


def _flat_place(eaves: str, eaves_measure: float, edition: str) -> _Place:
    sharp, rows = _Place([eaves_rows("sharp", edition)]), eaves_rows(eaves, edition)
    if eaves == "sharp":
        return sharp
    at = (fields.MANSARD_ANGLE if eaves == "mansard" else fields.EAVES_RATIO).check(eaves_measure)
    if eaves == "curved":
        _check_within(rows, at, fields.EAVES_RADIUS, "radius_outside")
    elif eaves == "mansard":
        _check_within(rows, at, fields.MANSARD_ANGLE, "mansard_outside")
    elif exceeds(ends(rows)[0], at):
        return sharp._replace(uses=[at])
    return _place(rows, at, "t")


def _check_within(rows: Sequence[Row], at: float, field: Number, phrase: str) -> None:
    low, high = ends(rows)
    if exceeds(low, at) or exceeds(at, high):
        raise field.refuse(say(phrase, low=low, high=high))


def _place(rows: Sequence[Row], at: Quantity, symbol: str) -> _Place:
    positions = around(rows, at)
    sides = [[row for row in rows if position(row) == each] for each in positions]
    if len(sides) == 1:
        return _Place(sides, uses=[at])
    low, high = positions
    label = say("share", symbol=at.symbol, low=measure(low, at.unit), high=measure(high, at.unit))
    return _Place(sides, derive(symbol, share(at, low, high), "", label, None))


def _zones(place: _Place, loaded_area: float, edition: str) -> dict[str, Coefficients]:
    area = fields.LOADED_AREA.check(loaded_area)
    zones = {}
    for zone in dict.fromkeys(key.rpartition("_")[0] for key in place.sides[0][0].cells):
        signed = (_coefficient(place, zone, sign, area, edition) for sign in (_SUCTION, _PRESSURE))
        found = [c_pe for c_pe in signed if c_pe is not None]
        zones[zone] = Coefficients(found[0], found[-1])
    return zones


def _coefficient(
    place: _Place, zone: str, sign: float, area: Quantity, edition: str
) -> Quantity | None:
    """Values of one sign only, so that nothing is interpolated across a change of sign."""
    rows = [row for side in place.sides for row in side if _sign(row, zone) == sign]
    is_lone = len(rows) < len(place.sides)
    if not rows or (is_lone and not place.keeps_lone_values):
        return None
    reason = say("lone_value", row=rows[0].name) if is_lone else None

    def for_area(square_metres: int) -> Quantity:
        key, symbol = f"{zone}_{square_metres}", f"c_pe,{square_metres}"
        first, last = (_cell(row.id, key) for row in (rows[0], rows[-1]))
        source = max(first.source, last.source, key=lambda s: len(s.remarks) if s else 0)
        if place.share is None or (first == last and not is_lone):
            # A figure that is only looked up is cited by the step that uses it.
            figure = given(symbol, first)
            figure.source, figure.uses = source, tuple(place.uses)
            return figure
        formula = between(first, last, place.share)
        return derive(symbol, formula, "", _label(zone, sign), source, reason=reason, decimals=2)

    clause = rule("area", edition)
    if area >= clause.constants["large"].value:
        return for_area(10)
    if area <= clause.constants["small"].value:
        return for_area(1)
    small, large = for_area(1), for_area(10)
    if small == large:
        return large
    formula: Term = small - (small - large) * log10(area)
    return derive("c_pe", formula, "", _label(zone, sign), clause, decimals=2)


def _sign(row: Row, zone: str) -> float:
    """The tables tell −0.0 from +0.0: each ends the interpolation of its own sign."""
    figure = row.cells[f"{zone}_10"].value
    return 0 if figure is None else math.copysign(1, figure)


@cache
def _cell(row_id: str, key: str) -> Quantity:
    row = norm_tables.row(row_id)
    figure = row.cells[key].value
    if figure is None:
        raise LookupError(f"{row_id} has no figure under {key}")
    quantity = given("", figure or norm_tables.Figure("0.0"))
    quantity.source = cell_source(row, key)
    return quantity


def _label(zone: str, sign: float) -> Text:
    return say("c_suction" if sign == _SUCTION else "c_pressure", zone=zone)


def _inner_zone(edition: str) -> Coefficients:
    clause = rule("flat-inner", edition)
    return Coefficients(*(from_constant(clause, name, "c_pe") for name in ("suction", "pressure")))
