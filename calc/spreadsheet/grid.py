"""Finds the table in a text: its delimiter, its heading line and the lines below."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from calc.errors import InputError, echo
from calc.inputs.field import Field
from calc.inputs.lists import RowList
from calc.inputs.number import Number
from calc.spreadsheet.headings import folded_unit, known_headings, split_unit
from calc.texts import phrases
from norm_tables import Text
from norm_tables.text import join

say = phrases("spreadsheet")

_DELIMITERS = "\t;,|"
_LINES_ABOVE_HEADINGS = 30
_LONGEST_HEADING = 200
_MOST_COLUMNS = 200
_MOST_LINES = 10_000
# Room for a line of units and for closing totals.
_OTHER_LINES = 5
_BLANK = " \t\n\u00a0\u200b\ufeff\x1a"


class Line(NamedTuple):
    number: int
    cells: list[str]


class Grid(NamedTuple):
    """`fields` has an entry for each heading: the field it means, or None.

    `chosen` are the columns that the reader assigned or dismissed, counted from 0.
    """

    headings: list[str]
    fields: list[Field[Any] | None]
    lines: list[Line]
    heading_line: int = 1
    chosen: frozenset[int] = frozenset()


def at_line(rows: RowList, number: int, reason: Text) -> InputError:
    return rows.refuse(join(": ", [say("line", number=number), reason]))


def find_grid(text: str, rows: RowList) -> Grid:
    """The heading line is the one with the most known headings, under any delimiter."""
    known = known_headings(rows)
    # Spreadsheets may save a million empty rows, too many to parse once for each delimiter.
    text = text.rstrip(f"{_BLANK}{_DELIMITERS}\r")
    if max(text.count("\n"), text.count("\r")) > _MOST_LINES:
        raise rows.refuse(say("too_many", longest=rows.longest))

    def meant(line: Line) -> list[Field[Any] | None]:
        return [known.get(split_unit(cell[:_LONGEST_HEADING])[0]) for cell in line.cells]

    def score(candidate: tuple[str, Line]) -> int:
        return len({field.name for field in meant(candidate[1]) if field})

    candidates = [pair for delimiter in _DELIMITERS for pair in _top_lines(text, delimiter, rows)]
    best = max(candidates, key=score, default=None)
    if best is None or score(best) < 2:
        raise rows.refuse(join(" ", [say("no_headings"), rows.words(f"{rows.name}_import")]))
    delimiter, top = best
    below = (
        line
        for line in _lines(text, delimiter, rows)
        if line.number > top.number and line.cells != top.cells
    )
    grid = Grid(top.cells, meant(top), list(islice(below, rows.longest + _OTHER_LINES)), top.number)
    if next(below, None):
        raise rows.refuse(say("too_many", longest=rows.longest))
    return grid


def _top_lines(text: str, delimiter: str, rows: RowList) -> Iterator[tuple[str, Line]]:
    try:
        for line in islice(_lines(text, delimiter, rows), _LINES_ABOVE_HEADINGS):
            yield delimiter, line
    except InputError:
        # Under the wrong delimiter, quotes need not pair up.
        return


def _lines(text: str, delimiter: str, rows: RowList) -> Iterator[Line]:
    # Skipping spaces would also skip the tab of an empty cell.
    reader = csv.reader(
        io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=delimiter != "\t"
    )
    start = 1
    try:
        for cells in reader:
            stripped = [cell.strip(_BLANK) for cell in cells[:_MOST_COLUMNS]]
            if any(stripped):
                yield Line(start, stripped)
            start = reader.line_num + 1
    except csv.Error:
        raise at_line(rows, start, say("unreadable")) from None


def checked(grid: Grid, rows: RowList) -> Grid:
    """The grid without its line of units, once its headings and its length are found sound."""
    _check_headings(grid, rows)
    has_units = bool(grid.lines) and _states_units(grid.lines[0], grid)
    lines = grid.lines[1:] if has_units else grid.lines
    if len(lines) > rows.longest:
        raise rows.refuse(say("too_many", longest=rows.longest))
    if not lines:
        raise rows.refuse(say("no_rows"))
    return grid._replace(lines=lines)


def _check_headings(grid: Grid, rows: RowList) -> None:
    number = grid.heading_line
    seen: dict[str, str] = {}
    for index, (heading, field) in enumerate(zip(grid.headings, grid.fields, strict=True)):
        if field is None:
            continue
        # Loads that the reader assigned to one field add up, such as screed and plaster.
        adds_up = index in grid.chosen and isinstance(field, Number) and field.unit.startswith("kN")
        if field.name in seen and not adds_up:
            twice = say(
                "twice", first=echo(seen[field.name]), second=echo(heading), label=field.label
            )
            raise at_line(rows, number, twice)
        if not adds_up:
            seen[field.name] = heading
        unit = split_unit(heading)[1]
        if isinstance(field, Number) and unit not in ("", folded_unit(field.unit)):
            wrong = say("wrong_unit", heading=echo(heading), label=field.label, unit=field.unit)
            raise at_line(rows, number, wrong)


def _states_units(line: Line, grid: Grid) -> bool:
    """A second heading line with just the expected units."""
    return all(
        folded_unit(cell) in ("", folded_unit(field.unit) if isinstance(field, Number) else "")
        for cell, field in zip(line.cells, grid.fields, strict=False)
        if field
    )
