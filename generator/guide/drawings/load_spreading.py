"""The same load on a slab, which shares it out, and on joists, which do not."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from generator.guide.drawings._parts import say
from norm_tables import Text

_LEFT, _RIGHT, _MIDDLE = 30, 370, 200


def draw(lang: str) -> Canvas:
    canvas = Canvas(286, say("load_spreading"), lang)
    for top, floor in ((0, "slab"), (146, "joists")):
        canvas.text((4, top + 16), say(floor), "strong", "start")
        canvas.text((_MIDDLE, top + 132), say(f"{floor}_carries"))

    def sag(x: float) -> float:
        return 14 * (1 - (abs(x - _MIDDLE) / (_MIDDLE - _LEFT)) ** 2) ** 2

    def strip(left: int, right: int, style: str) -> None:
        upper = [(x, 58 + sag(x)) for x in range(left, right + 1, 10)]
        canvas.polygon([*upper, *((x, y + 24) for x, y in reversed(upper))], style)

    strip(_LEFT, _RIGHT, "fill-1")
    strip(100, 300, "soft")
    canvas.line((_LEFT, 58), (_RIGHT, 58), "dashed")
    canvas.path([(100, 108), (100, 114), (300, 114), (300, 108)], "load")
    canvas.arrow((_MIDDLE, 28), (_MIDDLE, 71))
    canvas.text((_MIDDLE + 8, 44), Text.same("Q"), "accent", "start")

    boards = [(_LEFT, 200), (130, 200), (_MIDDLE, 216), (270, 200), (_RIGHT, 200)]
    for x in range(60, _RIGHT, 70):
        loaded = x == _MIDDLE
        canvas.rect(x - 9, 219 if loaded else 205, 18, 32, "soft" if loaded else "fill-2")
    canvas.polygon([*boards, *((x, y + 5) for x, y in reversed(boards))], "fill-2")
    canvas.line((130, 200), (270, 200), "dashed")
    canvas.path([(188, 255), (188, 261), (212, 261), (212, 255)], "load")
    canvas.arrow((_MIDDLE, 172), (_MIDDLE, 215))
    canvas.text((_MIDDLE + 8, 188), Text.same("Q"), "accent", "start")
    return canvas
