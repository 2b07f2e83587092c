"""The home page: the search, and the values that are asked for most."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import norm_tables
from generator.page import Page, Place
from generator.phrasebook import say
from generator.templating import render
from generator.views.rows import variant_cell
from generator.views.topics import TOPIC_ORDER, calculators_on
from norm_tables import DEFAULT_EDITION, Cell, Column, Row, Text

_CATEGORIES = ("A2", "A3", "B1", "C1", "D2", "T1", "T2", "Z")
_REINFORCED_CONCRETE = "en-a-1-normalbeton"
_MATERIALS = {
    "steel": "en-a-4-stahl",
    "timber": "en-a-3-c24",
    "glass": "en-a-5-glasscheiben",
    "screed": "de-na-a-18-13",
    "plasterboard": "de-na-a-16-3",
    "plaster": "de-na-a-17-5",
    "gravel": "de-na-a-27-14",
}


class Favourite(NamedTuple):
    """`footnote` is the one whose supplement the cell already includes."""

    label: Text
    row: Row
    column: Column
    cell: Cell
    footnote: str = ""


def pages(lang: str) -> Iterator[Page]:
    place = Place(lang, "index.html")
    body = render(
        "home.html.jinja",
        place,
        uses=[_use(code) for code in _CATEGORIES],
        weights=[_reinforced_concrete(), *(_weight(*entry) for entry in _MATERIALS.items())],
        by_topic={topic: calculators_on(topic) for topic in TOPIC_ORDER},
    )
    title, lead = say("site.tagline").get(lang), say("home.lead").get(lang)
    yield Page(place, title, body, lead, layout="home")


def _use(code: str) -> Favourite:
    table = norm_tables.table_for(DEFAULT_EDITION, "floor-loads")
    row = table.by_code(code)
    return Favourite(say(f"home.{code}"), row, table.column("q_k"), row.cells["q_k"])


def _weight(name: str, row_id: str) -> Favourite:
    row = norm_tables.row(row_id)
    column = norm_tables.table(row.table).columns[-1]
    label = say(f"home.{name}", **{key: each.value for key, each in row.constants.items()})
    return Favourite(label, row, column, row.cells[column.key])


def _reinforced_concrete() -> Favourite:
    row = norm_tables.row(_REINFORCED_CONCRETE)
    variant = row.variants[0]
    column = norm_tables.table(row.table).column("gamma")
    return Favourite(variant.name, row, column, variant_cell(row, variant), variant.footnote)
