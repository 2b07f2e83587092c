"""Where the pressure zones of a rectangular building lie. All lengths are in m."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import NamedTuple

from calc.rules.wind import fields
from calc.rules.wind.fields import EDITION, rule, say
from calc.working.formula import exceeds, smallest
from calc.working.quantities import Quantity, derive, from_constant

__all__ = ["roof_zones", "scale_length", "wall_zones", "windward_strips"]

_MOST_MIDDLE_STRIPS = 4


class Stretch(NamedTuple):
    start: float
    end: float

    @property
    def length(self) -> float:
        return self.end - self.start


class Patch(NamedTuple):
    """A rectangle on the roof's plan: from the windward edge, and from one side."""

    zone: str
    along: Stretch
    across: Stretch


def stretches(ends: Mapping[str, float], length: float, start: float = 0) -> dict[str, Stretch]:
    """Zones in a line, each up to its end. Those that `length` does not reach are left out."""
    found = {}
    for zone, end in ends.items():
        if exceeds(length, start):
            found[zone] = Stretch(start, min(float(end), float(length)))
        start = float(end)
    return found


def scale_length(height: float, width: float, edition: str = EDITION) -> Quantity:
    """e, which sets the size of the zones. `width` lies across the wind.

    >>> scale_length(6, 20), scale_length(6, 9)
    (12.0, 9.0)
    """
    clause, h = rule("walls", edition), fields.HEIGHT.check(height, edition)
    formula = smallest(fields.WIDTH.check(width), from_constant(clause, "heights") * h)
    return derive("e", formula, "m", say("e"), clause, decimals=2)


def wall_zones(
    height: float, width: float, depth: float, edition: str = EDITION
) -> dict[str, Stretch]:
    """A, B and C on a side wall, from the windward edge, as far as the wall has them.

    >>> wall_zones(5, 20, 10)
    {'A': Stretch(start=0, end=2.0), 'B': Stretch(start=2.0, end=10.0)}
    """
    e = float(scale_length(height, width, edition))
    edge = e / rule("walls", edition).constants["edge"].value
    return stretches({"A": edge, "B": e, "C": math.inf}, fields.DEPTH.check(depth))


def windward_strips(height: float, width: float) -> list[Stretch]:
    """The strips of the windward wall from the ground up. Each has its top as reference height.

    >>> [strip.end for strip in windward_strips(40, 10)]
    [10.0, 20.0, 30.0, 40.0]
    """
    h, b = float(fields.HEIGHT.check(height, EDITION)), float(fields.WIDTH.check(width))
    tops = [b] if exceeds(h, b) else []
    if exceeds(h, 2 * b):
        middle = h - 2 * b
        count = min(math.ceil(round(middle / b, 9)) or 1, _MOST_MIDDLE_STRIPS)
        tops += [b + middle * number / count for number in range(1, count + 1)]
    return [Stretch(*pair) for pair in pairwise([0, *tops, h])]


def roof_zones(
    roof: str,
    height: float,
    width: float,
    depth: float,
    direction: int | str = 0,
    edition: str = EDITION,
) -> list[Patch]:
    """The zones that a roof has room for. F comes twice, once for each corner.

    >>> [patch.zone for patch in roof_zones("flat", 10, 20, 8)]
    ['F', 'G', 'F', 'H']
    """
    roof, is_along = fields.ROOF.check(roof), fields.DIRECTION.check(direction) == "90"
    e, b = float(scale_length(height, width, edition)), float(fields.WIDTH.check(width))
    d, parts = float(fields.DEPTH.check(depth)), rule("flat", edition).constants
    edge, corner, middle = (e / parts[name].value for name in ("edge", "corner", "middle"))
    if roof == "flat" or is_along:
        bands = stretches({"G": edge, "H": middle, "I": d}, d)
    elif roof == "single-pitch":
        bands = stretches({"G": edge, "H": d}, d)
    else:
        bands = stretches({"G": edge, "H": d}, d / 2)
        bands |= stretches({"J": d / 2 + edge, "I": d}, d, start=d / 2)
    corners = ("F_up", "F_low") if roof == "single-pitch" and is_along else ("F", "F")
    return list(_patches(bands, corners, corner, b))


def _patches(
    bands: Mapping[str, Stretch], corners: tuple[str, str], corner: float, width: float
) -> Iterator[Patch]:
    for zone, along in bands.items():
        if zone == "G":
            yield Patch(corners[0], along, Stretch(0, corner))
            yield Patch(zone, along, Stretch(corner, width - corner))
            yield Patch(corners[1], along, Stretch(width - corner, width))
        else:
            yield Patch(zone, along, Stretch(0, width))
