"""The normative data: tables, clauses and remarks on the sources, each with its citation.

>>> office = table_for("de-2010", "floor-loads").by_code("B1")
>>> office.cells["q_k"].value
2.0
>>> cite(office.citation).en
'DIN EN 1991-1-1/NA:2010-12, Table 6.1DE, row 4 (B1)'
"""

from functools import lru_cache

from norm_tables.catalogue import Catalogue
from norm_tables.model import (
    Cell,
    Citation,
    Clause,
    Column,
    Constant,
    Document,
    Edition,
    Footnote,
    Remark,
    Row,
    Table,
    covers,
    family,
)
from norm_tables.reader import DataError
from norm_tables.text import LANGUAGES, Figure, Text
from norm_tables.wording import citation_text

DEFAULT_EDITION = "de-2010"

_catalogue = Catalogue()

editions = _catalogue.editions
edition = _catalogue.edition
lineage = _catalogue.lineage
documents = _catalogue.documents
document = _catalogue.document
tables = _catalogue.tables
table = _catalogue.table
table_for = _catalogue.table_for
role_table_id = _catalogue.role_table_id
headings_of = _catalogue.headings_of
holds = _catalogue.holds
row = _catalogue.row
clauses = _catalogue.clauses
clause = _catalogue.clause
find_clause = _catalogue.find_clause
remarks = _catalogue.remarks
remark = _catalogue.remark


@lru_cache(maxsize=512)
def cite(citation: Citation) -> Text:
    """A citation in full, as it goes into a structural calculation."""
    return citation_text(citation, document(citation.document))


def remarks_on(entry: Row, column_key: str) -> tuple[str, ...]:
    """The ids of all remarks that bear on a cell, from its own up to its table's."""
    owner = table(entry.table)
    holders: list[Cell | Row | Column | Table] = [entry.cells[column_key], entry]
    holders += [owner.column(column_key), owner]
    return tuple(dict.fromkeys(name for holder in holders for name in holder.remarks))


__all__ = [
    "DEFAULT_EDITION",
    "LANGUAGES",
    "Catalogue",
    "Cell",
    "Citation",
    "Clause",
    "Column",
    "Constant",
    "DataError",
    "Document",
    "Edition",
    "Figure",
    "Footnote",
    "Remark",
    "Row",
    "Table",
    "Text",
    "cite",
    "clause",
    "clauses",
    "covers",
    "document",
    "documents",
    "edition",
    "editions",
    "family",
    "find_clause",
    "headings_of",
    "holds",
    "lineage",
    "remark",
    "remarks",
    "remarks_on",
    "role_table_id",
    "row",
    "table",
    "table_for",
    "tables",
]
