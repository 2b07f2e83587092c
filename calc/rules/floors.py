"""The imposed load on a floor, by its category of use."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache

import norm_tables
from calc.inputs.choices import Choice, Option, row_options
from calc.inputs.number import Limits, Number
from calc.texts import phrases
from calc.working.quantities import Quantity, derive, from_cell, from_constant
from norm_tables import DEFAULT_EDITION, Footnote, Row, Table

say = phrases("floors")

ROLES = ("floor-loads", "storage-loads", "forklift-floors")


def floor_tables(edition: str) -> list[Table]:
    ids = (norm_tables.role_table_id(edition, role) for role in ROLES)
    return [norm_tables.table(table_id) for table_id in dict.fromkeys(filter(None, ids))]


@cache
def categories(edition: str) -> tuple[Option, ...]:
    rows: Iterable[Row] = (row for table in floor_tables(edition) for row in table.entries)
    return row_options(rows)


CATEGORY = Choice("category", say, lambda inputs: categories(inputs.edition), examples=("B1", "B"))
ALLOWANCE = Number("allowance", say, "Δq_k", "kN/m²", Limits(0, 10), default=0)


def imposed_load(category: str, edition: str = DEFAULT_EDITION) -> Quantity:
    """q_k in kN/m². Of a range, the recommended value.

    >>> imposed_load("C2")
    4.0
    """
    row = CATEGORY.row(category, edition)
    return from_cell(row, "q_k", "q_k", say("q_k_of", category=row.code))


def transfer_relief(row: Row) -> Footnote | None:
    """The footnote, if the row has one, that lowers q_k for members that support the floor."""
    footnotes = norm_tables.table(row.table).footnotes
    marked = (footnotes[key] for key in (*row.cells["q_k"].footnotes, *row.footnotes))
    return next((footnote for footnote in marked if "relief" in footnote.constants), None)


def transferred_load(category: str, edition: str = DEFAULT_EDITION) -> Quantity:
    """q_k in kN/m² for members that support the floor, with the relief that A3 allows.

    >>> transferred_load("A3"), transferred_load("B1")
    (1.5, 2.0)
    """
    q_k = imposed_load(category, edition)
    footnote = transfer_relief(CATEGORY.row(category, edition))
    if footnote is None:
        return q_k
    relieved = q_k - from_constant(footnote, "relief")
    return derive("q_k,c", relieved, q_k.unit, say("transferred"), footnote)
