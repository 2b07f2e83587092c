"""What an entry of the index holds, and the parts that several kinds of entry share."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Required, TypedDict

import norm_tables
from norm_tables import Citation, Text
from norm_tables.model import Keywords
from norm_tables.phrases import Phrases

say = Phrases(str(Path(__file__).with_name("phrases.toml")))


class Value(TypedDict):
    label: str
    text: str


class Mark(TypedDict):
    """A badge or a remark. `kind` picks its colour."""

    kind: str
    text: str


class Entry(TypedDict, total=False):
    """A hit as the reader sees it, in one language, and the `terms` that find it, in both.

    `terms` holds phrases by field; search/rank.js says how much each field counts.
    """

    id: Required[str]
    kind: Required[str]
    path: Required[str]
    title: Required[str]
    terms: Required[dict[str, list[str]]]
    groups: list[str]
    code: str
    details: str
    values: list[Value]
    derivation: str
    source: str
    context: str
    badge: Mark
    remarks: list[Mark]
    editions: list[str]
    table: str
    topic: str
    units: list[str]
    numeric: bool
    secondary: bool
    usual: bool


def terms(**fields: Iterable[str]) -> dict[str, list[str]]:
    """Phrases by field, without blanks and repeats."""
    unique = {field: list(dict.fromkeys(filter(None, found))) for field, found in fields.items()}
    return {field: phrases for field, phrases in unique.items() if phrases}


def all_keywords(keywords: Keywords) -> list[str]:
    return [*keywords.de, *keywords.en]


def split_keywords(listed: str) -> list[str]:
    return [keyword.strip() for keyword in listed.split(",")]


def both(texts: Iterable[Text | None]) -> list[str]:
    return [wording for text in texts if text for wording in text]


def provenance(
    citation: Citation, editions: list[str], remark_ids: Iterable[str], lang: str, entry: Entry
) -> Entry:
    """The entry with its source, its standing and the remarks on it.

    `editions` are those in which it holds, its own first.
    """
    is_standard = norm_tables.document(citation.document).kind == "standard"
    remarks = [norm_tables.remark(remark_id) for remark_id in dict.fromkeys(remark_ids)]
    return {
        **entry,
        "source": norm_tables.cite(citation).get(lang),
        "editions": editions,
        "secondary": not is_standard,
        "badge": _badge(citation, editions, lang),
        "remarks": [
            Mark(kind=remark.kind, text=say(remark.kind, title=remark.title).get(lang))
            for remark in remarks
        ],
    }


def _badge(citation: Citation, editions: list[str], lang: str) -> Mark:
    own = norm_tables.edition(editions[0])
    document_kind = norm_tables.document(citation.document).kind
    if document_kind != "standard" and own.status != "withdrawn":
        return Mark(kind="recommended", text=say(document_kind).get(lang))
    if any(action.default_edition in editions[1:] for action in norm_tables.actions()):
        return Mark(kind="national", text=say("holds_with_annex").get(lang))
    return Mark(kind=own.status, text=own.short_name.get(lang))
