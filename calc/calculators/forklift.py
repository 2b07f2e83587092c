"""The loads from a forklift, by its class or its weights."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.forklift import plan
from calc.errors import InputError
from calc.inputs.choices import Choice, applies
from calc.inputs.field import Inputs
from calc.inputs.number import Number
from calc.links import calculator_path
from calc.rules import forklift
from calc.rules.floors import LOAD
from calc.rules.forklift import COVER, TYRES
from calc.rules.forklift_classes import (
    EDITION,
    GROSS_WEIGHT,
    LIFTING_LOAD,
    OWN_WEIGHT,
    TRUCK,
    chosen_class,
    class_by_gross_weight,
    class_by_weights,
    heavier_class,
    say,
    truck_options,
)
from calc.rules.own_values import beside_tables, own_notes, own_or_tabled, with_own
from calc.rules.vehicles import AXLE_LOAD, wheel_load
from calc.working.formula import exceeds
from calc.working.outcome import Outcome
from calc.working.quantities import Code, Quantity, acting, derive
from calc.working.result import Note, caution, info, quote, warning
from calc.working.sources import source_of
from norm_tables import Row

ROLES = ("forklift-classes", "forklift-axles", "forklift-floors", "forklift-dimensions")
_LOADS = ("Q_k", "Q_dyn", "wheel", "wheel_dyn", "H", "q_k")


class _TruckOrWeights(Choice):
    def starting_value(self, inputs: Inputs) -> object:
        """The example class must not outweigh the weights that a link gives."""
        return None if _has_weights(inputs) else super().starting_value(inputs)


def _has_weights(inputs: Inputs) -> bool:
    return any(inputs.get(field) is not None for field in (OWN_WEIGHT, LIFTING_LOAD, GROSS_WEIGHT))


def _goes_by_tyres(inputs: Inputs) -> bool:
    return norm_tables.clause(inputs.edition, "forklift.dynamic").method == "by-tyres"


def compute(inputs: Inputs) -> Outcome:
    edition = inputs.edition
    truck, class_notes = _truck(inputs)
    axle = with_own(forklift.axle_load(truck, edition), inputs.get(AXLE_LOAD))
    phi = forklift.dynamic_factor(inputs.get(TYRES) or "pneumatic", inputs.get(COVER) or 0, edition)
    dynamic = forklift.dynamic_load(axle, phi, edition)
    wheel = wheel_load(dynamic, "Q_r,dyn", say("wheel_dyn"))
    q_k = own_or_tabled(forklift.surrounding_load(truck, edition), LOAD, inputs.get(LOAD))
    sizes = forklift.dimensions(truck, edition)
    results = {
        "class": truck,
        "Q_k": axle,
        "phi": phi,
        "Q_dyn": dynamic,
        "wheel": wheel_load(axle, "Q_r", say("wheel")),
        "wheel_dyn": wheel,
        "H": forklift.horizontal_load(truck, edition, axle=axle),
        "category": forklift.floor_category(truck, edition),
        "q_k": q_k,
        "gross_load": forklift.posted_load(truck, edition),
        **sizes,
    }
    defined = beside_tables(results)
    for name in _LOADS:
        if isinstance(load := defined.get(name), Quantity):
            acting(load, "E")
    return Outcome(
        defined,
        notes=[
            *class_notes,
            *own_notes([axle, q_k]),
            _impact(truck, inputs),
            *_rules(edition, set(defined)),
        ],
        draw=partial(plan, truck, sizes, wheel, q_k),
    )


def _truck(inputs: Inputs) -> tuple[Code, list[Note]]:
    edition, typed = inputs.edition, inputs.get(TRUCK)
    if not _has_weights(inputs):
        if typed is None:
            raise inputs.refuse(TRUCK, say("class_or_weights", allowed=TRUCK.allowed(inputs)))
        return chosen_class(typed, edition), []
    needed, notes = _needed_class(inputs)
    if typed is None or typed == needed:
        return needed, notes
    truck = heavier_class(chosen_class(typed, edition), needed, edition)
    key = "chosen_too_light" if truck == needed else "chosen_heavier"
    return truck, [warning(say(key, chosen=typed, needed=needed), needed.source), *notes]


def _needed_class(inputs: Inputs) -> tuple[Code, list[Note]]:
    """Any two of the three weights give the third. The gross weight may also stand alone."""
    edition, gross = inputs.edition, inputs.get(GROSS_WEIGHT)
    own, lifting = inputs.get(OWN_WEIGHT), inputs.get(LIFTING_LOAD)
    if gross is not None:
        if own is None and lifting is None:
            truck = class_by_gross_weight(gross, edition)
            assumed = caution(say("gross_alone", truck=truck), truck.source)
            return truck, [assumed, *_below_scope(gross, edition)]
        if own is None:
            own = _remainder(OWN_WEIGHT, gross, inputs[LIFTING_LOAD], inputs)
        elif lifting is None:
            lifting = _remainder(LIFTING_LOAD, gross, own, inputs)
        elif exceeds(gross, own + lifting) or exceeds(own + lifting, gross):
            raise inputs.refuse(GROSS_WEIGHT, say("not_the_sum", sum=float(own + lifting)))
    if own is None or lifting is None:
        field = OWN_WEIGHT if own is None else LIFTING_LOAD
        raise inputs.refuse(field, say("both_weights", allowed=field.allowed(inputs)))
    return class_by_weights(own, lifting, edition), list(_below_scope(own + lifting, edition))


def _remainder(field: Number, gross: Quantity, other: Quantity, inputs: Inputs) -> Quantity:
    rest = derive(field.symbol, gross - other, field.unit, field.label, None)
    try:
        return field.check(rest, inputs.edition)
    except InputError as error:
        reason = say("remainder", label=field.label, rest=rest.text, reason=error.reason)
        raise inputs.refuse(GROSS_WEIGHT, reason) from None


def _below_scope(gross: float, edition: str) -> Iterator[Note]:
    scope = norm_tables.table_for(edition, "forklift-classes").footnotes.get("scope")
    if scope and not exceeds(gross, least := scope.constants["gross_load"].value):
        yield warning(say("below_scope", least=least), scope)


def _impact(truck: Code, inputs: Inputs) -> Note:
    """Leads to the calculator for impact. The classes of DIN 1055 are not known there."""
    rule = norm_tables.clause(norm_tables.action("impact").default_edition, "impact.forklift")
    known = (
        {"truck": str(truck)} if norm_tables.edition(inputs.edition).status != "withdrawn" else {}
    )
    return info(say("impact"), source_of(rule)._replace(path=calculator_path("impact", known)))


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
        GROSS_WEIGHT,
        _TruckOrWeights("truck", say, truck_options, examples=TRUCK.examples).optional(),
        TYRES.when(_goes_by_tyres),
        COVER.when(lambda inputs: not _goes_by_tyres(inputs)),
        AXLE_LOAD,
        LOAD,
    ),
    results={
        "class": "",
        "Q_k": "kN",
        "Q_k_table": "kN",
        "phi": "",
        "Q_dyn": "kN",
        "wheel": "kN",
        "wheel_dyn": "kN",
        "H": "kN",
        "category": "",
        "q_k": "kN/m²",
        "q_k_table": "kN/m²",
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
