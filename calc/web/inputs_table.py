"""A calculation's inputs, as a report states them."""

from __future__ import annotations

from collections.abc import Iterator

from calc.inputs.lists import RowList
from calc.inputs.reading import Entry, Reading
from calc.texts import phrases
from calc.web.markup import tag
from calc.web.view import View

say = phrases("sheet-calculator")


def stated(reading: Reading) -> list[Entry]:
    """The entries that bear on the case. The edition is stated apart from them."""
    entries = (entry for entry in reading.entries if entry.active and entry.name != "edition")
    return [entry for entry in entries if entry.value not in (None, "")]


def inputs_html(reading: Reading, view: View) -> str:
    rows = "".join(
        tag("tr", tag("th", label, scope="row") + tag("td", content))
        for label, content in _rows(reading, view)
    )
    caption = tag("caption", view.words(say("inputs")))
    return tag("table", caption + tag("tbody", rows), class_="la-grid la-inputs")


def _rows(reading: Reading, view: View) -> Iterator[tuple[str, str]]:
    for entry in stated(reading):
        if not isinstance(entry.field, RowList):
            yield (
                view.words(entry.field.label),
                view.words(entry.description) + _origin(entry, view),
            )
            continue
        for number, row in enumerate(entry.rows, start=1):
            parts = "; ".join(_labelled(inner, view) for inner in stated(row))
            yield view.words(entry.field.row_label(number)), parts


def _labelled(entry: Entry, view: View) -> str:
    value = view.words(entry.description)
    if entry.field.kind == "number":
        value = value.replace(" ", "\u00a0")
    return f"{tag('span', view.words(entry.field.label) + ':')} {value}{_origin(entry, view)}"


def _origin(entry: Entry, view: View) -> str:
    """Only a value that a sheet has taken from another item has one."""
    origin = getattr(entry.value, "origin", None)
    return f" ({view.words(origin)})" if origin else ""
