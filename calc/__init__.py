"""The rules of EN 1991-1-1, its German annex and DIN 1055, each with its working.

>>> result = run("reduction", {"category": "b1", "area": "40"})
>>> result.values["alpha"], result.values["q_red"]
(0.75, 1.5)
"""

from __future__ import annotations

from collections.abc import Mapping

from calc.definition import Calculator
from calc.errors import InputError
from calc.registry import calculator, calculator_ids
from calc.working.result import Note, Result, Step


def run(calculator_id: str, inputs: Mapping[str, object] | None = None) -> Result:
    """Run a calculator on numbers or typed text. Raises InputError, which names the field."""
    return calculator(calculator_id).run(inputs or {})


__all__ = [
    "Calculator",
    "InputError",
    "Note",
    "Result",
    "Step",
    "calculator",
    "calculator_ids",
    "run",
]
