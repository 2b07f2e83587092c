"""A button that opens worked examples as a load sheet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from markupsafe import Markup

from calc.web.markup import escape, tag
from generator.page import Place
from generator.phrasebook import say
from generator.sheet_examples import example_sheet, sheet_json
from generator.templating import html_block

__all__ = ["open_as_sheet"]


def open_as_sheet(
    place: Place, title: str, cases: Sequence[Mapping[str, Any]], label: str = ""
) -> Markup:
    """The sheet page asks before the cases replace or join what the reader has there."""
    return sheet_button(place, example_sheet(place.lang, str(title), cases), label)


def sheet_button(place: Place, sheet: Mapping[str, Any], label: str = "") -> Markup:
    button = tag(
        "button",
        escape(str(label) or say("sheet.open_as_sheet").get(place.lang)),
        type="button",
        class_="la-button la-button--sheet la-needs-script",
        data_open_sheet=sheet_json(sheet),
    )
    return html_block(tag("p", button))
