"""Lines up each material's weights from all editions."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from norm_tables import Column, Row, Table

_WEIGHT_UNITS = ("kN/m³", "kN/m²", "kN/m²/cm")


class Line(NamedTuple):
    """A material, and the rows that give its weight, by edition."""

    row: Row
    by_edition: Mapping[str, Sequence[Row]]


class Section(NamedTuple):
    table: Table
    lines: Sequence[Line]


def weight_columns(table: Table, row: Row) -> list[Column]:
    return [column for column in table.columns if row.cells[column.key].unit in _WEIGHT_UNITS]


def side_by_side(tables: Sequence[Table]) -> list[Section]:
    """Every row appears: on a line of its own, unless an earlier line has it as a counterpart."""
    editions = {table.id: table.edition for table in tables}
    rows = {row.id: row for t in tables for row in t.entries if weight_columns(t, row)}
    counterparts = _both_ways(rows)
    shown: set[str] = set()
    sections = []
    for table in tables:
        lines = []
        for row in table.entries:
            if row.id not in rows or row.id in shown:
                continue
            paired = counterparts[row.id].values()
            others = [other for other in paired if editions[other.table] != table.edition]
            by_edition = defaultdict(list)
            for member in (row, *others):
                by_edition[editions[member.table]].append(member)
                shown.add(member.id)
            lines.append(Line(row, dict(by_edition)))
        if lines:
            sections.append(Section(table, lines))
    return sections


def _both_ways(rows: Mapping[str, Row]) -> Mapping[str, Mapping[str, Row]]:
    """The data names a pair on one of its two rows only."""
    counterparts: defaultdict[str, dict[str, Row]] = defaultdict(dict)
    for row in rows.values():
        for other in (rows[name] for name in row.counterparts if name in rows):
            counterparts[row.id][other.id] = other
            counterparts[other.id][row.id] = row
    return counterparts
