"""The parts that tables and clauses have in common."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import NamedTuple

from norm_tables.model import TOPICS, UNITS, Citation, Constant, Edition, Keywords
from norm_tables.reader import Reader
from norm_tables.text import Figure

_KEY_CHARACTERS = frozenset("abcdefghijklmnopqrstuvwxyz0123456789-")


class Scope(NamedTuple):
    """The edition that a file belongs to, and the ids that it may refer to."""

    edition: Edition
    documents: Collection[str]
    remarks: Collection[str]
    topics: Collection[str] = TOPICS
    units: Collection[str] = UNITS


def check_key(reader: Reader, key: str) -> None:
    """Keys end up in anchors and addresses."""
    if not _KEY_CHARACTERS.issuperset(key):
        reader.fault(f"key {key!r} may only have lower-case letters, digits and hyphens")


def constants(
    reader: Reader, owner_id: str, citation: Citation, units: Collection[str] = UNITS
) -> dict[str, Constant]:
    return {
        name: Constant(
            id=f"{owner_id}-{name.replace('_', '-')}",
            value=entry.required_figure("value", signed=bool(entry.take("signed", bool))),
            unit=entry.choice("unit", units, ""),
            citation=citation._replace(equation=entry.string("equation") or citation.equation),
            categories=entry.strings("categories"),
        )
        for name, entry in reader.child("constants").children()
    }


def figures(named: Mapping[str, Constant]) -> dict[str, Figure]:
    return {name: constant.value for name, constant in named.items()}


def keywords(reader: Reader) -> Keywords:
    both = reader.child("keywords")
    return Keywords(both.strings("de"), both.strings("en"))
