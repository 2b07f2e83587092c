"""The allowance that stands in for light partitions, and the walls it does not cover."""

from __future__ import annotations

from typing import NamedTuple

import norm_tables
from calc.inputs.choices import Choice, edition_field
from calc.inputs.number import Number, positive
from calc.rules.display_rounding import rounded_down
from calc.texts import phrases
from calc.working.formula import exceeds
from calc.working.quantities import Quantity, derive, from_constant
from norm_tables import DEFAULT_EDITION, Clause, Text
from norm_tables.text import join

__all__ = ["allowance", "classes_on", "wall_classes"]

say = phrases("partition")

EDITION = edition_field("partition.allowance")
FLOOR = Choice("floor", say, ("slab", "across-joists", "along-joists"), default="slab")
WALL_LOAD = Number("wall_load", say, "g′_k", "kN/m", positive(10_000), example=2.5).usually(0.2, 20)
IMPOSED_LOAD = Number("q_k", say, "q_k", "kN/m²", positive(1000))
WALL_WEIGHT = Number("wall_weight", say, "g_k", "kN/m²", positive(100))


class WallClass(NamedTuple):
    """Walls up to `load` in kN/m take `allowance` in kN/m²."""

    load: Quantity
    allowance: Quantity


def wall_classes(edition: str = DEFAULT_EDITION) -> list[WallClass]:
    """From the lightest walls to the heaviest.

    >>> wall_classes()
    [WallClass(load=3.0, allowance=0.8), WallClass(load=5.0, allowance=1.2)]
    """
    clause = norm_tables.clause(EDITION.check(edition), "partition.allowance")
    numbers = [name.removeprefix("load_") for name in clause.constants if name.startswith("load_")]
    return [
        WallClass(from_constant(clause, f"load_{n}"), from_constant(clause, f"allowance_{n}"))
        for n in numbers
    ]


def classes_on(floor: str, edition: str = DEFAULT_EDITION) -> list[WallClass]:
    """The classes of wall that the allowance covers on a kind of floor; perhaps none.

    >>> classes_on("along-joists"), classes_on("along-joists", "din1055-2006")
    ([], [WallClass(load=3.0, allowance=0.8)])
    """
    rule, floor = norm_tables.clause(EDITION.check(edition), "partition.floor"), FLOOR.check(floor)
    if floor == "slab" or (floor == "across-joists" and rule.method == "not-along-joists"):
        return wall_classes(edition)
    limit = rule.constants.get("load_up_to")
    return [c for c in wall_classes(edition) if limit and not exceeds(c.load, limit.value)]


def allowance(
    wall_load: float,
    *,
    q_k: float | None = None,
    floor: str = "slab",
    edition: str = DEFAULT_EDITION,
) -> Quantity:
    """Δq_k in kN/m² for a wall load in kN/m. Without `q_k`, no exemption is claimed.

    >>> allowance(3), allowance(3.1), allowance(3, q_k=5), allowance(3, q_k=5, edition="en-2002")
    (0.8, 1.2, 0.0, 1.2)
    """
    edition, load = EDITION.check(edition), WALL_LOAD.check(wall_load)
    clause, label = norm_tables.clause(edition, "partition.allowance"), say("allowance")
    fitting = _fitting_class(load, floor, clause, edition)
    exempt = clause.constants.get("exempt_from")
    imposed = None if q_k is None else IMPOSED_LOAD.check(q_k)
    if exempt and imposed and not exceeds(exempt.value, imposed):
        reason = say("exempt", q_k=imposed.text, limit=exempt.value)
        return derive("Δq_k", 0, "kN/m²", label, clause, reason=reason, uses=[load, imposed])
    reason = say("class_up_to", load=load.text, limit=fitting.load.text)
    reason = join(" ", [reason, say("on_floor", floor=say(f"floor_{FLOOR.check(floor)}"))])
    value = fitting.allowance.plain
    return derive("Δq_k", value, "kN/m²", label, clause, reason=reason, uses=[load])


def greatest_height(wall_weight: float, wall_class: WallClass) -> Quantity:
    """The height in m up to which a wall of so many kN/m² stays in a class.

    >>> greatest_height(2.0, wall_classes()[0])
    1.5
    """
    label = say("height_for", allowance=wall_class.allowance.text)
    formula = wall_class.load / WALL_WEIGHT.check(wall_weight)
    height = derive("h_max", formula, "m", label, wall_class.load.source, reason=say("cut_off"))
    return rounded_down(height)


def _fitting_class(load: Quantity, floor: str, clause: Clause, edition: str) -> WallClass:
    covered = classes_on(floor, edition)
    fitting = next((c for c in covered if not exceeds(load, c.load)), None)
    if fitting:
        return fitting
    heaviest = wall_classes(edition)[-1].load
    if exceeds(load, heaviest):
        reason = say("too_heavy", load=load.text, limit=heaviest.text, source=_cited(clause))
        raise WALL_LOAD.refuse(join(" ", [reason, say("instead")]))
    rule = norm_tables.clause(edition, "partition.floor")
    readings = [norm_tables.remark(remark).text for remark in rule.remarks if not covered]
    reason = say("excluded", rule=rule.text, source=_cited(rule))
    raise FLOOR.refuse(join(" ", [reason, say("instead"), *readings]))


def _cited(clause: Clause) -> Text:
    return norm_tables.cite(clause.citation)
