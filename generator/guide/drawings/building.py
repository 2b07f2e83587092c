"""The worked building in section, with the forces in its inner column."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from generator.guide.building import OFFICE_FLOORS
from generator.guide.drawings._parts import ground, say
from generator.guide.examples import case, solved
from norm_tables import Text

_LEFT, _COLUMN, _RIGHT = 14, 124, 234
_ROOF, _STOREY = 50, 62
_G, _Q = 322, 396


def draw(lang: str) -> Canvas:
    base = _ROOF + _STOREY * (OFFICE_FLOORS + 1)
    canvas = Canvas(base + 62, say("building"), lang)
    canvas.text((_G, 76), Text.same("G_k"), "strong", "end")
    canvas.text((_Q, 76), Text.same("Q_k"), "accent", "end")
    ground(canvas, 2, _RIGHT + 12, base)
    for x in (_LEFT, _COLUMN, _RIGHT):
        canvas.rect(x - 4, _ROOF, 8, base - _ROOF, "dark" if x == _COLUMN else "solid")
    half_bay = (_COLUMN - _LEFT) / 2
    for level in range(OFFICE_FLOORS + 1):
        floor = _ROOF + _STOREY * level
        canvas.rect(_LEFT - 4, floor, _RIGHT - _LEFT + 8, 7, "fill-1")
        canvas.line_load(_COLUMN - half_bay, _COLUMN + half_bay, floor - 1, 20 if level else 12)
        canvas.text(
            (_LEFT + 6, floor - 7), say("office" if level else "snow_load"), "small", "start"
        )
        canvas.line((_RIGHT + 8, floor + _STOREY), (_Q, floor + _STOREY), "grid")
        for x, force in ((_G, "G_k"), (_Q, "Q_k")):
            value = case("building.take-down").quantity(f"{force}.{level + 1}")
            canvas.text((x, floor + _STOREY - 6), value.text, "small", "end")
    for x, width in ((_LEFT, 24), (_COLUMN, 44), (_RIGHT, 24)):
        canvas.rect(x - width / 2, base, width, 14, "fill-1")
    canvas.text((_COLUMN + 28, base + 24), say("footing"), "small", "start")
    grid = solved("building").outputs["l_x"].text
    for left in (_LEFT, _COLUMN):
        canvas.dimension((left, base + 52), (left + 2 * half_bay, base + 52), grid)
    canvas.text((_COLUMN, 26), say("catchment"), "small")
    return canvas
