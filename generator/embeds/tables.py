"""Tables, values and clauses from the data, for any page."""

from __future__ import annotations

from collections.abc import Collection

from markupsafe import Markup

import norm_tables
from generator.page import Place
from generator.templating import render, render_inline
from generator.views.tables import table_view

__all__ = ["clause", "table", "value"]


def table(place: Place, table_id: str, rows: Collection[str] | None = None) -> Markup:
    """A table under its name and edition; with `rows` (ids, keys or codes), an excerpt."""
    view = table_view(norm_tables.table(table_id), rows)
    return render("embedded_table.html.jinja", place, view=view, excerpt=rows is not None)


def value(place: Place, row_id: str, column: str) -> Markup:
    """A cell with its unit, linked to its row."""
    row = norm_tables.row(row_id)
    return render_inline("value.html.jinja", place, row=row, cell=row.cells[column], key=column)


def clause(place: Place, edition_id: str, key: str) -> Markup:
    """What an edition says under a key such as "reduction.area", with its source."""
    return render("embedded_clause.html.jinja", place, rule=norm_tables.clause(edition_id, key))
