"""The load on a railing in both directions, and the moment at the foot of its posts."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.railing import railing_drawing
from calc.inputs.choices import applies
from calc.inputs.field import Inputs
from calc.rules import railings
from calc.rules.load_actions import action_of, all_acting
from calc.rules.own_values import (
    beside_tables,
    own_notes,
    with_own,
)
from calc.rules.railing_categories import area_options, crowd_rule, crowd_warning, rows_listing, say
from calc.rules.railings import (
    BALCONIES,
    BUILDING,
    CATEGORY,
    CROWD,
    FIXING,
    LOAD,
    MAINTENANCE,
    PUBLIC,
)
from calc.working.outcome import Outcome
from calc.working.quantities import Quantity
from calc.working.result import Note, caution, info, quote, warning
from norm_tables import Row


def compute(inputs: Inputs) -> Outcome:
    q_k = _load(inputs)
    opposite = railings.opposite_load(q_k, inputs.edition)
    results = {"q_k": q_k} if opposite is None else {"q_k": q_k, "q_opposite": opposite}
    height, spacing = inputs.get(railings.HEIGHT), inputs.get(railings.SPACING)
    if height:
        results["h"] = railings.load_height(height, inputs.edition)
    if spacing:
        results["H"] = railings.post_force(q_k, spacing)
    if height and spacing:
        lever = (spacing, results["h"], inputs[FIXING])
        results["M"] = railings.post_moment(q_k, *lever)
        if opposite is not None:
            results["M_opposite"] = railings.post_moment(opposite, *lever, opposite=True)
    notes = [*own_notes([q_k]), *_choice_notes(inputs), *_rule_notes(inputs)]
    if spacing and not height:
        notes.append(info(say("height_needed")))
    return Outcome(
        beside_tables(all_acting(results, action_of(inputs.get(BUILDING) or inputs[CATEGORY]))),
        notes,
        partial(railing_drawing, results, height, inputs[FIXING]),
    )


def _load(inputs: Inputs) -> Quantity:
    category, edition = inputs[CATEGORY], inputs.edition
    if inputs.get(MAINTENANCE):
        least = railings.maintenance_load(category, inputs.get(railings.AGREED), edition)
        return with_own(least, inputs.get(LOAD))
    public = inputs.get(PUBLIC) is not False
    return railings.railing_load(
        category,
        edition,
        building=inputs.get(BUILDING),
        public=public,
        crowd=bool(inputs.get(CROWD)),
        load=inputs.get(LOAD),
    )


def _choice_notes(inputs: Inputs) -> Iterator[Note]:
    """What the row taken rests on, wherever the table leaves a choice."""
    category, building, edition = inputs[CATEGORY], inputs.get(BUILDING), inputs.edition
    rows = rows_listing(category, edition)
    if inputs.get(PUBLIC):
        lighter = railings.railing_load(category, edition, building=building, public=False)
        yield info(say("lighter_without_public", load=lighter.text))
    if category == BALCONIES and building is None:
        lighter_load = rows[0].cells["q_k"].value or 0
        yield caution(say("building_unknown", load=lighter_load))
    elif building and rows_listing(building, edition)[-1] not in rows:
        listed = railings.railing_load(category, edition)
        yield warning(say("beyond_listed_rows", building=building, load=listed.text), rows[-1])
    if inputs.get(MAINTENANCE) and inputs.get(railings.AGREED) is None:
        clause = norm_tables.clause(edition, "railing.maintenance")
        yield warning(clause.text, clause)


def _rule_notes(inputs: Inputs) -> Iterator[Note]:
    edition = inputs.edition
    if crowds := crowd_rule(inputs[CATEGORY], edition):
        yield quote(crowds) if inputs.get(CROWD) else crowd_warning(crowds, edition)
    for key in ("railing.height", "railing.opposite", "railing.wind"):
        if applies(edition, key):
            yield quote(norm_tables.clause(edition, key))
    if not applies(edition, "railing.opposite"):
        yield info(say("no_opposite"))


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    if row.table != norm_tables.role_table_id(edition, "railings"):
        return None
    # A category that stands in this row alone, so that the link needs no further choice.
    codes = (o.value for o in area_options(edition) if rows_listing(o.value, edition) == [row])
    code = next(codes, None)
    return {"category": code} if code else None


def _asks_public(inputs: Inputs) -> bool:
    return railings.depends_on_public(
        inputs.get(CATEGORY) or "", inputs.get(BUILDING), inputs.edition
    )


def _asks_crowd(inputs: Inputs) -> bool:
    return crowd_rule(inputs.get(CATEGORY) or "", inputs.edition) is not None


def _asks_maintenance(inputs: Inputs) -> bool:
    return railings.maintenance_footnote(inputs.get(CATEGORY) or "", inputs.edition) is not None


CALCULATOR = Calculator(
    id="railing",
    topic="railings",
    words=say,
    fields=(
        railings.EDITION,
        CATEGORY,
        BUILDING.when(lambda inputs: inputs.get(CATEGORY) == BALCONIES),
        PUBLIC.when(_asks_public),
        MAINTENANCE.when(_asks_maintenance),
        railings.AGREED.when(lambda inputs: bool(inputs.get(MAINTENANCE))),
        CROWD.when(_asks_crowd),
        LOAD,
        railings.HEIGHT,
        railings.SPACING,
        FIXING,
    ),
    results={
        "q_k": "kN/m",
        "q_k_table": "kN/m",
        "q_opposite": "kN/m",
        "h": "m",
        "H": "kN",
        "M": "kNm",
        "M_opposite": "kNm",
    },
    headline=("q_k", "q_opposite"),
    compute=compute,
    roles=("railings",),
    link_row=_link_row,
)
