"""Finds things in a data folder. A file is parsed when first asked for, and only once."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import cached_property, lru_cache
from typing import Any, TypeVar, cast

from norm_tables import storage
from norm_tables.model import UNITS, Action, Clause, Document, Edition, Remark, Row, Table, Topic
from norm_tables.parsing import records
from norm_tables.parsing.shared import Scope
from norm_tables.parsing.tables import parse_table
from norm_tables.reader import Reader

_Parsed = TypeVar("_Parsed")

# The rules ask these again at every keystroke, and for every layer or storey.
_REMEMBERED = ("edition", "table", "role_table_id", "holds", "row", "find_clause", "remark")


class Catalogue:
    """Look-ups by id raise KeyError for an unknown id, and DataError for a faulty file."""

    def __init__(self, folder: str = storage.DATA_FOLDER) -> None:
        self.folder = folder
        self._parsed: dict[str, Any] = {}
        for name in _REMEMBERED:
            setattr(self, name, lru_cache(maxsize=1024)(getattr(self, name)))

    def actions(self) -> tuple[Action, ...]:
        return tuple(self._load_schema("actions", records.parse_actions).values())

    def action(self, action_id: str) -> Action:
        return self._load_schema("actions", records.parse_actions)[action_id]

    def topics(self) -> tuple[Topic, ...]:
        return tuple(topic for action in self.actions() for topic in action.topics)

    def topic(self, topic_id: str) -> Topic:
        return {topic.id: topic for topic in self.topics()}[topic_id]

    def units(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys([*UNITS, *(u for a in self.actions() for u in a.units)]))

    def methods(self) -> dict[str, list[str]]:
        return self._load_schema("methods", records.parse_methods)

    def editions(self, action_id: str | None = None) -> tuple[Edition, ...]:
        """All editions in order of rank, or those of an action with its default first."""
        editions = self._load("editions", records.parse_editions).values()
        if action_id is None:
            return tuple(editions)
        default = self.action(action_id).default_edition
        own = (edition for edition in editions if action_id in edition.actions)
        return tuple(sorted(own, key=lambda edition: edition.id != default))

    def edition(self, edition_id: str) -> Edition:
        return self._load("editions", records.parse_editions)[edition_id]

    def lineage(self, edition_id: str) -> tuple[Edition, ...]:
        """The edition, followed by the one it is laid over."""
        edition = self.edition(edition_id)
        return (edition, *self.lineage(edition.base)) if edition.base else (edition,)

    def documents(self) -> tuple[Document, ...]:
        return tuple(self._load("documents", records.parse_documents).values())

    def document(self, document_id: str) -> Document:
        return self._load("documents", records.parse_documents)[document_id]

    def remarks(self) -> tuple[Remark, ...]:
        return tuple(self.remark(remark_id) for remark_id in self.remark_ids)

    def remark(self, remark_id: str) -> Remark:
        if remark_id not in self.remark_ids:
            raise KeyError(remark_id)
        return self._load(f"remarks/{remark_id}", lambda r: records.parse_remark(r, remark_id))

    def tables(self, edition_id: str | None = None) -> tuple[Table, ...]:
        """All tables, or those that hold in an edition, its base's unreplaced ones included."""
        if edition_id is None:
            return tuple(self.table(table_id) for table_id in self.table_editions)
        return tuple(self.table(t) for t in self.table_editions if self.holds(t, edition_id))

    def table(self, table_id: str) -> Table:
        edition_id = self.table_editions[table_id]
        return self._load(
            f"{edition_id}/tables/{table_id}",
            lambda reader: parse_table(reader, table_id, self._scope(edition_id)),
        )

    def holds(self, table_id: str, edition_id: str) -> bool:
        """Whether a table is part of an edition."""
        for edition in self.lineage(edition_id):
            if table_id in edition.replaced:
                return False
            if self.table_editions[table_id] == edition.id:
                return True
        return False

    def table_for(self, edition_id: str, role: str) -> Table:
        """The table that plays a role, such as "floor-loads", in an edition."""
        table_id = self.role_table_id(edition_id, role)
        if table_id is None:
            raise KeyError(f"{edition_id} has no table for {role}")
        return self.table(table_id)

    def role_table_id(self, edition_id: str, role: str) -> str | None:
        return next((e.roles[role] for e in self.lineage(edition_id) if role in e.roles), None)

    def headings_of(self, row: Row) -> tuple[Row, ...]:
        """The group headings above a row, the outermost first."""
        if not row.parent:
            return ()
        heading = next(other for other in self.table(row.table).rows if other.id == row.parent)
        return (*self.headings_of(heading), heading)

    def row(self, row_id: str) -> Row:
        for table_id in self.table_editions:
            if row_id.startswith(f"{table_id}-"):
                for row in self.table(table_id).rows:
                    if row.id == row_id:
                        return row
        raise KeyError(row_id)

    def clauses(self) -> tuple[Clause, ...]:
        return tuple(
            clause
            for edition in self.editions()
            for subject in self.subjects[edition.id]
            for clause in self.clauses_on(edition.id, subject).values()
        )

    def clauses_on(self, edition_id: str, subject: str) -> dict[str, Clause]:
        """An edition's own clauses on a subject, by key."""
        if subject not in self.subjects[edition_id]:
            return {}
        return self._load(
            f"{edition_id}/clauses/{subject}",
            lambda reader: records.parse_clauses(reader, subject, self._scope(edition_id)),
        )

    def find_clause(self, edition_id: str, key: str) -> Clause | None:
        """What an edition, or failing that its base, says under a key like "reduction.area"."""
        for edition in self.lineage(edition_id):
            clause = self.clauses_on(edition.id, key.partition(".")[0]).get(key)
            if clause is not None:
                return clause
        return None

    def clause(self, edition_id: str, key: str) -> Clause:
        clause = self.find_clause(edition_id, key)
        if clause is None:
            raise KeyError(f"{edition_id} has no clause {key}")
        return clause

    @cached_property
    def table_editions(self) -> dict[str, str]:
        """The edition of each table's id, in reading order."""
        return {
            table_id: edition.id
            for edition in self.editions()
            for table_id in sorted(self._names(f"{edition.id}/tables"), key=_reading_order)
        }

    @cached_property
    def subjects(self) -> dict[str, list[str]]:
        return {edition.id: self._names(f"{edition.id}/clauses") for edition in self.editions()}

    @cached_property
    def remark_ids(self) -> list[str]:
        return self._names("remarks")

    def has_own(self, name: str) -> bool:
        return self.folder == storage.DATA_FOLDER or name in self._names("")

    def _names(self, folder: str) -> list[str]:
        return storage.names(os.path.join(self.folder, folder))

    def _scope(self, edition_id: str) -> Scope:
        documents = [document.id for document in self.documents()]
        edition = self.edition(edition_id)
        # A collection of figures that is no standard has no actions, and may be on any topic.
        topics = [t.id for t in self.topics() if t.action in edition.actions or not edition.actions]
        return Scope(edition, documents, self.remark_ids, topics, self.units())

    def _load_schema(self, name: str, parse: Callable[[Reader], _Parsed]) -> _Parsed:
        """A data folder of someone else's may leave the actions and methods to ours."""
        return self._load(name, parse, self.folder if self.has_own(name) else storage.DATA_FOLDER)

    def _load(self, name: str, parse: Callable[[Reader], _Parsed], folder: str = "") -> _Parsed:
        if name not in self._parsed:
            reader = Reader.open(
                os.path.join(folder or self.folder, f"{name}.toml"), f"{name}.toml"
            )
            parsed = parse(reader)
            reader.finish()
            self._parsed[name] = parsed
        return cast(_Parsed, self._parsed[name])


def _reading_order(table_id: str) -> list[tuple[bool, int, str]]:
    """Sorts 6.2 before 6.10, and numbered tables before an annex's lettered ones."""
    parts = [(part, part.rstrip("abcdefghijklmnopqrstuvwxyz")) for part in table_id.split("-")]
    return [(not n.isdigit(), int(n) if n.isdigit() else 0, part) for part, n in parts]


CATALOGUE = Catalogue()
