"""Where a step comes from: its citation, its address on the site, and what to know about it."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple, TypeVar

import norm_tables
from calc import links
from norm_tables import Citation, Clause, Footnote, Row, Table, Text

Citable = Clause | Row | Footnote | Table
_Record = TypeVar("_Record", bound=Citable)


class Source(NamedTuple):
    citation: Citation
    path: str
    remarks: tuple[str, ...] = ()
    footnotes: tuple[Footnote, ...] = ()

    @property
    def text(self) -> Text:
        return norm_tables.cite(self.citation)


def source_of(origin: Citable | Source) -> Source:
    return origin if isinstance(origin, Source) else _remembered(origin, "", _own_source)


def cell_source(row: Row, column_key: str) -> Source:
    """A cell brings along every remark and footnote that bears on it."""
    return _remembered(row, column_key, _cell_source)


def constant_source(owner: Clause | Row | Footnote, name: str) -> Source:
    return _remembered(owner, name, _constant_source)


_found: dict[tuple[object, str, str], tuple[Citable, Source]] = {}


def _remembered(record: _Record, key: str, find: Callable[[_Record, str], Source]) -> Source:
    """A record cannot be hashed, so it goes by its id. A changed copy is looked up anew."""
    kept = _found.get((find, record.id, key))
    if kept is None or kept[0] is not record:
        kept = _found[find, record.id, key] = record, find(record, key)
    return kept[1]


def _own_source(origin: Citable, _: str) -> Source:
    if isinstance(origin, Clause):
        return Source(origin.citation, links.clause_path(origin), origin.remarks)
    if isinstance(origin, Row):
        return Source(origin.citation, links.row_path(origin), origin.remarks)
    if isinstance(origin, Table):
        return Source(origin.citation, links.table_path(origin.id), origin.remarks)
    return Source(origin.citation, links.footnote_path(origin))


def _constant_source(owner: Clause | Row | Footnote, name: str) -> Source:
    return source_of(owner)._replace(citation=owner.constants[name].citation)


def _cell_source(row: Row, column_key: str) -> Source:
    table = norm_tables.table(row.table)
    marks = {*row.cells[column_key].footnotes, *row.footnotes, *table.column(column_key).footnotes}
    for heading in norm_tables.headings_of(row):
        marks.update(heading.footnotes)
    footnotes = tuple(note for key, note in table.footnotes.items() if key in marks)
    remarks = norm_tables.remarks_on(row, column_key)
    return Source(row.citation, links.row_path(row), remarks, footnotes)
