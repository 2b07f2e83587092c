"""Checks all the data at once: every file, then the references between files."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import TypeVar

from norm_tables.catalogue import Catalogue
from norm_tables.model import Clause, Table
from norm_tables.reader import DataError
from norm_tables.steering import steering_faults

_Parsed = TypeVar("_Parsed")


def validate(catalogue: Catalogue | None = None) -> None:
    """Raise a DataError that lists every fault, each with its file and row."""
    catalogue = catalogue or Catalogue()
    faults: list[str] = []
    lists: list[Callable[[], object]] = [catalogue.editions, catalogue.documents]
    _parse_each([*lists, catalogue.actions, catalogue.methods], faults)
    faults += [] if faults else _unknown_actions(catalogue)
    if faults:
        raise DataError(faults)

    _parse_each((partial(catalogue.remark, name) for name in catalogue.remark_ids), faults)
    tables = _parse_each((partial(catalogue.table, t) for t in catalogue.table_editions), faults)
    subjects = _parse_each(
        (
            partial(catalogue.clauses_on, edition_id, subject)
            for edition_id, names in catalogue.subjects.items()
            for subject in names
        ),
        faults,
    )
    clauses = [clause for subject in subjects for clause in subject.values()]
    # What an unreadable file holds is unknown, so nothing can be called unused.
    all_read = not faults
    faults += _unknown_tables(catalogue)
    faults += _unknown_rows(catalogue, tables)
    faults += _repeated_ids(tables, clauses)
    if all_read:
        faults += _unused_remarks(catalogue, tables, clauses)
        faults += steering_faults(catalogue, tables, clauses)
        faults += _misdirected_remarks(catalogue, tables)
    if faults:
        raise DataError(faults)


def _parse_each(loaders: Iterable[Callable[[], _Parsed]], faults: list[str]) -> list[_Parsed]:
    parsed = []
    for load in loaders:
        try:
            parsed.append(load())
        except DataError as error:
            faults += error.faults
    return parsed


def _unknown_actions(catalogue: Catalogue) -> Iterator[str]:
    known = [action.id for action in catalogue.actions()]
    for edition in catalogue.editions():
        for name in set(edition.actions).difference(known):
            yield f"editions.toml, {edition.id}: there is no action {name!r}"
    for action in catalogue.actions() if catalogue.has_own("actions") else ():
        if action.default_edition not in (e.id for e in catalogue.editions(action.id)):
            yield f"actions.toml, {action.id}: {action.default_edition!r} is none of its editions"
    topics = Counter(topic.id for topic in catalogue.topics())
    yield from (f"actions.toml: the topic {t!r} is used twice" for t in topics if topics[t] > 1)


def _unknown_tables(catalogue: Catalogue) -> Iterator[str]:
    for edition in catalogue.editions():
        for table_id in (*edition.roles.values(), *edition.replaced, *edition.replaced.values()):
            if table_id not in catalogue.table_editions:
                yield f"editions.toml, {edition.id}: there is no table {table_id!r}"


def _unknown_rows(catalogue: Catalogue, tables: list[Table]) -> Iterator[str]:
    known = {row.id for table in tables for row in table.rows}
    unread = tuple(f"{t}-" for t in catalogue.table_editions.keys() - {t.id for t in tables})
    for table in tables:
        for row in table.rows:
            targets = [*row.counterparts, *(t for cell in row.cells.values() for t in cell.rows)]
            for target in targets:
                if target not in known and not target.startswith(unread):
                    place = f"{table.edition}/tables/{table.id}.toml, row {row.key}"
                    yield f"{place}: there is no row {target!r}"


def _repeated_ids(tables: list[Table], clauses: list[Clause]) -> Iterator[str]:
    ids = Counter(clause.id for clause in clauses)
    for table in tables:
        ids.update([table.id, *(row.id for row in table.rows)])
        ids.update(footnote.id for footnote in table.footnotes.values())
    return (f"the id {name!r} is used {count} times" for name, count in ids.items() if count > 1)


def _unused_remarks(catalogue: Catalogue, tables: list[Table], clauses: list[Clause]) -> list[str]:
    used = {remark for clause in clauses for remark in clause.remarks}
    for table in tables:
        used.update(table.remarks, *(column.remarks for column in table.columns))
        for row in table.rows:
            used.update(row.remarks, *(cell.remarks for cell in row.cells.values()))
    unused = [name for name in catalogue.remark_ids if name not in used]
    return [f"remarks/{name}.toml: no table or clause refers to it" for name in unused]


def _misdirected_remarks(catalogue: Catalogue, tables: list[Table]) -> Iterator[str]:
    known = {row.id for table in tables for row in table.entries}
    for remark in catalogue.remarks():
        for target in set(remark.rows) - known:
            yield f"remarks/{remark.id}.toml: there is no row {target!r}"
