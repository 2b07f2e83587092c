"""Describes a calculator's inputs and results, for its reference page."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from calc.definition import Calculator
from calc.inputs.field import setting
from calc.inputs.lists import RowList
from calc.inputs.number import Number
from calc.inputs.reading import Entry
from norm_tables import LANGUAGES, Text


class InputReference(NamedTuple):
    """`allowed` and `default` are those of the calculator's first edition."""

    name: str
    label: Text
    unit: str
    allowed: Text
    default: Text
    help: Text | None


class ResultReference(NamedTuple):
    name: str
    label: Text
    unit: str


class Reference(NamedTuple):
    inputs: tuple[InputReference, ...]
    results: tuple[ResultReference, ...]


def describe(calculator: Calculator) -> Reference:
    entries = calculator.read({}, form=True).entries
    results = (
        ResultReference(name, calculator.words(name.removesuffix(".N")), unit)
        for name, unit in calculator.results.items()
    )
    return Reference(tuple(_inputs(entries, "")), tuple(results))


def _inputs(entries: tuple[Entry, ...], prefix: str) -> Iterator[InputReference]:
    for entry in entries:
        field, inputs = entry.field, entry.inputs
        default = setting(field.default, inputs)
        yield InputReference(
            name=prefix + field.name,
            label=field.label,
            unit=field.unit if isinstance(field, Number) else "",
            allowed=field.allowed(inputs),
            default=Text(*(field.show(default, lang) for lang in LANGUAGES)),
            help=field.help,
        )
        if isinstance(field, RowList) and entry.rows:
            yield from _inputs(entry.rows[0].entries, f"{field.name}.N.")
