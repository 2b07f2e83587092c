"""The site's addresses, relative to a language's folder. People link to these: rename none."""

from __future__ import annotations

from collections.abc import Mapping

from norm_tables import Clause, Footnote, Row

# urllib.parse would do the quoting, but its import slows the start in a browser.
_UNRESERVED = frozenset(b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._~")


def table_path(table_id: str) -> str:
    return f"tables/{table_id}.html"


def row_path(row: Row) -> str:
    return f"{table_path(row.table)}#{row.id}"


def footnote_path(footnote: Footnote) -> str:
    return f"{table_path(footnote.id.partition('-footnote-')[0])}#{footnote.id}"


def clause_path(clause: Clause) -> str:
    return f"clauses/{clause.edition}.html#{clause.id}"


def remark_path(remark_id: str) -> str:
    return f"remarks.html#{remark_id}"


def calculator_path(calculator_id: str, inputs: Mapping[str, str] | None = None) -> str:
    """
    >>> calculator_path("reduction", {"category": "B1", "area": "12,5"})
    'calculators/reduction.html?category=B1&area=12%2C5'
    """
    query = "&".join(f"{_quoted(name)}={_quoted(value)}" for name, value in (inputs or {}).items())
    return f"calculators/{calculator_id}.html{'?' if query else ''}{query}"


def _quoted(text: str) -> str:
    encoded = text.encode(errors="replace")
    return "".join(chr(byte) if byte in _UNRESERVED else f"%{byte:02X}" for byte in encoded)
