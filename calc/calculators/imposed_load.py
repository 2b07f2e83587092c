"""Finds a use's category and loads, with those of its stairs, corridors, balconies and railings."""

from __future__ import annotations

from collections.abc import Iterator

import norm_tables
from calc.definition import Calculator
from calc.inputs.field import Inputs
from calc.inputs.row_pick import Picked
from calc.rules import floors
from calc.rules.companions import KINDS, companion_loads, railing, result_names
from calc.rules.floors import LOAD, POINT_LOAD
from calc.rules.load_actions import action_of
from calc.rules.own_values import (
    beside_tables,
    own_notes,
    own_or_tabled,
)
from calc.rules.patches import patch_side
from calc.rules.uses import (
    EDITION,
    USE,
    MatchedUse,
    has_vehicles,
    listing,
    say,
    table_loads,
    use_rows,
)
from calc.working.outcome import Outcome
from calc.working.quantities import Quantity, acting, classify
from calc.working.result import Note, caution, info, quote, warning
from calc.working.sources import cell_source
from norm_tables import Row, Text, covers, family
from norm_tables.wording import cell_text, full_name

# Stairs and balconies belong to another use, and have none of their own.
_ANCILLARY = ("T", "Z", "A-stairs", "A-balconies")


def compute(inputs: Inputs) -> Outcome:
    picked, edition = inputs[USE], inputs.edition
    row = picked.row
    category = classify(row.code, say("category"), row, reason=_description(picked))
    loads = _loads(row, inputs)
    is_room = _is_room(row, edition)
    parts = [companion_loads(row, edition)] if is_room else []
    parts.append(railing(row, edition, with_companions=is_room))
    results = beside_tables({"category": category, **loads})
    notes = [
        *_word_notes(picked),
        *_load_notes(row, table_loads(row, edition), edition),
        *own_notes(loads.values()),
        *_rule_notes(row, loads, edition),
    ]
    for part in parts:
        results |= part.results
        notes += part.notes
    return Outcome(results, notes, grids=[grid for part in parts for grid in part.grids])


def _description(picked: Picked) -> Text:
    name, details = full_name(picked.row), picked.row.details
    return say("described", name=name, details=details) if details else name


def _is_roof(row: Row, edition: str) -> bool:
    return row.table == norm_tables.role_table_id(edition, "roof-loads")


def _is_floor(row: Row, edition: str) -> bool:
    return any(option.row == row for option in floors.categories(edition))


def _is_room(row: Row, edition: str) -> bool:
    is_elsewhere = _is_roof(row, edition) or row.table == norm_tables.role_table_id(
        edition, "car-parks"
    )
    return not is_elsewhere and not covers(_ANCILLARY, row.code)


def _loads(row: Row, inputs: Inputs) -> dict[str, Quantity]:
    edition = inputs.edition
    loads = table_loads(row, edition)
    for key, field in (("q_k", LOAD), ("Q_k", POINT_LOAD)):
        least = row.cells[key].low if key in loads else None
        if (load := own_or_tabled(loads.get(key), field, inputs.get(field), least)) is not None:
            loads[key] = acting(load, action_of(row.code))
    if "Q_k" in table_loads(row, edition) and not _is_roof(row, edition):
        footnotes = cell_source(row, "Q_k").footnotes
        own = next((footnote for footnote in footnotes if "patch" in footnote.constants), None)
        loads["side"] = patch_side(own or norm_tables.clause(edition, "imposed.local"), say("side"))
    return loads


def _word_notes(picked: Picked) -> Iterator[Note]:
    if isinstance(picked, MatchedUse):
        yield caution(say("by_word", category=picked.row.code, row=_description(picked)))
        if picked.others:
            yield info(say("also_mentioned", candidates=listing(picked.others)))


def _load_notes(row: Row, loads: dict[str, Quantity], edition: str) -> Iterator[Note]:
    if not loads:
        yield warning(say("no_figures", cell=cell_text(next(iter(row.cells.values())))), row)
    elif has_vehicles(row, edition):
        if not _is_floor(row, edition):
            yield warning(say("vehicles"), row)
    elif _is_roof(row, edition):
        yield info(say("see_roof"))
    elif "Q_k" not in loads:
        yield info(say("no_point_load", category=row.code), row)
    elif not cell_source(row, "Q_k").footnotes:
        yield quote(norm_tables.clause(edition, "imposed.local"))


def _rule_notes(row: Row, loads: dict[str, Quantity], edition: str) -> Iterator[Note]:
    if _is_floor(row, edition):
        yield from floors.condition_notes(row.code, loads["q_k"], edition)
    elif family(row.code) == "E":
        yield from floors.quotes(edition, "stored-goods.industry", "imposed.racks")
    yield from floors.quotes(edition, "imposed.equipment", "imposed.mixed-use")
    posting = norm_tables.find_clause(edition, "posting.rooms")
    if posting and covers(posting.categories, row.code):
        yield quote(posting)
    if has_vehicles(row, edition):
        yield from floors.quotes(edition, "posting.vehicles")


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    return {"use": row.id} if row in use_rows(edition) else None


CALCULATOR = Calculator(
    id="imposed-load",
    topic="floors",
    words=say,
    fields=(EDITION, USE, LOAD, POINT_LOAD),
    results={
        "q_k": "kN/m²",
        "Q_k": "kN",
        "q_k_table": "kN/m²",
        "Q_k_table": "kN",
        "category": "",
        "side": "mm",
        **{
            f"{name}.N": unit
            for kind in KINDS
            for name, unit in zip(result_names(kind), ("", "kN/m²", "kN"), strict=True)
        },
        "q_railing.N": "kN/m",
    },
    headline=("category", "q_k", "Q_k"),
    compute=compute,
    roles=("floor-loads",),
    link_row=_link_row,
)
