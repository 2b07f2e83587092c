"""The sheet file, in format 2 and from format 1. Whether an item computes is not decided here."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Mapping, Sequence
from itertools import count
from typing import Any, NamedTuple

from calc.errors import echo
from calc.sheet import (
    FORMAT,
    KIND,
    LONGEST_NAME,
    LONGEST_NOTE,
    MOST_ITEMS,
    PROJECT_FIELDS,
    SITE_FIELDS,
    WORKINGS,
)
from calc.sheet.parsing import SheetError, parse, say
from norm_tables import Text

Values = Mapping[str, float | str]

_SHEET_KEYS = ("format", "kind", "version", "project", "site", "working", "items")
_ITEM_KEYS = {
    "calculation": ("kind", "id", "calculator", "inputs", "results", "name", "note", "working"),
    "row": ("kind", "id", "row", "results", "name", "note", "working"),
    "heading": ("kind", "id", "name", "note"),
}
# Control characters but tab and line feed, and halves of surrogate pairs, which cannot be written.
_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


class Link(NamedTuple):
    """An input that is a result of the item with the id `source`."""

    source: str
    result: str

    def to_json(self) -> dict[str, str]:
        return {"from": self.source, "result": self.result}


class SiteLink(NamedTuple):
    """An input that is a fact of the site."""

    key: str

    def to_json(self) -> dict[str, str]:
        return {"site": self.key}


Input = float | str | Link | SiteLink


class Item(NamedTuple):
    """`subject` is the id of a calculator or a row. `results` are those of the day of saving.

    A heading has only its `name` and `note`. An empty `working` follows the sheet's.
    """

    kind: str
    subject: str
    inputs: Mapping[str, Input]
    results: Values | None = None
    name: str = ""
    note: str = ""
    id: str = ""
    working: str = ""

    @property
    def links(self) -> dict[str, Link | SiteLink]:
        return {n: link for n, link in self.inputs.items() if isinstance(link, Link | SiteLink)}

    @property
    def sources(self) -> list[str]:
        return [link.source for link in self.inputs.values() if isinstance(link, Link)]

    def to_json(self) -> dict[str, Any]:
        inputs = {**self.inputs, **{name: link.to_json() for name, link in self.links.items()}}
        entries = {
            "kind": self.kind,
            "id": self.id or None,
            "name": self.name,
            "note": self.note,
            "working": self.working or None,
            "row": self.subject,
            "calculator": self.subject,
            "inputs": inputs,
            "results": None if self.results is None else dict(self.results),
        }
        known = _ITEM_KEYS[self.kind]
        return {key: value for key, value in entries.items() if key in known and value is not None}


class Sheet(NamedTuple):
    """`version` is that of the product which saved it."""

    version: str
    project: Mapping[str, str]
    items: tuple[Item, ...]
    site: Mapping[str, str] = {}
    working: str = WORKINGS[0]

    def to_json(self) -> dict[str, Any]:
        return {
            "format": FORMAT,
            "kind": KIND,
            "version": self.version,
            "project": dict(self.project),
            "site": dict(self.site),
            "working": self.working,
            "items": [item.to_json() for item in self.items],
        }


def read_sheet(content: bytes) -> Sheet:
    """Raises SheetError."""
    return read_document(parse(content))


def read_document(document: object) -> Sheet:
    """Format 2 only adds to format 1, so an old file needs nothing but ids for its items."""
    if not isinstance(document, dict) or document.get("kind") != KIND:
        raise SheetError(say("foreign"))
    place = say("in_file")
    number = document.get("format")
    if isinstance(number, bool) or not isinstance(number, int | float) or not number >= 1:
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
        with_ids([read_item(item, number) for number, item in enumerate(items, start=1)]),
        read_site(document.get("site", {})),
        _working(document, place) or WORKINGS[0],
    )


def with_ids(items: Sequence[Item]) -> tuple[Item, ...]:
    """A new id is none that a link names, or a link to a removed item would find a stranger."""
    taken: set[str] = set()
    for number, item in enumerate(items, start=1):
        if item.id and item.id in taken:
            raise SheetError(say("same_id", place=say("in_item", number=number), id=echo(item.id)))
        taken.add(item.id)
    taken.update(source for item in items for source in item.sources)
    free = (name for number in count(1) if (name := f"i{number}") not in taken)
    return tuple(item if item.id else item._replace(id=next(free)) for item in items)


def read_project(entries: object) -> dict[str, str]:
    if not isinstance(entries, dict):
        raise _expected("project", "object", say("in_file"))
    place = say("in_project")
    _check_keys(entries, PROJECT_FIELDS, place)
    return {key: _line(entries, key, place) for key in PROJECT_FIELDS if key in entries}


def read_site(entries: object) -> dict[str, str]:
    if not isinstance(entries, dict):
        raise _expected("site", "object", say("in_file"))
    place = say("in_site")
    _check_keys(entries, SITE_FIELDS, place)
    texts = {key: _site_text(_value(value, key, place)) for key, value in entries.items()}
    return {key: _line(texts, key, place) for key in SITE_FIELDS if key in texts}


def _site_text(value: float | str) -> str:
    """A fourth decimal keeps the number 1.125 from being read as ambiguous text."""
    is_ambiguous = isinstance(value, float) and len(str(value).partition(".")[2]) == 3
    return f"{value}0" if is_ambiguous else str(value)


def read_item(entries: object, number: int = 1) -> Item:
    place = say("in_item", number=number)
    kind = entries.get("kind") if isinstance(entries, dict) else None
    if not isinstance(entries, dict) or not isinstance(kind, str) or kind not in _ITEM_KEYS:
        raise _expected("kind", "item_kind", place)
    _check_keys(entries, _ITEM_KEYS[kind], place)
    key = "row" if kind == "row" else "calculator"
    subject = _line(entries, key, place)
    if not subject and kind != "heading":
        raise _expected(key, "text", place)
    return Item(
        kind,
        subject,
        _inputs(entries, place) if kind == "calculation" else {},
        None if entries.get("results") is None else _results(entries, place),
        _line(entries, "name", place),
        _text(entries, "note", place, LONGEST_NOTE),
        _id(entries, "id", place),
        _working(entries, place),
    )


def _check_keys(entries: Mapping[str, object], known: Collection[str], place: Text) -> None:
    """A misspelt key would otherwise be dropped, and the reader's words with it."""
    for key in entries:
        if key not in known:
            allowed = ", ".join(known)
            raise SheetError(say("unknown_key", place=place, key=echo(key), allowed=allowed))


def _id(entries: Mapping[str, object], key: str, place: Text) -> str:
    name = entries.get(key)
    return str(name) if type(name) is int else _line(entries, key, place)


def _working(entries: Mapping[str, object], place: Text) -> str:
    working = _line(entries, "working", place)
    if working and working not in WORKINGS:
        raise _expected("working", "working", place)
    return working


def _named(entries: Mapping[str, object], key: str, place: Text) -> dict[str, object]:
    given = entries.get(key)
    if not isinstance(given, dict):
        raise _expected(key, "object", place)
    return {_printable(name): value for name, value in given.items()}


def _results(entries: Mapping[str, object], place: Text) -> Values:
    given = _named(entries, "results", place)
    return {name: _value(value, f"results.{echo(name)}", place) for name, value in given.items()}


def _inputs(entries: Mapping[str, object], place: Text) -> dict[str, Input]:
    given = _named(entries, "inputs", place)
    return {name: _input(value, name, place) for name, value in given.items()}


def _input(value: object, name: str, place: Text) -> Input:
    if isinstance(value, str):
        return _printable(value)
    key = f"inputs.{echo(name)}"
    if not isinstance(value, dict):
        return _value(value, key, place)
    if value.keys() == {"site"} and value["site"] in SITE_FIELDS:
        return SiteLink(value["site"])
    link = Link(_id(value, "from", place), _line(value, "result", place))
    if value.keys() != {"from", "result"} or not all(link):
        raise _expected(key, "link", place)
    return link


def _value(value: object, key: str, place: Text) -> float | str:
    if isinstance(value, str | bool):
        return _printable(value) if isinstance(value, str) else str(value).lower()
    if not isinstance(value, int | float) or not math.isfinite(value):
        raise _expected(key, "value", place)
    return value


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
