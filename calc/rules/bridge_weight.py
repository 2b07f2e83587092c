"""Upper and lower self-weight of what lies on a bridge."""

from __future__ import annotations

from typing import NamedTuple

import norm_tables
from calc.inputs.choices import Choice, edition_field
from calc.inputs.field import Inputs
from calc.texts import phrases
from calc.working.quantities import Quantity, derive, from_constant
from norm_tables import Clause
from norm_tables.text import join

say = phrases("bridge-weight")

_PERCENT = 100
_FIRST_CLAUSE = "bridge.ballast"


def set_aside() -> dict[str, Clause]:
    """The editions that do not apply these rules, each with the clause that says so."""
    found = ((e.id, norm_tables.find_clause(e.id, _FIRST_CLAUSE)) for e in norm_tables.editions())
    return {edition: clause for edition, clause in found if clause and not clause.applies}


class _Edition(Choice):
    """Tells a reader who asks for an annex that sets the rules aside what holds instead."""

    def read(self, typed: object, inputs: Inputs) -> str:
        if clause := set_aside().get(str(typed).strip().lower()):
            raise self.refuse(join(" ", [clause.text, self.allowed(inputs)]))
        return super().read(typed, inputs)


_OFFERED = edition_field(_FIRST_CLAUSE)
EDITION = _Edition(
    "edition",
    _OFFERED.words,
    _OFFERED.options,
    default=lambda inputs: _OFFERED.options(inputs)[0].value,
)
PART = Choice(
    "part",
    say,
    ("ballast", "surfacing", "surfacing-recoated", "services", "fittings"),
    default="ballast",
)


class Bounds(NamedTuple):
    g_sup: Quantity
    g_inf: Quantity


def bounds(part: str, nominal: Quantity, edition: str, lightest: Quantity | None = None) -> Bounds:
    """The upper and lower value of a nominal load, in its unit.

    `lightest` stands in for it in the lower value, where the unit weight is a range.

    >>> from calc.working.quantities import given
    >>> bounds("surfacing", given("g_k", 2.5, "kN/m²"), "en-2002")
    Bounds(g_sup=3.5, g_inf=2.0)
    """
    clause = norm_tables.clause(EDITION.check(edition), f"bridge.{PART.check(part)}")
    upper: float = nominal
    lower: float = lightest or nominal
    if clause.constants:
        upper *= 1 + from_constant(clause, "above") / _PERCENT
        lower *= 1 - from_constant(clause, "below") / _PERCENT
    return Bounds(
        derive("g_k,sup", upper, nominal.unit, say("g_sup"), clause),
        derive("g_k,inf", lower, nominal.unit, say("g_inf"), clause),
    )
