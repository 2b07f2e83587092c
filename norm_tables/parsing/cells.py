"""A cell is a bare number, the word "none", or an inline table for anything richer."""

from __future__ import annotations

from collections.abc import Collection
from functools import partial

from norm_tables.model import Cell, Column
from norm_tables.parsing.shared import Scope
from norm_tables.reader import Reader

# Which entries make which kind of cell.
_KINDS = {
    frozenset({"value"}): "value",
    frozenset({"at_least"}): "minimum",
    frozenset({"from", "to"}): "range",
    frozenset({"from", "to", "recommended"}): "range",
    frozenset({"above"}): "bounds",
    frozenset({"up_to"}): "bounds",
    frozenset({"above", "up_to"}): "bounds",
    frozenset({"none"}): "none",
    frozenset({"see"}): "reference",
    frozenset({"text"}): "text",
}
_CONTENT = frozenset().union(*_KINDS)


def parse_cell(cells: Reader, column: Column, footnotes: Collection[str], scope: Scope) -> Cell:
    written = cells.take(column.key, object, required=True)
    if written is None or written == "none":
        return Cell("none", column.unit)
    if not isinstance(written, dict):
        return Cell("value", column.unit, cells.required_figure(column.key, signed=column.signed))

    reader = cells.child(column.key)
    content = _CONTENT.intersection(written)
    if content not in _KINDS:
        reader.fault(f"no kind of cell has the entries {sorted(content)}")
    reader.take("none", bool)
    words = "see" if "see" in reader else "text"
    figure = partial(reader.figure, signed=column.signed)
    cell = Cell(
        kind=_KINDS.get(content, "none"),
        unit=reader.choice("unit", scope.units, column.unit),
        value=figure("at_least" if "at_least" in reader else "value"),
        low=figure("above" if "above" in reader else "from"),
        high=figure("up_to" if "up_to" in reader else "to"),
        recommended=figure("recommended"),
        text=reader.text(words, {}) if words in reader else None,
        rows=reader.strings("rows"),
        footnotes=reader.strings("footnotes", footnotes),
        remarks=reader.strings("remarks", scope.remarks),
    )
    _check_order(reader, cell)
    return cell


def _check_order(reader: Reader, cell: Cell) -> None:
    if cell.low is None or cell.high is None:
        return
    if cell.low >= cell.high:
        reader.fault("the lower end must be below the upper end")
    elif cell.recommended is not None and not cell.low <= cell.recommended <= cell.high:
        reader.fault("the recommended value lies outside the range")
