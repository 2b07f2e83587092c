"""A column with the force of an impact at its height."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from calc.drawings.labels import stated
from calc.rules.impact import Impact, say

_FLOOR, _PER_METRE = 150, 70


def column_drawing(impact: Impact, lang: str) -> list[str]:
    canvas = Canvas(168, say("drawing"), lang)
    canvas.rect(40, _FLOOR, 320, 12)
    canvas.rect(236, 10, 28, _FLOOR - 10)
    level = _FLOOR - _PER_METRE * float(impact.height)
    canvas.arrow((110, level), (236, level))
    canvas.text((170, level - 8), stated(impact.F), "accent")
    canvas.line((264, level), (306, level), "thin")
    canvas.dimension((300, level), (300, _FLOOR), "")
    canvas.text((310, (level + _FLOOR) / 2 + 4), stated(impact.height), "small", "start")
    return [canvas.svg()]
