"""The square that a concentrated load stands on."""

from __future__ import annotations

from calc.working.quantities import Quantity, derive, from_constant
from norm_tables import Clause, Footnote, Text

__all__: list[str] = []

_MM_PER_CM = 10


def patch_side(rule: Clause | Footnote, label: Text) -> Quantity:
    """Its side in mm, whichever unit the rule prints it in."""
    side = from_constant(rule, "patch")
    formula = side * _MM_PER_CM if side.unit == "cm" else side
    return derive("a", formula, "mm", label, rule, decimals=0)
