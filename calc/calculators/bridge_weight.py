"""Upper and lower self-weight of ballast, surfacing and services on a bridge."""

from __future__ import annotations

from collections.abc import Iterator

import norm_tables
from calc.definition import Calculator
from calc.inputs.field import Inputs
from calc.inputs.number import Number, positive
from calc.rules import materials
from calc.rules.bridge_weight import EDITION, PART, bounds, say, set_aside
from calc.rules.material_pick import tables_with_role
from calc.rules.self_weight import layer_load
from calc.working.outcome import Outcome
from calc.working.quantities import Quantity, derive
from calc.working.result import Note, quote, warning
from norm_tables import Row

_ROLE = "unit-weights-bridges"
_FILLS = "en-a-6-schuettungen"


def _is_layer(inputs: Inputs) -> bool:
    return inputs[PART] not in ("services", "fittings")


def _is_ballast(inputs: Inputs) -> bool:
    return inputs[PART] == "ballast"


MATERIAL = materials.material_field(
    # A typical weight is a mean, so no upper and lower characteristic value follows from it.
    lambda edition: tables_with_role(edition, "unit-weights"),
    lambda inputs: "en-a-6-normaler-schotter" if _is_ballast(inputs) else "en-a-6-gussasphalt",
)
THICKNESS = Number(
    "thickness", say, "d", "cm", positive(500), example=lambda i: 55 if _is_ballast(i) else 8
).usually(2, 200)
WEIGHT = Number("weight", say, "g_k", "kN/m", positive(900), example=1.5).usually(0.05, 50)


def compute(inputs: Inputs) -> Outcome:
    lightest = None
    if _is_layer(inputs):
        nominal = _layer("g_k", materials.weight_of(inputs), inputs)
        if lowest := materials.lowest_weight_of(inputs):
            lightest = _layer("g_k,min", lowest, inputs)
    else:
        nominal = inputs[WEIGHT]
    found = bounds(inputs[PART], nominal, inputs.edition, lightest)
    return Outcome({"g_k": nominal, **found._asdict()}, list(_notes(inputs)))


def _layer(symbol: str, gamma: Quantity, inputs: Inputs) -> Quantity:
    label = say("g_k" if symbol == "g_k" else "lightest")
    return derive(symbol, layer_load(gamma, inputs[THICKNESS]), "kN/m²", label, None)


def _notes(inputs: Inputs) -> Iterator[Note]:
    for clause in set_aside(inputs[PART]):
        yield warning(clause.text, clause)
    yield quote(norm_tables.clause(inputs.edition, f"bridge.{inputs[PART]}"))
    if _is_ballast(inputs):
        yield quote(norm_tables.clause(inputs.edition, "bridge.limits"))
    if picked := inputs.get(MATERIAL):
        yield from materials.borrowed_note([picked], inputs.edition)


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    """Fills have no tolerance of their own, so only ballast and surfacings lead here."""
    if row.parent == _FILLS or not materials.is_material(row, tables_with_role(edition, _ROLE)):
        return None
    return {"part": "ballast" if "gravel-or-soil" in row.tags else "surfacing", "material": row.id}


CALCULATOR = Calculator(
    id="bridge-weight",
    topic="materials",
    words=say,
    fields=(
        EDITION,
        PART,
        materials.source_field("unit-weight").when(_is_layer),
        MATERIAL,
        materials.UNIT_WEIGHT,
        *materials.ROW_FIELDS,
        THICKNESS.when(_is_layer),
        WEIGHT.when(lambda inputs: not _is_layer(inputs)),
    ),
    results={"g_sup": "kN/m², kN/m", "g_inf": "kN/m², kN/m", "g_k": "kN/m², kN/m"},
    headline=("g_sup", "g_inf"),
    compute=compute,
    roles=(_ROLE,),
    link_row=_link_row,
    presets={
        "ballast": lambda _: {"part": "ballast"},
        "surfacing": lambda _: {"part": "surfacing"},
    },
)
