"""The imposed loads in a car park, with the later reading of the German table beside them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.car_park import axle_plan
from calc.inputs.choices import applies
from calc.inputs.field import Inputs
from calc.rules import car_park, courtyard
from calc.rules.car_park import AREA, EDITION, GROSS_WEIGHT, USE, say
from calc.rules.vehicles import axle_load, wheel_load
from calc.working.outcome import Outcome
from calc.working.quantities import Named, Quantity, from_cell
from calc.working.result import Note, info, quote
from norm_tables import Row

_RULES = ("car-park.model", "car-park.area", "car-park.access", "posting.vehicles", "posting.signs")


def _goes_by_area(inputs: Inputs) -> bool:
    return car_park.goes_by_area(inputs.edition)


def compute(inputs: Inputs) -> Outcome:
    edition = inputs.edition
    use = inputs.get(USE) or str(USE.default)
    code = car_park.category(use, inputs.get(AREA), inputs.get(GROSS_WEIGHT), edition)
    axle = axle_load(car_park.row_of(code, edition))
    wheel = wheel_load(axle, "Q_r", say("wheel"))
    side, track = car_park.patch_side(code, edition), car_park.track(edition)
    results: dict[str, Named | None] = {
        "category": code,
        "q_k": car_park.distributed_load(code, edition),
        "q_k_note": _quoted_load(inputs),
        "axle": axle,
        "wheel": wheel,
        "side": side,
        "track": track,
        "gross_load": car_park.posted_load(edition),
    }
    return Outcome(
        {name: result for name, result in results.items() if result is not None},
        notes=list(_notes(inputs)),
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
    for key in _RULES:
        if applies(inputs.edition, key):
            yield quote(norm_tables.clause(inputs.edition, key))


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
    fields=(EDITION, USE.when(_goes_by_area), AREA.when(_goes_by_area), GROSS_WEIGHT),
    results={
        "category": "",
        "q_k": "kN/m²",
        "q_k_note": "kN/m²",
        "axle": "kN",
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
