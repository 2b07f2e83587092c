"""Where the horizontal load acts on a stand, a scaffold or a built-in structure."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from calc.drawings.labels import stated
from calc.rules.horizontal_loads import say
from calc.working.quantities import Quantity

_LEFT, _MIDDLE, _RIGHT, _TOP, _GROUND = 150, 220, 290, 60, 180


def structure_drawing(
    form: str, load: Quantity, force: Quantity, height: Quantity | None, lang: str
) -> list[str]:
    """`form` is the structure, or the form that an edition gives its rule."""
    canvas = Canvas(212, say(f"drawing_{form}"), lang)
    level = _BODIES[form](canvas)
    canvas.line((_LEFT - 40, _GROUND), (_RIGHT + 70, _GROUND))
    tail = min(level - 36, _TOP - 14)
    canvas.arrow((_MIDDLE, tail), (_MIDDLE, level - 4))
    canvas.text((_MIDDLE, tail - 8), stated(load), "accent")
    canvas.line((_LEFT, level), (_MIDDLE, level), "dashed")
    for start, tip in ((_LEFT - 74, _LEFT - 4), (_LEFT - 4, _LEFT - 74)):
        canvas.arrow((start, level), (tip, level))
    canvas.text((_LEFT - 8, level - 10), stated(force), "accent", "end")
    if height:
        canvas.dimension((_RIGHT + 50, level), (_RIGHT + 50, _GROUND), stated(height))
    canvas.text((200, 204), say(f"drawing_{form}"), "small")
    return [canvas.svg()]


def _stand(canvas: Canvas) -> float:
    tread, riser, first = (_RIGHT - _LEFT) / 5, 14, _GROUND - 40
    corners = [
        (_LEFT + tread * (number + far), first - riser * number)
        for number in range(5)
        for far in (0, 1)
    ]
    canvas.polygon([(_LEFT, _GROUND), *corners, (_RIGHT, _GROUND)])
    return first - riser * 2


def _scaffold(canvas: Canvas) -> float:
    lift = (_GROUND - _TOP) / 3
    for number in range(3):
        top = _TOP + lift * number
        canvas.rect(_LEFT, top, _RIGHT - _LEFT, lift, "line")
        canvas.line((_LEFT, top + lift), (_RIGHT, top), "thin")
    canvas.rect(_LEFT, _TOP - 3, _RIGHT - _LEFT, 6, "dark")
    return _TOP


def _built_in(canvas: Canvas) -> float:
    centre = (_TOP + _GROUND) / 2
    canvas.rect(_LEFT, _TOP, _RIGHT - _LEFT, _GROUND - _TOP)
    canvas.circle((_MIDDLE, centre), 4, "dark")
    return centre


_BODIES = {"stand": _stand, "each-level": _scaffold, "formwork": _scaffold, "built-in": _built_in}
