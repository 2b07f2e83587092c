"""A continuous beam: its tributary areas in plan, then its load span by span and uniform."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate, pairwise

from calc.drawings.canvas import WIDTH, Canvas
from calc.rules.span_reduction import Span, say
from calc.working.quantities import Quantity
from norm_tables import Text
from norm_tables.text import join

_MARGIN = 14
_HEIGHT = 210
_FULL_LOAD = 44
_ROOM_FOR_A_VALUE = 84
_ROOM_FOR_A_SYMBOL = 20


def span_drawings(spans: Sequence[Span], alpha_max: Quantity, lang: str) -> list[str]:
    ends = [0.0, *accumulate(float(span.length) for span in spans)]
    supports = [_MARGIN + (WIDTH - 2 * _MARGIN) * end / ends[-1] for end in ends]
    return [_plan(spans, supports, lang), _loads(spans, alpha_max, supports, lang)]


def _plan(spans: Sequence[Span], supports: list[float], lang: str) -> str:
    canvas = Canvas(_HEIGHT, say("draw_plan"), lang)
    canvas.text((_MARGIN, 14), say("draw_plan"), "strong", "start")
    axis, widest = 96, max(float(span.width) for span in spans)
    for span, (left, right) in zip(spans, pairwise(supports), strict=True):
        half = 64 * float(span.width) / widest
        canvas.rect(left, axis - half, right - left, 2 * half, "soft")
        _label(canvas, span.area, left, right, axis - 12)
        fits = right - left > _ROOM_FOR_A_VALUE / 2
        canvas.dimension((left, 192), (right, 192), span.length.text if fits else "")
    canvas.rect(supports[0], axis - 2, supports[-1] - supports[0], 4, "dark")
    for x in supports:
        canvas.rect(x - 5, axis - 5, 10, 10, "dark")
    return canvas.svg()


def _loads(spans: Sequence[Span], alpha_max: Quantity, supports: list[float], lang: str) -> str:
    canvas = Canvas(_HEIGHT, join("; ", [say("by_span"), say("simplified")]), lang)
    by_span = [(span.alpha, *ends) for span, ends in zip(spans, pairwise(supports), strict=True)]
    uniform = [(alpha_max, supports[0], supports[-1])]
    for title, blocks, beam in (("by_span", by_span, 84), ("simplified", uniform, 194)):
        canvas.text((_MARGIN, beam - 70), say(title), "strong", "start")
        for alpha, left, right in blocks:
            height = _FULL_LOAD * float(alpha)
            canvas.line_load(left, right, beam - 2, height)
            _label(canvas, alpha, left, right, beam - height - 8)
        canvas.rect(supports[0], beam - 1, supports[-1] - supports[0], 2, "dark")
        for x in supports:
            canvas.polygon([(x, beam + 2), (x - 6, beam + 12), (x + 6, beam + 12)])
    return canvas.svg()


def _label(canvas: Canvas, quantity: Quantity, left: float, right: float, y: float) -> None:
    """As much as fits; the table beside the drawing has every value."""
    if right - left > _ROOM_FOR_A_SYMBOL:
        full = join(" = ", [quantity.symbol, quantity.text])
        words = full if right - left > _ROOM_FOR_A_VALUE else Text.same(quantity.symbol)
        canvas.text(((left + right) / 2, y), words, "small")
