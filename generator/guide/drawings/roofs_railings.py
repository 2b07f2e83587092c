"""A person loads a roof at one point, and a railing sideways."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from generator.guide.drawings._parts import lettered, person, say
from norm_tables import Text


def draw(lang: str) -> Canvas:
    canvas = Canvas(204, say("roofs_railings"), lang)
    canvas.text((84, 16), say("roof"), "strong")
    canvas.rect(18, 120, 8, 48, "solid")
    canvas.rect(142, 120, 8, 48, "solid")
    canvas.rect(8, 110, 152, 10, "fill-2")
    person(canvas, 84, 110)
    canvas.arrow((84, 110), (84, 152))
    canvas.text((92, 146), Text.same("Q_k"), "accent", "start")
    canvas.text((84, 196), say("anywhere"))

    canvas.text((292, 16), say("railing"), "strong")
    canvas.rect(190, 140, 104, 14, "fill-1")
    canvas.rect(286, 70, 5, 70, "dark")
    canvas.circle((288.5, 68), 5, "blank")
    canvas.arrow((294, 68), (354, 68))
    canvas.text((340, 56), lettered("school-railing", "q_k"), "accent")
    canvas.arrow((283, 68), (253, 68))
    canvas.text((272, 56), Text.same("q_k,i"), "accent", "end")
    canvas.dimension((232, 68), (232, 140), lettered("school-railing", "h"))
    canvas.text((348, 108), say("drop"), "small")
    canvas.circle((288.5, 140), 5)
    canvas.text((292, 178), lettered("school-railing", "M"), "accent")
    canvas.text((292, 196), say("post_foot"))
    return canvas
