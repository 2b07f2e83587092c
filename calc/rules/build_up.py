"""A floor, roof or wall as a list of layers, each with its load per square metre."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import norm_tables
from calc.errors import InputError
from calc.inputs.choices import Choice, Name
from calc.inputs.field import Field, Inputs
from calc.rules import materials, self_weight
from calc.rules.material_rows import stated_centimetres
from calc.rules.materials import MATERIAL, SOURCE
from calc.rules.self_weight import DEPTH, PLIES, SPACING, THICKNESS, WIDTH, is_per
from calc.rules.substances import usual_unit_weight
from calc.texts import phrases
from calc.working.formula import Term, exceeds, total
from calc.working.quantities import Quantity, derive
from norm_tables import Text
from norm_tables.text import join
from norm_tables.wording import measure

# Its functions take the form's rows. The rules for plain numbers are in self_weight.
__all__: list[str] = []

say = phrases("build-up")

NAME = Name("name", say).when(lambda inputs: inputs.get(SOURCE) != "table")
LAYOUT = Choice("layout", say, ("full", "members", "infill"), default="full").when(
    is_per("volume", "thickness")
)


def _has_members(inputs: Inputs) -> bool:
    return inputs.get(LAYOUT) == "members"


LAYER_FIELDS: tuple[Field[Any], ...] = (
    materials.source_field("unit-weight", "area-load"),
    MATERIAL,
    NAME,
    materials.UNIT_WEIGHT.usually_by(usual_unit_weight),
    self_weight.AREA_LOAD,
    LAYOUT,
    THICKNESS.when(lambda inputs: inputs.get(LAYOUT) in ("full", "infill")),
    *(field.when(_has_members) for field in (WIDTH, DEPTH, SPACING)),
    PLIES.when(is_per("ply")),
    *materials.ROW_FIELDS,
)


class Members(NamedTuple):
    """Joists, rafters, studs or battens, in cm."""

    width: Quantity
    depth: Quantity
    spacing: Quantity


class Layer(NamedTuple):
    """`thickness` is in cm, and None where the table states none.

    `members` are the layer itself or, for an infill, those that it lies between.
    """

    number: int
    name: Text | str
    layout: str
    weight: Quantity
    load: Quantity
    thickness: float | None
    members: Members | None
    plies: Quantity | None


def weigh_layers(rows: Sequence[Inputs]) -> list[Layer]:
    layers: list[Layer] = []
    for row in rows:
        try:
            layers.append(_weigh(row, layers))
        except InputError as error:
            # The rules know their field, but not which layer it belongs to.
            field = next((field for field in LAYER_FIELDS if field.name == error.field), None)
            if field is None:
                raise
            raise row.refuse(field, error.reason) from None
    return layers


def total_load(layers: Sequence[Layer], edition: str) -> Quantity:
    clause = norm_tables.clause(edition, "self-weight.calculation")
    loads = total(layer.load for layer in layers)
    return derive("g_k", loads, "kN/m²", say("g_k"), clause, action="permanent")


def carrying_layer(layers: Sequence[Layer]) -> Layer | None:
    """Of several layers of members, such as battens and rafters, the deepest."""
    with_members = (layer for layer in layers if layer.layout == "members")
    return max(with_members, key=lambda layer: layer.thickness or 0, default=None)


def _weigh(row: Inputs, above: Sequence[Layer]) -> Layer:
    number, layout = len(above) + 1, row.get(LAYOUT) or "full"
    weight = self_weight.weight_of(row)
    members, reason = None, None
    formula: Term
    if layout == "members":
        depth = self_weight.checked_thickness(DEPTH, row)
        members = Members(row[WIDTH], depth, row[SPACING])
        formula = self_weight.member_load(weight, *members)
    elif layout == "infill":
        thickness = self_weight.checked_thickness(THICKNESS, row)
        members = _members_around(thickness, above)
        formula = self_weight.infill_load(weight, thickness, members.width, members.spacing)
    else:
        formula = self_weight.full_layer_load(weight, row)
        reason = self_weight.unscaled_reason(row)
    load = derive(
        f"g_k,{number}",
        formula,
        "kN/m²",
        say("layer_load"),
        None,
        reason=reason,
        action="permanent",
    )
    return Layer(number, _name(row), layout, weight, load, _thickness(row), members, row.get(PLIES))


def _members_around(thickness: float, above: Sequence[Layer]) -> Members:
    members = above[-1].members if above else None
    if members is None:
        raise LAYOUT.refuse(say("no_members"))
    infills = (layer for layer in above if layer.members is members and layer.layout == "infill")
    filled = sum(float(layer.thickness or 0) for layer in infills)
    if exceeds(filled + float(thickness), members.depth):
        room = measure(max(0.0, float(members.depth) - filled), "cm")
        raise THICKNESS.refuse(say("no_room", room=room))
    return members


def _name(row: Inputs) -> Text | str:
    picked = row.get(MATERIAL)
    if picked is None:
        return row.get(NAME) or say("unnamed")
    added = [materials.say(flag.name) for flag in materials.SUPPLEMENTS if row.get(flag)]
    return join(", ", [picked.name, *added])


def _thickness(row: Inputs) -> float | None:
    typed, picked = row.get(THICKNESS) or row.get(DEPTH), row.get(MATERIAL)
    if typed or picked is None:
        return typed
    stated = stated_centimetres(picked.row, "thickness")
    return stated and stated * float(row.get(PLIES) or 1)
