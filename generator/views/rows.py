"""What a table's row offers besides its cells: a quotation, variants and calculators."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import calc
import norm_tables
from calc.links import calculator_path
from calc.rules.material_rows import is_typical
from generator.errors import BuildError
from generator.phrasebook import say
from generator.views.standing import standing
from generator.views.topics import all_calculators
from norm_tables import Cell, Figure, Row, Table, Text
from norm_tables.model import Variant
from norm_tables.text import join
from norm_tables.wording import cell_text, full_name


class Link(NamedTuple):
    label: Text
    path: str


def footnotes_on(row: Row, key: str) -> tuple[str, ...]:
    """The keys of all footnotes that bear on a cell: its own, its column's, row's and groups'."""
    column = norm_tables.table(row.table).column(key)
    rows = (row, *norm_tables.headings_of(row))
    notes = {note for each in rows for note in each.footnotes}
    return tuple(sorted(notes.union(row.cells[key].footnotes, column.footnotes)))


def quotation(row: Row) -> Text:
    """The row's values with their source, and with all that should not get lost in copying."""
    table = norm_tables.table(row.table)
    values = join("; ", _named_values(table, row))
    source = norm_tables.cite(row.citation)
    quoted = say("tables.quotation", name=full_name(row), values=values, source=source)
    return join(" ", [quoted, *_reservations(table, row)])


def variant_cell(row: Row, variant: Variant) -> Cell:
    """The row's figure plus the footnote's supplement, as for reinforced concrete."""
    supplement = norm_tables.table(row.table).footnotes[variant.footnote].constants["supplement"]

    def raised(figure: Figure | None) -> Figure | None:
        if figure is None:
            return None
        decimals = max(figure.decimals, supplement.value.decimals)
        return Figure(f"{figure + supplement.value:.{decimals}f}")

    for cell in row.cells.values():
        if cell.unit == supplement.unit and cell.kind in ("value", "range"):
            return Cell(
                cell.kind, cell.unit, raised(cell.value), raised(cell.low), raised(cell.high)
            )
    raise BuildError(f"{row.id}: no figure takes the supplement of footnote {variant.footnote}")


def own_remarks(row: Row) -> list[str]:
    """The remarks that are marked in the row itself."""
    return [*row.remarks, *(name for cell in row.cells.values() for name in cell.remarks)]


def calculator_links(row: Row) -> list[Link]:
    offers = ((each, each.inputs_for_row(row)) for each in all_calculators())
    return [
        Link(calculator.title, calculator_path(calculator.id, inputs))
        for calculator, inputs in offers
        if inputs is not None
    ]


def calculators_beside(table_id: str) -> list[calc.Calculator]:
    return [calculator for calculator in all_calculators() if table_id in calculator.tables]


def _named_values(table: Table, row: Row) -> Iterator[Text]:
    symbols = [column.symbol for column in table.columns]
    for column in table.columns:
        cell = row.cells[column.key]
        if column.symbol and symbols.count(column.symbol) == 1:
            name, sign = Text.same(column.symbol), " = "
        else:
            name, sign = column.label, ": "
        yield join(sign if cell.kind == "value" else ": ", [name, cell_text(cell)])


def _reservations(table: Table, row: Row) -> Iterator[Text]:
    if row.details and is_typical(row):
        yield say("materials.typical_conditions", details=row.details)
    keys = sorted({note for key in row.cells for note in footnotes_on(row, key)})
    marks = [table.footnotes[key].mark for key in keys if table.footnotes[key].mark]
    if marks:
        yield say("tables.mind_footnotes", marks=", ".join(marks))
    state = standing(table)
    if state.successor:
        yield say("tables.sentence", text=say("tables.replaced"))
    yield from state.explanations
    names = (name for key in row.cells for name in norm_tables.remarks_on(row, key))
    for remark in map(norm_tables.remark, dict.fromkeys(names)):
        yield say("tables.mind_remark", kind=say(f"remarks.{remark.kind}"), title=remark.title)
