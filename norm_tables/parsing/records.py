"""Clauses, remarks, documents, actions and editions: the small records around the tables."""

from __future__ import annotations

from norm_tables.model import (
    DOCUMENT_KINDS,
    EDITION_STATUSES,
    REMARK_KINDS,
    Action,
    Citation,
    Clause,
    Document,
    Edition,
    Remark,
    Topic,
)
from norm_tables.parsing.shared import Scope, check_key, constants, figures, keywords
from norm_tables.reader import Reader


def parse_clauses(reader: Reader, subject: str, scope: Scope) -> dict[str, Clause]:
    """A file holds one subject's clauses; each one's key is `subject.name`."""
    clauses = (_clause(entry, subject, name, scope) for name, entry in reader.children())
    return {clause.key: clause for clause in clauses}


def _clause(reader: Reader, subject: str, name: str, scope: Scope) -> Clause:
    clause_id = f"{scope.edition.prefix}-{subject}-{name}"
    check_key(reader, clause_id)
    citation = Citation(
        document=reader.choice("document", scope.documents),
        clause=reader.string("clause", required=True),
        equation=reader.string("equation"),
    )
    own = constants(reader, clause_id, citation, scope.units)
    return Clause(
        id=clause_id,
        key=f"{subject}.{name}",
        edition=scope.edition.id,
        topic=reader.choice("topic", scope.topics),
        title=reader.text("title", figures(own)),
        text=reader.text("text", figures(own)),
        citation=citation,
        method=reader.string("method"),
        applies=reader.take("applies", bool) is not False,
        supplements=bool(reader.take("supplements", bool)),
        categories=reader.strings("categories"),
        constants=own,
        remarks=reader.strings("remarks", scope.remarks),
        keywords=keywords(reader),
    )


def parse_remark(reader: Reader, remark_id: str) -> Remark:
    check_key(reader, remark_id)
    kind = reader.choice("kind", REMARK_KINDS)
    title, text = reader.text("title", {}), reader.text("text", {})
    return Remark(
        remark_id, kind, title, text, reader.strings("categories"), reader.strings("rows")
    )


def parse_documents(reader: Reader) -> dict[str, Document]:
    return {
        key: Document(
            id=key,
            kind=entry.choice("kind", DOCUMENT_KINDS),
            name=entry.text("name"),
            title=entry.text("title"),
        )
        for key, entry in reader.children()
    }


def parse_actions(reader: Reader) -> dict[str, Action]:
    return {
        key: Action(
            id=key,
            name=entry.text("name"),
            default_edition=entry.string("default_edition", required=True),
            topics=tuple(
                Topic(name, key, topic.text("title"), topic.text("lead"))
                for name, topic in entry.child("topics").children()
            ),
            units=entry.strings("units"),
        )
        for key, entry in reader.children()
    }


def parse_methods(reader: Reader) -> dict[str, list[str]]:
    return {key: reader.take(key, list) or [] for key in reader.entries}


def parse_editions(reader: Reader) -> dict[str, Edition]:
    editions = {
        key: Edition(
            id=key,
            prefix=entry.string("prefix", required=True),
            rank=rank,
            status=entry.choice("status", EDITION_STATUSES),
            name=entry.text("name"),
            short_name=entry.text("short_name"),
            standing=entry.text("standing"),
            base=entry.choice("base", [other for other in reader.entries if other != key], ""),
            roles=_names(entry.child("roles")),
            replaced=_names(entry.child("replaced")),
            actions=entry.strings("actions") if "actions" in entry else ("imposed",),
            country=entry.string("country"),
            year=entry.take("year", int) or 0,
        )
        for rank, (key, entry) in enumerate(reader.children())
    }
    return {
        key: edition._replace(actions=editions[edition.base].actions)
        if edition.base in editions and "actions" not in reader.entries[key]
        else edition
        for key, edition in editions.items()
    }


def _names(reader: Reader) -> dict[str, str]:
    return {key: reader.string(key, required=True) for key in reader.entries}
