"""The imposed loads in a car park, with the later reading of the German table beside them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.car_park import axle_plan
from calc.inputs.field import Inputs
from calc.rules import car_park, courtyard
from calc.rules.car_park import AREA, EDITION, GROSS_WEIGHT, USE, say
from calc.rules.floors import LOAD, quotes
from calc.rules.load_actions import action_of, all_acting
from calc.rules.own_values import (
    beside_tables,
    own_notes,
    with_own,
)
from calc.rules.vehicles import AXLE_LOAD, axle_load, wheel_load
from calc.working.outcome import Outcome
from calc.working.quantities import Named, Quantity, from_cell
from calc.working.result import Note, info
from norm_tables import Row

_RULES = ("car-park.model", "car-park.area", "car-park.access", "posting.vehicles", "posting.signs")


def _goes_by_area(inputs: Inputs) -> bool:
    return car_park.goes_by_area(inputs.edition)


def compute(inputs: Inputs) -> Outcome:
    edition = inputs.edition
    use = inputs.get(USE) or str(USE.default)
    code = car_park.category(use, inputs.get(AREA), inputs.get(GROSS_WEIGHT), edition)
    row = car_park.row_of(code, edition)
    least = row.cells["Q_k"].low if "Q_k" in row.cells else None
    axle = with_own(axle_load(row), inputs.get(AXLE_LOAD), least)
    q_k = car_park.distributed_load(code, edition, load=inputs.get(LOAD))
    wheel = wheel_load(axle, "Q_r", say("wheel"))
    side, track = car_park.patch_side(code, edition), car_park.track(edition)
    results: dict[str, Named | None] = {
        "category": code,
        "q_k": q_k,
        "q_k_note": _quoted_load(inputs),
        "axle": axle,
        "wheel": wheel,
        "side": side,
        "track": track,
    }
    return Outcome(
        all_acting(beside_tables(results), action_of(code))
        | beside_tables({"gross_load": car_park.posted_load(edition)}),
        notes=[*own_notes([q_k, axle]), *_notes(inputs)],
        draw=partial(axle_plan, axle, wheel, side, track),
    )


def _quoted_load(inputs: Inputs) -> Quantity | None:
    """What note no. 134 quotes from the same table, years after the edition that we hold."""
    if not norm_tables.holds(courtyard.TABLE, inputs.edition):
        return None
    row = courtyard.deck_row("traffic", "cars", use=inputs[USE])
    return from_cell(row, "q_k", label=say("q_k_note"), reason=say("quoted"))


def _notes(inputs: Inputs) -> Iterator[Note]:
    table = car_park.load_table(inputs.edition)
    if not car_park.goes_by_area(inputs.edition):
        yield info(say("only_weight"), table)
    elif inputs.get(GROSS_WEIGHT):
        yield info(say("weight_within"), car_park.weight_classes(inputs.edition)[0])
    yield from quotes(inputs.edition, *_RULES)
    yield info(say("no_impact"))


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    if row.table != car_park.load_table(edition).id:
        return None
    if not car_park.goes_by_area(edition):
        return {"gross_weight": GROSS_WEIGHT.show(row.constants["gross_load"].value, "en")}
    bounds = row.cells["area"]
    area = bounds.high or 2 * float(bounds.low or 0)
    return {"use": row.parent.removeprefix(f"{row.table}-"), "area": AREA.show(area, "en")}


CALCULATOR = Calculator(
    id="car-park",
    topic="car-parks",
    words=say,
    fields=(
        EDITION,
        USE.when(_goes_by_area),
        AREA.when(_goes_by_area),
        GROSS_WEIGHT,
        LOAD,
        AXLE_LOAD,
    ),
    results={
        "category": "",
        "q_k": "kN/m²",
        "q_k_note": "kN/m²",
        "q_k_table": "kN/m²",
        "axle": "kN",
        "axle_table": "kN",
        "wheel": "kN",
        "side": "m",
        "track": "m",
        "gross_load": "kN",
    },
    headline=("q_k", "q_k_note"),
    compute=compute,
    roles=("car-parks",),
    link_row=_link_row,
)
