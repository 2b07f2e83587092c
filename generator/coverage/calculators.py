"""Finds out what each calculator cites by running it, so that no list has to be kept."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import calc
from calc.inputs.choices import Choice, Flag
from calc.inputs.reading import Entry
from calc.web.case import Case, solve
from norm_tables import Citation


@cache
def citations_of(calculator_id: str) -> frozenset[Citation]:
    """What the steps and notes cite in any of the sample cases."""
    results = [case.result for case in _sample_cases(calc.calculator(calculator_id)) if case.result]
    sources = [step.source for result in results for step in result.steps]
    sources += [note.source for result in results for note in result.notes]
    return frozenset(source.citation for source in sources if source)


def _sample_cases(calculator: calc.Calculator) -> Iterator[Case]:
    """The form's example in each edition, and with each option of each choice in turn."""
    for edition in calculator.editions:
        start = {"edition": edition} if len(calculator.editions) > 1 else {}
        example = solve(calculator, start)
        yield example
        for entry in example.reading.entries:
            for option in _other_options(entry):
                yield solve(calculator, {**start, entry.name: option})


def _other_options(entry: Entry) -> list[str]:
    if not entry.active or entry.name == "edition":
        return []
    if isinstance(entry.field, Choice):
        return [o.value for o in entry.field.options(entry.inputs) if o.value != entry.value]
    return [str(not entry.value)] if isinstance(entry.field, Flag) else []
