"""The governing combination at one level of a column: imposed load or snow leading."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from calc.rules.combination import IMPOSED, Combination, Variable, combinations, psi
from calc.rules.load_actions import UNKNOWN_USE, action_of
from calc.texts import phrases
from calc.working.formula import total
from calc.working.quantities import derive

__all__: list[str] = []

say = phrases("take-down")

OTHER = "other"


class Share(NamedTuple):
    """One category's load in kN: as it `leads`, and as it `accompanies`, which is without α_n."""

    kind: str
    leads: float
    accompanies: float


def kind_of(category: str, categories: Iterable[str]) -> str:
    """Stairs and balconies take the worst of the building's other `categories`."""
    if category == OTHER:
        return UNKNOWN_USE
    if action_of(category) in IMPOSED:
        return action_of(category)
    floors = {action_of(code) for code in categories} & {*IMPOSED} - {"H"}
    return worst_kind(floors) if floors else UNKNOWN_USE


def worst_kind(kinds: Iterable[str]) -> str:
    """The one whose ψ reduce least."""
    return max(sorted(kinds), key=_psi_values)


@cache
def _psi_values(kind: str) -> tuple[float, ...]:
    return tuple(float(psi(kind, index)) for index in range(3))


def column_combinations(G_k: float, shares: Sequence[Share], snow: Variable) -> list[Combination]:
    """The governing one first."""
    return combinations(G_k, [*_imposed(shares), snow])


def _imposed(shares: Sequence[Share]) -> Iterator[Variable]:
    by_kind: dict[str, list[Share]] = {}
    for share in shares:
        by_kind.setdefault(share.kind, []).append(share)
    for kind, parts in by_kind.items():
        leads = total(part.leads for part in parts)
        accompanies = total(part.accompanies for part in parts)
        value = derive(f"Q_k,{kind}", accompanies, "kN", say("without_alpha_n", kind=kind), None)
        reduced = derive(f"Q_k,{kind},red", leads, "kN", say("leading", kind=kind), None)
        yield Variable(kind, value, None if leads == accompanies else reduced)
