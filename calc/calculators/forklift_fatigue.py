"""The fatigue load from forklift traffic."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.forklift_fatigue import factor_plot
from calc.inputs.field import Inputs
from calc.inputs.number import Number
from calc.rules import forklift
from calc.rules.forklift_classes import TRUCK
from calc.rules.forklift_fatigue import (
    CHECK,
    CYCLES,
    cycles_of,
    damage_factor,
    factor_table,
    fatigue_load,
    say,
)
from calc.rules.vehicles import opinion_warning, wheel_load
from calc.working.formula import exceeds
from calc.working.outcome import Outcome
from calc.working.result import Note, info, quote
from norm_tables import Row

# The forklift calculator's field, with help of its own.
COVER = Number("cover", say, "h_ü", "m", forklift.COVER.limits, default=0).usually(0.05, 5)


def compute(inputs: Inputs) -> Outcome:
    axle = forklift.axle_load(inputs[TRUCK], inputs.edition)
    phi = forklift.dynamic_factor(cover=inputs[COVER], edition=inputs.edition)
    factor = damage_factor(inputs[CYCLES], inputs[CHECK])
    load = fatigue_load(axle, phi, factor)
    wheel = wheel_load(load, "Q_e,r", say("wheel"))
    return Outcome(
        {"Q_k": axle, "phi": phi, "lambda": factor, "Q_e": load, "wheel": wheel},
        notes=list(_notes(inputs, factor)),
        draw=partial(factor_plot, inputs[CYCLES], inputs[CHECK]),
    )


def _notes(inputs: Inputs, factor: float) -> Iterator[Note]:
    for other in CHECK.options(inputs):
        if exceeds(higher := damage_factor(inputs[CYCLES], other.value), factor):
            yield info(say("other_check", check=other.label, factor=higher.text))
    yield quote(norm_tables.clause(inputs.edition, "forklift.fatigue"))
    yield opinion_warning(factor_table())
    yield from (quote(note) for note in factor_table().footnotes.values() if note.key != "standing")


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    if row.table != factor_table().id:
        return None
    return {"cycles": CYCLES.show(cycles_of(row).plain, "en")}


CALCULATOR = Calculator(
    id="forklift-fatigue",
    topic="storage",
    words=say,
    fields=(TRUCK, CYCLES, CHECK, COVER),
    results={"Q_k": "kN", "phi": "", "lambda": "", "Q_e": "kN", "wheel": "kN"},
    headline=("Q_e", "lambda"),
    compute=compute,
    roles=("forklift-fatigue",),
    link_row=_link_row,
)
