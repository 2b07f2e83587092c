"""The impact of a forklift, a car or a lorry on a column or wall."""

from __future__ import annotations

from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.impact import column_drawing
from calc.inputs.choices import Choice, Option, row_options
from calc.inputs.field import Inputs
from calc.rules import impact
from calc.rules.impact import say
from calc.working.formula import largest
from calc.working.outcome import Outcome
from calc.working.quantities import Quantity, derive, from_cell
from calc.working.result import Note, caution, info
from norm_tables import DEFAULT_EDITION, Row


def _trucks(_: Inputs) -> tuple[Option, ...]:
    return row_options(norm_tables.table_for(DEFAULT_EDITION, "forklift-classes").entries)


def _is_forklift(inputs: Inputs) -> bool:
    return inputs[VEHICLE] == "forklift"


class _TruckUnlessWeighed(Choice):
    def starting_value(self, inputs: Inputs) -> object:
        """The example class must not outweigh the weight that a link gives."""
        return None if inputs.get(WEIGHT) else super().starting_value(inputs)


VEHICLE = Choice("vehicle", say, ("forklift", "car", "lorry"), default="forklift")
WEIGHT = impact.WEIGHT.when(_is_forklift)
TRUCK = _TruckUnlessWeighed("truck", say, _trucks, examples=("FL3",)).optional().when(_is_forklift)


def compute(inputs: Inputs) -> Outcome:
    results: dict[str, Quantity | None] = {}
    notes: list[Note] = [info(say("accidental"))]
    if inputs[VEHICLE] == "forklift":
        weight = results["W"] = _weight(inputs)
        found = impact.forklift_impact(weight, inputs.edition)
    elif inputs[VEHICLE] == "car":
        found = impact.car_impact(inputs.edition)
        annex = norm_tables.table_for(inputs.edition, "impact-loads")
        limit = annex.entries[0].constants["gross_load"].value
        notes.append(caution(say("annex_lower", limit=limit), annex.entries[0]))
    else:
        found = impact.lorry_impact(inputs.edition)
        notes.append(caution(say("lorry_only")))
    results |= found._asdict()
    defined = {name: result for name, result in results.items() if result is not None}
    return Outcome(defined, notes, partial(column_drawing, found))


def _weight(inputs: Inputs) -> Quantity:
    """Of a class and a weight, the heavier counts."""
    stated, truck = inputs.get(WEIGHT), inputs.get(TRUCK)
    if truck is None:
        if stated is None:
            raise inputs.refuse(WEIGHT, say("class_or_weight"))
        return derive("W", stated, "kN", say("W"), None)
    row = TRUCK.row(truck)
    of_class = from_cell(row, "own_weight", "G") + from_cell(row, "lifting_load", "Q_h")
    return derive("W", largest(of_class, stated) if stated else of_class, "kN", say("W"), row)


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    if row.table != norm_tables.role_table_id(edition, "impact-loads") or row.key == "barrier":
        return None
    return {"vehicle": "lorry" if row.key == "heavy" else "car"}


CALCULATOR = Calculator(
    id="impact",
    topic="car-parks",
    action="impact",
    words=say,
    fields=(VEHICLE, WEIGHT, TRUCK),
    results={"F": "kN", "F_across": "kN", "height": "m", "W": "kN"},
    headline=("F", "F_across"),
    compute=compute,
    roles=("impact-loads",),
    link_row=_link_row,
)
