"""Upper and lower self-weight of ballast, surfacing and services on a bridge."""

from __future__ import annotations

from collections.abc import Iterator

import norm_tables
from calc.definition import Calculator
from calc.inputs.field import Inputs
from calc.inputs.number import Number, positive
from calc.rules import materials
from calc.rules.bridge_weight import EDITION, PART, bounds, say, set_aside
from calc.rules.load_actions import all_acting
from calc.rules.material_pick import tables_with_role
from calc.rules.self_weight import layer_load
from calc.working.outcome import Outcome
from calc.working.quantities import Quantity, derive
from calc.working.result import Note, caution, quote, warning
from norm_tables import Row

_ROLE = "unit-weights-bridges"
_FILLS = "en-a-6-schuettungen"


def _is_layer(inputs: Inputs) -> bool:
    return inputs.get(PART) not in ("services", "fittings")


def _is_ballast(inputs: Inputs) -> bool:
    return inputs.get(PART) in ("ballast", None)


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
    part, lightest = _part(inputs), None
    if _is_layer(inputs):
        nominal = _layer("g_k", materials.weight_of(inputs), inputs)
        if lowest := materials.lowest_weight_of(inputs):
            lightest = _layer("g_k,min", lowest, inputs)
    else:
        nominal = inputs[WEIGHT]
    found = bounds(part, nominal, inputs.edition, lightest)
    return Outcome(
        all_acting({"g_k": nominal, **found._asdict()}, "permanent"), list(_notes(part, inputs))
    )


def _part_for(material: Row) -> str:
    return "ballast" if "gravel-or-soil" in material.tags else "surfacing"


def _part(inputs: Inputs) -> str:
    """Left out, it follows from the material."""
    picked = inputs.get(MATERIAL)
    return inputs.get(PART) or (_part_for(picked.row) if picked else "ballast")


def _layer(symbol: str, gamma: Quantity, inputs: Inputs) -> Quantity:
    label = say("g_k" if symbol == "g_k" else "lightest")
    return derive(symbol, layer_load(gamma, inputs[THICKNESS]), "kN/m²", label, None)


def _notes(part: str, inputs: Inputs) -> Iterator[Note]:
    for clause in set_aside(part):
        yield warning(clause.text, clause)
    yield quote(norm_tables.clause(inputs.edition, f"bridge.{part}"))
    if part == "ballast":
        yield quote(norm_tables.clause(inputs.edition, "bridge.limits"))
    if inputs.get(PART) is None:
        yield caution(say("part_taken", part=say(f"part_{part}")))
    if picked := inputs.get(MATERIAL):
        if part == "ballast" != _part_for(picked.row):
            yield warning(say("no_ballast", material=picked.row.name))
        yield from materials.borrowed_note([picked], inputs.edition)


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    """Fills have no tolerance of their own, so only ballast and surfacings lead here."""
    if row.parent == _FILLS or not materials.is_material(row, tables_with_role(edition, _ROLE)):
        return None
    return {"part": _part_for(row), "material": row.id}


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
