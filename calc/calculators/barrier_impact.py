"""The force of a vehicle on a car park's barrier."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.barrier import force_plot, section
from calc.inputs.field import Inputs
from calc.rules import barrier
from calc.rules.barrier import (
    BARRIER_DEFORMATION,
    GROSS_MASS,
    LOCATION,
    SPEED,
    VEHICLE_DEFORMATION,
    say,
)
from calc.rules.vehicles import KG_PER_TONNE, load_per_tonne
from calc.working.formula import exceeds
from calc.working.outcome import Outcome
from calc.working.quantities import Quantity, from_constant
from calc.working.result import Note, caution, quote, warning
from norm_tables import Row


def compute(inputs: Inputs) -> Outcome:
    edition, location = inputs.edition, inputs[LOCATION]
    light = barrier.clause("light", edition)
    # Not a default of the field, so that the assumption can be pointed out.
    gross_mass = inputs.get(GROSS_MASS) or from_constant(light, "gross_mass")
    vehicle = (gross_mass, inputs[SPEED], inputs[VEHICLE_DEFORMATION])

    def force_at(barrier_deformation: float) -> Quantity:
        impact = barrier.impact_force(*vehicle, barrier_deformation, edition)
        return barrier.barrier_force(impact, gross_mass, location, edition)

    yielding = inputs[BARRIER_DEFORMATION]
    force, height = force_at(yielding), barrier.height(gross_mass, location, edition)
    printed = barrier.printed_force(*vehicle, yielding, edition)
    results = {
        "F": force,
        "F_printed": printed if location == "level" else None,
        "line_load": barrier.line_load(force, edition),
        "height": height,
        "mass": barrier.design_mass(gross_mass, edition),
    }
    notes = list(_unsafe_assumptions(gross_mass, inputs))
    if inputs.get(GROSS_MASS) is None:
        notes.append(caution(say("mass_assumed", limit=gross_mass.text), light))
    if printed and location != "level":
        notes.append(quote(barrier.clause("rigid", edition)))
    if height is None:
        notes.append(warning(say("no_height"), barrier.clause("level", edition)))
    plot = partial(force_plot, force_at, float(inputs[VEHICLE_DEFORMATION]), float(yielding))
    return Outcome(
        {name: result for name, result in results.items() if result is not None},
        notes=notes,
        draw=lambda lang: [plot(lang), section(force, height, lang)],
    )


def _unsafe_assumptions(gross_mass: Quantity, inputs: Inputs) -> Iterator[Note]:
    clause = barrier.assumptions(gross_mass, inputs.edition)
    speed, deformation = from_constant(clause, "speed"), from_constant(clause, "deformation")
    if exceeds(speed, inputs[SPEED]):
        yield warning(say("slower", assumed=speed.text), clause)
    if exceeds(inputs[VEHICLE_DEFORMATION], deformation):
        yield warning(say("softer", assumed=deformation.text), clause)
    heaviest = norm_tables.table_for(inputs.edition, "car-parks").entries[-1]
    if exceeds(gross_mass, limit := _greatest_mass(heaviest, inputs.edition)):
        yield warning(say("beyond_car_parks", category=heaviest.code, limit=limit), heaviest)


def _greatest_mass(category: Row, edition: str) -> float:
    """In kg, of a category of trafficked areas."""
    return float(from_constant(category, "gross_load") / load_per_tonne(edition) * KG_PER_TONNE)


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    """The railing table's rows for trafficked areas lead here, with their heaviest vehicle."""
    if row.table == norm_tables.role_table_id(edition, "railings"):
        for category in norm_tables.table_for(edition, "car-parks").entries:
            if category.code in row.categories:
                return {"gross_mass": GROSS_MASS.show(_greatest_mass(category, edition), "en")}
    return None


CALCULATOR = Calculator(
    id="barrier-impact",
    topic="car-parks",
    words=say,
    fields=(GROSS_MASS, LOCATION, SPEED, VEHICLE_DEFORMATION, BARRIER_DEFORMATION),
    results={"F": "kN", "F_printed": "kN", "line_load": "kN/m", "height": "m", "mass": "kg"},
    headline=("F", "F_printed"),
    compute=compute,
    roles=("railings",),
    link_row=_link_row,
    edition=barrier.ANNEX_B_EDITION,
)
