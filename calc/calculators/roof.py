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
from calc.rules.floors import LOAD, POINT_LOAD, quotes
from calc.rules.load_actions import action_of, all_acting
from calc.rules.own_values import (
    beside_tables,
    own_notes,
    own_or_tabled,
)
from calc.rules.roofs import ACCESSIBLE, AREA, CATEGORY, PART, PITCH, SPAN, Loads, say
from calc.working.formula import exceeds
from calc.working.outcome import Outcome
from calc.working.result import Note, caution, info, quote, warning
from norm_tables import Footnote, Row

_ACTIONS = dict.fromkeys(("escape", "escape-only", "ceiling"), "other")


def compute(inputs: Inputs) -> Outcome:
    part = inputs[PART]
    loads = _loads(part, inputs)
    row = _table_row(part, inputs)
    for key, field in (("q_k", LOAD), ("Q_k", POINT_LOAD)):
        least = row.cells[key].low if row and key in row.cells else None
        if (load := own_or_tabled(loads.get(key), field, inputs.get(field), least)) is not None:
            loads[key] = load
    if span := inputs.get(SPAN):
        loads["M"] = roofs.span_moment(part, span, inputs.edition, point_load=loads["Q_k"])
    if area := inputs.get(AREA):
        loads["F"] = roofs.hanger_force(loads, area)
    return Outcome(
        beside_tables(all_acting(loads, action_of(row.code) if row else _ACTIONS.get(part, "H"))),
        [*own_notes(loads.values()), *_notes(part, loads, inputs)],
        partial(part_drawing, part, loads, span),
    )


def _table_row(part: str, inputs: Inputs) -> Row | None:
    """The row that a part takes its loads from, unless a clause states them."""
    if part in ("surface", "access"):
        return norm_tables.table_for(inputs.edition, "roof-loads").entries[0]
    return CATEGORY.row(inputs[CATEGORY], inputs.edition) if roofs.needs_category(inputs) else None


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
        yield from quotes(inputs.edition, "roof.covering")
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
        LOAD.when(_is("surface", "access", "escape", "escape-only", "ceiling")),
        POINT_LOAD.when(lambda inputs: not inputs[PART].startswith("escape")),
        SPAN.when(_is("batten", "bar")),
        AREA.when(_is("ceiling")),
    ),
    results={
        "Q_k": "kN",
        "q_k": "kN/m²",
        "Q_k_table": "kN",
        "q_k_table": "kN/m²",
        "side": "mm",
        "loaded_area": "m²",
        "M": "kNm",
        "F": "kN",
    },
    headline=("Q_k", "q_k"),
    compute=compute,
    roles=("roof-loads",),
    link_row=_link_row,
)
