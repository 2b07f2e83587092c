"""The glossary's terms, read from generator/glossary.toml and checked against the data."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import NamedTuple

import calc
import norm_tables
from calc import links
from generator.paths import PACKAGE
from generator.phrasebook import say
from generator.views.rows import Link
from norm_tables import DEFAULT_EDITION, Table, Text
from norm_tables.reader import Reader

PATH = "glossary.html"
_FILE = PACKAGE / "glossary.toml"


class Term(NamedTuple):
    """`also` holds other words for the same thing, in either language, for the search."""

    id: str
    name: Text
    definition: Text
    symbol: str
    unit: str
    also: tuple[str, ...]
    tables: tuple[str, ...]
    calculators: tuple[str, ...]
    links: tuple[Link, ...]

    @property
    def path(self) -> str:
        return f"{PATH}#{self.id}"

    def concerns(self, table: Table) -> bool:
        heads_a_column = any((c.symbol, c.unit) == (self.symbol, self.unit) for c in table.columns)
        return table.id in self.tables or (bool(self.symbol) and heads_a_column)


@cache
def terms() -> dict[str, Term]:
    return read_terms(_FILE)


def read_terms(file: Path) -> dict[str, Term]:
    """Raises a DataError that lists every missing text and every link that leads nowhere."""
    reader = Reader.open(str(file), str(file))
    found = {term_id: _term(term_id, entry) for term_id, entry in reader.children()}
    reader.finish()
    return found


def _term(term_id: str, entry: Reader) -> Term:
    all_tables = {table.id: table for table in norm_tables.tables()}
    tables = entry.strings("tables", all_tables)
    calculators = entry.strings("calculators", calc.calculator_ids())
    found = [
        *(_table_link(all_tables[name]) for name in tables if name in all_tables),
        *filter(None, (_clause_link(name, entry) for name in entry.strings("clauses"))),
        *(_calculator_link(name) for name in calculators if name in calc.calculator_ids()),
    ]
    if not found:
        entry.fault("needs a table, a clause or a calculator")
    return Term(
        id=term_id,
        name=entry.text("name"),
        definition=entry.text("definition"),
        symbol=entry.string("symbol"),
        unit=entry.string("unit"),
        also=entry.strings("also"),
        tables=tables,
        calculators=calculators,
        links=tuple(found),
    )


def _table_link(table: Table) -> Link:
    key = "table" if norm_tables.holds(table.id, DEFAULT_EDITION) else "table_of"
    edition = norm_tables.edition(table.edition).short_name
    label = say(f"glossary.{key}", number=table.number, edition=edition)
    return Link(label, links.table_path(table.id))


def _clause_link(name: str, entry: Reader) -> Link | None:
    """`name` is a clause's key, behind "EDITION:" for any but the default edition."""
    edition, _, key = name.rpartition(":")
    is_known = not edition or edition in (each.id for each in norm_tables.editions())
    clause = norm_tables.find_clause(edition or DEFAULT_EDITION, key) if is_known else None
    if clause is None:
        entry.fault(f"'clauses' names {name!r}, which does not exist")
        return None
    return Link(say("glossary.rule", title=clause.title), links.clause_path(clause))


def _calculator_link(calculator_id: str) -> Link:
    label = say("glossary.calculator", title=calc.calculator(calculator_id).title)
    return Link(label, links.calculator_path(calculator_id))
