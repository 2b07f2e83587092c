"""The normative data: tables, clauses and remarks on the sources, each with its citation.

>>> office = table_for("de-2010", "floor-loads").by_code("B1")
>>> office.cells["q_k"].value
2.0
>>> cite(office.citation).en
'DIN EN 1991-1-1/NA:2010-12, Table 6.1DE, row 4 (B1)'
"""

from functools import lru_cache

from norm_tables.catalogue import CATALOGUE, Catalogue
from norm_tables.model import (
    Action,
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
    Topic,
    covers,
    family,
)
from norm_tables.reader import DataError
from norm_tables.text import LANGUAGES, Figure, Text
from norm_tables.validity import editions_holding, in_force, leading_edition, successor
from norm_tables.wording import citation_text

# That of imposed loads. Each action has its own: `action("snow").default_edition`.
DEFAULT_EDITION = "de-2010"

actions = CATALOGUE.actions
action = CATALOGUE.action
topics = CATALOGUE.topics
topic = CATALOGUE.topic
units = CATALOGUE.units
editions = CATALOGUE.editions
edition = CATALOGUE.edition
lineage = CATALOGUE.lineage
documents = CATALOGUE.documents
document = CATALOGUE.document
tables = CATALOGUE.tables
table = CATALOGUE.table
table_for = CATALOGUE.table_for
role_table_id = CATALOGUE.role_table_id
headings_of = CATALOGUE.headings_of
holds = CATALOGUE.holds
row = CATALOGUE.row
clauses = CATALOGUE.clauses
clause = CATALOGUE.clause
find_clause = CATALOGUE.find_clause
remarks = CATALOGUE.remarks
remark = CATALOGUE.remark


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
    "Action",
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
    "Topic",
    "action",
    "actions",
    "cite",
    "clause",
    "clauses",
    "covers",
    "document",
    "documents",
    "edition",
    "editions",
    "editions_holding",
    "family",
    "find_clause",
    "headings_of",
    "holds",
    "in_force",
    "leading_edition",
    "lineage",
    "remark",
    "remarks",
    "remarks_on",
    "role_table_id",
    "row",
    "successor",
    "table",
    "table_for",
    "tables",
    "topic",
    "topics",
    "units",
]
