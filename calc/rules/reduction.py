"""Reduction of imposed loads by tributary area and by number of storeys.

Where a factor is not available it is 1, with the reason in its step.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import norm_tables
from calc.inputs.choices import Choice, Flag, edition_field
from calc.inputs.number import Number, count, positive
from calc.rules.floors import ALLOWANCE, CATEGORY, LOAD
from calc.texts import phrases
from calc.working.formula import at_least, at_most, smallest
from calc.working.quantities import Quantity, acting, derive, from_cell, from_constant
from calc.working.sources import Source, source_of
from norm_tables import DEFAULT_EDITION, Clause, Constant, Text, covers, family

__all__ = ["area_factor", "factors", "reduced_load", "storey_factor"]

say = phrases("reduction")

MOST_STOREYS = 200

EDITION = edition_field("reduction.area")
MEMBER = Choice("member", say, ("beam", "column"), default="beam")
AREA = Number("area", say, "A", "m²", positive(100_000), example=40).usually(0.5, 10_000)
STOREYS = Number("storeys", say, "n", "", count(1, MOST_STOREYS), default=1)
ACCOMPANYING = Flag("accompanying", say)
_FACTOR = Number("alpha", say, "α", "", positive(1))

# A method gives a factor's formula with its source, or None for a category it does not cover.
_Formula = tuple[float, Source] | None
_Method = Callable[[Clause, str, Quantity, str], _Formula]


class Factors(NamedTuple):
    alpha_A: Quantity
    alpha_n: Quantity
    alpha: Quantity


def area_factor(
    category: str, area: float, edition: str = DEFAULT_EDITION, *, symbol: str = "α_A"
) -> Quantity:
    """α_A for a tributary area in m².

    >>> area_factor("B1", 40), area_factor("T1", 40)
    (0.75, 1.0)
    """
    edition = EDITION.check(edition)
    clause = norm_tables.clause(edition, "reduction.area")
    code = CATEGORY.check(category, edition)
    found = _AREA_METHODS[clause.method](clause, code, AREA.check(area), edition)
    if found is None:
        return _unreduced(symbol, "alpha_A", clause, say("category_excluded", category=code))
    return derive(symbol, found[0], "", say("alpha_A"), found[1])


def storey_factor(
    category: str, storeys: float, edition: str = DEFAULT_EDITION, *, symbol: str = "α_n"
) -> Quantity:
    """α_n for a column or wall under that many storeys of one category.

    >>> round(storey_factor("B1", 6), 9), storey_factor("B1", 2)
    (0.8, 1.0)
    """
    edition = EDITION.check(edition)
    clause = norm_tables.clause(edition, "reduction.storeys")
    code, n = CATEGORY.check(category, edition), STOREYS.check(storeys)
    found = _STOREY_METHODS[clause.method](clause, code, n, edition)
    if found is None:
        return _unreduced(symbol, "alpha_n", clause, say("category_excluded", category=code))
    least = clause.constants["storeys_without"].value
    if n <= least:
        return _unreduced(symbol, "alpha_n", clause, say("too_few_storeys", least=least, n=n))
    return derive(symbol, found[0], "", say("alpha_n"), found[1])


def factors(
    category: str,
    area: float | None,
    storeys: float = 1,
    *,
    member: str = "beam",
    accompanying: bool = False,
    edition: str = DEFAULT_EDITION,
) -> Factors:
    """Both factors as far as a member may use them, and the one that it takes.

    A column needs no area; it then goes without α_A.

    >>> factors("B1", 40, storeys=6)
    Factors(alpha_A=0.75, alpha_n=1.0, alpha=0.75)
    >>> round(factors("B1", 20, storeys=6, member="column").alpha, 9)
    0.8
    """
    edition = EDITION.check(edition)
    choice = norm_tables.clause(edition, "reduction.choice")
    is_column = MEMBER.check(member) == "column"
    alpha_n = storey_factor(category, storeys, edition)
    if not is_column:
        storey_clause = norm_tables.clause(edition, "reduction.storeys")
        alpha_n = _unreduced("α_n", "alpha_n", storey_clause, say("columns_only"))
    elif accompanying:
        bar = norm_tables.clause(edition, "reduction.accompanying")
        alpha_n = _unreduced("α_n", "alpha_n", bar, bar.text)

    if is_column and choice.method == "by-member":
        alpha_A = _unreduced("α_A", "alpha_A", choice, choice.text)
    elif is_column and area is None:
        alpha_A = _unreduced("α_A", "alpha_A", choice, say("no_area"))
    else:
        alpha_A = area_factor(category, AREA.check(area), edition)
    return Factors(alpha_A, alpha_n, _applied(alpha_A, alpha_n, is_column, choice))


def reduced_load(q_k: float, alpha: float, allowance: float = 0, symbol: str = "q_red") -> Quantity:
    """The imposed load and the partition allowance in kN/m², reduced together.

    >>> reduced_load(2.0, 0.75, allowance=1.2).text.en
    '2.40 kN/m²'
    """
    full, factor, extra = LOAD.check(q_k), _FACTOR.check(alpha), ALLOWANCE.check(allowance)
    load = full + extra if extra else full
    reduced = derive(symbol, factor * load, full.unit, say("q_red"), factor.source)
    reduced.is_reduced = factor < 1
    return acting(reduced, full.action)


def _applied(alpha_A: Quantity, alpha_n: Quantity, is_column: bool, choice: Clause) -> Quantity:
    if is_column and choice.method == "smaller":
        key = "smaller" if min(alpha_A, alpha_n) < 1 else "neither"
        winner = alpha_A if alpha_A <= alpha_n else alpha_n
        reason = say(key, symbol=winner.symbol)
        return derive("α", smallest(alpha_A, alpha_n), "", say("alpha"), choice, reason=reason)
    winner, key = (alpha_n, "for_column") if is_column else (alpha_A, "for_beam")
    uses = (alpha_A, alpha_n)
    return derive("α", winner, "", say("alpha"), winner.source, reason=say(key), uses=uses)


def _unreduced(symbol: str, name: str, clause: Clause, reason: Text) -> Quantity:
    return derive(symbol, 1, "", say(name), clause, reason=reason)


def _psi_0(code: str, edition: str) -> Quantity:
    row = norm_tables.table_for(edition, "combination-factors").by_code(family(code))
    return from_cell(row, "psi_0", "ψ_0")


def _equation_of(clause: Clause, constant: Constant) -> Source:
    return source_of(clause)._replace(citation=constant.citation)


def _area_by_category(clause: Clause, code: str, area: Quantity, edition: str) -> _Formula:
    base = clause.constant_for(code)
    if base is None:
        return None
    formula = base.value + from_constant(clause, "reference_area") / area
    return at_most(formula, from_constant(clause, "upper_limit")), _equation_of(clause, base)


def _area_by_psi(clause: Clause, code: str, area: Quantity, edition: str) -> _Formula:
    if not covers(clause.categories, code):
        return None
    share = from_constant(clause, "numerator") / from_constant(clause, "denominator")
    formula = share * _psi_0(code, edition) + from_constant(clause, "reference_area", "A_0") / area
    formula = at_most(formula, from_constant(clause, "upper_limit"))
    floor = clause.constant_for(code)
    return at_least(formula, floor.value) if floor else formula, source_of(clause)


def _storeys_by_category(clause: Clause, code: str, n: Quantity, edition: str) -> _Formula:
    base = clause.constant_for(code)
    if base is None:
        return None
    return base.value + from_constant(clause, "share") / n, _equation_of(clause, base)


def _storeys_by_psi(clause: Clause, code: str, n: Quantity, edition: str) -> _Formula:
    if not covers(clause.categories, code):
        return None
    full = from_constant(clause, "storeys_without")
    return (full + (n - full) * _psi_0(code, edition)) / n, source_of(clause)


_AREA_METHODS: dict[str, _Method] = {"by-category": _area_by_category, "by-psi": _area_by_psi}
_STOREY_METHODS: dict[str, _Method] = {
    "by-category": _storeys_by_category,
    "by-psi": _storeys_by_psi,
}
