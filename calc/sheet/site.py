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

_WIND = {"zone": "wind_zone", "site": "terrain", "altitude": "altitude"}
# By calculator and field. The first field to take a fact also checks and describes it.
_TAKEN = {
    "snow": {
        "edition": "snow_edition",
        "zone": "snow_zone",
        "altitude": "altitude",
        "lowland": "lowland",
        "pitch": "pitch",
    },
    "wind": {**_WIND, "height": "height", "pitch": "pitch"},
    "free-wall": _WIND,
    "imposed-load": {"edition": "edition"},
}


def site_keys(calculator_id: str) -> Mapping[str, str]:
    """The fact of the site that each field should follow, where the calculator has that field."""
    is_imposed = calc.calculator(calculator_id).action == "imposed"
    return _TAKEN.get(calculator_id, _TAKEN["imposed-load"] if is_imposed else {})


def offered_keys(calculator_id: str) -> Mapping[str, str]:
    """A build-up or a beam may be the roof's or a floor's, so the pitch is only offered."""
    return {"pitch": "pitch", **site_keys(calculator_id)}


def site_label(key: str) -> Text:
    return say(f"site_{key}")


def site_field(key: str) -> tuple[Field[Any], Inputs] | None:
    """The field that a fact is asked for with, and the inputs that it is read among."""
    for calculator_id, taken in _TAKEN.items():
        if key in taken.values():
            calculator = calc.calculator(calculator_id)
            found = (field for field in calculator.fields if taken.get(field.name) == key)
            return next(((field, Inputs(calculator.edition)) for field in found), None)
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
