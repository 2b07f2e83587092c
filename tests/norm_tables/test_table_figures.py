"""Every figure of every table, against the lists in `printed/`.

The lists are taken from the sources and never from the data, so that a slip in either shows.
A table starts with `[its id]` and the units of its columns. Each row is a line:

    words of its number, code or name | its cells | the constants of its name

Cells have their printed decimals. A range is `low..high(recommended)`, `-` is no value or no unit,
`*` is words, and `4.8:kN/m` has a unit of its own. `^a` is footnote a.
"""

import re
from pathlib import Path

import pytest

import norm_tables
from norm_tables.wording import full_name
from tests.norm_tables.test_typical_weights import EXPECTED as TYPICAL_ROWS


def read_lists():
    lists = {}
    for file in (Path(__file__).parent / "printed").glob("*.txt"):
        for block in file.read_text("utf-8").split("\n[")[1:]:
            head, *lines = block.strip().splitlines()
            table_id, units = head.split("] ")
            parts = ([part.strip() for part in f"{line}|".split("|")] for line in lines)
            lists[table_id] = units, [tuple(line[:3]) for line in parts]
    return lists


PRINTED = read_lists()


def shorthand(cell, column):
    value, low, high, recommended = (
        "" if figure is None else f"{figure:.{figure.decimals}f}"
        for figure in (cell.value, cell.low, cell.high, cell.recommended)
    )
    figures = {
        "value": value,
        "minimum": f"≥{value}",
        "range": f"{low}..{high}" + (recommended and f"({recommended})"),
        "bounds": (low and f">{low}") + (high and f"≤{high}"),
    }.get(cell.kind)
    if figures is None:
        return "-" if cell.kind == "none" else "*"
    return figures if cell.unit == column.unit else f"{figures}:{cell.unit}"


def amounts(holder):
    return ", ".join(f"{float(c.value):g} {c.unit}".strip() for c in holder.constants.values())


def held_lines(table):
    for row in table.rows:
        if row.cells or row.constants:
            names = f"{row.citation.line} {row.code} {row.key} {full_name(row).de}"
            cells = (shorthand(cell, table.column(key)) for key, cell in row.cells.items())
            yield names, " ".join(cells), amounts(row)
    for footnote in table.footnotes.values():
        if footnote.constants:
            yield f"^{footnote.key}", "", amounts(footnote)


def fits(label, names):
    return all(re.search(rf"(?<!\w){re.escape(word)}(?!\d)", names, re.I) for word in label.split())


@pytest.mark.parametrize("table_id", sorted(PRINTED))
def test_every_figure_is_as_printed(table_id):
    table = norm_tables.table(table_id)
    units, lines = PRINTED[table_id]
    assert ", ".join(column.unit or "-" for column in table.columns) == units
    for (label, *figures), (names, *held) in zip(lines, held_lines(table), strict=True):
        assert fits(label, names), (label, names)
        assert held == figures, names


def test_no_table_is_without_a_list():
    typical = {norm_tables.row(row_id).table for row_id in TYPICAL_ROWS}
    assert {table.id for table in norm_tables.tables()} == PRINTED.keys() | typical
