"""A forklift from the side and from the front: one axle load, two wheel loads."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from generator.guide.drawings._parts import ground, lettered, say

_FLOOR = 150


def draw(lang: str) -> Canvas:
    canvas = Canvas(246, say("vehicles"), lang)
    _from_the_side(canvas)
    _from_the_front(canvas)
    return canvas


def _from_the_side(canvas: Canvas) -> None:
    canvas.text((112, 16), say("axle_load"), "strong")
    ground(canvas, 4, 224, _FLOOR)
    canvas.path([(58, 104), (58, 54), (108, 54), (124, 104)])
    canvas.polygon([(16, 134), (16, 104), (26, 94), (70, 94), (76, 104), (136, 104), (136, 134)])
    canvas.rect(141, 34, 6, 106, "dark")
    canvas.rect(147, 106, 58, 3, "dark")
    canvas.rect(152, 62, 50, 44, "fill-2")
    for x, radius in ((42, 14), (120, 18)):
        canvas.circle((x, _FLOOR - radius), radius, "dark")
        canvas.circle((x, _FLOOR - radius), radius / 2, "blank")
    canvas.arrow((120, _FLOOR), (120, 202))
    canvas.text((120, 220), lettered("forklift", "Q_k"), "accent")
    canvas.text((120, 238), lettered("forklift", "Q_dyn"))
    canvas.arrow((120, 166), (160, 166))
    canvas.text((128, 186), lettered("forklift", "H"), "small", "start")


def _from_the_front(canvas: Canvas) -> None:
    canvas.text((320, 16), say("wheel_loads"), "strong")
    ground(canvas, 250, 392, _FLOOR)
    canvas.rect(288, 104, 64, 30, "solid")
    for x in (302, 333):
        canvas.rect(x, 34, 5, 106, "dark")
    canvas.line((302, 36), (338, 36))
    canvas.rect(284, 62, 72, 44, "fill-2")
    for x in (282, 358):
        canvas.rect(x - 7, 114, 14, 36, "dark")
        canvas.arrow((x, _FLOOR), (x, 178))
    canvas.text((320, 220), say("each", load=lettered("forklift", "wheel")), "accent")
    canvas.text((320, 238), lettered("forklift", "wheel_dyn"))
