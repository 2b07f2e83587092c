"""The rules that stand in running text: one page for each edition, and their index."""

from __future__ import annotations

from collections.abc import Iterator

import norm_tables
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import render

_INDEX = "clauses/index.html"


def pages(lang: str) -> Iterator[Page]:
    place = Place(lang, _INDEX)
    yield Page(
        place,
        say("clauses.index_title").get(lang),
        render("clause_index.html.jinja", place),
        description=say("clauses.lead").get(lang),
        nav=Nav("reference", 40),
    )
    for edition in norm_tables.editions():
        if not edition.actions:
            continue
        place = Place(lang, f"clauses/{edition.id}.html")
        own = [clause for clause in norm_tables.clauses() if clause.edition == edition.id]
        by_topic = {t.id: [c for c in own if c.topic == t.id] for t in norm_tables.topics()}
        yield Page(
            place,
            say("clauses.title", edition=edition.name).get(lang),
            render("clauses.html.jinja", place, edition=edition, by_topic=by_topic),
            description=say("clauses.lead").get(lang),
            parent=_INDEX,
        )
