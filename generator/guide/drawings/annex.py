"""The national annex laid over the EN: what counts is what one sees from above."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from generator.guide.drawings._parts import lines, say

_WIDTH = 104
_COLUMNS = {"kept": 74, "replaced": 182, "added": 290}
_ANNEX, _EN, _HEIGHT = 62, 130, 62


def draw(lang: str) -> Canvas:
    canvas = Canvas(200, say("annex"), lang)
    lines(canvas, (4, _ANNEX + 28), say("layer_annex"), "strong", "start")
    canvas.text((4, _EN + 36), say("layer_en"), "strong", "start")
    blocks = (
        ("kept", _EN, "soft", "forklift_axles"),
        ("replaced", _EN, "solid", "floor_loads_en"),
        ("replaced", _ANNEX, "soft", "floor_loads_annex"),
        ("added", _ANNEX, "soft", "area_loads"),
    )
    for column, top, style, words in blocks:
        left = _COLUMNS[column]
        canvas.rect(left, top, _WIDTH, _HEIGHT, style)
        lines(canvas, (left + _WIDTH / 2, top + 27), say(words))
    for column, left in _COLUMNS.items():
        middle = left + _WIDTH / 2
        canvas.text((middle, 16), say(column), "accent")
        canvas.arrow((middle, 26), (middle, (_EN if column == "kept" else _ANNEX) - 3))
    return canvas
