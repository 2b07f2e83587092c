"""How a column is set, so that its figures line up on the decimal mark."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from norm_tables import Cell, Column, Figure, Row


class Setting(NamedTuple):
    """`marks` is the room kept beside each figure for footnote and remark marks."""

    column: Column
    numeric: bool
    decimals: int
    marks: int
    mixed_units: bool

    def padding(self, cell: Cell) -> str:
        """Invisible characters that fill a figure up to the column's longest.

        >>> Setting(None, True, 2, 0, False).padding(Cell("value", "", Figure("4")))
        '.00'
        """
        figure = _last_figure(cell)
        if figure is None or figure.decimals == self.decimals:
            return ""
        return ("" if figure.decimals else ".") + "0" * (self.decimals - figure.decimals)


def setting(column: Column, rows: Sequence[Row]) -> Setting:
    cells = [row.cells[column.key] for row in rows if not row.is_heading]
    figures = [(cell, figure) for cell in cells if (figure := _last_figure(cell)) is not None]
    return Setting(
        column,
        numeric=bool(figures),
        decimals=max((figure.decimals for _, figure in figures), default=0),
        marks=max((len(cell.footnotes) + len(cell.remarks) for cell in cells), default=0),
        mixed_units=any(cell.unit != column.unit for cell, _ in figures),
    )


def _last_figure(cell: Cell) -> Figure | None:
    return next((f for f in (cell.figure, cell.high, cell.low) if f is not None), None)
