"""The editions side by side: each use of the default edition, with its counterparts."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import norm_tables
from norm_tables import DEFAULT_EDITION, Clause, Row

# For each role, the figures to compare. Some tables print an axle load as Q_k, others as 2·Q_k.
_COMPARED: dict[str, dict[str, tuple[str, ...]]] = {
    "floor-loads": {"q_k": ("q_k",), "Q_k": ("Q_k",)},
    "forklift-axles": {"axle": ("axle", "Q_k")},
    "forklift-floors": {"q_k": ("q_k",)},
    "car-parks": {"area": ("area",), "q_k": ("q_k",), "axle": ("axle", "Q_k")},
    "roof-loads": {"q_k": ("q_k",), "Q_k": ("Q_k",)},
    "helicopters": {"Q_k": ("Q_k",)},
    "railings": {"q_k": ("q_k",)},
}
# The EN keeps storage in a table of its own; the other editions list it among the floors.
_ALSO = {"floor-loads": "storage-loads"}


class Shown(NamedTuple):
    """`change` says how the default edition's figure compares: "higher", "lower" or ""."""

    kind: str
    column: str
    change: str


class Entry(NamedTuple):
    row: Row
    figures: list[Shown]


class Line(NamedTuple):
    """A use. `row` is the default edition's, or another's that has no counterpart there."""

    row: Row
    by_edition: dict[str, list[Entry]]


def uses_by_role() -> dict[str, list[Line]]:
    return {role: list(_lines(role)) for role in _COMPARED}


def _lines(role: str) -> Iterator[Line]:
    rows = {edition.id: _rows(edition.id, role) for edition in norm_tables.editions("imposed")}
    for use in rows[DEFAULT_EDITION]:
        yield Line(
            use,
            {
                edition: [_entry(r, use, role) for r in own if use.id in (r.id, *r.counterparts)]
                for edition, own in rows.items()
            },
        )
    matched = {use.id for use in rows[DEFAULT_EDITION]}
    for edition, own in rows.items():
        for row in own:
            if matched.isdisjoint((row.id, *row.counterparts)):
                yield Line(row, {edition: [_entry(row, row, role)]})


def _rows(edition: str, role: str) -> list[Row]:
    ids = (norm_tables.role_table_id(edition, name) for name in (role, _ALSO.get(role, role)))
    return [row for t in dict.fromkeys(filter(None, ids)) for row in norm_tables.table(t).entries]


def _entry(row: Row, use: Row, role: str) -> Entry:
    figures = []
    for kind, keys in _COMPARED[role].items():
        own, other = (next((key for key in keys if key in r.cells), None) for r in (row, use))
        if own:
            change = _change(row.cells[own].figure, use.cells[other].figure if other else None)
            figures.append(Shown(kind, own, change))
    return Entry(row, figures)


def _change(then: float | None, now: float | None) -> str:
    if then is None or now is None or then == now:
        return ""
    return "higher" if now > then else "lower"


def renamed_codes(edition: str) -> list[tuple[Row, list[Row]]]:
    """Each code of an edition that the default edition calls something else."""
    rows = {row.code: row for role in _COMPARED for row in _rows(edition, role) if row.code}
    successors = (
        (row, list({r.code: r for r in map(norm_tables.row, row.counterparts)}.values()))
        for row in rows.values()
    )
    return [(row, new) for row, new in successors if any(r.code != row.code for r in new)]


def differing_rules(action: str = "imposed") -> list[dict[str, Clause | None]]:
    """The rules with figures that several editions have, and not alike."""
    keys = dict.fromkeys(
        clause.key
        for clause in norm_tables.clauses()
        if norm_tables.topic(clause.topic).action == action
    )
    rules = (
        {
            edition.id: norm_tables.find_clause(edition.id, key)
            for edition in norm_tables.editions(action)
        }
        for key in keys
    )
    return [rule for rule in rules if _differs([clause for clause in rule.values() if clause])]


def _differs(clauses: list[Clause]) -> bool:
    substance = {
        (clause.applies, clause.method, tuple(sorted(c.value for c in clause.constants.values())))
        for clause in clauses
    }
    return len(substance) > 1 and any(clause.constants for clause in clauses)
