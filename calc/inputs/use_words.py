"""Finds the rows of the load tables that an everyday word stands for."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import norm_tables
from norm_tables import Row, family

_SPELLINGS = (
    ("ä", "a"),
    ("ö", "o"),
    ("ü", "u"),
    ("ae", "a"),
    ("oe", "o"),
    ("ue", "u"),
    ("é", "e"),
    ("è", "e"),
)
_ENDINGS = ("e", "en", "er", "s", "es")
_SHORTEST_STEM = 3


class Match(NamedTuple):
    """`row` is set if the words settle on one row. `others` are the further rows they touch."""

    row: Row | None
    others: tuple[Row, ...]


def by_code(typed: str, rows: Sequence[Row]) -> list[Row]:
    """The row with this code, or all of a family."""
    wanted = _code(typed)
    exact = [row for row in rows if _code(row.code) == wanted]
    return exact or [
        row for row in rows if wanted in (_code(family(row.code)), _code(row.code.split(".")[0]))
    ]


def by_words(typed: str, rows: Sequence[Row]) -> Match:
    """A row's name or keyword outranks a word in its description; part of a word never decides."""
    wanted = _words(typed)
    if not wanted:
        return Match(None, ())
    named, mentioned, touched = [], [], []
    for row in rows:
        terms = [_words(term) for term in _terms(row)]
        wording = _words(" ".join(_wording(row)))
        if any(_same_words(term, wanted) for term in terms):
            named.append(row)
        if all(any(_same(word, other) for other in wording) for word in wanted):
            mentioned.append(row)
        known = [*wording, *(word for term in terms for word in term)]
        if all(any(_begins(other, word) for other in known) for word in wanted):
            touched.append(row)
    best = named or (mentioned if len(touched) == 1 else [])
    row_found = best[0] if len(best) == 1 else None
    return Match(row_found, tuple(row for row in touched if row is not row_found))


def is_among(typed: str, terms: Iterable[str]) -> bool:
    """Whether the words are one of the terms, however spelt."""
    wanted = _words(typed)
    return any(_same_words(_words(term), wanted) for term in terms)


def _same_words(one: Sequence[str], other: Sequence[str]) -> bool:
    return len(one) == len(other) and all(map(_same, one, other))


def _terms(row: Row) -> Iterable[str]:
    """Keywords are kept with the default edition's rows, which the others name as counterparts."""
    yield from row.name
    for holder in (row, *map(norm_tables.row, row.counterparts)):
        yield from (*holder.keywords.de, *holder.keywords.en)


def _wording(row: Row) -> Iterable[str]:
    return (*row.name, *(row.details or ()))


def _code(text: str) -> str:
    return "".join(text.lower().replace(",", ".").replace("-", " ").split())


def _words(text: str) -> list[str]:
    folded = text.casefold()
    for spelling, plain in _SPELLINGS:
        folded = folded.replace(spelling, plain)
    return re.findall(r"[^\W_]+", folded)


def _same(one: str, other: str) -> bool:
    """The same word, but for a plural's ending.

    >>> _same("treppen", "treppe"), _same("bar", "barn")
    (True, False)
    """
    short, long = sorted((one, other), key=len)
    if len(short) < _SHORTEST_STEM or not long.startswith(short):
        return short == long
    ending = long[len(short) :]
    return ending in ("", *_ENDINGS) or (ending == "n" and short.endswith("e"))


def _begins(word: str, start: str) -> bool:
    return _same(word, start) or (len(start) > _SHORTEST_STEM and word.startswith(start))
