"""The imposed load on a floor, by its category of use."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache

import norm_tables
from calc.inputs.choices import Choice, Flag, Option, edition_field, row_options
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number
from calc.texts import phrases
from calc.working.quantities import Quantity, derive, from_cell, from_constant
from calc.working.result import Note, caution
from calc.working.sources import cell_source
from norm_tables import DEFAULT_EDITION, Clause, Footnote, Row, Table

say = phrases("floors")

ROLES = ("floor-loads", "storage-loads", "forklift-floors")


def floor_tables(edition: str) -> list[Table]:
    ids = (norm_tables.role_table_id(edition, role) for role in ROLES)
    return [norm_tables.table(table_id) for table_id in dict.fromkeys(filter(None, ids))]


@cache
def categories(edition: str) -> tuple[Option, ...]:
    return row_options(row for table in floor_tables(edition) for row in table.entries)


EDITION = edition_field()
CATEGORY = Choice("category", say, lambda inputs: categories(inputs.edition), examples=("B1", "B"))
ALLOWANCE = Number("allowance", say, "Δq_k", "kN/m²", Limits(0, 10), default=0)


def _has_relief(inputs: Inputs) -> bool:
    rows = [o.row for o in categories(inputs.edition) if o.value == inputs.get(CATEGORY)]
    return any(row and _relief_footnote(row) for row in rows)


# Off unless asked for: it would be unsafe for the joists of the floor itself.
RELIEF = Flag("relief", say).when(_has_relief)


def imposed_load(
    category: str, edition: str = DEFAULT_EDITION, *, relief: bool = False
) -> Quantity:
    """q_k in kN/m²; of a range, the recommended value.

    `relief` takes the lower load that A3 allows for members that support the floor.

    >>> imposed_load("C2"), imposed_load("A3"), imposed_load("A3", relief=True)
    (4.0, 2.0, 1.5)
    """
    row = CATEGORY.row(category, EDITION.check(edition))
    q_k = from_cell(row, "q_k", "q_k", say("q_k_of", category=row.code))
    footnote = _relief_footnote(row) if relief else None
    if footnote is None:
        return q_k
    relieved = q_k - from_constant(footnote, "relief")
    return derive("q_k,c", relieved, q_k.unit, say("transferred"), footnote)


def spreading_rule(category: str | None, edition: str) -> Clause | None:
    """The clause by which a category is only for floors that do, or do not, spread load."""
    clauses = (
        norm_tables.find_clause(edition, f"spreading.{kind}") for kind in ("with", "without")
    )
    return next((c for c in clauses if c and category in c.categories), None)


def spreading_notes(categories: Iterable[str], edition: str) -> Iterator[Note]:
    """The lighter of two categories holds only if the floor spreads load."""
    for category in dict.fromkeys(categories):
        clause = spreading_rule(category, edition)
        if clause and clause.method == "spreads":
            yield caution(clause.text, clause)


def _relief_footnote(row: Row) -> Footnote | None:
    footnotes = cell_source(row, "q_k").footnotes
    return next((footnote for footnote in footnotes if "relief" in footnote.constants), None)
