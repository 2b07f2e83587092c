"""What an entry of the index holds, and the parts that several kinds of entry share."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Required, TypedDict

import norm_tables
from norm_tables import Citation, Clause, Table, Text
from norm_tables.model import Keywords
from norm_tables.phrases import Phrases

say = Phrases(str(Path(__file__).with_name("phrases.toml")))

_SAID_BY_BADGE = "typical-weights"


class Value(TypedDict):
    label: str
    text: str


class Mark(TypedDict):
    """A badge or a remark. `kind` picks its colour."""

    kind: str
    text: str


class Weight(TypedDict):
    label: str
    value: float
    text: str


class Layer(TypedDict, total=False):
    """`weights` are `per` m or cm of thickness, and `reason` says which end of a range they are.

    A row without them is a load as it stands, perhaps for a `stated` thickness in cm.
    """

    thickest: Required[float]
    weights: list[Weight]
    per: str
    reason: str
    stated: float
    massive: bool


# Above the first figure and up to the second.
Band = tuple[float, float | None]


class Entry(TypedDict, total=False):
    """A hit as the reader sees it, in one language, and the `terms` that find it, in both.

    `terms` holds phrases by field; search/match.js says how much each field counts.
    `outdated` is 1 if the German annex replaces it and 2 if it is withdrawn; `same` lists what
    other editions have in its place. `load` is a floor's q_k. `asks` is the id of the note that
    goes first until the query says which of several such rows is meant.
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
    typical: bool
    usual: bool
    unusual: bool
    dry: bool
    stored: bool
    beside: bool
    room: bool
    outdated: int
    same: list[str]
    load: float
    asks: str
    layer: Layer
    limits: dict[str, Band]
    opens: dict[str, dict[str, str]]


def terms(**fields: Iterable[str]) -> dict[str, list[str]]:
    """Phrases by field, without blanks and repeats."""
    unique = {field: list(dict.fromkeys(filter(None, found))) for field, found in fields.items()}
    return {field: phrases for field, phrases in unique.items() if phrases}


def all_keywords(keywords: Keywords) -> list[str]:
    return [*keywords.de, *keywords.en]


def split_keywords(listed: str) -> list[str]:
    return [" ".join(keyword.split()) for keyword in listed.split(",") if keyword.strip()]


def both(texts: Iterable[Text | None]) -> list[str]:
    return [wording for text in texts if text for wording in text]


def provenance(
    owner: Table | Clause, citation: Citation, remark_ids: Iterable[str], lang: str, entry: Entry
) -> Entry:
    """The entry with its source, the standing of its table or clause, and the remarks on it."""
    editions = list(norm_tables.editions_holding(owner))
    status = norm_tables.edition(owner.edition).status
    is_current = status == "typical" or norm_tables.in_force(owner)
    is_standard = norm_tables.document(citation.document).kind == "standard"
    remarks = [norm_tables.remark(remark_id) for remark_id in dict.fromkeys(remark_ids)]
    return {
        **entry,
        "source": norm_tables.cite(citation).get(lang),
        "editions": editions,
        "outdated": 0 if is_current else 2 if status == "withdrawn" else 1,
        "secondary": not is_standard,
        "typical": status == "typical",
        "badge": _badge(citation, editions, lang),
        "remarks": [
            Mark(kind=remark.kind, text=say(remark.kind, title=remark.title).get(lang))
            for remark in remarks
            if remark.id != _SAID_BY_BADGE
        ],
    }


def _badge(citation: Citation, editions: list[str], lang: str) -> Mark:
    own = norm_tables.edition(editions[0])
    document_kind = norm_tables.document(citation.document).kind
    if document_kind != "standard" and own.status not in ("withdrawn", "typical"):
        return Mark(kind="recommended", text=say(document_kind).get(lang))
    if any(action.default_edition in editions[1:] for action in norm_tables.actions()):
        return Mark(kind="national", text=say("holds_with_annex").get(lang))
    return Mark(kind=own.status, text=own.short_name.get(lang))
