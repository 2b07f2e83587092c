"""How citations, rows and cells read, the same on a page, in a search hit and in a result."""

from __future__ import annotations

from norm_tables import storage
from norm_tables.model import Cell, Citation, Document, Row
from norm_tables.phrases import Phrases
from norm_tables.text import Text, as_text, join

_say = Phrases(storage.DATA_FOLDER, "wording.toml")


def citation_text(citation: Citation, document: Document) -> Text:
    return join(", ", [document.name, place_text(citation)])


def place_text(citation: Citation) -> Text:
    """The place within the document.

    >>> place_text(Citation("na", "6.3.1.1", "6.1DE", "4", "B1")).de
    'Tabelle 6.1DE, Zeile 4 (B1)'
    """
    parts = [_say("table", number=citation.table) if citation.table else citation.clause]
    if citation.line:
        key = "line_and_code" if citation.code else "line"
        parts.append(_say(key, line=citation.line, code=citation.code))
    elif citation.code:
        parts.append(citation.code)
    if citation.footnote:
        parts.append(_say("footnote", mark=citation.footnote))
    if citation.equation:
        parts.append(_say("equation", number=citation.equation))
    return join(", ", parts)


def full_name(row: Row) -> Text:
    """A row's name behind those of its groups."""
    return join(" › ", [*row.groups, row.name])


def cell_text(cell: Cell, *, with_unit: bool = True) -> Text:
    """
    >>> from norm_tables.text import Figure
    >>> cell_text(Cell("range", "kN/m³", low=Figure("19.0"), high=Figure("23.0"))).en
    '19.0 to 23.0 kN/m³'
    """
    if cell.kind == "none":
        return _say("none")
    if cell.text is not None:
        return _say("reference", target=cell.text) if cell.kind == "reference" else cell.text
    fields = {"value": cell.value, "low": cell.low, "high": cell.high}
    figures = {name: figure for name, figure in fields.items() if figure is not None}
    unit = cell.unit if with_unit else ""
    amount = measure(_say("_".join([cell.kind, *figures]), **figures), unit)
    if cell.recommended is None:
        return amount
    return _say("recommended", range=amount, value=measure(cell.recommended, unit))


def measure(amount: Text | float, unit: str) -> Text:
    """
    >>> measure(30, "°").de, measure(1.5, "kN").de
    ('30°', '1,5 kN')
    """
    return join("" if unit == "°" else " ", [amount, unit]) if unit else as_text(amount)


row_path = full_name  # its released name
