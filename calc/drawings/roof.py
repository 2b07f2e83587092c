"""A roof's member with its loads."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from calc.drawings.labels import stated
from calc.rules.roofs import Loads, say
from calc.working.quantities import Quantity
from norm_tables import Text

_LEFT, _RIGHT, _LEVEL = 40, 360, 84
_QUARTER = (_RIGHT - _LEFT) / 4


def part_drawing(part: str, loads: Loads, span: Quantity | None, lang: str) -> list[str]:
    canvas = Canvas(
        160 if span or part == "batten" else 126, say("drawing", part=say(f"part_{part}")), lang
    )
    q_k, Q_k = loads.get("q_k"), loads.get("Q_k")
    if q_k and Q_k and part != "ceiling":
        # The two loads are alternatives, so each gets a member of its own.
        _member(canvas, _LEFT, 180, q_k, None)
        _member(canvas, 220, _RIGHT, None, Q_k)
        canvas.text((200, _LEVEL - 12), say("or"), "small")
    elif part == "batten":
        _member(canvas, _LEFT, _RIGHT, None, None)
        for x in (_LEFT + _QUARTER, _RIGHT - _QUARTER):
            _point_load(canvas, x, loads["Q_k"])
        for start in (_LEFT, _RIGHT - _QUARTER):
            canvas.dimension((start, 124), (start + _QUARTER, 124), Text.same("l/4"))
    else:
        _member(canvas, _LEFT, _RIGHT, q_k, Q_k, hung=part == "ceiling")
    if span:
        canvas.dimension((_LEFT, 150), (_RIGHT, 150), stated(span))
    return [canvas.svg()]


def _member(
    canvas: Canvas,
    left: float,
    right: float,
    q_k: Quantity | None,
    Q_k: Quantity | None,
    *,
    hung: bool = False,
) -> None:
    if q_k:
        canvas.line_load(left, right, _LEVEL, 22)
        canvas.text((left + 8, _LEVEL - 30), stated(q_k), "accent", "start")
    if Q_k:
        _point_load(canvas, (left + right) / 2, Q_k)
    canvas.rect(left, _LEVEL, right - left, 7)
    for x in (left, right):
        if hung:
            canvas.path([(x - 10, 14), (x + 10, 14), (x, 14), (x, _LEVEL)])
        else:
            canvas.polygon([(x, _LEVEL + 7), (x - 7, _LEVEL + 19), (x + 7, _LEVEL + 19)], "blank")


def _point_load(canvas: Canvas, x: float, load: Quantity) -> None:
    canvas.arrow((x, 28), (x, _LEVEL))
    canvas.text((x, 20), stated(load), "accent")
