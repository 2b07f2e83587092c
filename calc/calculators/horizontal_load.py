"""The horizontal load on a stand, a scaffold or a built-in structure."""

from __future__ import annotations

from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.horizontal_load import structure_drawing
from calc.inputs.field import Inputs
from calc.rules import horizontal_loads as rules
from calc.rules.horizontal_loads import EDITION, FORCE, HEIGHT, LOAD, STRUCTURE, say
from calc.rules.load_actions import all_acting
from calc.rules.own_values import (
    beside_table,
    own_notes,
    with_own,
)
from calc.working.outcome import Outcome
from calc.working.result import quote


def compute(inputs: Inputs) -> Outcome:
    structure, load, height = inputs[STRUCTURE], inputs[LOAD], inputs.get(HEIGHT)
    force = with_own(rules.horizontal_load(structure, load, inputs.edition), inputs.get(FORCE))
    results = beside_table("H", force)
    if height:
        results["M"] = rules.overturning_moment(force, height)
    form = rules.clause_for(structure, inputs.edition).method or structure
    return Outcome(
        all_acting(results, "other"),
        notes=[
            *own_notes([force]),
            quote(norm_tables.clause(inputs.edition, "horizontal.stiffness")),
        ],
        draw=partial(structure_drawing, form, load, force, height),
    )


CALCULATOR = Calculator(
    id="horizontal-load",
    topic="railings",
    words=say,
    fields=(EDITION, STRUCTURE, LOAD, FORCE, HEIGHT),
    results={"H": "kN", "H_table": "kN", "M": "kNm"},
    headline=("H",),
    compute=compute,
    roles=("railings",),
)
