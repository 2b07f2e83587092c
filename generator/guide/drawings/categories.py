"""A section through one floor of a school, with each area's load drawn to scale."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from generator.guide.drawings._parts import say
from generator.guide.examples import case, solved

_FLOOR = 160
_PIXELS_PER_LOAD = 20
# Left and right edge, and the names of the category and its load among the example's results.
_AREAS = {
    "balcony": (6, 76, "balcony.1", "q_balcony.1"),
    "classroom": (84, 214, "category", "q_k"),
    "corridor": (222, 298, "corridor.1", "q_corridor.1"),
    "stairs": (306, 394, "stairs.1", "q_stairs.1"),
}


def draw(lang: str) -> Canvas:
    canvas = Canvas(236, say("categories"), lang)
    canvas.rect(76, 12, 320, 8, "fill-1")
    for wall in (77, 215, 299):
        canvas.rect(wall, 20, 6, _FLOOR - 20, "solid")
    treads = [(316 + 16 * n, _FLOOR + 6 * (n + drop)) for n in range(5) for drop in (0, 1)]
    underside = [(396, _FLOOR + 30), (396, _FLOOR + 44), (304, _FLOOR + 9), (4, _FLOOR + 9)]
    canvas.polygon([(4, _FLOOR), *treads, *underside], "fill-1")
    for area, (left, right, category, name) in _AREAS.items():
        load, middle = case("classroom").quantity(name), (left + right) / 2
        height = float(load) * _PIXELS_PER_LOAD
        canvas.line_load(left + 4, right - 4, _FLOOR - 2, height)
        canvas.text((middle, _FLOOR - height - 10), load.text, "small")
        canvas.text((middle, 212), solved("classroom").outputs[category].text, "accent")
        canvas.text((middle, 230), say(area))
    return canvas
