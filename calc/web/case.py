"""A form's inputs, solved or refused."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from calc.definition import Calculator
from calc.errors import InputError
from calc.inputs.reading import Reading
from calc.working.result import Result


class Case(NamedTuple):
    calculator: Calculator
    reading: Reading
    result: Result | None
    errors: dict[str, InputError]


def solve(calculator: Calculator, typed: Mapping[str, object]) -> Case:
    reading = calculator.read(typed, form=True)
    try:
        return Case(calculator, reading, calculator.solve(reading), {})
    except InputError as first:
        errors = reading.errors() or [first]
    return Case(calculator, reading, None, {error.field: error for error in errors})
