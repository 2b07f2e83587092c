"""Lays the rows of a list out in columns, so that a wide window can show them as a grid."""

from __future__ import annotations

from typing import Any, NamedTuple

from calc.definition import Calculator
from calc.inputs.choices import Flag
from calc.inputs.field import Field
from calc.inputs.lists import RowList
from calc.inputs.reading import Entry


class Column(NamedTuple):
    """A row has at most one of the fields in `names`. The column is headed like the `first`."""

    names: tuple[str, ...]
    first: Entry

    @property
    def field(self) -> Field[Any]:
        return self.first.field


def columns_of(entry: Entry, field: RowList) -> list[Column]:
    """Those that the list declares, or one for each field in use but for check boxes."""
    declared = field.columns or [
        (inner.name,)
        for place, inner in enumerate(field.fields)
        if not isinstance(inner, Flag) and any(row.entries[place].active for row in entry.rows)
    ]
    first = {inner.field.name: inner for row in entry.rows[:1] for inner in row.entries}
    return [Column(names, first[names[0]]) for names in declared if first]


def row_results(calculator: Calculator) -> list[str]:
    """What stands at the end of each row: its share of the main results, or its last result."""
    of_rows = [name.removesuffix(".N") for name in calculator.results if name.endswith(".N")]
    return [name for name in calculator.headline if name in of_rows] or of_rows[-1:]
