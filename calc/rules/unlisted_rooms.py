"""Rooms that no table of imposed loads names, with the categories that come nearest.

The choice of those is a suggestion of this project, not a rule of any standard.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from calc.inputs import use_words
from calc.texts import phrases
from norm_tables import Row, Text
from norm_tables.text import join

__all__ = ["find_room"]

say = phrases("unlisted-rooms")


class UnlistedRoom(NamedTuple):
    """`nearest` are ids of rows of the default edition, the lightest first."""

    key: str
    nearest: tuple[str, ...]

    @property
    def name(self) -> Text:
        return say(self.key)

    def words(self, lang: str) -> list[str]:
        """What people call such a room."""
        return say(f"{self.key}_words").get(lang).split(", ")

    @property
    def advice(self) -> Text:
        """What the load depends on, and who decides."""
        return join(" ", [say(f"{self.key}_advice"), say("who_decides")])

    def nearest_among(self, rows: Sequence[Row]) -> list[Row]:
        """The nearest categories among the rows of any edition."""
        return [row for row in rows if {row.id, *row.counterparts} & set(self.nearest)]


def _room(key: str, *rows: str) -> UnlistedRoom:
    return UnlistedRoom(key, tuple(f"de-6-1de-{row}" for row in rows))


ROOMS = (
    _room("plant", "b3", "e1-1", "e1-2"),
    _room("utility", "a2", "a3", "b2"),
    _room("data", "b3", "e1-2", "e2-1"),
    _room("store", "b2", "e1-2"),
    _room("heavy_store", "e1-2", "e2-1"),
    _room("changing", "b1", "b2", "c1", "c3"),
    _room("laboratory", "b2", "b3", "e1-1"),
    _room("pool", "c3", "c4"),
)


def find_room(words: str) -> UnlistedRoom | None:
    """The kind of room that an everyday word stands for, if the tables have no row for it.

    >>> find_room("HWR").key, find_room("plant rooms").key, find_room("Büro")
    ('utility', 'plant', None)
    """
    for room in ROOMS:
        if use_words.is_among(words, [*room.words("de"), *room.words("en")]):
            return room
    return None
