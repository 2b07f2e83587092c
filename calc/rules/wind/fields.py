"""The inputs that the wind rules share, with the limits of what is held."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

import norm_tables
from calc.inputs.choices import Choice, Option
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number, positive
from calc.texts import phrases
from norm_tables import Clause, Row
from norm_tables.text import join

__all__: list[str] = []

say = phrases("wind")

EDITION = norm_tables.action("wind").default_edition
LONGEST = 1000
# Some land along the coast lies a few metres below sea level.
_LOWEST_ALTITUDE = -10
_ROOFS_NOT_HELD = ("hipped", "canopy")


@cache
def rule(name: str, edition: str) -> Clause:
    return norm_tables.clause(edition, f"wind.{name}")


@cache
def rows_of(role: str, edition: str) -> Mapping[str, Row]:
    return {row.key: row for row in norm_tables.table_for(edition, f"wind-{role}").entries}


class _Roof(Choice):
    """A shape that the standard has and we do not is refused with the section to look up."""

    def read(self, typed: object, inputs: Inputs) -> str:
        shape = str(typed).strip().lower()
        if shape in _ROOFS_NOT_HELD:
            raise self.refuse(join(" ", [say(f"no_{shape}"), self.allowed(inputs)]))
        return super().read(typed, inputs)


def _altitudes(inputs: Inputs) -> Limits:
    highest = rule("altitude", inputs.edition).constants["highest"].value
    return Limits(_LOWEST_ALTITUDE, highest, beyond=say("too_high"))


def heights(inputs: Inputs) -> Limits:
    return positive(rule("scope", inputs.edition).constants["height"].value, say("too_tall"))


def _durations(inputs: Inputs) -> list[Option]:
    return [Option(key, row.name) for key, row in rows_of("temporary", inputs.edition).items()]


ZONE = Choice("zone", say, ("1", "2", "3", "4"), examples=("2",))
SITE = Choice("site", say, ("inland", "coast", "north-sea-island"), default="inland")
ALTITUDE = Number("altitude", say, "H_s", "m", _altitudes, default=0, example=100)
METHOD = Choice("method", say, ("simplified", "profile")).optional()
DURATION = Choice("duration", say, _durations).optional()
MEASURES = Choice("measures", say, ("none", "strengthening", "protective"), default="none").when(
    lambda inputs: inputs.get(DURATION) is not None
)

HEIGHT = Number("height", say, "h", "m", heights, example=8).usually(2, 150)
WIDTH = Number("width", say, "b", "m", positive(LONGEST), example=15).usually(1, 300)
DEPTH = Number("depth", say, "d", "m", positive(LONGEST), example=10).usually(1, 300)
ROOF = _Roof("roof", say, ("flat", "single-pitch", "gable"), default="flat")
PITCH = Number("pitch", say, "α", "°", Limits(-90, 90), example=30)
EAVES = Choice("eaves", say, ("sharp", "parapet", "curved", "mansard"), default="sharp")
PARAPET_HEIGHT = Number("parapet_height", say, "h_p", "m", positive(10), example=0.4).usually(
    0.05, 3
)
EAVES_RADIUS = Number("eaves_radius", say, "r", "m", positive(100), example=0.8).usually(0.05, 10)
MANSARD_ANGLE = Number("mansard_angle", say, "α", "°", Limits(0, 90), example=45)
EAVES_RATIO = Number("eaves_measure", say, "", "", Limits(0, 1e12))
DIRECTION = Choice("direction", say, ("0", "90", "180"), default="0")
LOADED_AREA = Number("loaded_area", say, "A", "m²", positive(LONGEST**2), default=10).usually(
    0.01, 5000
)
