"""Reduces a floor's imposed load for a beam, column or wall."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from calc.definition import Calculator
from calc.drawings.reduction import factor_plots
from calc.inputs.field import Inputs
from calc.rules import floors
from calc.rules.floors import ALLOWANCE, CATEGORY, LOAD, RELIEF
from calc.rules.own_values import beside_table, own_notes
from calc.rules.reduction import (
    ACCOMPANYING,
    AREA,
    EDITION,
    MEMBER,
    STOREYS,
    factors,
    reduced_load,
    say,
)
from calc.working.outcome import Outcome
from calc.working.result import Note, info
from norm_tables import Row


def compute(inputs: Inputs) -> Outcome:
    category, edition = inputs[CATEGORY], inputs.edition
    q_k = floors.imposed_load(
        category, edition, relief=bool(inputs.get(RELIEF)), load=inputs.get(LOAD)
    )
    allowance = floors.partition_allowance(inputs[ALLOWANCE], q_k, edition)
    factors_for = partial(
        factors,
        category,
        member=inputs[MEMBER],
        accompanying=inputs[ACCOMPANYING],
        edition=edition,
    )
    area, storeys = inputs.get(AREA), inputs[STOREYS]
    found = factors_for(area, storeys)
    q_red = reduced_load(q_k, found.alpha, allowance)
    if found.alpha_n < found.alpha_A:
        q_red.without_alpha_n = reduced_load(q_k, found.alpha_A, allowance)
    return Outcome(
        {**beside_table("q_k", q_k), **found._asdict(), "q_red": q_red},
        notes=[
            *own_notes([q_k, allowance]),
            *floors.condition_notes(category, q_k, edition, area),
            *_notes(inputs),
        ],
        draw=partial(factor_plots, category, edition, area, storeys, found),
    )


def _notes(inputs: Inputs) -> Iterator[Note]:
    if inputs.get(RELIEF) is False and inputs.get(LOAD) is None:
        relieved = floors.imposed_load(inputs[CATEGORY], inputs.edition, relief=True)
        yield info(say("relief_unused", load=relieved.text), relieved.source)
    arrangement = "imposed.columns" if inputs[MEMBER] == "column" else "imposed.arrangement"
    yield from floors.quotes(inputs.edition, arrangement, "imposed.mixed-use")
    if inputs[ACCOMPANYING]:
        yield info(say("psi_not_applied"))


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    is_floor = any(table.id == row.table for table in floors.floor_tables(edition))
    return {"category": row.code} if is_floor else None


CALCULATOR = Calculator(
    id="reduction",
    topic="floors",
    words=say,
    fields=(EDITION, CATEGORY, RELIEF, LOAD, MEMBER, AREA, STOREYS, ALLOWANCE, ACCOMPANYING),
    results={
        "q_k": "kN/m²",
        "q_k_table": "kN/m²",
        "alpha_A": "",
        "alpha_n": "",
        "alpha": "",
        "q_red": "kN/m²",
    },
    headline=("q_red", "alpha"),
    compute=compute,
    roles=("floor-loads",),
    link_row=_link_row,
)
