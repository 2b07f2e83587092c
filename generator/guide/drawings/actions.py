"""The three kinds of action, each plotted over the life of a building."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from generator.guide.drawings._parts import lines, say
from norm_tables import Text

_LEFT, _RIGHT = 150, 366
_COMINGS_AND_GOINGS = (10, 20, 14, 4, 24, 16, 40, 12, 20, 0, 26, 15)


def draw(lang: str) -> Canvas:
    canvas = Canvas(252, say("actions"), lang)
    for base, kind in ((68, "permanent"), (148, "variable"), (228, "accidental")):
        canvas.text((4, base - 38), say(kind), "strong", "start")
        lines(canvas, (4, base - 20), say(f"{kind}_examples"), anchor="start")
        canvas.path([(_LEFT, base - 58), (_LEFT, base), (_RIGHT + 8, base)], "thin")
    canvas.text((_RIGHT + 8, 246), say("time"), "label", "end")

    canvas.rect(_LEFT, 34, _RIGHT - _LEFT, 34, "soft")
    canvas.line((_LEFT, 34), (_RIGHT, 34), "curve")
    canvas.text((_RIGHT + 6, 38), Text.same("G_k"), "accent", "start")

    width = (_RIGHT - _LEFT) / len(_COMINGS_AND_GOINGS)
    steps = [
        (_LEFT + (index + end) * width, 148.0 - load)
        for index, load in enumerate(_COMINGS_AND_GOINGS)
        for end in (0, 1)
    ]
    canvas.polygon([(_LEFT, 148), *steps, (_RIGHT, 148)], "soft")
    canvas.path(steps, "curve")
    canvas.line((_LEFT, 102), (_RIGHT, 102), "dashed")
    canvas.text((_RIGHT + 6, 106), Text.same("Q_k"), "accent", "start")

    canvas.path([(_LEFT, 228), (290, 228), (294, 172), (298, 228), (_RIGHT, 228)], "curve")
    return canvas
