"""A table laid flat for a spreadsheet: one line a row, and each number in a field of its own."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import norm_tables
from generator.phrasebook import say
from norm_tables import Cell, Column, Figure, Row, Table, Text
from norm_tables.text import as_text, join
from norm_tables.wording import cell_text

Entry = Figure | Text | None

# The tags that change what a figure means; the others only steer calculators.
_QUALIFYING_TAGS = ("per-ply", "mortar-included")


class Field(NamedTuple):
    """One column of the spreadsheet."""

    heading: Text
    entries: Sequence[Entry]


def grid(table: Table, footnotes: Sequence[Entry], remarks: Sequence[Entry]) -> list[Field]:
    """The fields that hold anything. The caller words each row's footnotes and remarks."""
    rows = table.entries
    fields = [
        Field(say("exports.line"), [_line(row) for row in rows]),
        Field(say("exports.code"), [as_text(row.code) if row.code else None for row in rows]),
        Field(say("exports.group"), [_group(row) for row in rows]),
        Field(table.name_label, [row.name for row in rows]),
        *(field for column in table.columns for field in _value_fields(column, rows)),
        Field(say("exports.details"), [_details(row) for row in rows]),
        Field(say("exports.footnotes"), footnotes),
        Field(say("exports.remarks"), remarks),
        Field(say("exports.source"), [norm_tables.cite(row.citation) for row in rows]),
        Field(say("exports.id"), [as_text(row.id) for row in rows]),
    ]
    return [field for field in fields if any(entry is not None for entry in field.entries)]


def joined(separator: str, texts: Sequence[Text]) -> Text | None:
    return join(separator, texts) if texts else None


def _line(row: Row) -> Figure | None:
    return Figure(row.citation.line) if row.citation.line else None


def _group(row: Row) -> Text | None:
    names = [
        say("exports.aside", main=heading.name, aside=heading.details)
        if heading.details
        else heading.name
        for heading in norm_tables.headings_of(row)
    ]
    return joined(" › ", names)


def _details(row: Row) -> Text | None:
    tags = [say(f"exports.{tag}") for tag in row.tags if tag in _QUALIFYING_TAGS]
    return joined("; ", [row.details, *tags] if row.details else tags)


def _value_fields(column: Column, rows: Sequence[Row]) -> Iterator[Field]:
    cells = [row.cells[column.key] for row in rows]
    name = join(" ", [column.label, column.symbol]) if column.symbol else column.label
    units = {cell.unit for cell in cells if _has_figures(cell)}
    # A unit goes into the heading only if it holds for every number beneath it.
    common_unit = next(iter(units)) if len(units) == 1 else ""

    def heading(part: str) -> Text:
        words = say(f"exports.{part}", column=name)
        return join(" ", [words, f"[{common_unit}]"]) if common_unit else words

    recommends = any(cell.recommended is not None for cell in cells)
    yield Field(heading("recommended" if recommends else "value"), [c.figure for c in cells])
    yield Field(heading("low"), [cell.low for cell in cells])
    yield Field(heading("high"), [cell.high for cell in cells])
    if len(units) > 1:
        each = [as_text(cell.unit) if _has_figures(cell) else None for cell in cells]
        yield Field(say("exports.unit", column=name), each)
    if any(cell.kind not in ("value", "none") for cell in cells):
        words = say("exports.in_words", column=name) if units else name
        yield Field(words, [cell_text(cell) for cell in cells])


def _has_figures(cell: Cell) -> bool:
    return any(figure is not None for figure in (cell.value, cell.low, cell.high))
