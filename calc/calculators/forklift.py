"""The loads from a forklift, by its class or its weights."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.forklift import plan
from calc.inputs.choices import Choice, applies
from calc.inputs.field import Inputs
from calc.rules import forklift
from calc.rules.forklift import COVER, TYRES
from calc.rules.forklift_classes import (
    EDITION,
    LIFTING_LOAD,
    OWN_WEIGHT,
    TRUCK,
    chosen_class,
    class_by_weights,
    heavier_class,
    say,
    truck_options,
)
from calc.rules.vehicles import wheel_load
from calc.working.formula import exceeds
from calc.working.outcome import Outcome
from calc.working.quantities import Code
from calc.working.result import Note, info, quote, warning
from norm_tables import Row

ROLES = ("forklift-classes", "forklift-axles", "forklift-floors", "forklift-dimensions")


class _TruckOrWeights(Choice):
    def starting_value(self, inputs: Inputs) -> object:
        """The example class must not outweigh the weights that a link gives."""
        return None if _has_weights(inputs) else super().starting_value(inputs)


def _has_weights(inputs: Inputs) -> bool:
    return inputs.get(OWN_WEIGHT) is not None or inputs.get(LIFTING_LOAD) is not None


def compute(inputs: Inputs) -> Outcome:
    edition = inputs.edition
    truck, class_notes = _truck(inputs)
    axle = forklift.axle_load(truck, edition)
    phi = forklift.dynamic_factor(inputs[TYRES], inputs[COVER], edition)
    dynamic = forklift.dynamic_load(axle, phi, edition)
    wheel = wheel_load(dynamic, "Q_r,dyn", say("wheel_dyn"))
    q_k = forklift.surrounding_load(truck, edition)
    sizes = forklift.dimensions(truck, edition)
    results = {
        "class": truck,
        "Q_k": axle,
        "phi": phi,
        "Q_dyn": dynamic,
        "wheel": wheel_load(axle, "Q_r", say("wheel")),
        "wheel_dyn": wheel,
        "H": forklift.horizontal_load(truck, edition),
        "category": forklift.floor_category(truck, edition),
        "q_k": q_k,
        "gross_load": forklift.posted_load(truck, edition),
        **sizes,
    }
    defined = {name: result for name, result in results.items() if result is not None}
    return Outcome(
        defined,
        notes=[*class_notes, *_unused_inputs(inputs), *_rules(edition, set(defined))],
        draw=partial(plan, truck, sizes, wheel, q_k),
    )


def _truck(inputs: Inputs) -> tuple[Code, list[Note]]:
    edition, typed = inputs.edition, inputs.get(TRUCK)
    if not _has_weights(inputs):
        if typed is None:
            raise inputs.refuse(TRUCK, say("class_or_weights", allowed=TRUCK.allowed(inputs)))
        return chosen_class(typed, edition), []
    for field in (OWN_WEIGHT, LIFTING_LOAD):
        if inputs.get(field) is None:
            raise inputs.refuse(field, say("both_weights", allowed=field.allowed(inputs)))
    needed = class_by_weights(inputs[OWN_WEIGHT], inputs[LIFTING_LOAD], edition)
    notes = list(_below_scope(inputs))
    if typed is None or typed == needed:
        return needed, notes
    truck = heavier_class(chosen_class(typed, edition), needed, edition)
    key = "chosen_too_light" if truck == needed else "chosen_heavier"
    return truck, [warning(say(key, chosen=typed, needed=needed), needed.source), *notes]


def _below_scope(inputs: Inputs) -> Iterator[Note]:
    scope = norm_tables.table_for(inputs.edition, "forklift-classes").footnotes.get("scope")
    gross = inputs[OWN_WEIGHT] + inputs[LIFTING_LOAD]
    if scope and not exceeds(gross, least := scope.constants["gross_load"].value):
        yield warning(say("below_scope", least=least), scope)


def _unused_inputs(inputs: Inputs) -> Iterator[Note]:
    clause = norm_tables.clause(inputs.edition, "forklift.dynamic")
    if clause.method == "by-tyres" and inputs[COVER]:
        yield warning(say("cover_unused"), clause)
    if clause.method == "by-cover" and inputs[TYRES] != TYRES.default:
        yield warning(say("tyres_unused"), clause)


def _rules(edition: str, defined: set[str]) -> Iterator[Note]:
    for name in ("q_k", "H"):
        if name not in defined:
            yield info(say(f"no_{name}"))
    for key in ("forklift.surroundings", "forklift.mixed-traffic", "posting.vehicles"):
        if applies(edition, key):
            yield quote(norm_tables.clause(edition, key))
    yield info(say("schematic"))


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    """A row for several classes leads to the heaviest."""
    is_own = any(norm_tables.role_table_id(edition, role) == row.table for role in ROLES)
    return {"truck": forklift.trucks_on(row, edition)[-1]} if is_own else None


CALCULATOR = Calculator(
    id="forklift",
    topic="storage",
    words=say,
    fields=(
        EDITION,
        OWN_WEIGHT,
        LIFTING_LOAD,
        _TruckOrWeights("truck", say, truck_options, examples=TRUCK.examples).optional(),
        TYRES,
        COVER,
    ),
    results={
        "class": "",
        "Q_k": "kN",
        "phi": "",
        "Q_dyn": "kN",
        "wheel": "kN",
        "wheel_dyn": "kN",
        "H": "kN",
        "category": "",
        "q_k": "kN/m²",
        "gross_load": "kN",
        "a": "m",
        "b": "m",
        "l": "m",
    },
    headline=("Q_dyn", "q_k"),
    compute=compute,
    roles=ROLES,
    link_row=_link_row,
)
