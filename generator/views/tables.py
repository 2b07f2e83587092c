"""A table, or some of its rows, with the footnotes and remarks that go with them."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

import norm_tables
from generator.views.columns import Setting, setting
from generator.views.rows import footnotes_on, own_remarks
from norm_tables import Footnote, Remark, Row, Table


class TableView(NamedTuple):
    table: Table
    rows: Sequence[Row]
    settings: Sequence[Setting]
    footnotes: Sequence[Footnote]
    remarks: Sequence[Remark]


def table_view(table: Table, only: Collection[str] | None = None) -> TableView:
    """`only` names rows by id, key or code; the headings above them come along."""
    rows = table.rows if only is None else _excerpt(table, only)
    marked = {note for row in rows for key in row.cells for note in footnotes_on(row, key)}
    footnotes = [
        note
        for key, note in table.footnotes.items()
        if only is None or key in marked or not note.mark
    ]
    remarks = [norm_tables.remark(name) for name in dict.fromkeys(_marked_remarks(table, rows))]
    return TableView(table, rows, [setting(c, rows) for c in table.columns], footnotes, remarks)


def _excerpt(table: Table, names: Collection[str]) -> tuple[Row, ...]:
    unknown = set(names).difference(*((row.id, row.key, row.code) for row in table.rows))
    if unknown:
        raise KeyError(f"{table.id} has no row {', '.join(sorted(unknown))}")
    wanted = set(names)
    for row in reversed(table.rows):
        if wanted.intersection((row.id, row.key, row.code)):
            wanted.update(name for name in (row.id, row.parent) if name)
    return tuple(row for row in table.rows if row.id in wanted)


def _marked_remarks(table: Table, rows: Sequence[Row]) -> Iterator[str]:
    """Remarks on the whole table are not among them: those stand above it."""
    for column in table.columns:
        yield from column.remarks
    for row in rows:
        yield from own_remarks(row)
