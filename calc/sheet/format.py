"""Format 1 of the sheet file. Whether an item still computes is not decided here."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

from calc.errors import echo
from calc.sheet import FORMAT, KIND, LONGEST_NAME, LONGEST_NOTE, MOST_ITEMS, PROJECT_FIELDS
from calc.sheet.parsing import SheetError, parse, say
from norm_tables import Text

Values = Mapping[str, float | str]

_SHEET_KEYS = ("format", "kind", "version", "project", "items")
_ITEM_KEYS = {
    "calculation": ("kind", "calculator", "inputs", "results", "name", "note"),
    "row": ("kind", "row", "results", "name", "note"),
}
# Control characters but tab and line feed, and halves of surrogate pairs, which cannot be written.
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


class Item(NamedTuple):
    """`subject` is the id of a calculator or a row. `results` are those of the day of saving."""

    kind: str
    subject: str
    inputs: Values
    results: Values | None = None
    name: str = ""
    note: str = ""

    def to_json(self) -> dict[str, Any]:
        subject: dict[str, Any] = {"row": self.subject}
        if self.kind == "calculation":
            subject = {"calculator": self.subject, "inputs": dict(self.inputs)}
        results = {} if self.results is None else {"results": dict(self.results)}
        return {"kind": self.kind, "name": self.name, "note": self.note, **subject, **results}


class Sheet(NamedTuple):
    """`version` is that of the product which saved it."""

    version: str
    project: Mapping[str, str]
    items: tuple[Item, ...]

    def to_json(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "kind": KIND,
            "version": self.version,
            "project": dict(self.project),
            "items": [item.to_json() for item in self.items],
        }


def read_sheet(content: bytes) -> Sheet:
    """Raises SheetError."""
    document = parse(content)
    if not isinstance(document, dict) or document.get("kind") != KIND:
        raise SheetError(say("foreign"))
    place = say("in_file")
    number = document.get("format")
    if isinstance(number, bool) or not isinstance(number, int | float) or not number >= FORMAT:
        raise _expected("format", "format_number", place)
    if number > FORMAT:
        raise SheetError(say("newer", format=echo(number), known=FORMAT))
    _check_keys(document, _SHEET_KEYS, place)
    items = document.get("items")
    if not isinstance(items, list):
        raise _expected("items", "list", place)
    if len(items) > MOST_ITEMS:
        raise SheetError(say("too_many", count=len(items), most=MOST_ITEMS))
    return Sheet(
        _line(document, "version", place),
        read_project(document.get("project", {})),
        tuple(read_item(item, number) for number, item in enumerate(items, start=1)),
    )


def read_project(entries: object) -> dict[str, str]:
    if not isinstance(entries, dict):
        raise _expected("project", "object", say("in_file"))
    place = say("in_project")
    _check_keys(entries, PROJECT_FIELDS, place)
    return {key: _line(entries, key, place) for key in PROJECT_FIELDS if key in entries}


def read_item(entries: object, number: int = 1) -> Item:
    place = say("in_item", number=number)
    kind = entries.get("kind") if isinstance(entries, dict) else None
    if not isinstance(entries, dict) or not isinstance(kind, str) or kind not in _ITEM_KEYS:
        raise _expected("kind", "item_kind", place)
    _check_keys(entries, _ITEM_KEYS[kind], place)
    key = "row" if kind == "row" else "calculator"
    subject = _line(entries, key, place)
    if not subject:
        raise _expected(key, "text", place)
    return Item(
        kind,
        subject,
        {} if kind == "row" else _values(entries, "inputs", place),
        None if entries.get("results") is None else _values(entries, "results", place),
        _line(entries, "name", place),
        _text(entries, "note", place, LONGEST_NOTE),
    )


def _check_keys(entries: Mapping[str, object], known: Collection[str], place: Text) -> None:
    """A misspelt key would otherwise be dropped, and the reader's words with it."""
    for key in entries:
        if key not in known:
            allowed = ", ".join(known)
            raise SheetError(say("unknown_key", place=place, key=echo(key), allowed=allowed))


def _values(entries: Mapping[str, object], key: str, place: Text) -> Values:
    given = entries.get(key)
    if not isinstance(given, dict):
        raise _expected(key, "object", place)
    values: dict[str, float | str] = {}
    for name, value in given.items():
        if isinstance(value, str | bool):
            value = _printable(value) if isinstance(value, str) else str(value).lower()
        elif not isinstance(value, int | float) or not math.isfinite(value):
            raise _expected(f"{key}.{echo(name)}", "value", place)
        values[_printable(name)] = value
    return values


def _line(entries: Mapping[str, object], key: str, place: Text) -> str:
    return " ".join(_text(entries, key, place, LONGEST_NAME).split())


def _text(entries: Mapping[str, object], key: str, place: Text, longest: int) -> str:
    text = entries.get(key)
    if text is None:
        return ""
    if not isinstance(text, str):
        raise _expected(key, "text", place)
    if len(text) > longest:
        raise SheetError(say("too_long", place=place, key=key, longest=longest))
    return _printable(text)


def _printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text.replace("\r\n", "\n"))


def _expected(key: str, what: str, place: Text) -> SheetError:
    return SheetError(say("expected", place=place, key=key, what=say(f"a_{what}")))
