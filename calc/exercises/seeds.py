"""Turns a seed into numbers. Teachers' links depend on this arithmetic: never change it.

`random` does not promise the same choices in every version of Python.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

FIRST_SEED = 1
LAST_SEED = 999_999

_WORD = 2**32
_Option = TypeVar("_Option")


def read_seed(typed: object) -> int | None:
    """
    >>> read_seed(" 42 "), read_seed("0"), read_seed("4.2")
    (42, None, None)
    """
    text = str(typed).strip()
    if not (text.isascii() and text.isdigit()) or len(text) > len(str(LAST_SEED)):
        return None
    return int(text) if int(text) >= FIRST_SEED else None


def pick(options: Sequence[_Option], seed: int, exercise_id: str, name: str) -> _Option:
    """Each number has a draw of its own, so that adding one leaves the others as they are."""
    return options[_hash(f"{seed}/{exercise_id}/{name}") % len(options)]


def _hash(text: str) -> int:
    """FNV-1a, then MurmurHash3's final mix, so that neighbouring seeds give unrelated numbers."""
    state = 0x811C9DC5
    for byte in text.encode():
        state = (state ^ byte) * 0x01000193 % _WORD
    for shift, factor in ((16, 0x85EBCA6B), (13, 0xC2B2AE35), (16, 1)):
        state = (state ^ state >> shift) * factor % _WORD
    return state
