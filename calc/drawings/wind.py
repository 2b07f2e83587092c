"""A building's plan and elevation, or a wall's elevation, with the wind's zones to scale."""

from __future__ import annotations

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
_ROOM_FOR_FIGURE, _ROOM_FOR_LETTER = 30, 9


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
        letters.append(((x + width / 2, y + height / 2 + 4), zone))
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

    canvas.polygon([point(0, 0), *(point(*p) for p in _outline(house, 0, d, top)), point(d, 0)])
    eaves = _side_wall_height(house)
    for start, end in case.sides.values():
        upper = [point(*p) for p in _outline(house, start, end, eaves)]
        canvas.polygon([point(start, 0), *upper, point(end, 0)], "fill-3")
    for zone, (start, end) in case.sides.items():
        canvas.text((point((start + end) / 2, 0)[0], ground - 6), zone, "strong")
    canvas.line((_LEFT - 40, ground), (right + 26, ground))
    for zone, strip in case.strips.items():
        _, y = point(0, strip.end)
        _area(canvas, _LEFT - 8, y, 8, strip.length * scale, case.walls[zone])
        y += strip.length * scale / 2
        canvas.arrow((_LEFT - 26, y), (_LEFT - 9, y))
        canvas.text((_LEFT - 28, y + 5), Text.same(zone), "strong", "end")
    _, y = point(d, _outline(house, 0, d, top)[-1][1] / 2)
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
    left, length = 30, max(stretch.end for stretch in zones.values())
    scale = min((_LEGEND - left - 14) / length, _HIGH / float(height))
    ground = _TOP + 14 + float(height) * scale
    canvas = _sheet(free_walls.say("drawing"), ground, len(zones), lang, free_walls.say("key"))
    for number, (zone, stretch) in enumerate(zones.items()):
        x, width = left + stretch.start * scale, stretch.length * scale
        canvas.rect(x, _TOP + 14, width, ground - _TOP - 14, f"fill-{4 - number}")
        if width >= _ROOM_FOR_LETTER or not number:
            canvas.text((x + width / 2, _TOP + 8), zone, "strong")
        canvas.rect(_LEGEND, _TOP + number * _LINE, 10, 10, f"fill-{4 - number}")
        _entry(canvas, number, zone, format_number(pressures[zone].plain, lang))
    _chain(canvas, list(zones.values()), scale, (left, ground + 22))
    canvas.dimension((20, _TOP + 14), (20, ground), format_number(height, lang, 2))
    return [canvas.svg(), wind_profile.draw(site, top, q_p, lang)]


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
    """A chain of dimensions. The figure of a short one goes on the other side, if that is free."""
    x, y = at
    taken = -_ROOM_FOR_FIGURE * 1.0
    for part in parts:
        start, end = part.start * scale, part.end * scale
        figure, middle = format_number(part.length, canvas.lang, 2), (start + end) / 2
        fits = end - start >= _ROOM_FOR_FIGURE or upright
        ends = ((x, y + start), (x, y + end)) if upright else ((x + start, y), (x + end, y))
        canvas.dimension(*ends, figure if fits else "")
        if not fits and middle - taken >= _ROOM_FOR_FIGURE:
            canvas.text((x + middle, y + 16), figure, "small")
            taken = middle


def _legend(canvas: Canvas, zones: Mapping[str, ZoneLoad]) -> None:
    for number, (zone, load) in enumerate(zones.items()):
        values = dict.fromkeys(_signed(w, canvas.lang) for w in (load.w_min, load.w_max))
        _entry(canvas, number, zone, " / ".join(values))


def _entry(canvas: Canvas, number: int, zone: str, values: str) -> None:
    y = _TOP + 10 + number * _LINE
    canvas.text((398, y), Text.same(f"{zone}: {values}"), "small", "end")


def _signed(w: Quantity, lang: str) -> str:
    return ("+" if w > 0 else "") + format_number(w.plain, lang)
