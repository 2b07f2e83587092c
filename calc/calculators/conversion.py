"""Converts a unit weight to an area, line and point load."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from calc.definition import Calculator
from calc.inputs.choices import Choice
from calc.inputs.field import Inputs
from calc.inputs.number import Number, positive
from calc.rules import materials, self_weight
from calc.rules.conversion import (
    AREA,
    LENGTH,
    SECTION,
    VOLUME,
    WIDTH,
    area_load,
    line_load,
    point_load,
    say,
)
from calc.rules.floors import EDITION
from calc.rules.material_pick import first_in_edition, material_tables, unit_weight_tables
from calc.rules.materials import SOURCE, basis_of
from calc.rules.self_weight import PLIES, THICKNESS, is_per
from calc.rules.typical_build_ups import REINFORCED_CONCRETE
from calc.working.outcome import Outcome
from calc.working.quantities import Quantity
from norm_tables import Row

MATERIAL = materials.material_field(
    material_tables, lambda inputs: first_in_edition(REINFORCED_CONCRETE, inputs.edition)
)
LINE_LOAD = (
    Number("line_load", materials.say, "g′_k", "kN/m", positive(900), example=10)
    .usually(0.01, 100)
    .when(materials.is_from("line-load"))
)


def _shapes(inputs: Inputs) -> tuple[str, ...]:
    solid = ("section", "volume") if basis_of(inputs) == "volume" else ()
    return ("sides", "area", *solid)


SHAPE = Choice("shape", say, _shapes, default="sides").when(
    is_per("volume", "thickness", "ply", "fixed")
)


def _has_shape(*shapes: str | None) -> Callable[[Inputs], bool]:
    return lambda inputs: inputs.get(SHAPE) in shapes


def _needs_thickness(inputs: Inputs) -> bool:
    return inputs.get(SHAPE) in ("sides", "area") and basis_of(inputs) in ("volume", "thickness")


def compute(inputs: Inputs) -> Outcome:
    return Outcome(dict(_loads(inputs)), list(materials.material_notes(inputs)))


def _loads(inputs: Inputs) -> Iterator[tuple[str, Quantity]]:
    if inputs[SOURCE] == "line-load":
        yield "G_k", point_load(inputs[LINE_LOAD], inputs[LENGTH])
        return
    load, shape = self_weight.weight_of(inputs), inputs[SHAPE]
    if load.unit == "kN/m³":
        yield "gamma", load
    if shape in ("sides", "area"):
        load = area_load(
            self_weight.full_layer_load(load, inputs), self_weight.unscaled_reason(inputs)
        )
        yield "g_area", load
    width, length = inputs.get(WIDTH), inputs.get(LENGTH)
    if shape in ("area", "volume"):
        yield "G_k", point_load(load, inputs[AREA if shape == "area" else VOLUME])
    elif shape == "section" or width or length:
        load = line_load(load, inputs[SECTION if shape == "section" else WIDTH])
        yield "g_line", load
        if length:
            yield "G_k", point_load(load, length)


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    return {"material": row.id} if materials.is_material(row, unit_weight_tables(edition)) else None


def _concrete(**dimensions: object) -> Callable[[str], dict[str, object]]:
    return lambda edition: {
        "material": first_in_edition(REINFORCED_CONCRETE, edition),
        **dimensions,
    }


CALCULATOR = Calculator(
    id="conversion",
    topic="materials",
    words=say,
    fields=(
        EDITION,
        SOURCE,
        MATERIAL,
        materials.UNIT_WEIGHT,
        self_weight.AREA_LOAD,
        LINE_LOAD,
        *materials.ROW_FIELDS,
        SHAPE,
        THICKNESS.when(_needs_thickness),
        PLIES.when(is_per("ply")),
        WIDTH.optional().when(_has_shape("sides")),
        SECTION.when(_has_shape("section")),
        LENGTH.optional().when(_has_shape("sides", "section", None)),
        AREA.when(_has_shape("area")),
        VOLUME.when(_has_shape("volume")),
    ),
    results={"gamma": "kN/m³", "g_area": "kN/m²", "g_line": "kN/m", "G_k": "kN"},
    headline=("g_area", "g_line", "G_k"),
    compute=compute,
    roles=("unit-weights-concrete",),
    link_row=_link_row,
    presets={
        "slab": _concrete(thickness=20, width=2, length=2.5),
        "beam": _concrete(shape="section", section=0.12, length=5),
        "footing": _concrete(shape="volume", volume=4),
    },
)
