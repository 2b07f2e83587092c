"""Linear interpolation between the rows of a wind table, each of which holds `at` one value."""

from __future__ import annotations

from collections.abc import Iterable

from calc.working.formula import Term, as_term, exceeds
from norm_tables import Figure, Row

__all__: list[str] = []


def position(row: Row) -> Figure:
    return row.constants["at"].value


def ends(rows: Iterable[Row]) -> tuple[Figure, Figure]:
    positions = [position(row) for row in rows]
    return min(positions), max(positions)


def around(rows: Iterable[Row], at: float) -> list[Figure]:
    """The positions on either side of `at`. There is one if `at` is on a row or beyond an end."""
    positions = [position(row) for row in rows]
    below = max((p for p in positions if not exceeds(p, at)), default=min(positions))
    above = min((p for p in positions if not exceeds(at, p)), default=max(positions))
    return [below] if below == above else [below, above]


def share(at: Term, low: Figure, high: Figure) -> Term:
    return (at - low) / (as_term(high) - low)


def between(first: Term, second: Term, share: Term) -> Term:
    return first if first == second else first + (second - first) * share
