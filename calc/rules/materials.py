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
from calc.rules.material_rows import LIGHT_MORTAR_COLUMN, Traits, is_typical, traits
from calc.texts import phrases
from calc.working.formula import Term, exceeds
from calc.working.quantities import Quantity, derive, from_cell, from_constant
from calc.working.result import Note, caution, info, warning
from calc.working.sources import cell_source
from norm_tables import Footnote, Row, Text
from norm_tables.text import join
from norm_tables.wording import cell_text

__all__ = ["layer_weight", "unit_weight"]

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


def _chosen_field(name: str, symbol: str, unit: str) -> Number:
    shows = _where_row(lambda row: row.may_choose and row.cell.unit == unit)
    return Number(name, say, symbol, unit, positive(250)).optional().when(shows)


UNIT_WEIGHT = (
    Number("unit_weight", say, "γ", "kN/m³", positive(250))
    .usually(0.1, 120)
    .when(is_from("unit-weight"))
)
CHOSEN = _chosen_field("chosen", "γ", "kN/m³")
_CHOSEN_BY_UNIT = {
    "kN/m³": CHOSEN,
    "kN/m²": _chosen_field("chosen_load", "g", "kN/m²"),
    "kN/m²/cm": _chosen_field("chosen_per_cm", "g", "kN/m²/cm"),
}
MORTAR = Choice("mortar", say, ("normal", "light"), default="normal")
SUPPLEMENTS = tuple(map(_supplement_flag, ("reinforced", "fresh", "mortared", "boarded", "wet")))

# What a picked row may ask for. Each field shows only for the rows it bears on.
ROW_FIELDS: tuple[Field[Any], ...] = (
    *_CHOSEN_BY_UNIT.values(),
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


def layer_weight(material: str, *, chosen: float | None = None) -> Quantity:
    """The weight of any row in its own unit. Of a range, the value `chosen` or else the upper one.

    >>> layer_weight("typ-8-pv-schraegdach"), layer_weight("de-na-a-18-13").unit
    (0.25, 'kN/m²/cm')
    """
    return row_weight(MATERIAL.check(material), chosen=chosen)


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
    if "taken" in row.constants:
        value, reason = (
            row.constants["taken"].value,
            say("standard_taken", cell=cell_text(found.cell)),
        )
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
    field = _CHOSEN_BY_UNIT[found.cell.unit]
    value = field.check(chosen)
    if low is None or high is None or exceeds(value, high) or exceeds(low, value):
        raise field.refuse(say("outside_range", cell=cell_text(found.cell)))
    if not found.may_choose and exceeds(high, value):
        raise field.refuse(say("one_source"))
    return value.plain, say("own_choice")


def basis_of(inputs: Inputs) -> str:
    """What the weight that the fields describe is per; empty until a row is picked."""
    picked = inputs.get(MATERIAL)
    return traits(picked).basis if picked else _FREE_BASES.get(inputs[SOURCE], "")


def weight_of(inputs: Inputs) -> Quantity:
    """The weight that the fields describe: a row's, or the reader's own unit weight."""
    if inputs[SOURCE] != "table":
        return inputs[UNIT_WEIGHT]
    return _picked_weight(inputs, _chosen(inputs))


def _chosen(inputs: Inputs) -> Quantity | None:
    return next(filter(None, map(inputs.get, _CHOSEN_BY_UNIT.values())), None)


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
    if picked is None or "taken" in picked.row.constants:
        return False
    return traits(picked).cell.kind == "range" and _chosen(inputs) is None


def takes_typical_value(inputs: Inputs) -> bool:
    picked = inputs.get(MATERIAL)
    return picked is not None and is_typical(picked.row)


def material_notes(*layers: Inputs) -> Iterator[Note]:
    picks = (inputs.get(MATERIAL) for inputs in layers)
    yield from borrowed_note(filter(None, picks), layers[0].edition)
    for inputs in layers:
        if takes_typical_value(inputs):
            yield _typical_note(inputs)
        elif takes_upper_value(inputs):
            picked = inputs[MATERIAL]
            found = traits(picked)
            words = say("range_note", name=picked.name, cell=cell_text(found.cell))
            yield info(words, cell_source(picked.row, found.column))


def _typical_note(inputs: Inputs) -> Note:
    """It carries the row's conditions, and warns where they say that the load may be too low."""
    picked = inputs[MATERIAL]
    found, details = traits(picked), picked.row.details
    key = "typical_upper" if takes_upper_value(inputs) else "typical_note"
    words = [say(key, name=picked.name, cell=cell_text(found.cell))]
    words += [say("typical_conditions", details=details)] if details else []
    note = warning if "typical-no-upper-bound" in found.cell.remarks else caution
    return note(join(" ", words), cell_source(picked.row, found.column))


def borrowed_note(picks: Iterable[Picked], edition: str) -> Iterator[Note]:
    """One warning for all the rows that are from another edition."""
    foreign = (picked for picked in picks if not norm_tables.holds(picked.row.table, edition))
    names = dict.fromkeys(picked.name for picked in foreign if not is_typical(picked.row))
    if names:
        own = norm_tables.edition(edition).short_name
        yield warning(say("borrowed", names=join("; ", names), edition=own))


def is_material(row: Row, tables: Collection[str]) -> bool:
    """Whether a row of these tables has a figure to work with."""
    if row.table not in tables:
        return False
    found = traits(Picked(row, None))
    return found.basis != "length" and found.cell.kind in ("value", "range")
