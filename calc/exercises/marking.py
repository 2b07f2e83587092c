"""Judges a typed answer: right, one of the typical slips, or simply wrong."""

from __future__ import annotations

import math
from typing import NamedTuple

from calc.errors import echo
from calc.exercises.model import Solution
from calc.inputs.amounts import Unreadable, amount
from calc.texts import phrases
from calc.working.formula import exceeds
from calc.working.quantities import for_display
from norm_tables import Text
from norm_tables.text import join
from norm_tables.wording import measure

say = phrases("exercise")
say_slip = phrases("exercise-slips")

# Enough for intermediate results and the answer to be rounded to two decimals.
TOLERANCE_PER_CENT = 1
LEAST_TOLERANCE = 0.01

_NEAR_PER_CENT = 5
_UNIT_FACTORS = (10, 100, 1000, 10_000)


class Mark(NamedTuple):
    """`verdict` is "right", "slip", "wrong" or "unreadable"."""

    verdict: str
    message: Text


def tolerance(value: float) -> float:
    return max(abs(value) * TOLERANCE_PER_CENT / 100, LEAST_TOLERANCE)


def matches(typed: float, value: float) -> bool:
    return not exceeds(abs(typed - float(value)), tolerance(value))


def mark(solution: Solution, typed: str) -> Mark:
    answer = solution.answer
    try:
        found = amount(typed, answer.unit)
    except Unreadable as unreadable:
        return _unreadable(unreadable.fault, typed, answer.unit)
    if not math.isfinite(found.value):
        return _unreadable("not_a_number", typed, answer.unit)
    # "1.250" may be meant either way, and the reader gets the benefit of the doubt.
    verdict = _judged(solution, [found.value, *(value for _, _, value in found.doubts)])
    if not found.computed:
        return verdict
    read_as = say("read_as", value=measure(for_display(found.value, answer.unit), answer.unit))
    return verdict._replace(message=join(" ", [verdict.message, read_as]))


def _unreadable(fault: str, typed: str, unit: str) -> Mark:
    key = "wrong_unit" if fault == "wrong_unit" and unit else "not_a_number"
    return Mark("unreadable", say(key if typed.strip() else "empty", typed=echo(typed), unit=unit))


def _judged(solution: Solution, numbers: list[float]) -> Mark:
    answer = solution.answer
    if any(matches(number, answer) for number in numbers):
        return Mark("right", say("right", answer=answer.text))
    slips = [
        say_slip(name)
        for name, value in solution.slips.items()
        if value is not None and any(matches(number, value) for number in numbers)
    ]
    if slips:
        return Mark("slip", join(" ", [say("slip" if len(slips) == 1 else "slips"), *slips]))
    return Mark("wrong", _hint(numbers[0], float(answer), answer.unit))


def _hint(number: float, answer: float, unit: str) -> Text:
    for factor in _UNIT_FACTORS:
        if matches(number / factor, answer) or matches(number * factor, answer):
            return say("off_by_factor", factor=factor, unit=unit)
    if abs(number - answer) <= answer * _NEAR_PER_CENT / 100:
        return say("near")
    return say("too_high" if number > answer else "too_low")


def stated_tolerance(unit: str) -> Text:
    return say("tolerance", share=TOLERANCE_PER_CENT, least=measure(LEAST_TOLERANCE, unit))
