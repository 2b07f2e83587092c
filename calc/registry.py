"""Finds the calculators. Each is imported when first used, so a page pays only for its own."""

from __future__ import annotations

import os
from functools import cache
from importlib import import_module

from calc.definition import Calculator
from calc.errors import InputError, echo
from calc.inputs.field import say


@cache
def calculator_ids() -> tuple[str, ...]:
    files = os.listdir(os.path.join(os.path.dirname(__file__), "calculators"))
    modules = {name.partition(".")[0] for name in files if name.endswith((".py", ".pyc"))}
    return tuple(sorted(name.replace("_", "-") for name in modules if not name.startswith("_")))


def calculator(calculator_id: str) -> Calculator:
    if calculator_id not in calculator_ids():
        allowed = ", ".join(calculator_ids())
        reason = say("unknown_choice", typed=echo(calculator_id), allowed=allowed)
        raise InputError("calculator", say("calculator"), reason)
    found: Calculator = import_module(
        f"calc.calculators.{calculator_id.replace('-', '_')}"
    ).CALCULATOR
    return found
