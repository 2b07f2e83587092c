"""A member with its line loads, one band for each action."""

from __future__ import annotations

import math
from collections.abc import Mapping

from calc.drawings.canvas import Canvas, Point
from calc.drawings.labels import stated
from calc.rules.beam import LineLoad, say
from calc.working.quantities import Quantity

_LEFT, _LONGEST, _STEEPEST_RISE = 24, 240, 120
_BAND, _GAP, _ARROWS = 16, 8, 8


def member_drawing(
    loads: Mapping[str, LineLoad],
    pitch: Quantity,
    span: Quantity | None,
    width: Quantity,
    is_purlin: bool,
    lang: str,
) -> list[str]:
    """Loads on plan lie level above the member; its weight and the wind follow its slope."""
    angle = 0.0 if is_purlin else math.radians(pitch)
    run = min(_LONGEST, _STEEPEST_RISE / math.tan(angle)) if angle else _LONGEST
    rise, pace = run * math.tan(angle), _BAND + _GAP
    ridge = 12 + pace * len(loads)
    left = _LEFT + (_LONGEST - run) / 2
    foot, head = (left, ridge + rise), (left + run, ridge)
    canvas = Canvas(foot[1] + 62, say("drawing"), lang)

    order = sorted(loads, key=lambda key: key in ("q", "s"))
    for level, key in enumerate(order):
        lift = level * pace + 5
        start = (foot[0], (head[1] if key in ("q", "s") else foot[1]) - lift)
        end = (head[0], head[1] - lift)
        _band(canvas, start, end, angle if key.startswith("w") else 0, loads[key].line < 0)
        canvas.text((end[0] + 10, end[1] - 4), stated(loads[key].line), "label", "start")

    canvas.polygon([foot, head, (head[0], head[1] + 5), (foot[0], foot[1] + 5)], "dark")
    for x, y in (foot, head):
        canvas.polygon([(x, y + 5), (x - 7, y + 17), (x + 7, y + 17)], "blank")
    if span is not None:
        canvas.dimension((foot[0], foot[1] + 46), (head[0], foot[1] + 46), stated(span))
    canvas.text((head[0] + 14, head[1] + 18), stated(width), "small", "start")
    if pitch:
        canvas.text((head[0] + 14, head[1] + 33), stated(pitch), "small", "start")
    return [canvas.svg()]


def _band(canvas: Canvas, start: Point, end: Point, tilt: float, lifts: bool) -> None:
    """Arrows onto the line from `start` to `end`, or away from it."""
    dx, dy = -_BAND * math.sin(tilt) * math.cos(tilt), -_BAND * math.cos(tilt) ** 2
    if tilt > math.radians(50):
        dx, dy = -8 * math.sin(tilt), -8 * math.cos(tilt)
    canvas.polygon([start, end, (end[0] + dx, end[1] + dy), (start[0] + dx, start[1] + dy)], "soft")
    for step in range(_ARROWS + 1):
        x, y = (a + (b - a) * step / _ARROWS for a, b in zip(start, end, strict=True))
        canvas.arrow(*[(x + dx, y + dy), (x, y)][:: -1 if lifts else 1])
