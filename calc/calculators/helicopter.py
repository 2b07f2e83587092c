"""The loads on a helipad, by take-off mass."""

from __future__ import annotations

from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.helicopter import load_cases
from calc.inputs.field import Inputs
from calc.rules import helicopter
from calc.rules.floors import LOAD, POINT_LOAD
from calc.rules.helicopter import EDITION, MASS, say
from calc.rules.load_actions import all_acting
from calc.rules.own_values import (
    beside_tables,
    own_notes,
    own_or_tabled,
    with_own,
)
from calc.working.outcome import Outcome
from calc.working.result import info
from norm_tables import Row


def compute(inputs: Inputs) -> Outcome:
    mass, edition = inputs[MASS], inputs.edition
    static = with_own(helicopter.static_load(mass, edition), inputs.get(POINT_LOAD))
    phi = helicopter.dynamic_factor(edition)
    dynamic, side = helicopter.dynamic_load(static, phi), helicopter.patch_side(mass, edition)
    loads = {"Q_k": static, "phi": phi, "Q_dyn": dynamic, "side": side}
    loads |= helicopter.contact_pressures(static, dynamic, side)
    if q_k := own_or_tabled(helicopter.distributed_load(edition), LOAD, inputs.get(LOAD)):
        loads["q_k"] = q_k
    horizontal = helicopter.horizontal_loads(mass, edition, static=static)
    loads |= horizontal
    # The German tables have helipads combined like category G; the EN is silent.
    all_acting(loads, "G" if horizontal else "other")
    return Outcome(
        beside_tables({"class": helicopter.helicopter_class(mass, edition), **loads}),
        notes=[*own_notes([static, q_k]), *([] if horizontal else [info(say("no_horizontal"))])],
        draw=partial(load_cases, loads),
    )


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    if row.table != norm_tables.role_table_id(edition, "helicopters"):
        return None
    return {"mass": MASS.show(helicopter.greatest_mass(row, edition), "en")}


CALCULATOR = Calculator(
    id="helicopter",
    topic="roofs",
    words=say,
    fields=(EDITION, MASS, POINT_LOAD, LOAD),
    results={
        "class": "",
        "Q_k": "kN",
        "Q_k_table": "kN",
        "phi": "",
        "Q_dyn": "kN",
        "side": "m",
        "pressure": "kN/m²",
        "pressure_dyn": "kN/m²",
        "q_k": "kN/m²",
        "q_k_table": "kN/m²",
        "H": "kN",
        "q_h": "kN/m",
        "H_guard": "kN",
    },
    headline=("class", "Q_dyn"),
    compute=compute,
    roles=("helicopters",),
    link_row=_link_row,
)
