"""Checks for the arguments of rules that no field of a form stands for. None is passed over."""

from __future__ import annotations

import math

from calc.errors import InputError
from calc.texts import phrases
from norm_tables import Text

say = phrases("inputs")


def check_finite(**numbers: float | None) -> None:
    for name, number in numbers.items():
        if number is not None and not math.isfinite(number):
            raise InputError(name, Text.same(name), say("not_a_number", typed=str(float(number))))


def check_not_negative(**numbers: float | None) -> None:
    check_finite(**numbers)
    for name, number in numbers.items():
        if number is not None and number < 0:
            raise InputError(name, Text.same(name), say("negative"))
