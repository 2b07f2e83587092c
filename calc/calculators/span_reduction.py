"""Reduces the imposed load on a continuous beam."""

from __future__ import annotations

from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.span_reduction import span_drawings
from calc.inputs.field import Inputs
from calc.rules import floors
from calc.rules.floors import ALLOWANCE, CATEGORY, LOAD, RELIEF
from calc.rules.own_values import beside_table, own_notes
from calc.rules.reduction import reduced_load
from calc.rules.span_reduction import (
    EDITION,
    LENGTH,
    SPANS,
    WIDTH,
    say,
    span_factors,
    uniform_factor,
)
from calc.working.outcome import Outcome, Section
from calc.working.quantities import Named, derive
from calc.working.result import Grid, GridCell, info, quote

_PER_SPAN = {"A": "m²", "alpha": "", "q_red": "kN/m²", "line_load": "kN/m"}


def compute(inputs: Inputs) -> Outcome:
    category, edition = inputs[CATEGORY], inputs.edition
    q_k = floors.imposed_load(
        category, edition, relief=bool(inputs.get(RELIEF)), load=inputs.get(LOAD)
    )
    allowance = floors.partition_allowance(inputs[ALLOWANCE], q_k, edition)
    spans = span_factors(category, [(row[LENGTH], row[WIDTH]) for row in inputs[SPANS]], edition)
    alpha_max = uniform_factor(spans, edition)
    q_uniform = reduced_load(q_k, alpha_max, allowance)

    results: dict[str, Named] = {
        **beside_table("q_k", q_k),
        "alpha_max": alpha_max,
        "q_uniform": q_uniform,
    }
    rows: list[list[GridCell]] = []
    sections = [Section(say("q_k"), [q_k])]
    for number, span in enumerate(spans, start=1):
        q_red = reduced_load(q_k, span.alpha, allowance, f"q_red,{number}")
        line_load = derive(
            f"p_{number}", q_red * span.width, "kN/m", say("line_load"), None, action=q_k.action
        )
        own = (span.area, span.alpha, q_red, line_load)
        results |= {f"{name}.{number}": value for name, value in zip(_PER_SPAN, own, strict=True)}
        rows.append([SPANS.row_label(number), *own])
        sections.append(Section(SPANS.row_label(number), own))
    return Outcome(
        results,
        notes=[
            *own_notes([q_k, allowance]),
            *floors.condition_notes(category, q_k, edition, sum(span.area for span in spans)),
            quote(norm_tables.clause(edition, "reduction.spans")),
            info(say("pattern")),
        ],
        draw=partial(span_drawings, spans, alpha_max),
        grids=[Grid(say("by_span"), [say("spans"), *map(say, _PER_SPAN)], rows)],
        sections=[*sections, Section(say("simplified"), [alpha_max, q_uniform])],
    )


CALCULATOR = Calculator(
    id="span-reduction",
    topic="floors",
    words=say,
    fields=(EDITION, CATEGORY, RELIEF, LOAD, ALLOWANCE, SPANS),
    results={
        "q_k": "kN/m²",
        "q_k_table": "kN/m²",
        "alpha_max": "",
        "q_uniform": "kN/m²",
        **{f"{name}.N": unit for name, unit in _PER_SPAN.items()},
    },
    headline=("alpha_max", "q_uniform"),
    compute=compute,
    roles=("floor-loads",),
)
