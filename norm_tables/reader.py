"""Strict reading of one TOML table: faults are collected, so that all are reported at once."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping
from typing import Any, TypeVar

from norm_tables import storage
from norm_tables.text import LANGUAGES, Figure, Text

_Kind = TypeVar("_Kind")


class DataError(Exception):
    """The data is faulty. `faults` has one line for each fault, with its file and row."""

    def __init__(self, faults: list[str]) -> None:
        super().__init__("\n".join(faults))
        self.faults = faults


class Reader:
    """Hands out the entries of a TOML table. After a fault it hands out an empty stand-in."""

    def __init__(self, entries: Mapping[str, Any], place: str, faults: list[str]) -> None:
        self.entries = entries
        self.place = place
        self.faults = faults
        self._unread = set(entries)
        self._children: list[Reader] = []

    @classmethod
    def open(cls, path: str, place: str) -> Reader:
        try:
            return cls(storage.read(path), place, [])
        except (OSError, ValueError) as error:
            raise DataError([f"{place}: {error}"]) from error

    def __contains__(self, key: str) -> bool:
        return key in self.entries

    def fault(self, message: str) -> None:
        self.faults.append(f"{self.place}: {message}")

    def take(self, key: str, kind: type[_Kind], *, required: bool = False) -> _Kind | None:
        self._unread.discard(key)
        value = self.entries.get(key)
        if value is None:
            if required:
                self.fault(f"'{key}' is missing")
            return None
        if not isinstance(value, kind):
            self.fault(f"'{key}' must be of type {kind.__name__}, not {value!r}")
            return None
        return value

    def string(self, key: str, *, required: bool = False) -> str:
        value = self.take(key, str, required=required)
        if required and value is not None and not value.strip():
            self.fault(f"'{key}' is empty")
        return value or ""

    def choice(self, key: str, allowed: Collection[str], default: str | None = None) -> str:
        value = self.take(key, str, required=default is None)
        if value is not None and value not in allowed:
            self.fault(f"'{key}' is {value!r}; allowed: {', '.join(map(repr, allowed))}")
        return (default or "") if value is None else value

    def strings(self, key: str, allowed: Collection[str] | None = None) -> tuple[str, ...]:
        values = self.take(key, list) or []
        if not all(isinstance(value, str) and value.strip() for value in values):
            self.fault(f"'{key}' must be a list of words")
            return ()
        for value in values:
            if allowed is not None and value not in allowed:
                self.fault(f"'{key}' names {value!r}, which does not exist")
        return tuple(values)

    def figure(self, key: str, *, required: bool = False, signed: bool = False) -> Figure | None:
        value = self.take(key, object, required=required)
        if value is None:
            return None
        if isinstance(value, bool) or not isinstance(value, int | float):
            self.fault(f"'{key}' must be a number, not {value!r}")
            return None
        if not math.isfinite(value) or (value < 0 and not signed):
            self.fault(f"'{key}' must be finite and not negative")
        return value if isinstance(value, Figure) else Figure(value)

    def required_figure(self, key: str, *, signed: bool = False) -> Figure:
        figure = self.figure(key, required=True, signed=signed)
        return Figure(0) if figure is None else figure

    def text(self, key: str, placeholders: Mapping[str, Figure] | None = None) -> Text:
        """Read `key.de` and `key.en`, and put figures into their `{name}` placeholders."""
        if self.take(key, dict, required=True) is None:
            return Text.same("")
        both = self.child(key)
        text = Text(*(both.string(lang, required=True) for lang in LANGUAGES))
        if placeholders is None:
            return text
        try:
            # format_map also finds a placeholder where there are no figures at all.
            for words in text:
                words.format_map(placeholders)
        except (KeyError, ValueError, IndexError, AttributeError) as error:
            self.fault(f"'{key}' has a placeholder without a constant: {error}")
            return text
        return text.fill(**placeholders)

    def child(self, key: str) -> Reader:
        return self.adopt(self.take(key, dict) or {}, key)

    def adopt(self, entries: Mapping[str, Any], label: str) -> Reader:
        child = Reader(entries, f"{self.place}, {label}", self.faults)
        self._children.append(child)
        return child

    def children(self) -> Iterator[tuple[str, Reader]]:
        """Each entry's name and reader, where all entries are tables."""
        return ((key, self.child(key)) for key in self.entries)

    def items(self, key: str, label: str) -> Iterator[Reader]:
        """A reader for each table of an array, placed by its `key` entry or its position."""
        for position, entries in enumerate(self.take(key, list) or [], start=1):
            if isinstance(entries, dict):
                yield self.adopt(entries, f"{label} {entries.get('key', position)}")
            else:
                self.fault(f"{label} {position} must be a table")

    def finish(self) -> None:
        """Raise DataError if there was any fault, or an entry that nobody asked for."""
        self._report_unread()
        if self.faults:
            raise DataError(list(dict.fromkeys(self.faults)))

    def _report_unread(self) -> None:
        for key in sorted(self._unread):
            self.fault(f"unknown entry '{key}'")
        for child in self._children:
            child._report_unread()
