"""The example's two combinations as bars, each made of its factored loads."""

from __future__ import annotations

import math

from calc.drawings.canvas import Canvas
from calc.rules.combination import Variable, combinations
from calc.working.quantities import for_display
from generator.guide.drawings._parts import say
from generator.guide.examples import case
from norm_tables import Text
from norm_tables.wording import measure

_LEFT, _LONGEST = 6, 300
_STYLES = {"G": "solid", "Q": "soft", "S": "blank"}


def draw(lang: str) -> Canvas:
    inputs = case("snowy-column").inputs
    loads = [
        Variable(str(inputs[f"actions.{n}.kind"]), float(inputs[f"actions.{n}.value"]))
        for n in (1, 2)
    ]
    found = combinations(float(inputs["permanent"]), loads)
    canvas, scale = Canvas(150, say("combinations"), lang), _LONGEST / found[0].value
    for top, combination in zip((28, 102), found, strict=True):
        canvas.text((_LEFT, top - 9), combination.expression, "label", "start")
        x = float(_LEFT)
        for factors, load in combination.parts:
            length = scale * math.prod(map(float, (*factors, load)))
            canvas.rect(x, top, length, 30, _STYLES[load.symbol[0]])
            canvas.text((x + length / 2, top + 20), Text.same(load.symbol[0]), "label")
            x += length
        total = measure(for_display(combination.value, decimals=0), "kN")
        canvas.text((x + 8, top + 20), total, "accent" if top == 28 else "label", "start")
    return canvas
