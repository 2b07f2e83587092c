"""The loads on a column, storey by storey from the roof down.

At each level the column is one member, so it takes either α_A for all the floors above it or
α_n for each category among them, never a mixture.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import norm_tables
from calc.inputs.choices import Choice, Name, Option
from calc.inputs.field import Inputs
from calc.inputs.lists import RowList
from calc.inputs.number import Limits, Number, positive
from calc.rules import floors
from calc.rules.reduction import AREA, EDITION, MOST_STOREYS, area_factor, storey_factor
from calc.texts import phrases
from calc.working.formula import Term, exceeds, smallest, total
from calc.working.quantities import Quantity, derive, from_cell, from_constant
from norm_tables import DEFAULT_EDITION, Clause, Text

say = phrases("take-down")

OTHER = "other"


def roof_option(edition: str) -> Option:
    row = norm_tables.table_for(edition, "roof-loads").entries[0]
    return Option(row.code, say("category_roof", code=row.code), row)


def _categories(inputs: Inputs) -> list[Option | str]:
    return [roof_option(inputs.edition), *floors.categories(inputs.edition), OTHER]


def _is_floor(inputs: Inputs) -> bool:
    return inputs.get(CATEGORY) not in (OTHER, roof_option(inputs.edition).value)


def _example(inputs: Inputs) -> list[dict[str, object]]:
    office = floors.CATEGORY.starting_value(inputs)
    roof = {"area": 30, "self_weight": 6.5, "category": roof_option(inputs.edition).value}
    return [roof, *[{"area": 30, "self_weight": 7.5, "category": office, "allowance": 0.8}] * 3]


NAME = Name("name", say)
STOREY_AREA = Number("area", say, AREA.symbol, AREA.unit, AREA.limits)
SELF_WEIGHT = Number("self_weight", say, "g_k", "kN/m²", Limits(0, 200))
COLUMN_WEIGHT = Number("column_weight", say, "G_S", "kN", Limits(0, 100_000), default=0)
CATEGORY = Choice("category", say, _categories)
LOAD = Number("load", say, "q_k", "kN/m²", positive(200)).when(lambda i: i.get(CATEGORY) == OTHER)
ALLOWANCE = Number("allowance", say, "Δq_k", "kN/m²", floors.ALLOWANCE.limits, default=0).when(
    _is_floor
)
STOREY_LIST = RowList(
    "storeys",
    say,
    (NAME, STOREY_AREA, SELF_WEIGHT, COLUMN_WEIGHT, CATEGORY, LOAD, ALLOWANCE, floors.RELIEF),
    longest=MOST_STOREYS,
    example=_example,
)


class Storey(NamedTuple):
    """Area in m², loads in kN/m², the column's weight in kN.

    `load` is a variable load that is not reduced, for the category "other".
    """

    area: float
    self_weight: float
    category: str
    allowance: float = 0
    column_weight: float = 0
    load: float | None = None
    relief: bool = False


class Level(NamedTuple):
    """The forces in kN below a storey. `factor` is the symbol of the reduction used, if any."""

    G_k: Quantity
    Q_k: Quantity
    N_d: Quantity
    factor: str


def take_down(storeys: Sequence[Storey], edition: str = DEFAULT_EDITION) -> list[Level]:
    """
    >>> foot = take_down([Storey(area=10, self_weight=5, category="B1")] * 4)[-1]
    >>> foot.G_k, round(foot.Q_k, 9), foot.factor
    (200.0, 68.0, 'α_n')
    """
    column = _Column(EDITION.check(edition))
    return [column.below(storey) for storey in STOREY_LIST.check_count(storeys)]


def combination_clause(edition: str) -> Clause:
    """DIN 1055-100 is not held, so an edition without factors of its own borrows the default's."""
    key = "combination.fundamental"
    return norm_tables.find_clause(edition, key) or norm_tables.clause(DEFAULT_EDITION, key)


class _Column:
    """Running sums, so that each storey costs the same however many stand above it."""

    def __init__(self, edition: str) -> None:
        self.edition = edition
        self.choice = norm_tables.clause(edition, "reduction.choice")
        self.level = 0
        self.permanent: Quantity | None = None
        self.by_area: Quantity | None = None
        self.by_category: dict[str, Quantity] = {}
        self.counts: Counter[str] = Counter()
        self.storey_factors: dict[str, Quantity] = {}

    def below(self, storey: Storey) -> Level:
        self.level += 1
        area = STOREY_AREA.check(storey.area)
        own, column = (
            SELF_WEIGHT.check(storey.self_weight),
            COLUMN_WEIGHT.check(storey.column_weight),
        )
        parts = [self.permanent, own * area, column or None]
        self.permanent = self._force("G_k", _sum(parts), say("G_k"))
        self._add_variable(storey, area)
        Q_k, factor = self._variable()
        clause = combination_clause(self.edition)
        gamma_G, gamma_Q = (from_constant(clause, name) for name in ("gamma_g", "gamma_q"))
        design = gamma_G * self.permanent + gamma_Q * Q_k
        return Level(self.permanent, Q_k, self._force("N_d", design, say("N_d"), clause), factor)

    def _add_variable(self, storey: Storey, area: Quantity) -> None:
        code = CATEGORY.check(storey.category, self.edition)
        is_floor = code not in (OTHER, roof_option(self.edition).value)
        load = self._floor_load(code, storey) if is_floor else self._other_load(code, storey)
        if load is None:
            return
        added = self._force("ΔQ_k", load * area, say("added"))
        self.counts[code] += 1
        if code in self.by_category:
            label = say("category_sum", category=code if code != OTHER else say("category_other"))
            symbol = f"ΣQ_k,{self.level}"
            self.by_category[code] = derive(
                symbol, self.by_category[code] + added, "kN", label, None
            )
        else:
            self.by_category[code] = added
        reduced: Term = added
        if is_floor:
            symbol = f"α_n,{self.level}"
            self.storey_factors[code] = storey_factor(
                code, self.counts[code], self.edition, symbol=symbol
            )
            reduced = area_factor(code, area, self.edition, symbol=f"α_A,{self.level}") * added
        self.by_area = derive(
            f"Q_A,{self.level}",
            _sum([self.by_area, reduced]),
            "kN",
            say("with_area"),
            None,
            uses=[added],
        )

    def _floor_load(self, code: str, storey: Storey) -> Term:
        q_k = floors.imposed_load(code, self.edition, relief=storey.relief)
        allowance = ALLOWANCE.check(storey.allowance)
        return q_k + allowance if allowance else q_k

    def _other_load(self, code: str, storey: Storey) -> Term | None:
        if code == OTHER:
            return LOAD.check(storey.load)
        roof = CATEGORY.row(code, self.edition)
        return from_cell(roof, "q_k") if "q_k" in roof.cells else None

    def _variable(self) -> tuple[Quantity, str]:
        if self.by_area is None:
            return derive(f"Q_k,{self.level}", 0, "kN", say("Q_k"), None, reason=say("no_load")), ""
        by_storeys = total(
            self.storey_factors[code] * load if code in self.storey_factors else load
            for code, load in self.by_category.items()
        )
        factor = "α_n" if any(alpha < 1 for alpha in self.storey_factors.values()) else ""
        if self.choice.method != "smaller":
            return self._force("Q_k", by_storeys, say("Q_k"), self.choice), factor
        by_storeys = self._force("Q_n", by_storeys, say("with_storeys"))
        factor = "α_A" if exceeds(by_storeys, self.by_area) else factor
        Q_k = derive(
            f"Q_k,{self.level}",
            smallest(self.by_area, by_storeys),
            "kN",
            say("Q_k"),
            self.choice,
            reason=say("governs", symbol=factor) if factor else say("unreduced"),
        )
        return Q_k, factor

    def _force(
        self, symbol: str, formula: Term, label: Text, source: Clause | None = None
    ) -> Quantity:
        return derive(f"{symbol},{self.level}", formula, "kN", label, source)


def _sum(parts: Sequence[Term | None]) -> Term:
    return total(part for part in parts if part is not None)
