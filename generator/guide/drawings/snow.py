"""Snow on the ground, and the smaller load that stays on a pitched roof."""

from __future__ import annotations

import math

from calc.drawings.canvas import Canvas
from generator.guide.drawings._parts import ground, lettered, say
from generator.guide.examples import case

_GROUND, _EAVES = 224, 164
_LEFT, _RIGHT = 196, 380
_PIXELS_PER_LOAD = 32


def draw(lang: str) -> Canvas:
    canvas = Canvas(256, say("snow"), lang)
    gable = case("gable")
    on_ground, on_roof = (float(gable.quantity(name)) * _PIXELS_PER_LOAD for name in ("s_k", "s"))
    ground(canvas, 4, 396, _GROUND)
    canvas.line_load(12, 156, _GROUND - 1, on_ground)
    canvas.text((84, _GROUND - on_ground - 10), lettered("gable", "s_k"), "accent")
    canvas.text((84, 250), say("site"))

    middle = (_LEFT + _RIGHT) / 2
    ridge = _EAVES - (middle - _LEFT) * math.tan(math.radians(float(gable.inputs["pitch"])))
    canvas.rect(_LEFT + 12, _EAVES, _RIGHT - _LEFT - 24, _GROUND - _EAVES, "solid")
    canvas.polygon([(_LEFT, _EAVES), (middle, ridge), (_RIGHT, _EAVES)], "fill-4")
    canvas.text((_LEFT + 28, _EAVES - 7), gable.given("pitch"), "label", "start")
    base = ridge - 10
    canvas.line_load(_LEFT, _RIGHT, base, on_roof)
    for x in (_LEFT, _RIGHT):
        canvas.line((x, base), (x, _EAVES), "dashed")
    canvas.text((middle, base - on_roof - 10), lettered("gable", "s"), "accent")
    canvas.text((middle, 250), say("roof_shape"))

    canvas.line((84, 140), (84, base - on_roof / 2), "load")
    canvas.arrow((84, base - on_roof / 2), (_LEFT - 12, base - on_roof / 2))
    canvas.text((130, base - on_roof / 2 - 9), say("times", factor=lettered("gable", "mu_1")))
    return canvas
