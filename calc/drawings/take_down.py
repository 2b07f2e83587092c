"""A column through its storeys, with bars to scale for G_k, Q_k and any snow below each."""

from __future__ import annotations

from collections.abc import Sequence

from calc.drawings.canvas import Canvas
from calc.rules.take_down import Level, say
from calc.working.quantities import Quantity
from norm_tables import Text
from norm_tables.text import join

_STOREY = 46
_TOP = 30
_COLUMN_X, _SLAB_RIGHT, _BAR_LEFT, _BAR_WIDTH = 118, 150, 166, 224
_LONGEST_NAME = 14
_STYLES = {"G_k": "solid", "Q_k": "soft", "S_k": "blank"}
# A tall building is drawn in parts, so that each fits on a printed page.
_STOREYS_A_DRAWING = 12


def column_drawing(names: Sequence[Text | str], levels: Sequence[Level], lang: str) -> list[str]:
    largest = max(sum(map(float, _bars(level))) for level in levels) or 1
    drawings = []
    for first in range(0, len(levels), _STOREYS_A_DRAWING):
        part = range(first, min(first + _STOREYS_A_DRAWING, len(levels)))
        canvas = Canvas(_TOP + _STOREY * len(part) + 16, say("drawing"), lang)
        _legend(canvas, len(_bars(levels[-1])))
        for position, index in enumerate(part):
            _storey(canvas, _TOP + _STOREY * position, names[index], levels[index], largest)
        if part.stop == len(levels):
            canvas.rect(_COLUMN_X - 22, _TOP + _STOREY * len(part), 44, 12)
        drawings.append(canvas.svg())
    return drawings


def _bars(level: Level) -> list[Quantity]:
    return [level.G_k, level.Q_k, *([level.S_k] if level.S_k else [])]


def _legend(canvas: Canvas, count: int) -> None:
    for index, (symbol, style) in enumerate(list(_STYLES.items())[:count]):
        x = _BAR_LEFT + 56 * index
        canvas.rect(x, 6, 12, 12, style)
        canvas.text((x + 17, 16), Text.same(symbol), "small", "start")


def _storey(canvas: Canvas, top: float, name: Text | str, level: Level, largest: float) -> None:
    canvas.rect(_COLUMN_X - 5, top, 10, _STOREY)
    canvas.rect(4, top, _SLAB_RIGHT - 4, 6)
    if isinstance(name, str) and len(name) > _LONGEST_NAME:
        name = f"{name[: _LONGEST_NAME - 1]}…"
    canvas.text((4, top - 5), name, "small", "start")
    left = float(_BAR_LEFT)
    for force, style in zip(_bars(level), _STYLES.values(), strict=False):
        width = _BAR_WIDTH * float(force) / largest
        canvas.rect(left, top + 26, width, 12, style)
        left += width
    forces = join(" + ", [force.text for force in _bars(level)])
    canvas.text((_BAR_LEFT, top + 21), forces, "small", "start")
