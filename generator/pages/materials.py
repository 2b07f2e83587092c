"""All weights of materials on one page, the editions side by side."""

from __future__ import annotations

from collections.abc import Iterator

import norm_tables
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import render
from generator.views.materials import side_by_side, weight_columns


def pages(lang: str) -> Iterator[Page]:
    place = Place(lang, "materials.html")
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
    yield Page(
        place,
        say("materials.title").get(lang),
        body,
        description=say("materials.lead").get(lang),
        keywords=say("materials.keywords").get(lang),
        nav=Nav("reference", 20, say("materials.nav").get(lang)),
    )
