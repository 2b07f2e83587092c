"""Keeps rounding from showing a value on the wrong side of its limit."""

from __future__ import annotations

import math
from collections.abc import Iterable

from calc.working.formula import exceeds
from calc.working.quantities import Quantity, for_display

__all__: list[str] = []

_DECIMALS = 2
_MOST_DECIMALS = 12


def rounded_down(greatest: Quantity) -> Quantity:
    """A greatest permitted value stays unrounded, but is shown cut off.

    >>> from calc.working.quantities import given
    >>> height = rounded_down(given("h", 2.679, "m"))
    >>> height, height.text.en
    (2.679, '2.67 m')
    """
    steps = round(float(greatest) * 10**_DECIMALS)
    if exceeds(steps / 10**_DECIMALS, greatest):
        steps -= 1
    greatest.plain = for_display(steps / 10**_DECIMALS, decimals=_DECIMALS)
    return greatest


def decimals_above(value: float, limits: Iterable[float]) -> int:
    """As many decimals as it takes to see that a value is above the limits it exceeds.

    >>> decimals_above(3.004, [3, 5]), decimals_above(2.999, [3, 5])
    (3, 2)
    """
    excesses = [float(value) - limit for limit in limits if exceeds(value, limit)]
    needed = math.ceil(-math.log10(2 * min(excesses))) if excesses else 0
    return min(max(_DECIMALS, needed), _MOST_DECIMALS)
