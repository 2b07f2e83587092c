"""A few questions that lead to the loads and checks of a courtyard deck."""

from __future__ import annotations

from collections.abc import Iterator

import norm_tables
from calc.definition import Calculator
from calc.inputs.field import Inputs
from calc.rules import car_park, courtyard, floors
from calc.rules.car_park import USE
from calc.rules.courtyard import ACCESS, ANSWERS, PLANTED, TABLE, VEHICLES, say
from calc.rules.floors import LOAD, POINT_LOAD
from calc.rules.load_actions import action_of, all_acting
from calc.rules.own_values import (
    beside_tables,
    own_notes,
    with_own,
)
from calc.rules.vehicles import AXLE_LOAD, opinion_warning
from calc.working.formula import exceeds
from calc.working.outcome import Outcome
from calc.working.quantities import Named, Quantity, from_cell
from calc.working.result import Note, info, quote, warning
from norm_tables import Row
from norm_tables.text import join

_WITHOUT_TRAFFIC = "C3"


def _has_no_traffic(inputs: Inputs) -> bool:
    return inputs.get(ACCESS) == "none"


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
    for key, field in (("q_k", LOAD), ("Q_k", POINT_LOAD), ("axle", AXLE_LOAD)):
        if isinstance(tabled := results.get(key), Quantity):
            results[key] = with_own(tabled, inputs.get(field))
    if _has_only_cars(inputs):
        results["q_k_annex"] = _annex_load(inputs)
    elif inputs.get(PLANTED):
        results |= _assembly_loads(inputs.edition)
    notes = [*own_notes(results.values()), *_annex_warning(results), *_notes(inputs, results)]
    action = "F" if _has_only_cars(inputs) else action_of(_WITHOUT_TRAFFIC)
    return Outcome(all_acting(beside_tables(results), action), notes)


def _assembly_loads(edition: str) -> dict[str, Quantity]:
    """The annex lists every deck without traffic under one category, planted or not."""
    row = floors.CATEGORY.row(_WITHOUT_TRAFFIC, edition)
    reason = say("annex_row", category=row.code)
    return {
        f"{key}_annex": from_cell(row, key, label=say(f"{key}_annex"), reason=reason)
        for key in ("q_k", "Q_k")
    }


def _annex_warning(results: dict[str, Named]) -> Iterator[Note]:
    """The note is an opinion; where the standard asks for more, the reader must know."""
    for key in ("q_k", "Q_k"):
        load, annex = results.get(key), results.get(f"{key}_annex")
        if isinstance(load, Quantity) and isinstance(annex, Quantity) and exceeds(annex, load):
            text = say("annex_higher", symbol=key, annex=annex.text, load=load.text)
            yield warning(join(" ", [text, *annex.reasons]), annex.source)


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
        return ("self-weight.loose-fill",)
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
        PLANTED.when(_has_no_traffic),
        VEHICLES.when(lambda inputs: inputs.get(ACCESS) == "traffic"),
        USE.when(_has_only_cars),
        LOAD.when(lambda inputs: _has_no_traffic(inputs) or _has_only_cars(inputs)),
        POINT_LOAD.when(_has_no_traffic),
        AXLE_LOAD.when(_has_only_cars),
    ),
    results={
        "case": "",
        "q_k": "kN/m²",
        "q_k_annex": "kN/m²",
        "Q_k": "kN",
        "Q_k_annex": "kN",
        "axle": "kN",
        "q_k_table": "kN/m²",
        "Q_k_table": "kN",
        "axle_table": "kN",
        "bridge_class": "",
        "dynamic_factor": "",
        "stress_range": "",
    },
    headline=("q_k", "q_k_annex", "bridge_class"),
    compute=compute,
    roles=("courtyard-decks",),
    link_row=_link_row,
)
