"""A helipad in section, once for each load case. Not to scale."""

from __future__ import annotations

from collections.abc import Mapping

from calc.drawings.canvas import WIDTH, Canvas
from calc.drawings.labels import stated
from calc.rules.helicopter import say
from calc.working.quantities import Quantity
from norm_tables import Text

_HEIGHT = 200
_LEFT, _RIGHT, _MIDDLE = 20, WIDTH - 20, WIDTH / 2
_DECK, _SLAB = 128, 16
_PIXELS_PER_METRE = 200


def load_cases(loads: Mapping[str, Quantity], lang: str) -> list[str]:
    drawings = [_landing(loads, lang)]
    if "q_k" in loads:
        drawings.append(_distributed(loads["q_k"], lang))
    if "H" in loads or "q_h" in loads:
        drawings.append(_horizontal(loads, lang))
    return drawings


def _deck(title: Text, lang: str) -> Canvas:
    canvas = Canvas(_HEIGHT, title, lang)
    canvas.text((_LEFT, 18), title, "strong", "start")
    canvas.rect(_LEFT, _DECK, _RIGHT - _LEFT, _SLAB)
    return canvas


def _landing(loads: Mapping[str, Quantity], lang: str) -> str:
    canvas = _deck(say("case_landing"), lang)
    half = float(loads["side"]) * _PIXELS_PER_METRE / 2
    left, right, below = _MIDDLE - half, _MIDDLE + half, _DECK + _SLAB
    canvas.line_load(left, right, _DECK, 22)
    canvas.arrow((_MIDDLE, 40), (_MIDDLE, _DECK - 26))
    canvas.text((_MIDDLE + 10, 56), stated(loads["Q_dyn"]), "accent", "start")
    canvas.text((right + 8, _DECK - 8), stated(loads["pressure_dyn"]), "small", "start")
    for x in (left, right):
        canvas.line((x, below + 3), (x, below + 25), "thin")
    canvas.dimension((left, below + 20), (right, below + 20), "")
    canvas.text((_MIDDLE, below + 42), say("patch", side=loads["side"].text), "small")
    return canvas.svg()


def _distributed(q_k: Quantity, lang: str) -> str:
    canvas = _deck(say("case_distributed"), lang)
    span, below = (_RIGHT - _LEFT) / 3, _DECK + _SLAB
    for x in (_LEFT + span * index for index in range(4)):
        canvas.polygon([(x, below), (x - 8, below + 14), (x + 8, below + 14)], "blank")
    for left in (_LEFT, _RIGHT - span):
        canvas.line_load(left, left + span, _DECK, 34)
    canvas.text((_LEFT, _DECK - 44), stated(q_k), "accent", "start")
    canvas.text((_MIDDLE, below + 42), say("pattern"), "small")
    return canvas.svg()


def _horizontal(loads: Mapping[str, Quantity], lang: str) -> str:
    canvas = _deck(say("case_horizontal"), lang)
    canvas.arrow((_LEFT + 30, _DECK - 5), (_LEFT + 130, _DECK - 5))
    in_plane = loads["H"] if "H" in loads else loads["q_h"]
    canvas.text((_LEFT + 30, _DECK - 16), stated(in_plane), "accent", "start")
    if "H_guard" in loads:
        top = _DECK - 50
        canvas.rect(_RIGHT - 14, top, 14, _DECK - top)
        canvas.arrow((_RIGHT - 100, top), (_RIGHT - 16, top))
        canvas.text((_RIGHT - 100, top - 11), stated(loads["H_guard"]), "accent", "start")
        canvas.text((_RIGHT - 20, _DECK - 16), say("guard"), "small", "end")
    canvas.text((_MIDDLE, _DECK + _SLAB + 42), say("anywhere"), "small")
    return canvas.svg()
