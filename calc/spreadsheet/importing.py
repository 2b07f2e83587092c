"""From a spreadsheet's text or file to a calculator's inputs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from calc.definition import Calculator
from calc.errors import InputError
from calc.inputs.choices import Choice
from calc.inputs.field import Field, Inputs
from calc.inputs.lists import RowList
from calc.inputs.reading import Reading
from calc.spreadsheet import MOST_BYTES
from calc.spreadsheet.columns import assign, unused_columns, without_total
from calc.spreadsheet.decoding import decode
from calc.spreadsheet.grid import Grid, Line, at_line, checked, find_grid, say
from calc.spreadsheet.headings import folded
from norm_tables import Text
from norm_tables.text import join

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_EMPTY = ("", "-", "–", "—")


class Imported(NamedTuple):
    """`notices` name what stood in the table but was not used."""

    inputs: dict[str, object]
    row_count: int
    notices: list[Text]


def import_rows(
    calculator: Calculator,
    content: str | bytes,
    typed: Mapping[str, object] | None = None,
    columns: Mapping[str, str] | None = None,
) -> Imported:
    """Replace the list among the `typed` inputs. Raises InputError with the line and the cause.

    An unknown column that holds numbers raises UnknownColumns, until `columns` maps its number or
    heading to a field's name or to "ignore".

    >>> import calc
    >>> table = "Fläche;Eigenlast;Kategorie\\n12,5;8;b1"
    >>> calc.run("take-down", import_rows(calc.calculator("take-down"), table).inputs).values["G_k"]
    100.0
    """
    rows = calculator.importable_list
    if rows is None:
        raise InputError("calculator", calculator.title, say("no_list"))
    others = {n: value for n, value in (typed or {}).items() if n != rows.name and not rows.owns(n)}
    context = calculator.read(others).inputs
    grid, totals = without_total(assign(find_grid(_text(content, rows), rows), columns or {}, rows))
    grid = checked(grid, rows)
    inputs = others | rows.flatten([_row(line, grid, rows, context) for line in grid.lines])
    notices = unused_columns(grid, rows) + [say("total_line", number=t.number) for t in totals]
    reading = calculator.read(inputs)
    try:
        calculator.solve(reading)
    except InputError as error:
        raise _placed(error, grid, rows) from None
    return Imported(inputs, len(grid.lines), [*notices, *_unused_cells(reading)])


def _text(content: str | bytes, rows: RowList) -> str:
    if len(content) > MOST_BYTES:
        raise rows.refuse(say("too_large", megabytes=MOST_BYTES / 1e6))
    if isinstance(content, str):
        return content
    if content.startswith(_WORKBOOK_MARKS):
        raise rows.refuse(say("workbook"))
    try:
        return decode(content)
    except UnicodeDecodeError:
        raise rows.refuse(say("not_text")) from None


def _row(line: Line, grid: Grid, rows: RowList, context: Inputs) -> dict[str, object]:
    width = max(column for column, heading in enumerate(grid.headings, start=1) if heading)
    if any(line.cells[width:]) or len(line.cells) > len(grid.headings) + 1:
        raise at_line(rows, line.number, say("too_wide"))
    cells: dict[str, list[str]] = {}
    for field, cell in zip(grid.fields, line.cells, strict=False):
        if field and cell not in _EMPTY:
            cells.setdefault(field.name, []).append(_cell(cell, field, context))
    row: dict[str, object] = {name: " + ".join(parts) for name, parts in cells.items()}
    # A row with nothing in it would vanish from the flat inputs rather than be refused.
    return row or {rows.fields[0].name: ""}


def _cell(cell: str, field: Field[Any], context: Inputs) -> str:
    """A choice may be written as the form shows it: "B1 – Offices", or "andere"."""
    if not isinstance(field, Choice) or context.refused:
        return cell
    for option in field.options(context):
        spellings = (*option.label, *(label.split()[0] for label in option.label if not option.row))
        if folded(cell) in map(folded, spellings):
            return option.value
    return cell


def _placed(error: InputError, grid: Grid, rows: RowList) -> InputError:
    if not rows.owns(error.field):
        return error
    _, number, name = error.field.split(".")
    label = next(field.label for field in rows.fields if field.name == name)
    if all(field is None or field.name != name for field in grid.fields):
        return rows.refuse(
            join(" ", [say("no_column", label=label), rows.words(f"{rows.name}_import")])
        )
    return at_line(rows, grid.lines[int(number) - 1].number, join(": ", [label, error.reason]))


def _unused_cells(reading: Reading) -> Iterator[Text]:
    for entry in reading.walk():
        if entry.inputs.place and not entry.active and entry.value:
            yield say("unused_cell", row=entry.inputs.place, label=entry.field.label)
