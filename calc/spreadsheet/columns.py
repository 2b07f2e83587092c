"""What becomes of the columns and lines that no field claims. A number is never lost unasked."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from calc.errors import InputError, echo
from calc.inputs.choices import Choice
from calc.inputs.field import Field
from calc.inputs.lists import RowList
from calc.inputs.number import Number
from calc.spreadsheet.grid import Grid, Line, say
from calc.spreadsheet.headings import folded, known_headings, split_unit
from norm_tables import Text
from norm_tables.text import join

IGNORE = "ignore"

# A decimal anywhere, or a number that is no part of a word or an ordinal: not "B1" or "2. OG".
_NUMBER = re.compile(r"\d[.,]\d|(?<![\w.-])-?\d+(?!\d|\.\s*[^\W\d])|\.\d")


class Column(NamedTuple):
    """`number` counts from 1. `sample` is a cell that holds a number."""

    number: int
    heading: str
    sample: str

    @property
    def name(self) -> Text:
        key = "column" if self.heading else "unnamed_column"
        return say(key, number=self.number, heading=echo(self.heading))


class UnknownColumns(InputError):
    """Columns with numbers that the reader has to assign or dismiss."""

    def __init__(self, rows: RowList, columns: list[Column]) -> None:
        listed = join(", ", [column.name for column in columns])
        super().__init__(rows.name, rows.label, say("undecided", columns=listed))
        self.rows, self.columns = rows, columns


def assign(grid: Grid, choices: Mapping[str, str], rows: RowList) -> Grid:
    """`choices` give a field's name or "ignore" for a column's number or heading."""
    fields, chosen = list(grid.fields), set()
    known = known_headings(rows)
    for column, target in choices.items():
        field = known.get(folded(target))
        if field is None and folded(target) not in _words("ignore_words"):
            allowed = ", ".join([*(field.name for field in rows.fields), IGNORE])
            raise rows.refuse(say("no_such_field", typed=echo(target), allowed=allowed))
        for index in _find(column, grid, rows):
            fields[index] = field
            chosen.add(index)
    return grid._replace(fields=fields, chosen=frozenset(chosen))


def _find(column: str, grid: Grid, rows: RowList) -> list[int]:
    for spellings in (
        [[str(number)] for number in range(1, len(grid.headings) + 1)],
        [[folded(heading), split_unit(heading)[0]] for heading in grid.headings],
    ):
        found = [index for index, names in enumerate(spellings) if folded(column) in names]
        if found and folded(column):
            return found
    raise rows.refuse(say("no_such_column", typed=echo(column)))


def without_total(grid: Grid) -> tuple[Grid, list[Line]]:
    """Takes off closing lines that say "total" and, unlike a storey, choose no category."""
    end = len(grid.lines)
    while end and _is_total(grid.lines[end - 1], grid.fields):
        end -= 1
    return grid._replace(lines=grid.lines[:end]), grid.lines[end:]


def _is_total(line: Line, fields: list[Field[Any] | None]) -> bool:
    words = _words("total_words")
    says_total = [folded(cell.replace("∑", "Σ").partition(" ")[0]) in words for cell in line.cells]
    chooses = any(
        isinstance(field, Choice) and folded(cell) and not is_label
        for field, cell, is_label in zip(fields, line.cells, says_total, strict=False)
    )
    return any(says_total) and not chooses


def unused_columns(grid: Grid, rows: RowList) -> list[Text]:
    """A notice for each column that is left out. Raises UnknownColumns if one may be a load."""
    notices, undecided = [], []
    for index, cells in _unclaimed(grid):
        sample = next((cell for cell in cells if _NUMBER.search(cell)), "")
        column = Column(index + 1, grid.headings[index], echo(sample))
        if index in grid.chosen:
            notices.append(say("dismissed_column", column=column.name))
        elif _is_harmless(column, cells):
            notices.append(say("harmless_column", column=column.name))
        elif sample:
            undecided.append(column)
        else:
            notices.append(say("unused_column", column=column.name))
    if undecided:
        raise UnknownColumns(rows, undecided)
    return notices


def targets(rows: RowList) -> list[tuple[str, Text]]:
    """What a column may be assigned to, each with its label."""
    return [
        (f.name, join("", [f.label, f" ({f.unit})"]) if isinstance(f, Number) else f.label)
        for f in rows.fields
    ] + [(IGNORE, say("ignore"))]


def _unclaimed(grid: Grid) -> Iterator[tuple[int, list[str]]]:
    for index, field in enumerate(grid.fields):
        cells = [cell for line in grid.lines for cell in line.cells[index : index + 1] if cell]
        if field is None and cells:
            yield index, cells


def _is_harmless(column: Column, cells: list[str]) -> bool:
    name, unit = split_unit(column.heading)
    if not name:
        counted = [str(number) for number in range(len(cells) + 1)]
        return column.number == 1 and cells in (counted[:-1], counted[1:])
    return name in _words("harmless_headings") and unit in ("", "m", "cm", "mm")


def _words(key: str) -> set[str]:
    return {folded(word) for word in ",".join(say(key)).split(",")}
