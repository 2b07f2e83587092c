"""Adds up the self-weight of a floor, roof or wall, layer by layer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.build_up import section
from calc.inputs.choices import Choice, edition_field
from calc.inputs.field import Inputs
from calc.inputs.lists import RowList
from calc.inputs.number import Number, positive
from calc.rules import materials
from calc.rules.build_up import LAYER_FIELDS, Layer, carrying_layer, say, total_load, weigh_layers
from calc.rules.material_pick import with_typical
from calc.rules.self_weight import PITCH, in_metres, on_plan
from calc.rules.substances import substance_of
from calc.rules.typical_build_ups import BUILD_UPS
from calc.working.formula import total
from calc.working.outcome import Outcome, Section
from calc.working.quantities import Quantity, acting, derive
from calc.working.result import Grid, Note, info, warning
from norm_tables import Clause, Row, Text
from norm_tables.text import join
from norm_tables.wording import measure

ELEMENT = Choice("element", say, ("floor", "wall"), default="floor")


def _is_wall(inputs: Inputs) -> bool:
    return inputs[ELEMENT] == "wall"


def _is_floor(inputs: Inputs) -> bool:
    return not _is_wall(inputs)


LOAD_WIDTH = (
    Number("load_width", say, "e", "m", positive(50)).usually(0.2, 15).optional().when(_is_floor)
)
HEIGHT = Number("height", say, "h", "m", positive(50)).usually(0.3, 25).optional().when(_is_wall)
LAYERS = RowList(
    "layers",
    say,
    LAYER_FIELDS,
    longest=30,
    columns=(("source",), ("material", "name"), ("layout",), ("thickness", "depth", "plies")),
    example=lambda inputs: BUILD_UPS["concrete_floor"].rows(inputs.edition),
)


def compute(inputs: Inputs) -> Outcome:
    layers = weigh_layers(inputs[LAYERS])
    hatches = [substance_of(row).hatch for row in inputs[LAYERS]]
    g_k = total_load(layers, inputs.edition)
    sums = {"g_k": g_k, **_shares(g_k, layers, inputs), **dict(_derived_loads(g_k, layers, inputs))}
    return Outcome(
        {**sums, **{f"g_k.{layer.number}": layer.load for layer in layers}},
        notes=list(_notes(inputs)),
        draw=partial(section, layers, upright=_is_wall(inputs), hatches=hatches),
        grids=[_grid(layers, inputs[LAYERS], g_k)],
        sections=[
            *(Section(_title(layer), [layer.load]) for layer in layers),
            Section(say("all_layers"), list(sums.values())),
        ],
    )


def _derived_loads(
    g_k: Quantity, layers: Sequence[Layer], inputs: Inputs
) -> Iterator[tuple[str, Quantity]]:
    pitch, height = inputs.get(PITCH), inputs.get(HEIGHT)
    if height:
        yield (
            "g_wall",
            derive("g′_k", g_k * height, "kN/m", say("g_wall"), None, action="permanent"),
        )
    if pitch:
        yield "g_plan", on_plan(g_k, pitch)
    width, reason = _load_width(layers, inputs)
    if width:
        line = derive("g′_k", g_k * width, "kN/m", say("g_joist"), None, reason=reason)
        yield "g_joist", acting(line, "permanent")
        if pitch:
            yield "g_joist_plan", on_plan(line, pitch)


def _load_width(layers: Sequence[Layer], inputs: Inputs) -> tuple[Quantity | None, Text | None]:
    typed, carrier = inputs.get(LOAD_WIDTH), carrying_layer(layers)
    if typed or _is_wall(inputs) or carrier is None or carrier.members is None:
        return typed, None
    return in_metres(carrier.members.spacing), say("spacing_of", number=carrier.number)


def _title(layer: Layer) -> Text | str:
    if isinstance(layer.name, Text):
        return join(". ", [str(layer.number), layer.name])
    return f"{layer.number}. {layer.name}"


def _grid(layers: Sequence[Layer], typed: Sequence[Inputs], g_k: Quantity) -> Grid:
    headings = [say(f"column_{name}") for name in ("layer", "basis", "load")]
    rows = []
    for layer, row in zip(layers, typed, strict=True):
        basis = _basis(layer)
        basis = say("basis_upper", basis=basis) if materials.takes_upper_value(row) else basis
        basis = say("basis_typical", basis=basis) if materials.takes_typical_value(row) else basis
        rows.append((_title(layer), basis, layer.load))
    return Grid(say("grid"), headings, rows, (say("sum"), "", g_k))


def _basis(layer: Layer) -> Text:
    weight, members = layer.weight.text, layer.members
    if layer.plies:
        return join(" × ", [layer.plies.plain, weight])
    if members and layer.layout == "members":
        return say("basis_members", weight=weight, **members._asdict())
    if layer.thickness is None:
        return weight
    key = "fixed" if layer.weight.unit == "kN/m²" else layer.layout
    return say(f"basis_{key}", weight=weight, thickness=measure(layer.thickness, "cm"))


def _notes(inputs: Inputs) -> Iterator[Note]:
    yield from materials.material_notes(*inputs[LAYERS])
    clause = _loose_fill_rule(inputs)
    note = warning if clause.method == "variable" else info
    for number in _fills(inputs):
        yield note(say("loose_fill", number=number, rule=clause.text), clause)


def _loose_fill_rule(inputs: Inputs) -> Clause:
    return norm_tables.clause(inputs.edition, "self-weight.loose-fill")


def _fills(inputs: Inputs) -> list[int]:
    """The numbers of the layers of gravel or soil on a floor or roof."""
    picks = enumerate((row.get(materials.MATERIAL) for row in inputs[LAYERS]), start=1)
    fills = [number for number, picked in picks if picked and "gravel-or-soil" in picked.row.tags]
    return fills if _is_floor(inputs) else []


def _shares(g_k: Quantity, layers: Sequence[Layer], inputs: Inputs) -> dict[str, Quantity]:
    """Where loose fills count as variable, a combination needs them apart from the rest."""
    clause, fills = _loose_fill_rule(inputs), _fills(inputs)
    if clause.method != "variable" or not fills:
        return {}
    loads = total(layer.load for layer in layers if layer.number in fills)
    fill = derive("g_k,S", loads, g_k.unit, say("g_fill"), clause, action="other")
    rest = derive("g_k,0", g_k - fill, g_k.unit, say("g_rest"), clause, action="permanent")
    return {"g_fill": fill, "g_rest": rest}


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    is_layer = materials.is_material(row, with_typical(edition, "area-loads"))
    return {"layers.1.material": row.id} if is_layer else None


def _preset(name: str, edition: str) -> dict[str, object]:
    build_up = BUILD_UPS[name]
    return {**build_up.settings, **LAYERS.flatten(build_up.rows(edition))}


CALCULATOR = Calculator(
    id="build-up",
    topic="materials",
    words=say,
    fields=(edition_field(), ELEMENT, PITCH.when(_is_floor), LOAD_WIDTH, HEIGHT, LAYERS),
    results={
        "g_k": "kN/m²",
        "g_fill": "kN/m²",
        "g_rest": "kN/m²",
        "g_plan": "kN/m²",
        "g_joist": "kN/m",
        "g_joist_plan": "kN/m",
        "g_wall": "kN/m",
        "g_k.N": "kN/m²",
    },
    headline=("g_k",),
    compute=compute,
    roles=("area-loads-floor-finishes", "area-loads-roof-tiles"),
    link_row=_link_row,
    presets={name: partial(_preset, name) for name in BUILD_UPS},
)
