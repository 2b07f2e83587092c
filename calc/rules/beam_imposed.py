"""The imposed load that reaches a beam or a slab: by category, the project's own, or both."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import norm_tables
from calc.inputs.choices import Choice, Flag, Option
from calc.inputs.field import Inputs
from calc.rules import floors, roofs
from calc.rules.beam import MEMBER, say
from calc.rules.combination import IMPOSED, under_symbol
from calc.rules.load_actions import UNKNOWN_USE, action_of
from calc.rules.own_values import beside_table, own_alone, own_notes, with_own
from calc.rules.reduction import area_factor, reduced_load
from calc.working.quantities import Quantity, acting, derive
from calc.working.result import Note, caution, info, warning
from norm_tables.wording import measure

__all__: list[str] = []

ROOF = "H"


def _categories(inputs: Inputs) -> list[Option]:
    (roof,) = norm_tables.table_for(inputs.edition, "roof-loads").entries
    return [*floors.categories(inputs.edition), Option(ROOF, say("category_roof"), roof)]


def _takes_buildings_kind(inputs: Inputs) -> bool:
    category = inputs.get(CATEGORY)
    return category is not None and action_of(category) not in IMPOSED


def _has_relief(inputs: Inputs) -> bool:
    return _is_reducible(inputs) and bool(
        floors.RELIEF.condition and floors.RELIEF.condition(inputs)
    )


def _is_reducible(inputs: Inputs) -> bool:
    return inputs.get(MEMBER) != "slab" and inputs.get(CATEGORY) not in (None, ROOF)


CATEGORY = Choice("category", floors.say, _categories, examples=("B1", "B")).optional()
BUILDING = Choice("building", say, IMPOSED[:5]).optional().when(_takes_buildings_kind)
RELIEF = floors.RELIEF.when(_has_relief)
LOAD = floors.LOAD.taking(*IMPOSED, "other")
REDUCE = Flag("reduce", say, default=True).when(_is_reducible)
FIELDS = (CATEGORY, BUILDING, RELIEF, LOAD, floors.ALLOWANCE, REDUCE)


class Imposed(NamedTuple):
    """`load` is on plan and knows its action; it is None where there is none."""

    load: Quantity | None
    results: dict[str, Quantity]
    notes: list[Note]


def imposed(inputs: Inputs, area: Quantity | None) -> Imposed:
    """`area` is the tributary one, if the span is known."""
    category, own, edition = inputs.get(CATEGORY), inputs.get(LOAD), inputs.edition
    if own is not None and own.without_alpha_n is not None:
        raise inputs.refuse(LOAD, say("has_alpha_n"))
    notes: list[Note] = []
    q_k = _characteristic(inputs, notes)
    allowance = floors.partition_allowance(inputs[floors.ALLOWANCE], q_k or 0, edition)
    if q_k is None and not allowance:
        return Imposed(None, {}, notes)
    results = {} if q_k is None else beside_table("q_k", q_k)
    notes += own_notes([q_k, allowance])
    is_reduced = q_k is not None and q_k.is_reduced
    if is_reduced:
        notes.append(info(say("reduced_already")))
    if category and category != ROOF and q_k is not None:
        notes += floors.condition_notes(category, q_k, edition, area, reduces=False)
        notes += _joist_notes(category, q_k, allowance, area, edition)

    if category and q_k is not None and area is not None and inputs.get(REDUCE) and not is_reduced:
        results["alpha_A"] = area_factor(category, area, edition)
        load = reduced_load(q_k, results["alpha_A"], allowance)
    elif allowance:
        whole = allowance if q_k is None else q_k + allowance
        load = derive("q_ges", whole, "kN/m²", say("with_allowance"), None)
    else:
        load = under_symbol("q_k", q_k or 0)
    load.is_reduced |= is_reduced

    kind = (inputs.get(BUILDING) or action_of(category)) if category else own.action if own else ""
    if kind not in IMPOSED:
        kind = UNKNOWN_USE
        notes.append(caution(say("no_building" if category else "no_category", kind=kind)))
    return Imposed(acting(load, kind), results, notes)


def _joist_notes(
    category: str, q_k: Quantity, allowance: Quantity, area: Quantity | None, edition: str
) -> Iterator[Note]:
    """What a spread load does not cover on a small member."""
    point = floors.CATEGORY.row(category, edition).cells.get("Q_k")
    # At midspan, a point load bends a member as much as twice that load spread out.
    if point and point.figure and area is not None and 2 * point.figure > q_k * area:
        yield warning(say("point_load_governs", load=measure(point.figure, point.unit)))
    else:
        yield info(say("point_load"))
    spreading = floors.spreading_rule(category, edition)
    if allowance and spreading and spreading.method == "does-not-spread":
        clause = norm_tables.clause(edition, "partition.floor")
        yield caution(clause.text, clause)


def _characteristic(inputs: Inputs, notes: list[Note]) -> Quantity | None:
    category, own, edition = inputs.get(CATEGORY), inputs.get(LOAD), inputs.edition
    if category == ROOF:
        loads = roofs.surface_loads(edition)
        notes.append(warning(say("roof_point_load", load=loads["Q_k"].text), loads["Q_k"].source))
        if "q_k" in loads:
            return with_own(loads["q_k"], own)
    elif category:
        return floors.imposed_load(category, edition, relief=bool(inputs.get(RELIEF)), load=own)
    return None if own is None else own_alone("q_k", own, "kN/m²", say("q_k"))
