"""The loads on a helipad, by take-off mass."""

from __future__ import annotations

from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.helicopter import load_cases
from calc.inputs.field import Inputs
from calc.rules import helicopter
from calc.rules.helicopter import EDITION, MASS, say
from calc.working.outcome import Outcome
from calc.working.result import info
from norm_tables import Row


def compute(inputs: Inputs) -> Outcome:
    mass, edition = inputs[MASS], inputs.edition
    static, phi = helicopter.static_load(mass, edition), helicopter.dynamic_factor(edition)
    dynamic, side = helicopter.dynamic_load(static, phi), helicopter.patch_side(mass, edition)
    loads = {"Q_k": static, "phi": phi, "Q_dyn": dynamic, "side": side}
    loads |= helicopter.contact_pressures(static, dynamic, side)
    if q_k := helicopter.distributed_load(edition):
        loads["q_k"] = q_k
    horizontal = helicopter.horizontal_loads(mass, edition)
    loads |= horizontal
    return Outcome(
        {"class": helicopter.helicopter_class(mass, edition), **loads},
        notes=[] if horizontal else [info(say("no_horizontal"))],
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
    fields=(EDITION, MASS),
    results={
        "class": "",
        "Q_k": "kN",
        "phi": "",
        "Q_dyn": "kN",
        "side": "m",
        "pressure": "kN/m²",
        "pressure_dyn": "kN/m²",
        "q_k": "kN/m²",
        "H": "kN",
        "q_h": "kN/m",
        "H_guard": "kN",
    },
    headline=("class", "Q_dyn"),
    compute=compute,
    roles=("helicopters",),
    link_row=_link_row,
)
