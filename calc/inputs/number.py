"""A field that takes a number within limits."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

from calc.errors import echo
from calc.inputs.field import Field, Inputs, say, setting
from calc.inputs.numerals import readings
from calc.working.formula import exceeds
from calc.working.quantities import Quantity, given
from norm_tables import Text
from norm_tables.phrases import Phrases
from norm_tables.text import format_number, join
from norm_tables.wording import measure

# A value that must be above zero may be divided by, so it may not be vanishingly small either.
_SMALLEST_POSITIVE = 1e-9


class Limits(NamedTuple):
    """`beyond` says what the standard asks for above `high`."""

    low: float
    high: float
    includes_low: bool = True
    whole: bool = False
    beyond: Text | None = None


def positive(high: float, beyond: Text | None = None) -> Limits:
    return Limits(0, high, includes_low=False, beyond=beyond)


def count(low: int, high: int) -> Limits:
    return Limits(low, high, whole=True)


def _may_be_meant(thousands: float, limits: Limits) -> bool:
    """A load of "1,125" is plain enough. An altitude of "1.800" is not, though it is too high."""
    return limits.low <= thousands <= limits.high or (limits.high > 1000 and thousands > 0)


class Number(Field[Quantity]):
    kind = "number"

    def __init__(
        self,
        name: str,
        words: Phrases,
        symbol: str,
        unit: str,
        limits: Limits | Callable[[Inputs], Limits],
        *,
        default: float | Callable[[Inputs], float | None] | None = None,
        example: float | Callable[[Inputs], float | None] | None = None,
    ) -> None:
        super().__init__(name, words, default, example)
        self.symbol = symbol
        self.unit = unit
        self.limits = limits

    def read(self, typed: object, inputs: Inputs) -> Quantity:
        limits = setting(self.limits, inputs)
        value = self._number(typed, limits, inputs)
        lowest = limits.low if limits.includes_low else limits.low + _SMALLEST_POSITIVE
        if exceeds(value, limits.high):
            reasons = [say("too_large"), self.allowed(inputs), limits.beyond]
            raise self.refuse(join(" ", filter(None, reasons)))
        if value < lowest or (limits.whole and not value.is_integer()):
            fault = "negative" if value < 0 <= limits.low else "too_small"
            fault = fault if value < lowest else "not_whole"
            raise self.refuse(join(" ", [say(fault), self.allowed(inputs)]))
        # A value that another rule derived keeps its working.
        return typed if isinstance(typed, Quantity) else given(self.symbol, value, self.unit)

    def _number(self, typed: object, limits: Limits, inputs: Inputs) -> float:
        candidates = self._candidates(typed)
        if not candidates or math.isnan(candidates[0]):
            reason = say("not_a_number", typed=echo(typed))
            raise self.refuse(join(" ", [reason, self.allowed(inputs)]))
        if len(candidates) > 1 and _may_be_meant(candidates[1], limits):
            decimal, thousands = candidates
            raise self.refuse(
                say(
                    "ambiguous",
                    typed=echo(typed),
                    decimal=Text(self.show(decimal, "de"), self.show(decimal, "en")),
                    thousands=thousands,
                )
            )
        return candidates[0]

    def _candidates(self, typed: object) -> list[float]:
        if isinstance(typed, str):
            return readings(typed, self.unit)
        if isinstance(typed, bool) or not hasattr(typed, "__float__"):
            return []
        try:
            return [typed if isinstance(typed, float) else float(typed)]
        except OverflowError:
            return [math.inf]
        except (TypeError, ValueError):
            return []

    def allowed(self, inputs: Inputs) -> Text:
        limits = setting(self.limits, inputs)
        key = "whole" if limits.whole else "between" if limits.includes_low else "above"
        return say(f"allowed_{key}", low=limits.low, high=measure(limits.high, self.unit))

    def show(self, typed: object, lang: str) -> str:
        if not isinstance(typed, int | float) or not -1e30 < typed < 1e30:
            return super().show(typed, lang)
        digits = format_number(typed, lang).replace("−", "-")
        # A fourth decimal keeps 1.125 from being read back as ambiguous.
        return digits + "0" if len(readings(digits)) > 1 else digits

    def describe(self, value: Quantity, inputs: Inputs) -> Text:
        return join(" = ", [self.symbol, value.text]) if self.symbol else value.text
