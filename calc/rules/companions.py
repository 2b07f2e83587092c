"""The stairs, corridors, balconies and railings that go with a use.

The tables tie most of them to the building rather than the room, so each case that may apply is
listed with its condition, and numbered in the results.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

import norm_tables
from calc.rules.railing_categories import (
    CROWDED,
    crowd_rule,
    crowd_warning,
    listed_load,
    rows_listing,
)
from calc.rules.uses import EDITION, find_use, say, table_loads, use_rows
from calc.working.outcome import Outcome
from calc.working.quantities import Named, classify
from calc.working.result import Grid, GridCell, Note, info, quote
from norm_tables import DEFAULT_EDITION, Clause, Row, Text, covers
from norm_tables.text import join
from norm_tables.wording import cell_text

__all__ = ["companions"]

KINDS = ("stairs", "corridor", "balcony")

_NOTHING = Text.same("–")


class Companion(NamedTuple):
    """The row that a clause leads to; None where the table leaves the case open."""

    clause: Clause
    row: Row | None


def companions(kind: str, use: str, edition: str = DEFAULT_EDITION) -> list[Companion]:
    """The cases that the table knows for a use's "stairs", "corridor" or "balcony".

    >>> [companion.row.code for companion in companions("corridor", "C1")]
    ['C3']
    """
    edition = EDITION.check(edition)
    own = find_use(use, edition)
    targets = {"same": own, "open": None, **{row.code: row for row in use_rows(edition)}}
    clauses = (c for c in _matchings(kind, edition) if c.applies and covers(c.categories, own.code))
    return [Companion(clause, targets.get(clause.method)) for clause in clauses]


def result_names(kind: str) -> tuple[str, str, str]:
    return kind, f"q_{kind}", f"Q_{kind}"


def companion_loads(row: Row, edition: str) -> Outcome:
    """The loads of a use's stairs, corridors and balconies."""
    results: dict[str, Named] = {}
    lines: list[list[GridCell]] = []
    notes: list[Note] = []
    for kind in KINDS:
        found = companions(kind, row.id, edition)
        settled = [(clause, target) for clause, target in found if target]
        for number, (clause, target) in enumerate(settled, start=1):
            loads = table_loads(target, edition)
            code = classify(target.code, clause.title, clause, reason=clause.text)
            cells = (code, loads.get("q_k"), loads.get("Q_k"))
            named = zip(result_names(kind), cells, strict=True)
            results |= {f"{name}.{number}": cell for name, cell in named if cell is not None}
            lines.append([clause.title, *(_NOTHING if cell is None else cell for cell in cells)])
        unsettled = [(clause.title, quote(clause)) for clause, target in found if target is None]
        for title, note in unsettled if found else [(say(f"all_{kind}"), info(say("left_open")))]:
            lines.append([title, say("open"), _NOTHING, _NOTHING])
            notes.append(note)
    headings = [say("part"), say("category"), Text.same("q_k"), Text.same("Q_k")]
    return Outcome(results, notes, grids=[Grid(say("companions"), headings, lines)])


def railing(row: Row, edition: str, *, with_companions: bool) -> Outcome:
    """One load for each row of the railing table that lists the use's category.

    Then come any heavier ones of its stairs, corridors and terraces: the stairs of a hotel take
    twice the load of its bedrooms. Last is the one for crowds, where the edition has that rule.
    """
    cases = [(listed, row.code, listed.name) for listed in rows_listing(row.code, edition)]
    for kind in KINDS if with_companions else ():
        for clause, target in companions(kind, row.id, edition):
            rows = rows_listing(target.code, edition) if target else []
            # A category in two rows follows the use, whose row is there already.
            if target and len(rows) == 1 and all(_load(rows[0]) > _load(c[0]) for c in cases):
                cases.append((rows[0], target.code, clause.title))
    crowds = crowd_rule(row.code, edition)
    if crowds:
        cases.append((rows_listing(CROWDED, edition)[-1], CROWDED, crowds.title))
    results: dict[str, Named] = {}
    lines: list[list[GridCell]] = []
    for number, (listed, code, title) in enumerate(cases, start=1):
        cell = listed.cells["q_k"]
        if cell.figure is None:
            lines.append([title, cell_text(cell)])
        else:
            reason = None if code == row.code else join(": ", [code, title])
            load = results[f"q_railing.{number}"] = listed_load(listed, code, reason)
            lines.append([title, load])
    headings = [say("part"), Text.same("q_k")]
    grid = Grid(say("railings"), headings, lines or [[say("all_railings"), say("open")]])
    return Outcome(results, [crowd_warning(crowds, edition)] if crowds else [], grids=[grid])


def _load(listed: Row) -> float:
    return listed.cells["q_k"].figure or 0


def _matchings(kind: str, edition: str) -> Iterator[Clause]:
    for number in count(1):
        clause = norm_tables.find_clause(edition, f"matching.{kind}-{number}")
        if clause is None:
            return
        yield clause


belonging = companion_loads  # its released name
