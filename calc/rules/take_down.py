"""The loads on a column, storey by storey from the roof down.

At each level the column is one member, so it takes either α_A for all the floors above it or
α_n for each category among them, never a mixture.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

import norm_tables
from calc.inputs.choices import Choice, Flag, Name, Option
from calc.inputs.field import Inputs
from calc.inputs.lists import RowList
from calc.inputs.number import Limits, Number
from calc.rules import floors
from calc.rules.column_combination import OTHER as OTHER
from calc.rules.column_combination import Share, kind_of, worst_kind
from calc.rules.combination import IMPOSED
from calc.rules.combination import SNOW as SNOW_KINDS
from calc.rules.own_values import cell_or_own, own_alone
from calc.rules.reduction import AREA, EDITION, MOST_STOREYS, area_factor, storey_factor
from calc.texts import phrases
from calc.working.formula import Term, exceeds, smallest, total
from calc.working.quantities import Quantity, acting, derive, from_constant
from norm_tables import DEFAULT_EDITION, Clause, Text

__all__ = ["Storey", "take_down"]

say = phrases("take-down")


@cache
def roof_option(edition: str) -> Option:
    row = norm_tables.table_for(edition, "roof-loads").entries[0]
    return Option(row.code, say("category_roof", code=row.code), row)


@cache
def _categories(edition: str) -> tuple[Option | str, ...]:
    return (roof_option(edition), *floors.categories(edition), OTHER)


def _example(inputs: Inputs) -> list[dict[str, object]]:
    office = floors.CATEGORY.starting_value(inputs)
    roof = {"area": 30, "self_weight": 6.5, "category": roof_option(inputs.edition).value}
    return [roof, *[{"area": 30, "self_weight": 7.5, "category": office, "allowance": 0.8}] * 3]


NAME = Name("name", say)
STOREY_AREA = Number("area", say, AREA.symbol, AREA.unit, AREA.limits).usually(0.5, 10_000)
SELF_WEIGHT = (
    Number("self_weight", say, "g_k", "kN/m²", Limits(0, 200)).usually(0.1, 30).taking("permanent")
)
FINISHES = (
    Number("finishes", say, "Δg_k", "kN/m²", Limits(0, 200))
    .usually(0.05, 15)
    .optional()
    .taking("permanent")
)
SNOW = (
    Number("snow", say, "s", "kN/m²", Limits(0, 200))
    .usually(0.2, 20)
    .optional()
    .taking(*SNOW_KINDS)
)
COLUMN_WEIGHT = (
    Number("column_weight", say, "G_S", "kN", Limits(0, 100_000), default=0)
    .usually(0.3, 300)
    .taking("permanent")
)
CATEGORY = Choice("category", say, lambda inputs: _categories(inputs.edition))
LOAD = (
    Number("load", say, "q_k", "kN/m²", floors.LOAD.limits)
    .usually(0.2, 50)
    .optional()
    .taking(*IMPOSED, "other")
)
ALLOWANCE = Number("allowance", say, "Δq_k", "kN/m²", floors.ALLOWANCE.limits, default=0).usually(
    0.3, 5
)
STOREY_LIST = RowList(
    "storeys",
    say,
    (
        NAME,
        STOREY_AREA,
        SELF_WEIGHT,
        FINISHES,
        COLUMN_WEIGHT,
        CATEGORY,
        LOAD,
        ALLOWANCE,
        SNOW,
        floors.RELIEF,
    ),
    longest=MOST_STOREYS,
    example=_example,
)
HIGH_SITE = Flag("high_site", say).when(
    lambda inputs: any(row.get(SNOW) for row in inputs.get(STOREY_LIST) or ())
)


class Storey(NamedTuple):
    """Area in m², loads in kN/m², the column's weight in kN.

    `load` is the project's own q_k; in the category "other" it is needed, and never reduced.
    Parts of one storey share a `name`, so that α_n counts them once.
    """

    area: float
    self_weight: float
    category: str
    allowance: float = 0
    column_weight: float = 0
    load: float | None = None
    relief: bool = False
    finishes: float = 0
    snow: float = 0
    name: str = ""


class Level(NamedTuple):
    """The forces in kN below a storey. `factor` is the symbol of the reduction used, if any.

    Q_k is without the snow, S_k. `loads` are the storey's own q_k and allowance in kN/m², and
    `shares` are the parts of Q_k by category.
    """

    G_k: Quantity
    Q_k: Quantity
    N_d: Quantity
    factor: str
    S_k: Quantity
    loads: tuple[Quantity, ...]
    shares: tuple[Share, ...]


def take_down(storeys: Sequence[Storey], edition: str = DEFAULT_EDITION) -> list[Level]:
    """The forces below each of the storeys, which are listed from the roof down.

    >>> foot = take_down([Storey(area=10, self_weight=5, category="B1")] * 4)[-1]
    >>> foot.G_k, round(foot.Q_k, 9), foot.factor
    (200.0, 68.0, 'α_n')
    """
    edition = EDITION.check(edition)
    codes = [CATEGORY.check(s.category, edition) for s in STOREY_LIST.check_count(storeys)]
    column = _Column(edition, {code: kind_of(code, codes) for code in set(codes)})
    return [column.below(storey, code) for storey, code in zip(storeys, codes, strict=True)]


def storey_key(name: str) -> str:
    """What two rows of one storey have in common: "2. OG" and "2.og" are the same."""
    return "".join(name.casefold().replace(".", "").split())


def combination_clause(edition: str) -> Clause:
    """DIN 1055-100 is not held, so an edition without factors of its own borrows the default's."""
    key = "combination.fundamental"
    return norm_tables.find_clause(edition, key) or norm_tables.clause(DEFAULT_EDITION, key)


class _Column:
    """Running sums, so that each storey costs the same however many stand above it."""

    def __init__(self, edition: str, kinds: dict[str, str]) -> None:
        self.edition = edition
        self.kinds = kinds
        self.choice = norm_tables.clause(edition, "reduction.choice")
        self.combination = combination_clause(edition)
        self.gammas = [from_constant(self.combination, name) for name in ("gamma_g", "gamma_q")]
        self.level = 0
        self.permanent: Quantity | None = None
        self.snow: Quantity | None = None
        self.by_area: Quantity | None = None
        self.by_category: dict[str, Quantity] = {}
        self.by_area_and_category: dict[str, Quantity] = {}
        self.storeys: dict[str, set[str | int]] = defaultdict(set)
        self.storey_factors: dict[str, Quantity] = {}

    def below(self, storey: Storey, code: str) -> Level:
        self.level += 1
        area = STOREY_AREA.check(storey.area)
        G_k = self.permanent = self._permanent(storey, area)
        loads = self._loads(code, storey)
        if loads:
            self._add_variable(code, total(loads), area, storey.name)
        Q_k, factor = self._variable()
        shares = tuple(self._share(category, factor) for category in self.by_category)
        Q_k.action = worst_kind([share.kind for share in shares] or ["H"])
        Q_k.is_reduced = bool(factor)
        if factor == "α_n":
            unreduced = total(share.accompanies for share in shares)
            Q_k.without_alpha_n = self._force("Q_k,0", unreduced, say("all_without_alpha_n"))
        S_k = self._snow(_if_any(SNOW, storey.snow), area)
        gamma_G, gamma_Q = self.gammas
        design = gamma_G * G_k + gamma_Q * (Q_k + S_k if S_k else Q_k)
        N_d = acting(self._force("N_d", design, say("N_d"), self.combination), "design")
        return Level(G_k, Q_k, N_d, factor, S_k, loads, shares)

    def _permanent(self, storey: Storey, area: Quantity) -> Quantity:
        per_area = _sum([SELF_WEIGHT.check(storey.self_weight), _if_any(FINISHES, storey.finishes)])
        parts = [self.permanent, per_area * area, _if_any(COLUMN_WEIGHT, storey.column_weight)]
        return acting(self._force("G_k", _sum(parts), say("G_k")), "permanent")

    def _snow(self, load: Quantity | None, area: Quantity) -> Quantity:
        S_k = self._force("S_k", _sum([self.snow, load * area if load else None]), say("S_k"))
        self.snow = S_k or None
        return S_k

    def _is_floor(self, code: str) -> bool:
        return code not in (OTHER, roof_option(self.edition).value)

    def _loads(self, code: str, storey: Storey) -> tuple[Quantity, ...]:
        if self._is_floor(code):
            q_k = floors.imposed_load(code, self.edition, relief=storey.relief, load=storey.load)
            allowance = floors.partition_allowance(storey.allowance, q_k, self.edition)
            return (q_k, allowance) if allowance else (q_k,)
        load = LOAD.check(storey.load) if code == OTHER else self._roof_load(code, storey.load)
        extra = _if_any(ALLOWANCE, storey.allowance)
        return tuple(part for part in (load, extra) if part is not None)

    def _roof_load(self, code: str, load: float | None) -> Quantity | None:
        roof, own = CATEGORY.row(code, self.edition), None if load is None else LOAD.check(load)
        if "q_k" in roof.cells:
            return cell_or_own(roof, "q_k", own)
        return (
            own_alone("q_k", own, LOAD.unit, floors.say("q_k_of", category=code)) if own else None
        )

    def _add_variable(self, code: str, load: Term, area: Quantity, name: str) -> None:
        added = self._force("ΔQ_k", load * area, say("added"))
        self.storeys[code].add(storey_key(name) or self.level)
        if code in self.by_category:
            label = say("category_sum", category=code if code != OTHER else say("category_other"))
            symbol = f"ΣQ_k,{self.level}"
            self.by_category[code] = derive(
                symbol, self.by_category[code] + added, "kN", label, None
            )
        else:
            self.by_category[code] = added
        reduced: Term = added
        if self._is_floor(code):
            count = len(self.storeys[code])
            self.storey_factors[code] = _alpha_n(code, count, self.edition, self.level)
            reduced = area_factor(code, area, self.edition, symbol=f"α_A,{self.level}") * added
        so_far = _sum([self.by_area_and_category.get(code), reduced])
        label = say("area_sum", category=code if code != OTHER else say("other_short"))
        self.by_area_and_category[code] = self._force("ΣQ_A", so_far, label)
        self.by_area = derive(
            f"Q_A,{self.level}",
            _sum([self.by_area, reduced]),
            "kN",
            say("with_area"),
            None,
            uses=[added],
        )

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

    def _share(self, code: str, factor: str) -> Share:
        """α_A may go with ψ, where a column takes α_A at all."""
        full, by_area = self.by_category[code], self.by_area_and_category[code]
        has_area_factor = self.choice.method == "smaller" and exceeds(full, by_area)
        accompanies = by_area if has_area_factor else full
        if factor != "α_n":
            return Share(self.kinds[code], accompanies, accompanies)
        alpha_n = self.storey_factors.get(code, 1)
        return Share(self.kinds[code], alpha_n * full if alpha_n < 1 else full, accompanies)

    def _force(
        self, symbol: str, formula: Term, label: Text, source: Clause | None = None
    ) -> Quantity:
        return derive(f"{symbol},{self.level}", formula, "kN", label, source)


# It depends on no load, so it outlasts most keystrokes.
@lru_cache(maxsize=2 * MOST_STOREYS)
def _alpha_n(code: str, storeys: int, edition: str, level: int) -> Quantity:
    return storey_factor(code, storeys, edition, symbol=f"α_n,{level}")


def _if_any(field: Number, load: float) -> Quantity | None:
    return None if load == 0 else field.check(load) or None


def _sum(parts: Sequence[Term | None]) -> Term:
    return total([part for part in parts if part is not None])
