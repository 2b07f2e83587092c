"""The axle of a car park's load model in plan, to scale."""

from __future__ import annotations

from calc.drawings.canvas import WIDTH, Canvas
from calc.drawings.labels import stated
from calc.rules.car_park import say
from calc.working.quantities import Quantity

_HEIGHT = 180
_MIDDLE, _AXLE = WIDTH / 2, 84
_TRACK = 260


def axle_plan(
    axle: Quantity, wheel: Quantity, side: Quantity, track: Quantity, lang: str
) -> list[str]:
    canvas = Canvas(_HEIGHT, say("plan"), lang)
    size = _TRACK * float(side) / float(track)
    left, right = _MIDDLE - _TRACK / 2, _MIDDLE + _TRACK / 2
    canvas.text((_MIDDLE, 18), say("plan_title", load=stated(axle)), "strong")
    canvas.line((left, _AXLE), (right, _AXLE), "dashed")
    for x in (left, right):
        canvas.rect(x - size / 2, _AXLE - size / 2, size, size, "point")
        canvas.text((x, _AXLE - size / 2 - 10), stated(wheel), "accent")
        canvas.line((x, _AXLE + size / 2 + 3), (x, _AXLE + 51), "thin")
    canvas.dimension((left, _AXLE + 46), (right, _AXLE + 46), track.text)
    canvas.text((_MIDDLE, _HEIGHT - 14), say("patch", side=side.text), "small")
    return [canvas.svg()]
