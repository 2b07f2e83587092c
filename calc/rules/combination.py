"""The combinations of EN 1990 with the German annex, for loads of any one unit.

Plus is downwards, or pressure. Each combination is made once for the largest value and once for
the smallest; a variable load that works the other way is left out.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, reduce
from operator import mul
from typing import NamedTuple

import norm_tables
from calc.inputs.arguments import check_finite
from calc.inputs.choices import Choice, Option, edition_field
from calc.rules.load_actions import IMPOSED as IMPOSED
from calc.texts import phrases
from calc.working.formula import total
from calc.working.quantities import Quantity, derive, for_display, from_cell, from_constant, given
from calc.working.result import Note, caution, info, quote, warning
from norm_tables import DEFAULT_EDITION, Clause, Row, Text
from norm_tables.text import join
from norm_tables.wording import measure

__all__ = ["Combination", "Variable", "combinations", "design_value", "psi", "snow_kind"]

say = phrases("combination")

EDITION = edition_field(action="combination")
GERMAN = norm_tables.action("combination").default_edition

SNOW = ("snow", "snow-high")
OPPOSING = "G_k,opp"
_FAVOURABLE = ("gamma_g_inf", "γ_G,inf")
_LETTERS = {"snow": "S", "snow-high": "S", "wind": "W", "temperature": "T", "settlement": "Δ"}


class _Situation(NamedTuple):
    """`leading` and `accompanying` name the ψ that such a load takes; None is its full value."""

    name: str
    symbol: str
    leading: int | None
    accompanying: int
    factored: bool = False


SITUATIONS = {
    "fundamental": _Situation("E_d", "E_d", None, 0, factored=True),
    "equilibrium": _Situation("E_equilibrium", "E_d,EQU", None, 0, factored=True),
    "accidental": _Situation("E_accidental", "E_dA", 1, 2),
    "characteristic": _Situation("E_characteristic", "E_char", None, 0),
    "frequent": _Situation("E_frequent", "E_frequ", 1, 2),
    "quasi": _Situation("E_quasi", "E_perm", 2, 2),
}
SITUATION = Choice("situation", say, tuple(SITUATIONS))


@cache
def kinds(edition: str) -> dict[str, Row]:
    table = norm_tables.table_for(edition, "combination-factors")
    return {row.code or row.key: row for row in table.entries}


@cache
def kind_options(edition: str) -> list[Option]:
    rows = kinds(edition).items()
    return [Option(kind, join(" – ", filter(None, [row.code, row.name]))) for kind, row in rows]


_KIND = Choice("kind", say, lambda inputs: kind_options(inputs.edition))


class Variable(NamedTuple):
    """A variable load. `reduced` is its value with α_n, which counts only where no ψ acts."""

    kind: str
    value: float
    reduced: float | None = None


class Combination(NamedTuple):
    """One sum. Each of its `parts` is a load with the factors that it takes."""

    situation: str
    smallest: bool
    edition: str
    parts: tuple[tuple[tuple[Quantity, ...], Quantity], ...]
    value: float

    @property
    def expression(self) -> Text:
        """With the factors multiplied out, as in 1.35·G_k + 1.5·S_k + 0.9·W_k."""
        written = []
        for factors, load in self.parts:
            factor = _product(factors)
            written.append(join("·", [load.symbol] if factor == 1 else [factor, load.symbol]))
        return join(" + ", written)

    def result(self, unit: str, others: Sequence[Combination] = (), symbol: str = "") -> Quantity:
        """The sum with its working, which also lists the `others` that it was held against."""
        terms = [reduce(mul, (*factors, load)) for factors, load in self.parts]
        symbol = symbol or SITUATIONS[self.situation].symbol + (",min" if self.smallest else "")
        label = say(SITUATIONS[self.situation].name + ("_min" if self.smallest else ""))
        sums = [
            join(" = ", [c.expression, measure(for_display(c.value, unit), unit)]) for c in others
        ]
        reason = say("against", others=join("; ", sums)) if others else None
        rule = clause(self.situation, self.edition)
        # What is left of a near balance has no significant digits of its own.
        decimals = 2 if abs(self.value) < 0.01 else None
        return derive(
            symbol,
            total(terms),
            unit,
            label,
            rule,
            reason=reason,
            decimals=decimals,
            action="design",
        )


def clause(name: str, edition: str = GERMAN) -> Clause:
    return norm_tables.clause(edition, f"combination.{name}")


def psi(kind: str, index: int, edition: str = GERMAN) -> Quantity:
    """ψ_0, ψ_1 or ψ_2 of a kind of action.

    >>> psi("snow", 0), psi("C", 2)
    (0.5, 0.6)
    """
    return _psi(_KIND.check(kind, EDITION.check(edition)), index, edition)


def snow_kind(altitude: float, edition: str = GERMAN) -> str:
    """The kind of action that snow is at an altitude in m.

    >>> snow_kind(1000), snow_kind(1001)
    ('snow', 'snow-high')
    """
    check_finite(altitude=altitude)
    return SNOW[altitude > kinds(edition)["snow"].constants["altitude"].value]


def combinations(
    permanent: float,
    variables: Sequence[Variable],
    situation: str = "fundamental",
    *,
    smallest: bool = False,
    accidental: float | None = None,
    opposing: float = 0,
    edition: str = GERMAN,
) -> list[Combination]:
    """Each variable action leading in turn, the governing combination first.

    All imposed loads are one action, and so is all snow. Several winds are alternatives.
    `opposing` is a permanent load of the other sign, which takes a γ_G of its own.

    >>> loads = [Variable("snow", 2), Variable("wind", 1)]
    >>> [each.expression.en for each in combinations(4, loads)]
    ['1.35·G_k + 1.5·S_k + 0.9·W_k', '1.35·G_k + 1.5·W_k + 0.75·S_k']
    """
    check_finite(permanent=permanent, accidental=accidental)
    for variable in variables:
        check_finite(value=variable.value, reduced=variable.reduced)
    situation, sign = SITUATION.check(situation), -1 if smallest else 1
    rules, edition = SITUATIONS[situation], EDITION.check(edition)
    gamma_q: tuple[Quantity, ...] = ()
    if rules.factored:
        gamma_q = (from_constant(clause("fundamental", edition), "gamma_q", "γ_Q"),)
    weights = {"G_k": permanent, **({OPPOSING: opposing} if opposing else {})}
    fixed = [
        (_gamma_g(sign * float(load) > 0, situation, edition), under_symbol(symbol, load))
        for symbol, load in weights.items()
    ]
    if accidental is not None:
        fixed.append(((), under_symbol("A_d", accidental)))
    adverse = [load for load in _loads(variables, edition) if sign * float(load.value) > 0]

    found: dict[frozenset[tuple[float, str]], Combination] = {}
    for leading, others in _arrangements(adverse):
        parts = [*fixed]
        for loads, index in ((leading, rules.leading), (others, rules.accompanying)):
            for load in loads:
                if index is None:
                    parts.append((gamma_q, load.reduced))
                elif factor := _psi(load.kind, index, edition):
                    parts.append(((*gamma_q, factor), load.value))
        value = sum(_product(factors) * float(load) for factors, load in parts)
        # The same sum may come about in another order.
        terms = frozenset((_product(factors), load.symbol) for factors, load in parts)
        found.setdefault(terms, Combination(situation, smallest, edition, tuple(parts), value))
    return sorted(found.values(), key=lambda combination: -sign * combination.value)


def design_value(
    permanent: float,
    variables: Sequence[Variable],
    situation: str = "fundamental",
    *,
    smallest: bool = False,
    accidental: float | None = None,
    unit: str = "",
    symbol: str = "",
    edition: str = GERMAN,
) -> Quantity:
    """The governing value with its working; its reasons name the other combinations.

    >>> round(design_value(7.1, [Variable("C", 5.0)]), 9)
    17.085
    >>> round(design_value(0.3, [Variable("wind", -1.0)], smallest=True), 9)
    -1.2
    """
    governing, *others = combinations(
        permanent, variables, situation, smallest=smallest, accidental=accidental, edition=edition
    )
    return governing.result(unit, others, symbol)


def rules_applied(variables: Sequence[Variable], edition: str = GERMAN) -> Iterator[Note]:
    """What a reader should know about how these loads were put together."""
    present = [variable.kind for variable in variables if variable.value]
    imposed = [kind for kind in present if kind in IMPOSED]
    snows, winds = sum(kind in SNOW for kind in present), present.count("wind")
    if len(imposed) > 1:
        yield quote(norm_tables.clause(DEFAULT_EDITION, "imposed.one-action"))
    if "H" in imposed and (snows or winds):
        yield quote(norm_tables.clause(DEFAULT_EDITION, "roof.snow"))
    if any(variable.reduced is not None for variable in variables):
        yield quote(norm_tables.clause(DEFAULT_EDITION, "reduction.accompanying"))
    if snows and winds and len(present) > snows + winds:
        yield quote(clause("snow-and-wind", edition))
    if snows > 1:
        yield info(say("snow_added"))
    if winds > 1:
        yield caution(say("wind_alternatives"))


def unshaped_wind(loads: Iterable[Quantity | None]) -> Iterator[Note]:
    """Every pressure on a surface is marked as wind, so a result without the mark is a q_p."""
    if any(load and not load.action and load.label and load.unit == "kN/m²" for load in loads):
        yield warning(say("unshaped_wind"))


def low_site() -> Note:
    return caution(say("low_site", psi=psi("snow", 0).text))


def own_roof_load_apart() -> Note:
    return caution(say("own_roof_load"), norm_tables.clause(DEFAULT_EDITION, "roof.snow"))


class _Load(NamedTuple):
    kind: str
    value: Quantity
    reduced: Quantity


def symbols_of(kinds_given: Sequence[str]) -> list[str]:
    """
    >>> symbols_of(["B", "wind", "wind", "other"])
    ['Q_k,B', 'W_k,1', 'W_k,2', 'Q_k']
    """
    stems = [f"Q_k,{k}" if k in IMPOSED else f"{_LETTERS.get(k, 'Q')}_k" for k in kinds_given]
    return [
        f"{stem},{stems[:position].count(stem) + 1}" if stems.count(stem) > 1 else stem
        for position, stem in enumerate(stems)
    ]


def _loads(variables: Sequence[Variable], edition: str) -> Iterator[_Load]:
    known = kinds(edition)
    checked = [v.kind if v.kind in known else _KIND.check(v.kind, edition) for v in variables]
    for kind, symbol, variable in zip(checked, symbols_of(checked), variables, strict=True):
        value = under_symbol(symbol, variable.value)
        reduced = (
            value if variable.reduced is None else under_symbol(f"{symbol},red", variable.reduced)
        )
        yield _Load(kind, value, reduced)


def under_symbol(symbol: str, value: float) -> Quantity:
    """A load under the combination's own symbol, with whatever working it brings."""
    named = given(symbol, value, getattr(value, "unit", ""))
    if isinstance(value, Quantity):
        named.uses = (value,)
    return named


def _gamma_g(is_adverse: bool, situation: str, edition: str) -> tuple[Quantity, ...]:
    if not SITUATIONS[situation].factored:
        return ()
    name, symbol = ("gamma_g", "γ_G") if is_adverse else _FAVOURABLE
    return (from_constant(clause(situation, edition), name, symbol),)


def _arrangements(loads: list[_Load]) -> Iterator[tuple[list[_Load], list[_Load]]]:
    """Each action leading in turn, with all that can accompany it."""
    winds = [load for load in loads if load.kind == "wind"]
    worst_wind = sorted(winds, key=lambda wind: abs(float(wind.value)))[-1:]
    imposed = [load for load in loads if load.kind in IMPOSED]
    floors = [load for load in imposed if load.kind != "H"]
    snow = [load for load in loads if load.kind in SNOW]
    separate = [load for load in loads if load.kind not in (*IMPOSED, *SNOW, "wind")]
    if not loads:
        yield [], []
    # The roof's imposed load comes without snow and wind.
    if len(imposed) > len(floors):
        yield imposed, separate
    if floors:
        yield floors, [*snow, *worst_wind, *separate]
    if snow:
        yield snow, [*floors, *worst_wind, *separate]
    for wind in winds:
        yield [wind], [*floors, *snow, *separate]
    for load in separate:
        yield [load], [*floors, *snow, *worst_wind, *(x for x in separate if x is not load)]


@cache
def _psi(kind: str, index: int, edition: str) -> Quantity:
    row = kinds(edition)[kind]
    label = say("psi_of", kind=row.code or row.name)
    return from_cell(row, f"psi_{index}", f"ψ_{index},{_LETTERS.get(kind, row.code or 'Q')}", label)


def _product(factors: Sequence[float]) -> float:
    return round(math.prod(map(float, factors)), 12)
