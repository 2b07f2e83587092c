"""A table row as an item: its figures, and all that must be read along with them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import norm_tables
from calc.texts import phrases
from calc.working.result import Note, quote, warning
from calc.working.sources import cell_source
from norm_tables import Row, Text
from norm_tables.text import join

say = phrases("sheet")


def find_row(row_id: str) -> Row | None:
    try:
        row = norm_tables.row(row_id)
    except KeyError:
        return None
    return None if row.is_heading else row


def row_results(row: Row) -> dict[str, float]:
    """The figures by column. One that is no plain value says what it is: `q_k.low`.

    >>> row_results(norm_tables.row("en-6-2-b"))["q_k.recommended"]
    3.0
    """
    results: dict[str, float] = {}
    for key, cell in row.cells.items():
        figures = {
            f"{key}.at_least" if cell.kind == "minimum" else key: cell.value,
            f"{key}.low": cell.low,
            f"{key}.high": cell.high,
            f"{key}.recommended": cell.recommended,
        }
        results |= {name: float(figure) for name, figure in figures.items() if figure is not None}
    return results


def result_label(row: Row, name: str) -> tuple[Text, str]:
    """The label and the unit of one of `row_results`."""
    key, _, part = name.partition(".")
    label = norm_tables.table(row.table).column(key).label
    return join(", ", [label, say(f"figure_{part}")]) if part else label, row.cells[key].unit


def row_edition(row: Row) -> str:
    """Empty for an opinion, which is filed with an edition but is no part of it."""
    if norm_tables.document(row.citation.document).kind == "opinion":
        return ""
    table = norm_tables.table(row.table)
    return norm_tables.leading_edition(table).id if norm_tables.in_force(table) else table.edition


def row_notes(row: Row) -> Iterator[Note]:
    successor = norm_tables.successor(norm_tables.table(row.table))
    if successor:
        yield warning(say("replaced"), successor)
    document = norm_tables.document(row.citation.document)
    if document.kind != "standard":
        yield warning(say("no_standard", title=document.title))
    sources = [cell_source(row, key) for key in row.cells]
    for name in dict.fromkeys(name for source in sources for name in source.remarks):
        remark = norm_tables.remark(name)
        yield Note(remark.kind, remark.text, remark=name)
    own = {footnote.key for source in sources for footnote in source.footnotes}
    placed = _placed_footnotes(row.table)
    for key, footnote in norm_tables.table(row.table).footnotes.items():
        if key in own or key not in placed:
            yield quote(footnote)


@cache
def _placed_footnotes(table_id: str) -> frozenset[str]:
    """A footnote that no row points to holds for the whole table."""
    rows = norm_tables.table(table_id).entries
    sources = (cell_source(row, key) for row in rows for key in row.cells)
    return frozenset(footnote.key for source in sources for footnote in source.footnotes)
