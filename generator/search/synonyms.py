"""Gives each entry the other names of the words that it already has."""

from __future__ import annotations

import tomllib
from collections.abc import Sequence
from pathlib import Path

from generator.search.entry import Entry, split_keywords

SYNONYMS = Path(__file__).with_name("synonyms.toml")

# Where a word stands, and where its other names go.
_FIELDS = {
    "name": "keyword",
    "keyword": "keyword",
    "group": "group_keyword",
    "group_keyword": "group_keyword",
    "subject": "subject",
}


def read_synonyms() -> dict[str, list[str]]:
    listed = tomllib.loads(SYNONYMS.read_text("utf-8"))
    return {word.casefold(): split_keywords(others) for word, others in listed.items()}


def add_synonyms(entries: Sequence[Entry]) -> None:
    synonyms = read_synonyms()
    for entry in entries:
        terms = entry["terms"]
        own = [(phrase, to) for field, to in _FIELDS.items() for phrase in terms.get(field, ())]
        for phrase, to in [*own, (entry["id"], "keyword")]:
            if others := synonyms.get(phrase.casefold()):
                terms[to] = list(dict.fromkeys([*terms.get(to, ()), *others]))
