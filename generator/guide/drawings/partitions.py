"""Walls as they stand on a floor, and the uniform load that takes their place."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from generator.guide.drawings._parts import lettered, say, support
from generator.guide.examples import case

# The labels on the right must also fit in a wide fallback font.
_LEFT, _RIGHT = 6, 254
_PIXELS_PER_LOAD = 20


def draw(lang: str) -> Canvas:
    canvas = Canvas(262, say("partitions"), lang)
    for title, top, floor in (("as_built", 16, 110), ("as_calculated", 160, 232)):
        canvas.text((4, top), say(title), "strong", "start")
        canvas.rect(_LEFT, floor, _RIGHT - _LEFT, 10, "fill-1")
        support(canvas, _LEFT + 7, floor + 10)
        support(canvas, _RIGHT - 7, floor + 10)

    for x in (58, 202):
        canvas.rect(x - 5, 34, 10, 76, "fill-4")
        canvas.arrow((x + 14, 70), (x + 14, 109))
    canvas.path([(130, 110), (130, 34), (140, 34), (140, 110)], "dashed")
    canvas.text((135, 138), say("moved"), "small")
    canvas.text((_RIGHT + 8, 72), say("wall_load"), "label", "start")
    canvas.text((_RIGHT + 8, 90), lettered("light-wall", "wall_load"), "accent", "start")

    base = 230.0
    for name in ("q_k", "allowance"):
        height = float(case("light-wall").quantity(name)) * _PIXELS_PER_LOAD
        canvas.line_load(_LEFT, _RIGHT, base, height)
        middle = base - height / 2 + 5
        canvas.text((_RIGHT + 8, middle), lettered("light-wall", name), "accent", "start")
        base -= height + 3
    return canvas
