"""The sections of each document, and the neighbouring standards, as listed in the TOML files."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from norm_tables import Text
from norm_tables.reader import Reader

OUTLINES = Path(__file__).with_name("data")
_NEIGHBOURS = Path(__file__).with_name("neighbours.toml")


class Section(NamedTuple):
    """`absent` says why nothing of it is held; `gap` says what is missing from the rest."""

    number: str
    title: Text
    absent: Text | None
    gap: Text | None


class Neighbour(NamedTuple):
    name: Text
    subject: Text


def read_outline(file: Path) -> list[Section]:
    reader = Reader.open(str(file), place_of(file))
    sections = [
        Section(number, entry.text("title"), _optional(entry, "absent"), _optional(entry, "gap"))
        for number, entry in reader.children()
    ]
    reader.finish()
    return sections


def read_neighbours() -> list[Neighbour]:
    reader = Reader.open(str(_NEIGHBOURS), f"generator/coverage/{_NEIGHBOURS.name}")
    found = [Neighbour(entry.text("name"), entry.text("subject")) for _, entry in reader.children()]
    reader.finish()
    return found


def place_of(file: Path) -> str:
    return f"generator/coverage/data/{file.name}"


def cited_numbers(clause: str) -> Iterator[str]:
    """The section numbers in a citation, without paragraphs. A range gives its two ends.

    >>> list(cited_numbers("2.2(4), 6.3.2.3(3), (4)"))
    ['2.2', '6.3.2.3']
    >>> list(cited_numbers("NCI NA.3.3.3(NA.1)")), list(cited_numbers("2.1(3)P–2.2(1), B(1)"))
    (['NA.3.3.3'], ['2.1', '2.2', 'B'])
    """
    bare = re.sub(r"\([^)]*\)P?|\b(NDP|NCI)\b", "", clause)
    return filter(None, map(str.strip, re.split("[,–]", bare)))


def section_for(number: str, sections: Sequence[Section]) -> Section | None:
    """The narrowest section that is this number or contains it."""
    around = (section for section in sections if f"{number}.".startswith(f"{section.number}."))
    return max(around, key=lambda section: len(section.number), default=None)


def _optional(reader: Reader, key: str) -> Text | None:
    return reader.text(key) if key in reader else None
