"""The footnotes and remarks that bear on a row, and how they read in a spreadsheet."""

from __future__ import annotations

import norm_tables
from generator.phrasebook import say
from norm_tables import Cell, Column, Footnote, Remark, Row, Table, Text
from norm_tables.text import join


def footnotes_on(table: Table, row: Row) -> list[Footnote]:
    """Those of the row, its cells, headings and columns."""
    holders: list[Row | Cell | Column] = [*norm_tables.headings_of(row), row]
    holders += [*row.cells.values(), *table.columns]
    keys = {key for holder in holders for key in holder.footnotes}
    return [footnote for key, footnote in table.footnotes.items() if key in keys]


def general_notes(table: Table) -> list[Footnote]:
    """What no row points to holds for the whole table."""
    placed = {footnote.key for row in table.entries for footnote in footnotes_on(table, row)}
    return [footnote for key, footnote in table.footnotes.items() if key not in placed]


def remarks_on(row: Row) -> list[Remark]:
    names = [name for key in row.cells for name in norm_tables.remarks_on(row, key)]
    return [norm_tables.remark(name) for name in dict.fromkeys(names)]


def footnote_label(footnote: Footnote) -> Text:
    return say("exports.footnote", mark=footnote.mark) if footnote.mark else say("exports.note")


def footnote_text(footnote: Footnote) -> Text:
    return join(": ", [footnote_label(footnote), footnote.text])


def remark_label(remark: Remark) -> Text:
    return say("exports.remark", kind=say(f"remarks.{remark.kind}"), title=remark.title)


def remark_text(remark: Remark) -> Text:
    return join(". ", [remark_label(remark), remark.text])


def standing(table: Table) -> Text:
    """The table's edition, and whether the table holds in Germany."""
    edition = norm_tables.edition(table.edition)
    successor = norm_tables.successor(table)
    kind = norm_tables.document(table.citation.document).kind
    if kind != "standard":
        status = say(f"exports.{kind}")
    elif isinstance(successor, Table):
        status = say("exports.replaced", number=successor.number)
    elif edition.status == "recommended" and norm_tables.in_force(table):
        status = say("exports.retained")
    else:
        status = edition.standing
    return join(". ", [edition.name, status])
