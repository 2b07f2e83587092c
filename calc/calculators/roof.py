"""The imposed load on a roof or on one of its parts."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.roof import part_drawing
from calc.inputs.choices import applies
from calc.inputs.field import Inputs
from calc.rules import roofs
from calc.rules.roofs import ACCESSIBLE, AREA, CATEGORY, PART, PITCH, SPAN, Loads, say
from calc.working.formula import exceeds
from calc.working.outcome import Outcome
from calc.working.result import Note, caution, info, quote, warning
from norm_tables import Footnote, Row


def compute(inputs: Inputs) -> Outcome:
    part = inputs[PART]
    loads = _loads(part, inputs)
    if span := inputs.get(SPAN):
        loads["M"] = roofs.span_moment(part, span, inputs.edition)
    if area := inputs.get(AREA):
        loads["F"] = roofs.hanger_force(loads, area)
    return Outcome(
        loads, list(_notes(part, loads, inputs)), partial(part_drawing, part, loads, span)
    )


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


def _notes(part: str, loads: Loads, inputs: Inputs) -> Iterator[Note]:
    clause = roofs.clause_for(part, inputs.edition)
    # The figure alone would mislead for these: there are two loads, or it needs planks.
    yield caution(clause.text, clause) if part in ("batten", "bar") else quote(clause)
    if part == "surface":
        yield quote(norm_tables.clause(inputs.edition, "roof.snow"))
        yield from map(quote, _own_snow_rule(inputs.edition))
        yield info(say("used_roofs"))
    if part == "escape" and applies(inputs.edition, "roof.escape-only"):
        least = roofs.stated_loads("escape-only", inputs.edition)["q_k"]
        if exceeds(least, loads["q_k"]):
            yield warning(say("below_escape_only", load=least.text), least.source)


def _own_snow_rule(edition: str) -> list[Footnote]:
    footnote = norm_tables.table_for(edition, "roof-loads").footnotes.get("snow")
    return [footnote] if footnote else []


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
