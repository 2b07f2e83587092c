"""The building's site, stated once for a project, and the calculators' fields that take it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import calc
from calc.errors import InputError
from calc.inputs.field import Field, Inputs
from calc.sheet import SITE_FIELDS
from calc.texts import phrases
from norm_tables import Text

say = phrases("sheet-links")

# By calculator and field. The first field to take a fact also checks and describes it.
_TAKEN = {
    "snow": {
        "edition": "snow_edition",
        "zone": "snow_zone",
        "altitude": "altitude",
        "lowland": "lowland",
    },
    "wind": {"zone": "wind_zone", "site": "terrain", "altitude": "altitude", "height": "height"},
    "imposed-load": {"edition": "edition"},
}


def site_keys(calculator_id: str) -> Mapping[str, str]:
    """The fact of the site that each field can take, where the calculator has that field."""
    return _TAKEN.get(calculator_id, _TAKEN["imposed-load"])


def site_label(key: str) -> Text:
    return say(f"site_{key}")


def site_field(key: str) -> tuple[Field[Any], Inputs] | None:
    """The field that a fact is asked for with, and the inputs that it is read among."""
    for calculator_id in filter(calc.calculator_ids().__contains__, _TAKEN):
        names = [name for name, taken in _TAKEN[calculator_id].items() if taken == key]
        calculator = calc.calculator(calculator_id) if names else None
        for field in calculator.fields if calculator else ():
            if calculator and field.name in names:
                return field, Inputs(calculator.edition)
    return None


def site_facts(site: Mapping[str, str]) -> Iterator[tuple[Text, Text | str]]:
    """Each stated fact with its label. What its field refuses stays as it was typed.

    >>> [(label.en, str(value)) for label, value in site_facts({"altitude": "400"})]
    [('Altitude', 'A = 400 m')]
    """
    for key in filter(site.get, SITE_FIELDS):
        asked = site_field(key)
        try:
            value = asked[0].describe(asked[0].read(site[key], asked[1]), asked[1]) if asked else ""
        except InputError:
            value = ""
        yield site_label(key), value or site[key]
