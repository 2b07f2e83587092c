"""The weights of materials: the standards' side by side on one page, typical ones on another."""

from __future__ import annotations

from collections.abc import Iterator

import norm_tables
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import render
from generator.views.materials import side_by_side, weight_columns
from generator.views.tables import table_view


def pages(lang: str) -> Iterator[Page]:
    yield _standards(Place(lang, "materials.html"))
    yield _typical(Place(lang, "typical-weights.html"))


def _standards(place: Place) -> Page:
    lang = place.lang
    # The EN comes first: the annex only adds to its tables of concrete, steel and timber.
    editions = sorted(
        norm_tables.editions("imposed"), key=lambda edition: edition.status != "recommended"
    )
    materials = [table for table in norm_tables.tables() if table.topic == "materials"]
    tables = [table for edition in editions for table in materials if table.edition == edition.id]
    body = render(
        "materials.html.jinja",
        place,
        editions=editions,
        sections=side_by_side(tables),
        weight_columns=weight_columns,
    )
    return Page(
        place,
        say("materials.title").get(lang),
        body,
        description=say("materials.lead").get(lang),
        keywords=say("materials.keywords").get(lang),
        nav=Nav("reference", 20, say("materials.nav").get(lang)),
    )


def _typical(place: Place) -> Page:
    lang, views = place.lang, [table_view(table) for table in norm_tables.tables("typical")]
    return Page(
        place,
        say("materials.typical_title").get(lang),
        render("typical_weights.html.jinja", place, views=views),
        description=say("materials.typical_lead").get(lang),
        keywords=say("materials.typical_keywords").get(lang),
        nav=Nav("reference", 25, say("materials.typical_nav").get(lang)),
    )
