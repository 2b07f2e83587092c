"""A building's plan and elevation, or a wall's elevation, with the wind's zones to scale."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from calc.drawings import wind_profile
from calc.drawings.canvas import Canvas, Point
from calc.rules.wind import free_walls
from calc.rules.wind.building import Building, Loading, ZoneLoad
from calc.rules.wind.fields import say
from calc.rules.wind.site import Site
from calc.rules.wind.zones import Stretch
from calc.working.quantities import Quantity
from norm_tables import Text
from norm_tables.text import format_number

_LEFT, _TOP, _WIDE, _HIGH = 76, 34, 176, 170
_LEGEND, _LINE = 290, 18
_HATCH = 9
# What a length needs to be lettered with its figure, and a zone with its letter.
_ROOM_FOR_FIGURE, _ROOM_FOR_LETTER = 32, 13
# A free-standing wall is broken off at this many heights, or its end zones would vanish.
_LONGEST_WALL = 10


def building(cases: Sequence[Loading], site: Site, q_p: Quantity, lang: str) -> list[str]:
    drawings = [view(case, lang) for case in cases for view in (plan, elevation)]
    top = cases[0].building.top
    return [*(canvas.svg() for canvas in drawings), wind_profile.draw(site, top, q_p, lang)]


def plan(case: Loading, lang: str) -> Canvas:
    b, d = float(case.building.width), float(case.building.depth)
    scale = min(_WIDE / d, _HIGH / b)
    right, bottom = _LEFT + d * scale, _TOP + b * scale
    canvas = _sheet(say("plan", direction=case.building.direction), bottom, len(case.roof), lang)
    letters = []
    for zone, along, across in case.patches:
        x, y = _LEFT + along.start * scale, _TOP + across.start * scale
        width, height = along.length * scale, across.length * scale
        _area(canvas, x, y, width, height, case.roof[zone])
        # Off the middle, H stays clear of G however narrow the two are.
        down = 0.3 if zone == "H" and width < _ROOM_FOR_FIGURE else 0.5
        letters.append(((x + width / 2, y + height * down + 4), zone))
    if case.building.roof == "gable" and case.building.direction == "90":
        canvas.line((_LEFT, (_TOP + bottom) / 2), (right, (_TOP + bottom) / 2), "dashed")
    for at, zone in letters:
        canvas.text(at, Text.same(zone), "strong")
    middle = (_TOP + bottom) / 2
    canvas.arrow((4, middle), (38, middle))
    canvas.text((4, middle - 9), say("wind"), "accent", "start")
    _chain(canvas, sorted({p.along for p in case.patches}), scale, (_LEFT, bottom + 22))
    edge = [patch.across for patch in case.patches if not patch.along.start]
    _chain(canvas, edge, scale, (_LEFT - 14, _TOP), upright=True)
    _legend(canvas, case.roof)
    return canvas


def elevation(case: Loading, lang: str) -> Canvas:
    house = case.building
    top, d = float(house.top), float(house.depth)
    scale = min(_WIDE / d, _HIGH / top)
    right, ground = _LEFT + d * scale, _TOP + top * scale
    canvas = _sheet(say("elevation", direction=house.direction), ground, len(case.walls), lang)

    def point(x: float, z: float) -> Point:
        return _LEFT + x * scale, ground - z * scale

    outline = _outline(house, 0, d, top)
    canvas.polygon([point(0, 0), *(point(*p) for p in outline), point(d, 0)])
    eaves = _side_wall_height(house)
    for start, end in case.sides.values():
        upper = [point(*p) for p in _outline(house, start, end, eaves)]
        canvas.polygon([point(start, 0), *upper, point(end, 0)], "fill-3")
    _letters(canvas, case.sides, scale, (_LEFT, ground - 6))
    canvas.line((_LEFT - 40, ground), (right + 26, ground))
    (_, windward), *_, (_, leeward) = outline
    for zone, (start, end) in case.strips.items():
        height = max(min(end, windward) - start, 0) * scale
        y = ground - start * scale - height / 2
        _area(canvas, _LEFT - 8, y - height / 2, 8, height, case.walls[zone])
        canvas.arrow((_LEFT - 26, y), (_LEFT - 9, y))
        canvas.text((_LEFT - 28, y + 5), Text.same(zone), "strong", "end")
    y = ground - leeward * scale / 2
    canvas.arrow((right, y), (right + 17, y))
    canvas.text((right + 19, y + 5), "E", "strong", "start")
    _chain(canvas, list(case.sides.values()), scale, (_LEFT, ground + 22))
    canvas.dimension((20, _TOP), (20, ground), format_number(top, lang, 2))
    _legend(canvas, case.walls)
    return canvas


def _side_wall_height(house: Building) -> float:
    """Along a ridge, the side wall ends at the eaves and the roof shows above it."""
    has_ridge = house.roof == "gable" and house.direction == "90" and house.pitch > 0
    return max(float(house.top) - house.rise, 0) if has_ridge else float(house.top)


def _outline(house: Building, start: float, end: float, top: float) -> list[Point]:
    """The upper edge of the side wall between two distances from the windward edge."""
    d, rise = float(house.depth), min(house.rise, top)

    def drop(x: float) -> float:
        if house.direction == "90":
            return 0
        if house.roof == "gable":
            from_middle = abs(2 * x / d - 1)
            return from_middle if house.pitch > 0 else 1 - from_middle
        return x / d if house.direction == "180" else 1 - x / d

    places = [start, d / 2, end] if start < d / 2 < end else [start, end]
    return [(x, top - rise * drop(x)) for x in places]


def free_wall(
    zones: Mapping[str, Stretch],
    pressures: Mapping[str, Quantity],
    height: float,
    top: float,
    site: Site,
    q_p: Quantity,
    lang: str,
) -> list[str]:
    h, length = float(height), max(stretch.end for stretch in zones.values())
    drawn, left, upper = min(length, _LONGEST_WALL * h), 30, _TOP + 14
    scale = min((_LEGEND - left) / drawn, _HIGH / h)
    ground, right = upper + h * scale, left + drawn * scale
    canvas = _sheet(free_walls.say("drawing"), ground, len(zones), lang, free_walls.say("key"))
    parts = {zone: Stretch(start, min(end, drawn)) for zone, (start, end) in zones.items()}
    for number, (zone, part) in enumerate(parts.items()):
        canvas.rect(left + part.start * scale, upper, part.length * scale, h * scale, "solid")
        _entry(canvas, number, zone, "±" + format_number(pressures[zone].plain, lang))
    _letters(canvas, parts, scale, (left, upper - 6))
    chain = list(parts.values())
    if drawn < length:
        canvas.line((right, upper - 8), (right, ground + 8), "dashed")
        canvas.text((right, ground + 16), free_walls.say("goes_on", length=length), "small", "end")
        chain.pop()
    _chain(canvas, chain, scale, (left, ground + 22))
    canvas.dimension((20, upper), (20, ground), format_number(h, lang, 2))
    return [canvas.svg(), wind_profile.draw(site, top, q_p, lang)]


def _letters(canvas: Canvas, zones: Mapping[str, Stretch], scale: float, at: Point) -> None:
    """Each zone's letter over its middle, or further on where the one before is in the way."""
    left, y = at
    x = -math.inf
    for zone, (start, end) in zones.items():
        x = max(left + (start + end) / 2 * scale, x + _ROOM_FOR_LETTER)
        canvas.text((x, y), zone, "strong")


def _sheet(title: Text, bottom: float, entries: int, lang: str, key: Text | None = None) -> Canvas:
    canvas = Canvas(max(bottom + 42, _TOP + entries * _LINE) + 20, title, lang)
    canvas.text((4, 16), title, "strong", "start")
    canvas.text((398, 16), say("legend"), "small", "end")
    canvas.text((4, canvas.height - 5), key or say("key"), "small", "start")
    return canvas


def _area(canvas: Canvas, x: float, y: float, width: float, height: float, load: ZoneLoad) -> None:
    canvas.rect(x, y, width, height, "fill-3" if load.w_min < 0 or load.w_max <= 0 else "fill-4")
    if load.w_max > 0:
        canvas.hatch(x, y, width, height, _HATCH)


def _chain(
    canvas: Canvas, parts: Sequence[Stretch], scale: float, at: Point, *, upright: bool = False
) -> None:
    """A chain of dimensions. The figure of a short one goes below the line."""
    x, y = at
    taken = -math.inf
    for part in parts:
        start, end = part.start * scale, part.end * scale
        figure, middle = format_number(part.length, canvas.lang, 2), (start + end) / 2
        fits = end - start >= _ROOM_FOR_FIGURE or upright
        ends = ((x, y + start), (x, y + end)) if upright else ((x + start, y), (x + end, y))
        canvas.dimension(*ends, figure if fits else "")
        if not fits:
            taken = max(middle, taken + _ROOM_FOR_FIGURE + 4)
            canvas.text((x + taken, y + 16), figure, "small")


def _legend(canvas: Canvas, zones: Mapping[str, ZoneLoad]) -> None:
    for number, (zone, load) in enumerate(zones.items()):
        values = dict.fromkeys(_signed(w, canvas.lang) for w in (load.w_min, load.w_max))
        _entry(canvas, number, zone, " / ".join(values))


def _entry(canvas: Canvas, number: int, zone: str, values: str) -> None:
    y = _TOP + 10 + number * _LINE
    canvas.text((398, y), Text.same(f"{zone}: {values}"), "small", "end")


def _signed(w: Quantity, lang: str) -> str:
    return ("+" if w > 0 else "") + format_number(w.plain, lang)
