"""The fatigue load from forklift traffic, to the checking engineers' note no. 134."""

from __future__ import annotations

import norm_tables
from calc.inputs.choices import Choice
from calc.inputs.number import Limits, Number, positive
from calc.texts import phrases
from calc.working.formula import as_term, exceeds
from calc.working.quantities import Quantity, derive, from_cell
from norm_tables import DEFAULT_EDITION, Row, Table

__all__ = ["damage_factor", "fatigue_load"]

say = phrases("forklift-fatigue")

CYCLES = Number("cycles", say, "n", "1/d", Limits(0, 100_000), example=250)
CHECK = Choice("check", say, ("stress", "reinforcement"), default="stress")
_AXLE = Number("Q_k", say, "Q_k", "kN", positive(1000))
_PHI = Number("phi", say, "φ", "", Limits(1, 10))
_LAMBDA = Number("lambda", say, "λ", "", positive(10))


def factor_table() -> Table:
    return norm_tables.table_for(norm_tables.DEFAULT_EDITION, "forklift-fatigue")


def cycles_of(row: Row) -> Quantity:
    """The cycles a day up to which, or from which, a row holds."""
    return from_cell(row, "cycles", value=row.cells["cycles"].high)


def damage_factor(cycles: float, check: str = "stress") -> Quantity:
    """λ for a number of working cycles a day, interpolated linearly between the two rows.

    >>> damage_factor(100), damage_factor(250), damage_factor(900, "reinforcement")
    (1.0, 1.25, 1.5)
    """
    n, column, table = CYCLES.check(cycles), CHECK.check(check), factor_table()
    few, many = table.entries
    n_1, n_2 = cycles_of(few).plain, cycles_of(many).plain
    if not exceeds(n, n_1):
        return from_cell(few, column, label=say("lambda"), reason=say("few", n=n, limit=n_1))
    if not exceeds(n_2, n):
        return from_cell(many, column, label=say("lambda"), reason=say("many", n=n, limit=n_2))
    low = from_cell(few, column, "λ_1", say("lambda_at", n=n_1))
    high = from_cell(many, column, "λ_2", say("lambda_at", n=n_2))
    formula = low + (high - low) * ((n - n_1) / (as_term(n_2) - n_1))
    return derive("λ", formula, "", say("lambda"), table, reason=say("interpolated"))


def fatigue_load(axle: float, phi: float, factor: float) -> Quantity:
    """Q_e in kN for the whole axle, from its static load in kN, φ and λ.

    >>> round(fatigue_load(63, 1.4, 1.25), 9)
    94.5
    """
    clause = norm_tables.clause(DEFAULT_EDITION, "forklift.fatigue")
    formula = (1 + _PHI.check(phi)) / 2 * _LAMBDA.check(factor) * _AXLE.check(axle)
    return derive("Q_e", formula, "kN", say("Q_e"), clause)
