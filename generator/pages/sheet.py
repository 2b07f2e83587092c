"""The load sheet. Its items are in the reader's browser, so the page holds only their frame."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import calc
from calc.inputs.choices import Choice, Flag, Option
from calc.inputs.number import Number
from calc.sheet import LONGEST_NAME, LONGEST_NOTE, PROJECT_FIELDS, SITE_FIELDS, WORKINGS
from calc.sheet.rows import say as say_in_report
from calc.sheet.site import site_field, site_label
from generator.guide import building
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.projects.hall import HALL
from generator.projects.house import HOUSE
from generator.projects.project import Project
from generator.sheet_examples import sheet_json
from generator.templating import render
from norm_tables import DEFAULT_EDITION, Text

# What nearly every chapter of loads needs, in its usual order.
_USUAL = (
    *("build-up", "imposed-load", "partition", "snow", "wind"),
    *("beam", "take-down", "combination"),
)


class _SiteField(NamedTuple):
    """A field with `options` is a list. `presumed` is stated with the first calculation."""

    key: str
    label: Text
    unit: str
    options: list[Option]
    presumed: str


def pages(lang: str) -> Iterator[Page]:
    place = Place(lang, "sheet.html")
    body = render(
        "sheet.html.jinja",
        place,
        project={key: say_in_report(f"project_{key}") for key in PROJECT_FIELDS},
        site=list(_site_fields()),
        calculators=_calculators(),
        workings=WORKINGS,
        default_edition=DEFAULT_EDITION,
        starts=[(start, sheet_json(start.sheet(lang).to_json())) for start in starts()],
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


def starts() -> list[Project]:
    return [HOUSE, building.project(), HALL]


def _site_fields() -> Iterator[_SiteField]:
    for key in SITE_FIELDS:
        if asked := site_field(key):
            field, inputs = asked
            options = field.options(inputs) if isinstance(field, Choice) else []
            if isinstance(field, Flag):
                options = [Option(str(v).lower(), field.describe(v, inputs)) for v in (False, True)]
            unit = field.unit if isinstance(field, Number) else ""
            presumed = str(field.starting_value(inputs)) if field.name == "edition" else ""
            yield _SiteField(key, site_label(key), unit, options, presumed)


def _calculators() -> dict[str, list[calc.Calculator]]:
    known = calc.calculator_ids()
    return {
        "usual": [calc.calculator(name) for name in _USUAL if name in known],
        "others": [calc.calculator(name) for name in known if name not in _USUAL],
    }
