"""Entries that stand in for a figure: what is not held, and what to say or do instead."""

from __future__ import annotations

import tomllib
from collections.abc import Iterator
from pathlib import Path

import norm_tables
from calc import links
from calc.rules import unlisted_rooms
from generator.search.entry import Entry, say, split_keywords, terms
from norm_tables import LANGUAGES
from norm_tables.text import join

NOTES = Path(__file__).with_name("notes.toml")


def note_entries(lang: str) -> Iterator[Entry]:
    """In a title, `{name}` stands for the name that the query has."""
    for key, note in tomllib.loads(NOTES.read_text("utf-8")).items():
        names = split_keywords(note.get("names", ""))
        yield Entry(
            id=f"note:{key}",
            kind="note",
            path=note["path"],
            title=note["title"][lang]
            if "title" in note
            else say("not_held", name="{name}").get(lang),
            details=note["text"][lang],
            beside=note.get("beside", False),
            terms=terms(keyword=names),
        )
    for room in unlisted_rooms.ROOMS:
        rows = map(norm_tables.row, room.nearest)
        nearest = join("; ", (join(" ", [row.code, row.name]) for row in rows))
        yield Entry(
            id=f"note:room-{room.key}",
            kind="note",
            path=links.calculator_path("imposed-load", {"use": room.words(lang)[0]}),
            title=say("no_row", name="{name}").get(lang),
            details=say("nearest", nearest=nearest, advice=room.advice).get(lang),
            room=True,
            beside=True,
            terms=terms(keyword=[word for each in LANGUAGES for word in room.words(each)]),
        )
