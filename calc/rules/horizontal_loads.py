"""Horizontal loads that make stands, scaffolds and built-in structures stiff enough."""

from __future__ import annotations

import norm_tables
from calc.inputs.choices import Choice, edition_field
from calc.inputs.number import Limits, Number, positive
from calc.texts import phrases
from calc.working.quantities import Quantity, derive, from_constant
from norm_tables import DEFAULT_EDITION, Clause

__all__ = ["horizontal_load", "overturning_moment"]

say = phrases("horizontal-load")

EDITION = edition_field("horizontal.stiffness")
STRUCTURE = Choice("structure", say, ("stand", "scaffold", "built-in"))
LOAD = Number("load", say, "V", "kN", positive(1_000_000), example=600)
FORCE = Number("force", say, "H_k", "kN", Limits(0, 1_000_000)).optional()
HEIGHT = Number("height", say, "h", "m", positive(200)).usually(0.5, 100).optional()


def clause_for(structure: str, edition: str = DEFAULT_EDITION) -> Clause:
    return norm_tables.clause(EDITION.check(edition), f"horizontal.{STRUCTURE.check(structure)}")


def horizontal_load(structure: str, load: float, edition: str = DEFAULT_EDITION) -> Quantity:
    """H in kN, in any direction, from the vertical load in kN that the rule refers to.

    >>> horizontal_load("stand", 600), horizontal_load("scaffold", 600)
    (30.0, 6.0)
    """
    clause = clause_for(structure, edition)
    formula = LOAD.check(load) / from_constant(clause, "divisor")
    return derive("H_k", formula, "kN", say("H"), clause, reason=clause.text)


def overturning_moment(force: float, height: float) -> Quantity:
    """The moment in kNm of a horizontal load about a base that is `height` metres below it.

    >>> overturning_moment(2, 1.5)
    3.0
    """
    return derive("M_k", FORCE.check(force) * HEIGHT.check(height), "kNm", say("M"), None)
