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


class Line(NamedTuple):
    number: int
    cells: list[str]


class Grid(NamedTuple):
    """`fields` has an entry for each heading: the field it means, or None."""

    headings: list[str]
    fields: list[Field[Any] | None]
    lines: list[Line]


def at_line(rows: RowList, number: int, reason: Text) -> InputError:
    return rows.refuse(join(": ", [say("line", number=number), reason]))


def find_grid(text: str, rows: RowList) -> Grid:
    """The heading line is the one with the most known headings, under any delimiter."""
    known = known_headings(rows)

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
    grid = Grid(top.cells, meant(top), list(islice(below, rows.longest + 2)))
    _check_headings(grid, top.number, rows)
    if grid.lines and _states_units(grid.lines[0], grid):
        del grid.lines[0]
    if len(grid.lines) > rows.longest:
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
            stripped = [cell.strip(" \t\n\u00a0\u200b\ufeff\x1a") for cell in cells[:_MOST_COLUMNS]]
            if any(stripped):
                yield Line(start, stripped)
            start = reader.line_num + 1
    except csv.Error:
        raise at_line(rows, start, say("unreadable")) from None


def _check_headings(grid: Grid, number: int, rows: RowList) -> None:
    seen: dict[str, str] = {}
    for heading, field in zip(grid.headings, grid.fields, strict=True):
        if field is None:
            continue
        if field.name in seen:
            twice = say(
                "twice", first=echo(seen[field.name]), second=echo(heading), label=field.label
            )
            raise at_line(rows, number, twice)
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
