"""The load sheet. Its items are in the reader's browser, so the page holds only their frame."""

from __future__ import annotations

from collections.abc import Iterator

from calc.sheet import LONGEST_NAME, LONGEST_NOTE, PROJECT_FIELDS
from calc.sheet.rows import say as say_in_report
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import render


def pages(lang: str) -> Iterator[Page]:
    place = Place(lang, "sheet.html")
    body = render(
        "sheet.html.jinja",
        place,
        project={key: say_in_report(f"project_{key}") for key in PROJECT_FIELDS},
        longest_name=str(LONGEST_NAME),
        longest_note=str(LONGEST_NOTE),
    )
    yield Page(
        place,
        say("sheet.title").get(lang),
        body,
        description=say("sheet.lead").get(lang),
        keywords=say("sheet.keywords").get(lang),
        nav=Nav("header", 10),
    )
