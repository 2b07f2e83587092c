"""All the data in one workbook: contents, a sheet for each table, clauses, constants, remarks."""

from __future__ import annotations

import io
from collections.abc import Sequence
from datetime import datetime

from xlsxwriter import Workbook

import norm_tables
from generator.exports import notes
from generator.exports.grid import Entry, Field, grid, joined
from generator.exports.worksheet import Sheet
from generator.phrasebook import say
from norm_tables import Clause, Table, cite
from norm_tables.text import as_text

# The time of the build would make each build's file differ.
_CREATED = datetime(2000, 1, 1)


def workbook_bytes(lang: str) -> bytes:
    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        book.set_properties({"title": say("exports.workbook").get(lang), "created": _CREATED})
        _contents(book, lang)
        for table in norm_tables.tables():
            _table(book, lang, table)
        _list(book, lang, "clauses", _clause_fields())
        _list(book, lang, "constants", _constant_fields())
        _list(book, lang, "remarks", _remark_fields())
    return content.getvalue()


def _fields(**columns: Sequence[Entry]) -> list[Field]:
    return [Field(say(f"exports.{key}"), entries) for key, entries in columns.items()]


def _contents(book: Workbook, lang: str) -> None:
    tables = norm_tables.tables()
    fields = _fields(
        sheet=[as_text(table.id) for table in tables],
        title=[table.title for table in tables],
        source=[cite(table.citation) for table in tables],
        edition=[notes.standing(table) for table in tables],
    )
    sheet = Sheet(book, say("exports.contents").get(lang), lang, fields)
    sheet.title(say("exports.workbook"))
    sheet.paragraph(say("exports.notice"))
    sheet.grid(links=[table.id for table in tables])


def _table(book: Workbook, lang: str, table: Table) -> None:
    """Rows name their footnotes and remarks; the full texts follow beneath the table."""
    footnotes = [notes.footnotes_on(table, row) for row in table.entries]
    remarks = [notes.remarks_on(row) for row in table.entries]
    fields = grid(
        table,
        [joined(", ", [notes.footnote_label(note) for note in some]) for some in footnotes],
        [joined("\n", [notes.remark_label(remark) for remark in some]) for some in remarks],
    )
    sheet = Sheet(book, table.id, lang, fields)
    sheet.title(table.title)
    sheet.paragraph(cite(table.citation))
    sheet.paragraph(notes.standing(table))
    sheet.grid()
    for footnote in table.footnotes.values():
        sheet.paragraph(notes.footnote_text(footnote))
    for remark in dict.fromkeys(remark for some in remarks for remark in some):
        sheet.paragraph(notes.remark_text(remark))


def _list(book: Workbook, lang: str, key: str, fields: list[Field]) -> None:
    title = say(f"exports.{key}")
    sheet = Sheet(book, title.get(lang), lang, fields)
    sheet.title(title)
    sheet.grid()


def _clause_fields() -> list[Field]:
    clauses = norm_tables.clauses()
    return _fields(
        title=[clause.title for clause in clauses],
        text=[clause.text for clause in clauses],
        remarks=[_remark_labels(clause) for clause in clauses],
        source=[cite(clause.citation) for clause in clauses],
        edition=[norm_tables.edition(clause.edition).name for clause in clauses],
        id=[as_text(clause.id) for clause in clauses],
    )


def _constant_fields() -> list[Field]:
    pairs = [(clause, c) for clause in norm_tables.clauses() for c in clause.constants.values()]
    return _fields(
        title=[clause.title for clause, _ in pairs],
        id=[as_text(constant.id) for _, constant in pairs],
        figure=[constant.value for _, constant in pairs],
        figure_unit=[as_text(constant.unit) if constant.unit else None for _, constant in pairs],
        categories=[joined(", ", [*map(as_text, constant.categories)]) for _, constant in pairs],
        remarks=[_remark_labels(clause) for clause, _ in pairs],
        source=[cite(constant.citation) for _, constant in pairs],
    )


def _remark_fields() -> list[Field]:
    remarks = norm_tables.remarks()
    return _fields(
        title=[notes.remark_label(remark) for remark in remarks],
        text=[remark.text for remark in remarks],
        id=[as_text(remark.id) for remark in remarks],
    )


def _remark_labels(clause: Clause) -> Entry:
    return joined("\n", [notes.remark_label(norm_tables.remark(name)) for name in clause.remarks])
