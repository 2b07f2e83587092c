"""A column's tributary area in plan, and its storeys in section."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from generator.guide.drawings._parts import ground, say
from generator.guide.examples import case

# How much of each floor happens to be in use, from the top down.
_OCCUPIED = ((236, 290), (316, 384), (262, 350), (236, 262), (300, 360))


def draw(lang: str) -> Canvas:
    canvas = Canvas(244, say("tributary"), lang)
    column = case("office-column")
    canvas.text((104, 16), say("plan"), "strong")
    canvas.rect(60, 76, 88, 88, "soft")
    for step in (0, 88, 176):
        canvas.line((16 + step, 32), (16 + step, 208), "dashed")
        canvas.line((16, 32 + step), (192, 32 + step), "dashed")
    for x in (16, 104, 192):
        for y in (32, 120, 208):
            canvas.rect(x - 4, y - 4, 8, 8, "dark")
    canvas.text((104, 236), column.given("area"), "accent")

    canvas.text((310, 16), say("section"), "strong")
    for x in (232, 382):
        canvas.rect(x, 46, 6, 162, "solid")
    for index, (left, right) in enumerate(_OCCUPIED):
        floor = 46 + 32 * index
        canvas.rect(232, floor, 156, 5, "fill-1")
        canvas.line_load(left + 6, right - 6, floor - 1, 15)
    canvas.rect(307, 46, 6, 162, "dark")
    ground(canvas, 222, 396, 208)
    canvas.text((310, 236), column.given("storeys"), "accent")
    return canvas
