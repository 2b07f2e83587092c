"""The glossary: its symbols, then all terms in the order of the page's language."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterator

from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import render
from generator.views.glossary import PATH, terms
from norm_tables import LANGUAGES


def pages(lang: str) -> Iterator[Page]:
    place = Place(lang, PATH)
    entries = sorted(terms().values(), key=lambda entry: _sort_key(entry.name.get(lang)))
    symbols = sorted((e for e in entries if e.symbol), key=lambda entry: _sort_key(entry.symbol))
    other = next(each for each in LANGUAGES if each != lang)
    yield Page(
        place,
        say("glossary.title").get(lang),
        render("glossary.html.jinja", place, entries=entries, symbols=symbols, other=other),
        description=say("glossary.lead").get(lang),
        keywords=say("glossary.keywords").get(lang),
        nav=Nav("learn", 70),
    )


def _sort_key(words: str) -> str:
    """Umlauts sort with their vowels, and Greek letters after the Latin ones."""
    letters = unicodedata.normalize("NFD", words.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
