"""The home page."""

from __future__ import annotations

from collections.abc import Iterator

from generator.page import Page, Place
from generator.phrasebook import say


def pages(lang: str) -> Iterator[Page]:
    yield Page(Place(lang, "index.html"), say("site.tagline").get(lang), "")
