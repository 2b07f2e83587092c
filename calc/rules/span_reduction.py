"""α_A on a continuous beam: span by span, or one factor for all."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import norm_tables
from calc.inputs.choices import edition_field
from calc.inputs.lists import RowList
from calc.inputs.number import Limits, Number
from calc.rules.reduction import area_factor
from calc.texts import phrases
from calc.working.formula import largest
from calc.working.quantities import Quantity, derive
from norm_tables import DEFAULT_EDITION

__all__ = ["span_factors", "uniform_factor"]

say = phrases("span-reduction")

EDITION = edition_field("reduction.spans")
LENGTH = Number("length", say, "l", "m", Limits(0.1, 100)).usually(0.5, 30)
WIDTH = Number("width", say, "e", "m", Limits(0.1, 100)).usually(0.2, 20)
SPANS = RowList(
    "spans",
    say,
    (LENGTH, WIDTH),
    longest=12,
    example=[{"length": length, "width": 6} for length in (6, 8, 4.5)],
)


class Span(NamedTuple):
    length: Quantity
    width: Quantity
    area: Quantity
    alpha: Quantity


def span_factors(
    category: str, spans: Sequence[tuple[float, float]], edition: str = DEFAULT_EDITION
) -> list[Span]:
    """α_A for each span, given as its length and mean tributary width in m.

    >>> [span.alpha for span in span_factors("B1", [(8, 5), (4, 5)])]
    [0.75, 1.0]
    """
    clause = norm_tables.clause(EDITION.check(edition), "reduction.spans")
    found = []
    for number, (typed_length, typed_width) in enumerate(SPANS.check_count(spans), start=1):
        length, width = LENGTH.check(typed_length), WIDTH.check(typed_width)
        area = derive(f"A_{number}", length * width, "m²", say("A"), clause)
        alpha = area_factor(category, area, edition, symbol=f"α_{number}")
        found.append(Span(length, width, area, alpha))
    return found


def uniform_factor(spans: Sequence[Span | float], edition: str = DEFAULT_EDITION) -> Quantity:
    """The one factor that is on the safe side for all spans, given as such or by their α_A.

    >>> uniform_factor([0.75, 0.9])
    0.9
    """
    clause = norm_tables.clause(EDITION.check(edition), "reduction.spans")
    factors = [s.alpha if isinstance(s, Span) else s for s in SPANS.check_count(spans)]
    formula = largest(*factors) if len(factors) > 1 else factors[0]
    return derive("α_max", formula, "", say("alpha_max"), clause)
