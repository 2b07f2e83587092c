"""Section by section: what the site holds of each source, and what it does not."""

from __future__ import annotations

from collections.abc import Iterator

from generator.coverage.outline import read_neighbours
from generator.coverage.sections import coverage
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import render


def pages(lang: str) -> Iterator[Page]:
    place = Place(lang, "coverage.html")
    yield Page(
        place,
        say("coverage.title").get(lang),
        render("coverage.html.jinja", place, coverage=coverage(), neighbours=read_neighbours()),
        description=say("coverage.lead").get(lang),
        keywords=say("coverage.keywords").get(lang),
        nav=Nav("reference", 60, say("coverage.nav").get(lang)),
    )
