"""The results that an item offers to others, and how one becomes another item's input."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

import calc
import norm_tables
from calc.errors import InputError
from calc.inputs.field import Field, Undecided, setting
from calc.inputs.lists import RowList
from calc.inputs.number import Number
from calc.inputs.reading import Entry
from calc.rules.load_actions import action_of
from calc.sheet.evaluation import Calculation, LookUp
from calc.sheet.rows import result_label
from calc.working.quantities import Code, Named, Quantity, acting, from_cell
from norm_tables import Row, Text
from norm_tables.text import as_text, join

# Besides numbers, only the category passes on, so that a change of use reaches every member.
CATEGORY = "category"


class Offer(NamedTuple):
    label: Text
    value: Named


class Taken(Quantity):
    """Another item's result as an input. Its own working stays with that item."""

    origin: Text


def offers(found: Calculation | LookUp) -> dict[str, Offer]:
    return dict(_row_offers(found) if isinstance(found, LookUp) else _result_offers(found))


def _result_offers(found: Calculation) -> Iterator[tuple[str, Offer]]:
    calculator = found.calculator
    for name, value in found.result.outputs.items():
        if name in calculator.results and (isinstance(value, Quantity) or name == CATEGORY):
            yield name, Offer(calculator.words(name), value)
        elif isinstance(value, Quantity):
            label = value.label or as_text(value.symbol)
            yield name, Offer(join("", [label, f" ({name.partition('.')[2]})"]), value)


def _row_offers(found: LookUp) -> Iterator[tuple[str, Offer]]:
    row = found.row
    for name, figure in found.values.items():
        label, _ = result_label(row, name)
        value = from_cell(row, name.partition(".")[0], label=label, value=float(figure))
        yield name, Offer(label, acting(value, _action_of(row)))


def _action_of(row: Row) -> str:
    """Empty where the row alone does not tell; a combination then asks for it."""
    topic = norm_tables.table(row.table).topic
    if topic == "floors" and row.code:
        return action_of(row.code)
    return {"materials": "permanent", "wind": "wind"}.get(topic, "")


def field_named(calculator: calc.Calculator, name: str) -> Field[Any] | None:
    """
    >>> field_named(calc.calculator("take-down"), "storeys.2.area").unit
    'm²'
    """
    outer, *inner = name.split(".")
    field = next((field for field in calculator.fields if field.name == outer), None)
    if isinstance(field, RowList):
        return next((own for own in field.fields if [own.name] == inner[1:]), None)
    return None if inner else field


def wanted_by(entry: Entry) -> str | None:
    """What a field is offered: results of its unit, or categories. Compare it with `kind_of`."""
    if not isinstance(entry.field, Number):
        return CATEGORY if entry.field.name == CATEGORY else None
    try:
        is_count = setting(entry.field.limits, entry.inputs).whole
        return None if is_count else entry.field.unit_for(entry.inputs)
    except (InputError, Undecided):
        return None


def kind_of(value: Named) -> str:
    return CATEGORY if isinstance(value, Code) else value.unit


def handed_over(value: Quantity, symbol: str, label: Text, origin: Text, reason: Text) -> Taken:
    """The same number, unrounded and with its action, as a step that says where it is from."""
    taken = Taken(value.plain)
    vars(taken).update(vars(value), symbol=symbol, label=label, origin=origin, reasons=(reason,))
    taken.formula, taken.source, taken.uses = None, None, ()
    if value.without_alpha_n is not None:
        other = value.without_alpha_n
        label = other.label or label
        taken.without_alpha_n = handed_over(other, other.symbol, label, origin, origin)
    return taken
