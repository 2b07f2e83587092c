"""Impact on columns and walls, to EN 1991-1-7 from secondary sources. All loads are accidental."""

from __future__ import annotations

from typing import NamedTuple

import norm_tables
from calc.inputs.choices import edition_field
from calc.inputs.number import Number, positive
from calc.texts import phrases
from calc.working.quantities import Quantity, acting, derive, from_cell, from_constant

__all__ = ["Impact", "car_impact", "forklift_impact", "lorry_impact"]

say = phrases("impact")

EDITION = edition_field(action="impact")
GERMAN = norm_tables.action("impact").default_edition
WEIGHT = Number("gross_weight", say, "W", "kN", positive(1000)).usually(15, 300).optional()


class Impact(NamedTuple):
    """Forces in kN and their height in m. Without `F_across`, `F` may act in any direction."""

    F: Quantity
    F_across: Quantity | None
    height: Quantity


def forklift_impact(gross_weight: float, edition: str = GERMAN) -> Impact:
    """For a forklift's weight with its load, in kN.

    >>> forklift_impact(69)
    Impact(F=345.0, F_across=None, height=0.75)
    """
    rule = norm_tables.clause(EDITION.check(edition), "impact.forklift")
    force = from_constant(rule, "factor") * WEIGHT.check(gross_weight)
    height = from_constant(rule, "height", "h", say("height"))
    return Impact(derive("F", force, "kN", say("F"), rule, action="accidental"), None, height)


def car_impact(edition: str = GERMAN) -> Impact:
    """For cars in yards and garages: the EN's values, as the annex's lower ones have one source.

    >>> car_impact()
    Impact(F=50.0, F_across=25.0, height=0.5)
    """
    rule = norm_tables.clause(EDITION.check(edition), "impact.car")
    return Impact(
        acting(from_constant(rule, "along", "F_dx", say("F")), "accidental"),
        acting(from_constant(rule, "across", "F_dy", say("F_across")), "accidental"),
        from_constant(rule, "height", "h", say("height")),
    )


def lorry_impact(edition: str = GERMAN) -> Impact:
    """For areas that heavier vehicles use, by the German annex.

    >>> lorry_impact()
    Impact(F=100.0, F_across=100.0, height=1.25)
    """
    table = norm_tables.table_for(EDITION.check(edition), "impact-loads")
    row = norm_tables.row(f"{table.id}-heavy")
    return Impact(
        acting(from_cell(row, "along", label=say("F")), "accidental"),
        acting(from_cell(row, "across", label=say("F_across")), "accidental"),
        from_cell(row, "height", label=say("height")),
    )
