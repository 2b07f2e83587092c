"""Snow on the ground, and the editions that snow is computed to."""

from __future__ import annotations

import norm_tables
from calc.inputs.choices import Choice, applies, edition_field
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number, positive
from calc.texts import phrases
from calc.working.formula import at_least, squared
from calc.working.quantities import Quantity, derive, from_constant
from norm_tables import Clause

__all__ = ["accidental_ground_load", "ground_load"]

say = phrases("snow")

# It holds where no edition is named, as in calls from before there was a choice.
EDITION = "din1055-2006"
_EDITIONS = edition_field(action="snow")
LONGEST = 1000
# Some land along the coast lies a few metres below sea level.
_LOWEST_ALTITUDE = -10


def rule(name: str, edition: str = EDITION) -> Clause:
    return norm_tables.clause(_EDITIONS.check(edition), f"snow.{name}")


def has_rule(name: str, edition: str) -> bool:
    return applies(edition, f"snow.{name}")


def altitude_limits(_: Inputs) -> Limits:
    return Limits(
        _LOWEST_ALTITUDE, rule("scope").constants["altitude"].value, beyond=say("too_high")
    )


ZONE = Choice("zone", say, ("1", "1a", "2", "2a", "3"), examples=("2",))
ALTITUDE = Number("altitude", say, "A", "m", altitude_limits, example=400)
GROUND_LOAD = Number("s_k", say, "s_k", "kN/m²", positive(100)).usually(0.3, 20)


def ground_load(zone: str, altitude: float, edition: str = EDITION) -> Quantity:
    """s_k in kN/m² at an altitude in m.

    >>> round(ground_load("2", 620), 9), ground_load("1a", 0)
    (2.16, 0.8125)
    """
    zone, clause = ZONE.check(zone), rule("ground", edition)
    main = zone.removesuffix("a")
    base, growth, minimum = (
        from_constant(clause, f"{name}_{main}") for name in ("base", "growth", "minimum")
    )
    height = (ALTITUDE.check(altitude) + from_constant(clause, "offset")) / from_constant(
        clause, "scale"
    )
    formula = at_least(base + growth * squared(height), minimum)
    symbol = "s_k" if zone == main else f"s_k,{main}"
    load = derive(symbol, formula, base.unit, say("s_k_in", zone=main), base.source, decimals=2)
    if zone == main:
        return load
    raised = from_constant(clause, "raised") * load
    return derive("s_k", raised, base.unit, say("s_k_in", zone=zone), clause, decimals=2)


def accidental_ground_load(s_k: float, edition: str = "de-snow-2019") -> Quantity:
    """s_Ad in kN/m² in the North German Plain.

    >>> round(accidental_ground_load(0.85), 9)
    1.955
    """
    clause = rule("lowland", edition)
    formula = from_constant(clause, "factor") * checked_ground_load(s_k)
    return derive("s_Ad", formula, "kN/m²", say("s_Ad"), clause, decimals=2, action="accidental")


def checked_ground_load(s_k: float) -> Quantity:
    return GROUND_LOAD.check(s_k)
