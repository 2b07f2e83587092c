"""The load of stored goods, and how high a floor lets them be stacked."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from calc.definition import Calculator
from calc.drawings.stored_goods import load_plot
from calc.inputs.field import Inputs
from calc.rules import materials, stored_goods
from calc.rules.floors import EDITION, LOAD, further_loads, quotes
from calc.rules.load_actions import all_acting
from calc.rules.material_pick import first_in_edition, unit_weight_tables, with_typical
from calc.rules.own_values import (
    beside_table,
    own_notes,
)
from calc.rules.stored_goods import CATEGORY, FLOOR_LOAD, HEIGHT, say
from calc.working.formula import exceeds
from calc.working.outcome import Outcome
from calc.working.quantities import Quantity
from calc.working.result import Note, info, warning
from norm_tables import Row

_CEMENT = ("en-a-7-zement-geschuettet", "din1-2-5-1-29")

MATERIAL = materials.material_field(
    unit_weight_tables, lambda inputs: first_in_edition(_CEMENT, inputs.edition)
)


def compute(inputs: Inputs) -> Outcome:
    gamma, height = materials.weight_of(inputs), inputs.get(HEIGHT)
    least = stored_goods.category_load(inputs[CATEGORY], inputs.edition, load=inputs.get(LOAD))
    results = {"gamma": gamma, **beside_table("q_min", least)}
    if height:
        goods = stored_goods.goods_load(gamma, height, inputs.edition)
        results.update(q_goods=goods, q_k=stored_goods.governing_load(goods, least))
    results["h_0"] = stored_goods.greatest_height(gamma, least, "h_0")
    if floor := inputs.get(FLOOR_LOAD):
        results["h_max"] = stored_goods.greatest_height(gamma, floor)
    return Outcome(
        all_acting(results, "E"),
        notes=[*own_notes([least]), *_floor_notes(inputs, results), *_goods_notes(inputs)],
        draw=partial(load_plot, gamma, least, height, results.get("q_k")),
    )


def _floor_notes(inputs: Inputs, results: dict[str, Quantity]) -> Iterator[Note]:
    floor, least, goods = inputs.get(FLOOR_LOAD), results["q_min"], results.get("q_goods")
    if floor is None:
        return
    if goods and exceeds(goods, floor):
        yield warning(say("overloaded", load=floor.text, height=results["h_max"].text))
    if exceeds(least, floor):
        yield warning(say("below_category", load=floor.text, least=least.text), least.source)


def _goods_notes(inputs: Inputs) -> Iterator[Note]:
    yield from materials.material_notes(inputs)
    yield info(say("goods_only"))
    yield from further_loads(CATEGORY.row(inputs[CATEGORY], inputs.edition), inputs.edition)
    rules = (f"stored-goods.{key}" for key in ("load", "moisture", "greatest", "books"))
    yield from quotes(inputs.edition, *rules, "imposed.local", "posting.rooms")


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    if materials.is_material(row, with_typical(edition, "unit-weights-stored")):
        return {"material": row.id}
    is_storage = any(option.row is row for option in stored_goods.storage_categories(edition))
    return {"category": row.code} if is_storage else None


CALCULATOR = Calculator(
    id="stored-goods",
    topic="storage",
    words=say,
    fields=(
        EDITION,
        CATEGORY,
        LOAD,
        materials.source_field("unit-weight"),
        MATERIAL,
        materials.UNIT_WEIGHT,
        *materials.ROW_FIELDS,
        HEIGHT.optional(),
        FLOOR_LOAD.optional(),
    ),
    results={
        "q_k": "kN/m²",
        "h_max": "m",
        "h_0": "m",
        "gamma": "kN/m³",
        "q_goods": "kN/m²",
        "q_min": "kN/m²",
        "q_min_table": "kN/m²",
    },
    headline=("q_k", "h_0", "h_max"),
    compute=compute,
    roles=("storage-loads", "unit-weights-stored-general"),
    link_row=_link_row,
)
