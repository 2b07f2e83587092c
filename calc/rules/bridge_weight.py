"""Upper and lower self-weight of what lies on a bridge."""

from __future__ import annotations

from typing import NamedTuple

import norm_tables
from calc.inputs.arguments import check_not_negative
from calc.inputs.choices import Choice, edition_field
from calc.texts import phrases
from calc.working.quantities import Quantity, derive, from_constant
from norm_tables import Clause

__all__ = ["bounds"]

say = phrases("bridge-weight")

_PERCENT = 100

EDITION = edition_field("bridge.ballast")
PART = Choice(
    "part",
    say,
    ("ballast", "surfacing", "surfacing-recoated", "services", "fittings"),
    examples=("ballast",),
)


class Bounds(NamedTuple):
    g_sup: Quantity
    g_inf: Quantity


def set_aside(part: str) -> list[Clause]:
    """The clauses by which annexes do not apply the rule for a part."""
    key = f"bridge.{PART.check(part)}"
    found = (
        norm_tables.find_clause(edition.id, key) for edition in norm_tables.editions("imposed")
    )
    return [clause for clause in found if clause and not clause.applies]


def bounds(part: str, nominal: float, edition: str, lightest: float | None = None) -> Bounds:
    """The upper and lower value of a nominal load, in its unit; a plain number is in kN/m².

    `lightest` stands in for it in the lower value, where the unit weight is a range.

    >>> bounds("surfacing", 2.5, "en-2002")
    Bounds(g_sup=3.5, g_inf=2.0)
    """
    check_not_negative(nominal=nominal, lightest=lightest)
    clause = norm_tables.clause(EDITION.check(edition), f"bridge.{PART.check(part)}")
    unit = nominal.unit if isinstance(nominal, Quantity) else "kN/m²"
    upper: float = nominal
    lower: float = lightest or nominal
    if clause.constants:
        upper *= 1 + from_constant(clause, "above") / _PERCENT
        lower *= 1 - from_constant(clause, "below") / _PERCENT
    return Bounds(
        derive("g_k,sup", upper, unit, say("g_sup"), clause),
        derive("g_k,inf", lower, unit, say("g_inf"), clause),
    )
