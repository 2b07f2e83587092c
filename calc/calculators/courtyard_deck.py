"""A few questions that lead to the loads and checks of a courtyard deck."""

from __future__ import annotations

from collections.abc import Iterator

import norm_tables
from calc.definition import Calculator
from calc.inputs.field import Inputs
from calc.rules import car_park, courtyard
from calc.rules.car_park import USE
from calc.rules.courtyard import ACCESS, ANSWERS, PLANTED, TABLE, VEHICLES, say
from calc.rules.vehicles import opinion_warning
from calc.working.outcome import Outcome
from calc.working.quantities import Named, Quantity, from_cell
from calc.working.result import Note, info, quote, warning
from norm_tables import Row


def _has_only_cars(inputs: Inputs) -> bool:
    return inputs.get(VEHICLES) == "cars"


def compute(inputs: Inputs) -> Outcome:
    row = courtyard.deck_row(
        inputs[ACCESS],
        inputs.get(VEHICLES),
        planted=bool(inputs.get(PLANTED)),
        use=inputs.get(USE) or "parking",
    )
    results: dict[str, Named] = {"case": courtyard.deck_case(row), **courtyard.requirements(row)}
    if _has_only_cars(inputs):
        results["q_k_annex"] = _annex_load(inputs)
    return Outcome(results, notes=list(_notes(inputs, results)))


def _annex_load(inputs: Inputs) -> Quantity:
    """The most onerous q_k of the table that the note quotes, as the edition prints it."""
    smallest_area = car_park.rows_for(inputs[USE], inputs.edition)[0]
    return from_cell(smallest_area, "q_k", label=say("q_k_annex"), reason=say("by_area"))


def _notes(inputs: Inputs, results: dict[str, Named]) -> Iterator[Note]:
    footnotes = norm_tables.table(TABLE).footnotes
    if inputs[ACCESS] == "fire-engines":
        yield warning(say("ask_locally"), footnotes["fire-engines"])
    for key in _clause_keys(inputs):
        yield quote(norm_tables.clause(inputs.edition, key))
    if "bridge_class" in results:
        yield info(say("no_vehicle_loads"))
    if inputs[ACCESS] == "traffic":
        yield quote(footnotes["vehicles"])
    if inputs[ACCESS] == "none":
        yield info(say("soil_extra"))
    yield opinion_warning(norm_tables.table(TABLE))


def _clause_keys(inputs: Inputs) -> tuple[str, ...]:
    if inputs[ACCESS] == "none":
        return ()
    if inputs[ACCESS] == "fire-engines":
        return ("courtyard.fire-engines", "posting.heavy")
    if _has_only_cars(inputs):
        return ("car-park.model", "posting.vehicles")
    return ("courtyard.traffic", "courtyard.dynamic", "posting.heavy")


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    return ANSWERS[row.key] if row.table == TABLE else None


CALCULATOR = Calculator(
    id="courtyard-deck",
    topic="car-parks",
    words=say,
    fields=(
        ACCESS,
        PLANTED.when(lambda inputs: inputs.get(ACCESS) == "none"),
        VEHICLES.when(lambda inputs: inputs.get(ACCESS) == "traffic"),
        USE.when(_has_only_cars),
    ),
    results={
        "case": "",
        "q_k": "kN/m²",
        "q_k_annex": "kN/m²",
        "Q_k": "kN",
        "axle": "kN",
        "bridge_class": "",
        "dynamic_factor": "",
        "stress_range": "",
    },
    headline=("q_k", "q_k_annex", "bridge_class"),
    compute=compute,
    roles=("courtyard-decks",),
    link_row=_link_row,
)
