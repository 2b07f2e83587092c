"""Where a step comes from: its citation, its address on the site, and what to know about it."""

from __future__ import annotations

from typing import NamedTuple

import norm_tables
from calc import links
from norm_tables import Citation, Clause, Footnote, Row, Table, Text

Citable = Clause | Row | Footnote | Table


class Source(NamedTuple):
    citation: Citation
    path: str
    remarks: tuple[str, ...] = ()
    footnotes: tuple[Footnote, ...] = ()

    @property
    def text(self) -> Text:
        return norm_tables.cite(self.citation)


def source_of(origin: Citable | Source) -> Source:
    if isinstance(origin, Source):
        return origin
    if isinstance(origin, Clause):
        return Source(origin.citation, links.clause_path(origin), origin.remarks)
    if isinstance(origin, Row):
        return Source(origin.citation, links.row_path(origin), origin.remarks)
    if isinstance(origin, Table):
        return Source(origin.citation, links.table_path(origin.id), origin.remarks)
    return Source(origin.citation, links.footnote_path(origin))


def cell_source(row: Row, column_key: str) -> Source:
    """A cell brings along every remark and footnote that bears on it."""
    table = norm_tables.table(row.table)
    marks = {*row.cells[column_key].footnotes, *row.footnotes, *table.column(column_key).footnotes}
    for heading in norm_tables.headings_of(row):
        marks.update(heading.footnotes)
    footnotes = tuple(note for key, note in table.footnotes.items() if key in marks)
    remarks = norm_tables.remarks_on(row, column_key)
    return Source(row.citation, links.row_path(row), remarks, footnotes)
