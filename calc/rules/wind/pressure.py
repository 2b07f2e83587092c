"""The peak velocity pressure of a site, and the pressure that it puts on a surface."""

from __future__ import annotations

from itertools import count

from calc.inputs.number import Limits, Number
from calc.rules.wind.fields import (
    ALTITUDE,
    DURATION,
    EDITION,
    HEIGHT,
    MEASURES,
    METHOD,
    SITE,
    ZONE,
    rows_of,
    rule,
    say,
)
from calc.working.formula import Term, exceeds
from calc.working.quantities import Quantity, derive, from_cell, from_constant, given
from norm_tables import Row, Text

__all__ = [
    "altitude_factor",
    "peak_pressure",
    "profile_pressure",
    "simplified_pressure",
    "surface_pressure",
    "temporary_factor",
]

UNIT = "kN/m²"

_PEAK = Number("q_p", say, "q_p", UNIT, Limits(0, 100))
_COEFFICIENT = Number("c_pe", say, "c_pe", "", Limits(-10, 10))
_INTERNAL = Number("c_pi", say, "c_pi", "", Limits(-10, 10))


def _simplified_row(zone: str, site: str, edition: str) -> Row:
    row = rows_of("pressures", edition).get(f"{ZONE.check(zone)}-{SITE.check(site)}")
    if row is None:
        raise SITE.refuse(say("no_such_site", zone=zone))
    return row


def simplified_steps(zone: str, site: str, edition: str = EDITION) -> dict[str, Quantity]:
    """The table's columns that have a pressure for this site, each with its greatest height."""
    row, clause = _simplified_row(zone, site, edition), rule("simplified", edition)
    return {key: from_constant(clause, key) for key, c in row.cells.items() if c.kind == "value"}


def simplified_pressure(zone: str, site: str, height: float, edition: str = EDITION) -> Quantity:
    """q_p in kN/m² from the table, for the whole of a structure `height` m high.

    >>> simplified_pressure("2", "inland", 10), simplified_pressure("2", "inland", 10.1)
    (0.65, 0.8)
    """
    h, steps = HEIGHT.check(height, edition), simplified_steps(zone, site, edition)
    row = _simplified_row(zone, site, edition)
    for key, limit in steps.items():
        if not exceeds(h, limit):
            reason = say("simplified_row", row=row.name, limit=limit.text)
            return from_cell(row, key, label=say("q_p"), reason=reason)
    raise METHOD.refuse(say("beyond_simplified", limit=max(steps.values()).text))


def profile_pressure(zone: str, site: str, height: float, edition: str = EDITION) -> Quantity:
    """q_p in kN/m² at `height` m above ground.

    >>> round(profile_pressure("2", "inland", 10), 9), profile_pressure("4", "north-sea-island", 2)
    (0.663, 1.1)
    """
    z = HEIGHT.check(height, edition)
    z = z if z.label else given("z_e", z, "m")
    row, clause = rows_of("zones", edition)[ZONE.check(zone)], rule(SITE.check(site), edition)
    part = next(n for n in count(1) if not exceeds(z, clause.constants[f"up_to_{n}"].value))
    factor = from_constant(clause, f"factor_{part}")
    # A factor with a unit is a pressure already.
    formula: Term = factor if factor.unit else factor * from_cell(row, "q_b", reason=row.name)
    if f"exponent_{part}" in clause.constants:
        relative = z / from_constant(clause, "reference")
        formula *= relative ** from_constant(clause, f"exponent_{part}")
    return derive("q_p", formula, UNIT, say("q_p_at", z=z.text), factor.source)


def altitude_factor(altitude: float, edition: str = EDITION) -> Quantity:
    """The factor on the pressure for a site `altitude` m above sea level.

    >>> altitude_factor(800), altitude_factor(1000)
    (1.0, 1.2)
    """
    level, clause = ALTITUDE.check(altitude, edition), rule("altitude", edition)
    formula: float = 1
    if level > clause.constants["raised_above"].value:
        formula = from_constant(clause, "base") + level / from_constant(clause, "scale")
    return derive("k_H", formula, "", say("k_H"), clause)


def temporary_factor(duration: str, measures: str = "none", edition: str = EDITION) -> Quantity:
    """The factor on the pressure for a state that lasts no longer than `duration`.

    >>> temporary_factor("12-months")
    0.6
    """
    row = rows_of("temporary", edition)[DURATION.check(duration, edition)]
    return from_cell(row, MEASURES.check(measures), label=say("k_t"), reason=row.name)


def usual_method(zone: str, site: str, height: float, edition: str = EDITION) -> str:
    """The table as far as it reaches, and the profile beyond."""
    reach = max(simplified_steps(zone, site, edition).values())
    return "profile" if exceeds(HEIGHT.check(height, edition), reach) else "simplified"


def peak_pressure(
    zone: str,
    site: str,
    height: float,
    *,
    altitude: float = 0,
    method: str | None = None,
    duration: str | None = None,
    measures: str = "none",
    edition: str = EDITION,
) -> Quantity:
    """q_p in kN/m², with the factors for altitude and for a temporary state.

    Without a `method`, it is the simplified one where that applies.

    >>> round(peak_pressure("1", "inland", 9, altitude=1000, duration="3-days"), 9)
    0.3
    """
    method = METHOD.check(method or usual_method(zone, site, height, edition))
    look_up = simplified_pressure if method == "simplified" else profile_pressure
    plain = look_up(zone, site, height, edition)
    raised = altitude_factor(altitude, edition)
    factors = [raised] if raised > 1 else []
    factors += [temporary_factor(duration, measures, edition)] if duration else []
    if not factors:
        return plain
    plain.symbol = "q_p,0"
    formula = factors[0] * factors[1] if len(factors) > 1 else factors[0]
    return derive("q_p", formula * plain, UNIT, say("q_p_factored"), factors[-1].source)


def surface_pressure(
    c_pe: float,
    q_p: float,
    c_pi: float | None = None,
    *,
    q_p_inside: float | None = None,
    symbol: str = "w",
    label: Text | None = None,
    edition: str = EDITION,
) -> Quantity:
    """w in kN/m² at right angles to a surface; with `c_pi`, less the pressure inside.

    >>> surface_pressure(-1.5, 0.5), surface_pressure(0.75, 0.5, -0.25)
    (-0.75, 0.5)
    """
    outside, peak = _COEFFICIENT.check(c_pe), _PEAK.check(q_p)
    if c_pi is None:
        formula = outside * peak
    elif q_p_inside is None or q_p_inside is q_p:
        formula = (outside - _INTERNAL.check(c_pi)) * peak
    else:
        formula = outside * peak - _INTERNAL.check(c_pi) * _PEAK.check(q_p_inside)
    source = outside.source or rule("pressure", edition)
    return derive(symbol, formula, UNIT, label or say("w"), source, decimals=2, action="wind")
