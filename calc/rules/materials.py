"""The weight of a material from the tables, with the additions that its footnotes allow."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator
from typing import Any

import norm_tables
from calc.inputs.choices import Choice, Flag
from calc.inputs.field import Field, Inputs
from calc.inputs.number import Number, positive
from calc.inputs.row_pick import Picked
from calc.rules.material_pick import MaterialPick, material_tables, unit_weight_tables
from calc.rules.material_rows import LIGHT_MORTAR_COLUMN, Traits, traits
from calc.texts import phrases
from calc.working.formula import Term, exceeds
from calc.working.quantities import Quantity, derive, from_cell, from_constant
from calc.working.result import Note, info, warning
from calc.working.sources import cell_source
from norm_tables import Footnote, Row, Text
from norm_tables.text import join
from norm_tables.wording import cell_text

say = phrases("materials")

_FREE_BASES = {"unit-weight": "volume", "area-load": "fixed", "line-load": "length"}


def source_field(*free: str) -> Choice:
    """Whether the weight comes from a table, or is the reader's own in one of these units."""
    return Choice("source", say, ("table", *free), default="table")


SOURCE = source_field(*_FREE_BASES)


def is_from(source: str) -> Callable[[Inputs], bool]:
    return lambda inputs: inputs.get(SOURCE) == source


def material_field(
    tables: Callable[[str], tuple[str, ...]], example: str | Callable[[Inputs], str] | None = None
) -> MaterialPick:
    return MaterialPick("material", say, tables, example=example).when(is_from("table"))


MATERIAL = material_field(material_tables)
BULK_MATERIAL = material_field(unit_weight_tables)


def _where_row(holds: Callable[[Traits], bool]) -> Callable[[Inputs], bool]:
    def condition(inputs: Inputs) -> bool:
        picked = inputs.get(MATERIAL)
        return picked is not None and holds(traits(picked))

    return condition


def _supplement_flag(case: str) -> Flag:
    return Flag(case, say).when(_where_row(lambda row: case in row.supplements))


UNIT_WEIGHT = Number("unit_weight", say, "γ", "kN/m³", positive(250)).when(is_from("unit-weight"))
CHOSEN = (
    Number("chosen", say, "γ", "kN/m³", positive(250))
    .optional()
    .when(_where_row(lambda row: row.cell.kind == "range"))
)
MORTAR = Choice("mortar", say, ("normal", "light"), default="normal")
SUPPLEMENTS = tuple(map(_supplement_flag, ("reinforced", "fresh", "mortared", "boarded", "wet")))

# What a picked row may ask for. Each field shows only for the rows it bears on.
ROW_FIELDS: tuple[Field[Any], ...] = (
    CHOSEN,
    MORTAR.when(_where_row(lambda row: row.depends_on_mortar)),
    *SUPPLEMENTS,
)


def unit_weight(
    material: str,
    *,
    chosen: float | None = None,
    mortar: str = "normal",
    supplements: Collection[str] = (),
) -> Quantity:
    """γ in kN/m³ of a row. Of a range, the value `chosen` or else the upper one.

    >>> unit_weight("en-a-1-normalbeton+a", supplements=["fresh"]), unit_weight("en-a-4-stahl")
    (26.0, 78.5)
    """
    picked = BULK_MATERIAL.check(material)
    return row_weight(picked, chosen=chosen, mortar=mortar, supplements=supplements)


def row_weight(
    picked: Picked,
    *,
    chosen: float | None = None,
    mortar: str = "normal",
    supplements: Collection[str] = (),
) -> Quantity:
    """A row's weight in the row's own unit: per m³, per cm, per ply or as it stands."""
    row, found = picked.row, traits(picked)
    for case in supplements:
        if case not in found.supplements:
            raise Flag(case, say).refuse(say("no_supplement", name=picked.name))
    is_light = MORTAR.check(mortar) == "light"
    column = LIGHT_MORTAR_COLUMN if is_light and LIGHT_MORTAR_COLUMN in row.cells else found.column
    added = {**found.included, **{case: found.supplements[case] for case in supplements}}
    relief = found.relief if is_light and _may_deduct(row, found.relief) else None
    symbol = "γ" if found.basis == "volume" else "g"
    value, reason = _within_range(found, chosen)
    if not added and relief is None:
        return from_cell(row, column, symbol, say(f"per_{found.basis}"), value=value, reason=reason)

    formula: Term = from_cell(
        row, column, f"{symbol}_0", say("tabulated"), value=value, reason=reason
    )
    for owner in added.values():
        formula += from_constant(owner, "supplement")
    if relief:
        formula -= from_constant(relief, "relief")
    cases = [say(case) for case in added] + ([say("mortar_light")] if relief else [])
    label = join("", [say(f"per_{found.basis}"), " (", join(", ", cases), ")"])
    cited = relief or next(iter(added.values()))
    decimals = 1 if found.basis == "volume" and chosen is None else None
    return derive(symbol, formula, found.cell.unit, label, cited, decimals=decimals)


def _may_deduct(row: Row, relief: Footnote | None) -> bool:
    limit = relief.constants.get("density_up_to") if relief else None
    return limit is None or (row.cells["density"].value or 0) <= limit.value


def _within_range(found: Traits, chosen: float | None) -> tuple[float | None, Text | None]:
    low, high = found.cell.low, found.cell.high
    if chosen is None:
        return (None, None) if high is None else (high, say("upper_taken"))
    value = CHOSEN.check(chosen)
    if low is None or high is None or exceeds(value, high) or exceeds(low, value):
        raise CHOSEN.refuse(say("outside_range", cell=cell_text(found.cell)))
    return value.plain, say("own_choice")


def basis_of(inputs: Inputs) -> str:
    """What the weight that the fields describe is per; empty until a row is picked."""
    picked = inputs.get(MATERIAL)
    return traits(picked).basis if picked else _FREE_BASES.get(inputs[SOURCE], "")


def weight_of(inputs: Inputs) -> Quantity:
    """The weight that the fields describe: a row's, or the reader's own unit weight."""
    if inputs[SOURCE] != "table":
        return inputs[UNIT_WEIGHT]
    return _picked_weight(inputs, inputs.get(CHOSEN))


def lowest_weight_of(inputs: Inputs) -> Quantity | None:
    """The lower end of a range that the reader has not chosen from."""
    picked = inputs.get(MATERIAL)
    low = picked and traits(picked).cell.low
    if not low or inputs.get(CHOSEN) is not None:
        return None
    weight = _picked_weight(inputs, low)
    weight.symbol, weight.label = "γ_min", say("lower_end")
    weight.reasons = tuple(reason for reason in weight.reasons if reason != say("own_choice"))
    return weight


def _picked_weight(inputs: Inputs, chosen: float | None) -> Quantity:
    return row_weight(
        inputs[MATERIAL],
        chosen=chosen,
        mortar=inputs.get(MORTAR) or "normal",
        supplements=[flag.name for flag in SUPPLEMENTS if inputs.get(flag)],
    )


def takes_upper_value(inputs: Inputs) -> bool:
    picked = inputs.get(MATERIAL)
    return picked is not None and traits(picked).cell.kind == "range" and inputs.get(CHOSEN) is None


def material_notes(*layers: Inputs) -> Iterator[Note]:
    picks = (inputs.get(MATERIAL) for inputs in layers)
    yield from borrowed_note(filter(None, picks), layers[0].edition)
    for picked in (inputs[MATERIAL] for inputs in layers if takes_upper_value(inputs)):
        found = traits(picked)
        words = say("range_note", name=picked.name, cell=cell_text(found.cell))
        yield info(words, cell_source(picked.row, found.column))


def borrowed_note(picks: Iterable[Picked], edition: str) -> Iterator[Note]:
    """One warning for all the rows that are not the edition's own."""
    names = dict.fromkeys(p.name for p in picks if not norm_tables.holds(p.row.table, edition))
    if names:
        own = norm_tables.edition(edition).short_name
        yield warning(say("borrowed", names=join("; ", names), edition=own))


def is_material(row: Row, tables: Collection[str]) -> bool:
    """Whether a row of these tables has a figure to work with."""
    if row.table not in tables:
        return False
    found = traits(Picked(row, None))
    return found.basis != "length" and found.cell.kind in ("value", "range")
