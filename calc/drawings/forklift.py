"""A forklift in plan. Only a, b and l are to scale; the sources dimension nothing else."""

from __future__ import annotations

from collections.abc import Mapping

from calc.drawings.canvas import WIDTH, Canvas
from calc.drawings.labels import stated
from calc.rules.forklift_classes import say
from calc.working.quantities import Quantity

_HEIGHT = 250
_LEFT, _LENGTH, _MIDDLE = 76, 264, 128
_AXLE = _LEFT + 0.36 * _LENGTH
_WHEEL_LENGTH, _WHEEL_WIDTH = 26, 11


def plan(
    truck: str, sizes: Mapping[str, Quantity], wheel: Quantity, q_k: Quantity | None, lang: str
) -> list[str]:
    canvas = Canvas(_HEIGHT, say("plan", truck=truck), lang)
    scale = _LENGTH / float(sizes["l"])
    half_width, half_track = (scale * float(sizes[key]) / 2 for key in ("b", "a"))
    top, bottom, right = _MIDDLE - half_width, _MIDDLE + half_width, _LEFT + _LENGTH

    canvas.rect(1, 1, WIDTH - 2, _HEIGHT - 26, "soft")
    canvas.rect(_LEFT, top, _LENGTH, bottom - top, "blank")
    _vehicle(canvas, truck, half_track)
    canvas.text((10, 20), say("around", load=stated(q_k)) if q_k else say("by_use"), anchor="start")
    canvas.line((_AXLE, _MIDDLE - half_track), (_AXLE + 18, top - 16), "load")
    canvas.text((_AXLE + 22, top - 14), say("each_wheel", load=stated(wheel)), "accent", "start")

    for y in (_MIDDLE - half_track, _MIDDLE + half_track):
        canvas.line((_LEFT - 28, y), (_AXLE, y), "dashed")
    a_line, b_line, l_line = _LEFT - 22, right + 30, bottom + 27
    canvas.dimension(
        (a_line, _MIDDLE - half_track), (a_line, _MIDDLE + half_track), stated(sizes["a"])
    )
    for y in (top, bottom):
        canvas.line((right + 3, y), (b_line + 5, y), "thin")
    canvas.dimension((b_line, top), (b_line, bottom), stated(sizes["b"]))
    for x in (_LEFT, right):
        canvas.line((x, bottom + 3), (x, l_line + 5), "thin")
    canvas.dimension((_LEFT, l_line), (right, l_line), stated(sizes["l"]))
    canvas.text((1, _HEIGHT - 7), say("plan_caption"), "small", "start")
    return [canvas.svg()]


def _vehicle(canvas: Canvas, truck: str, half_track: float) -> None:
    half_body = half_track - _WHEEL_WIDTH
    front, rear = _AXLE - 20, _LEFT + _LENGTH - 8
    canvas.rect(front, _MIDDLE - half_body, rear - front, 2 * half_body)
    canvas.line((_AXLE, _MIDDLE - half_track), (_AXLE, _MIDDLE + half_track))
    for side in (-1, 1):
        canvas.rect(_LEFT + 8, _MIDDLE + side * half_body * 0.6 - 3, front - _LEFT - 8, 6)
        centre = _MIDDLE + side * half_track
        corner = (_AXLE - _WHEEL_LENGTH / 2, centre - _WHEEL_WIDTH / 2)
        canvas.rect(*corner, _WHEEL_LENGTH, _WHEEL_WIDTH, "point")
    canvas.text(((_AXLE + rear) / 2, _MIDDLE + 5), truck, "strong")
