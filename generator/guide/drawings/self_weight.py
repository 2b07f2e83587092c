"""From unit weight to point load: each step multiplies by one more dimension."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from generator.guide.drawings._parts import box, lettered, say, support
from generator.guide.examples import case

_TEXT = 200
_STAGES = ("gamma", "g_area", "g_line", "G_k")
_DIMENSIONS = ("thickness", "width", "length")


def draw(lang: str) -> Canvas:
    canvas = Canvas(350, say("self_weight"), lang)
    for index, name in enumerate(_STAGES):
        canvas.text((_TEXT, 28 + 92 * index), say(name), "label", "start")
        canvas.text((_TEXT, 47 + 92 * index), lettered("slab", name), "accent", "start")
    for index, name in enumerate(_DIMENSIONS):
        top = 60 + 92 * index
        canvas.arrow((_TEXT + 8, top), (_TEXT + 8, top + 40))
        factor = say(f"times_{name}", factor=case("slab").given(name))
        canvas.text((_TEXT + 18, top + 24), factor, "small", "start")

    box(canvas, (70, 24), (44, 44, 26), "fill-1")

    box(canvas, (20, 142), (110, 10, 56), "fill-1")
    for x, y in ((48, 136), (88, 136), (128, 136), (78, 121), (118, 121), (158, 121)):
        canvas.arrow((x, y - 22), (x, y))

    canvas.line_load(28, 178, 220, 22)
    canvas.rect(28, 222, 150, 12, "fill-1")
    support(canvas, 34, 234)
    support(canvas, 172, 234)

    canvas.arrow((103, 268), (103, 298))
    canvas.rect(95, 300, 16, 36, "fill-1")
    canvas.rect(79, 336, 48, 10, "fill-1")
    return canvas
