"""One page for each table, and their index."""

from __future__ import annotations

from collections.abc import Iterator

import norm_tables
from calc.links import table_path
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import render
from generator.views.rows import calculators_beside
from generator.views.tables import table_view
from norm_tables import Table

_INDEX = "tables/index.html"


def pages(lang: str) -> Iterator[Page]:
    place = Place(lang, _INDEX)
    yield Page(
        place,
        say("tables.index_title").get(lang),
        render("table_index.html.jinja", place),
        description=say("tables.index_lead").get(lang),
        nav=Nav("reference", 10),
    )
    for table in norm_tables.tables():
        yield _table_page(table, Place(lang, table_path(table.id)))


def _table_page(table: Table, place: Place) -> Page:
    body = render(
        "table.html.jinja", place, view=table_view(table), calculators=calculators_beside(table.id)
    )
    title = say("tables.page_title", number=table.number, title=table.title)
    source = norm_tables.cite(table.citation)
    return Page(place, title.get(place.lang), body, source.get(place.lang), parent=_INDEX)
