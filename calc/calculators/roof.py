"""The imposed load on a roof or on one of its parts."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.roof import part_drawing
from calc.inputs.field import Inputs
from calc.rules import roofs
from calc.rules.roofs import ACCESSIBLE, AREA, CATEGORY, PART, PITCH, SPAN, Loads, say
from calc.working.outcome import Outcome
from calc.working.result import Note, info, quote
from norm_tables import Row


def compute(inputs: Inputs) -> Outcome:
    part = inputs[PART]
    loads = _loads(part, inputs)
    if span := inputs.get(SPAN):
        loads["M"] = roofs.span_moment(part, span, inputs.edition)
    if area := inputs.get(AREA):
        loads["F"] = roofs.hanger_force(loads, area)
    return Outcome(loads, list(_notes(part, inputs)), partial(part_drawing, part, loads, span))


def _loads(part: str, inputs: Inputs) -> Loads:
    edition = inputs.edition
    if part == "surface":
        return roofs.surface_loads(edition)
    if part == "access":
        return roofs.access_loads(inputs[PITCH], edition)
    if part == "ceiling":
        return roofs.ceiling_loads(edition, accessible=inputs[ACCESSIBLE])
    if roofs.needs_category(inputs):
        return {"q_k": roofs.escape_load(inputs[CATEGORY], edition)}
    return roofs.stated_loads(part, edition)


def _notes(part: str, inputs: Inputs) -> Iterator[Note]:
    yield quote(roofs.clause_for(part, inputs.edition))
    if part == "surface":
        yield quote(norm_tables.clause(inputs.edition, "roof.snow"))
        yield info(say("used_roofs"))


def _is(*parts: str) -> Callable[[Inputs], bool]:
    return lambda inputs: inputs[PART] in parts


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    is_roof = row.table == norm_tables.role_table_id(edition, "roof-loads")
    return {"part": "surface"} if is_roof else None


CALCULATOR = Calculator(
    id="roof",
    topic="roofs",
    words=say,
    fields=(
        roofs.EDITION,
        PART,
        PITCH.when(_is("access")),
        CATEGORY.when(roofs.needs_category),
        ACCESSIBLE.when(_is("ceiling")),
        SPAN.when(_is("batten", "bar")),
        AREA.when(_is("ceiling")),
    ),
    results={"Q_k": "kN", "q_k": "kN/m²", "side": "mm", "loaded_area": "m²", "M": "kNm", "F": "kN"},
    headline=("Q_k", "q_k"),
    compute=compute,
    roles=("roof-loads",),
    link_row=_link_row,
)
