"""Two ways to load a two-span beam, each the worst for another place."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from generator.guide.drawings._parts import say, support
from norm_tables import Text

_LEFT, _MIDDLE, _RIGHT = 40, 210, 380


def draw(lang: str) -> Canvas:
    canvas = Canvas(258, say("placing"), lang)
    cases = (("worst_span", 0, _MIDDLE, 112), ("worst_support", 134, _RIGHT, _MIDDLE))
    for title, top, loaded_to, critical in cases:
        beam = top + 80
        canvas.text((4, top + 16), say(title), "strong", "start")
        canvas.line_load(_LEFT, loaded_to, beam - 24, 26)
        canvas.text((_LEFT - 8, beam - 33), Text.same("q_k"), "accent", "end")
        canvas.rect(_LEFT, beam - 21, _RIGHT - _LEFT, 15, "solid")
        canvas.text((_LEFT - 8, beam - 10), Text.same("g_k"), "label", "end")
        canvas.rect(_LEFT, beam - 2, _RIGHT - _LEFT, 4, "dark")
        for x in (_LEFT, _MIDDLE, _RIGHT):
            support(canvas, x, beam + 2)
        canvas.circle((critical, beam), 6)
        canvas.text((critical, beam + 32), say(f"{title}_moment"), "accent")
    return canvas
