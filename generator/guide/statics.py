"""Plain statics that an example needs and no calculator offers, written so that it shows steps."""

from __future__ import annotations

import norm_tables
from calc import Result
from calc.working.formula import squared
from calc.working.outcome import Outcome, result_of
from calc.working.quantities import Quantity, derive, from_cell, given
from generator.phrasebook import say


def as_result(**quantities: Quantity) -> Result:
    return result_of(Outcome(quantities), "statics", norm_tables.DEFAULT_EDITION)


def joist(span: float, spacing: float) -> Result:
    """The midspan moments of one simply supported joist of category A3, under q_k and under Q_k."""
    row = norm_tables.table_for(norm_tables.DEFAULT_EDITION, "floor-loads").by_code("A3")
    length, width = given("l", span, "m"), given("e", spacing, "m")
    q_k, Q_k = from_cell(row, "q_k"), from_cell(row, "Q_k")
    line = derive("q′_k", q_k * width, "kN/m", say("guide.joist_line"), None)
    return as_result(
        span=length,
        spacing=width,
        M_q=derive("M_q", line * squared(length) / 8, "kNm", say("guide.joist_uniform"), None),
        M_Q=derive("M_Q", Q_k * length / 4, "kNm", say("guide.joist_point"), None),
    )
