"""Recomputes an item, and compares today's results with those that it was saved with."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import calc
from calc.errors import InputError, echo
from calc.inputs.reading import Reading
from calc.sheet.format import Item, Values
from calc.sheet.rows import find_row, row_edition, row_notes, row_results, say
from calc.working.result import Note, Result
from norm_tables import Row, Text
from norm_tables.wording import full_name

# Far below any printed digit, and far above what two machines' arithmetic differs by.
_TOLERANCE = 1e-9


class Calculation(NamedTuple):
    calculator: calc.Calculator
    reading: Reading
    result: Result

    @property
    def title(self) -> Text:
        return self.calculator.title

    @property
    def edition(self) -> str:
        return self.result.edition

    @property
    def values(self) -> Values:
        return self.result.values

    @property
    def notes(self) -> tuple[Note, ...]:
        return self.result.notes


class LookUp(NamedTuple):
    row: Row
    title: Text
    edition: str
    values: Values
    notes: tuple[Note, ...]


class Failure(NamedTuple):
    """An item that this version cannot compute. It stays on the sheet."""

    title: Text | str
    reason: Text


Evaluation = Calculation | LookUp | Failure


class Change(NamedTuple):
    """None stands for a result that did not exist then, or does not now."""

    name: str
    before: float | str | None
    now: float | str | None


def evaluate(item: Item) -> Evaluation:
    """For an item without links; `linking.evaluate_sheet` computes those with."""
    if item.kind == "row":
        row = find_row(item.subject)
        if row is None:
            return Failure(item.subject, say("unknown_row", row=echo(item.subject)))
        return LookUp(row, full_name(row), row_edition(row), row_results(row), (*row_notes(row),))
    try:
        return calculate(item.subject, item.inputs)
    except InputError as error:
        return failure(item, error.message)


def failure(item: Item, reason: Text) -> Failure:
    known = item.subject in calc.calculator_ids()
    return Failure(calc.calculator(item.subject).title if known else item.subject, reason)


def calculate(calculator_id: str, inputs: Mapping[str, object]) -> Calculation:
    """Not read as a form is: a form's example must never stand in for a missing input."""
    calculator = calc.calculator(calculator_id)
    reading = calculator.read(inputs)
    return Calculation(calculator, reading, calculator.solve(reading))


def item_of(calculation: Calculation, lang: str) -> Item:
    """Defaults are written out, so that the item keeps its meaning if one of them changes."""
    inputs = calculation.reading.as_typed(lang, only_active=True)
    left_out = {entry.name for entry in calculation.reading.walk() if entry.typed is None}
    stated = {name: text for name, text in inputs.items() if name not in left_out}
    return Item("calculation", calculation.calculator.id, stated, calculation.values)


def changes(before: Values | None, now: Values) -> list[Change]:
    """A result that a calculator has gained is no change, as long as the others are as they were.

    >>> changes({"s": 0.8}, {"s": 0.8, "mu": 1.0})
    []
    >>> changes({"s": 0.8, "mu": 1}, {"s": 0.85, "mu": 1.0})
    [Change(name='s', before=0.8, now=0.85)]
    """
    if not before:
        return []
    compared = (Change(name, before.get(name), now.get(name)) for name in {**now, **before})
    found = [change for change in compared if not _is_same(change.before, change.now)]
    return found if any(change.before is not None for change in found) else []


def _is_same(before: float | str | None, now: float | str | None) -> bool:
    if isinstance(before, int | float) and isinstance(now, int | float):
        return math.isclose(before, now, rel_tol=_TOLERANCE, abs_tol=_TOLERANCE**2)
    return before == now
