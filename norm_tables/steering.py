"""Checks the values that steer calculators: the methods of clauses, and category codes."""

from __future__ import annotations

from collections.abc import Iterator

from norm_tables.catalogue import Catalogue
from norm_tables.model import Clause, Table, family

_ANY_CODE = "CODE"


def steering_faults(
    catalogue: Catalogue, tables: list[Table], clauses: list[Clause]
) -> Iterator[str]:
    codes = {e.id: _codes(catalogue, e.id) for e in catalogue.editions()}
    for clause in clauses:
        subject, _, name = clause.key.partition(".")
        place = f"{clause.edition}/clauses/{subject}.toml, {name}"
        yield from _unknown_method(place, clause, catalogue, codes[clause.edition])
        named = [clause.categories, *(c.categories for c in clause.constants.values())]
        yield from _unknown_codes(place, named, codes[clause.edition])
        if clause.method == "by-psi":
            yield from _without_psi(place, clause, catalogue)
    for table in tables:
        place = f"{table.edition}/tables/{table.id}.toml"
        named = [row.categories for row in table.rows]
        named += [footnote.categories for footnote in table.footnotes.values()]
        yield from _unknown_codes(place, named, codes[table.edition])


def _codes(catalogue: Catalogue, edition_id: str) -> set[str]:
    return {row.code for table in catalogue.tables(edition_id) for row in table.rows if row.code}


def _unknown_method(
    place: str, clause: Clause, catalogue: Catalogue, codes: set[str]
) -> Iterator[str]:
    methods = catalogue.methods()
    allowed = methods.get(clause.key, methods.get(f"{clause.key.partition('.')[0]}.*", [""]))
    is_code = _ANY_CODE in allowed and clause.method in codes
    is_listed = clause.method in allowed and clause.method != _ANY_CODE
    if not (is_listed or is_code or not (clause.applies or clause.method)):
        listed = ", ".join(map(repr, allowed))
        yield f"{place}: 'method' is {clause.method!r}; methods.toml allows: {listed}"


def _without_psi(place: str, clause: Clause, catalogue: Catalogue) -> Iterator[str]:
    table_id = catalogue.role_table_id(clause.edition, "combination-factors")
    listed = {row.code for row in catalogue.table(table_id).rows} if table_id else set()
    for code in clause.categories:
        if family(code) not in listed:
            yield f"{place}: the edition has no ψ for the category {code!r}"


def _unknown_codes(place: str, named: list[tuple[str, ...]], codes: set[str]) -> Iterator[str]:
    known = codes | set(map(family, codes))
    for code in dict.fromkeys(code for listed in named for code in listed):
        if code not in known:
            yield f"{place}: no table of the edition has the category {code!r}"
