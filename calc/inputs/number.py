"""A field that takes a number within limits, in its own unit or any of the same kind."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple, Self

from calc.errors import InputError, echo
from calc.inputs.amounts import Amount, Unreadable, amount
from calc.inputs.field import Field, Inputs, say, setting
from calc.inputs.numerals import readings
from calc.inputs.units import factor, without_noise
from calc.working.formula import Term, exceeds
from calc.working.quantities import Quantity, derive
from norm_tables import Figure, Text
from norm_tables.phrases import Phrases
from norm_tables.text import format_number, join
from norm_tables.wording import measure

# A value that must be above zero may be divided by, so it may not be vanishingly small either.
_SMALLEST_POSITIVE = 1e-9
_LARGEST_SHOWN = 1e30

# The units that a bare number is mistaken for, the likeliest first.
_MISTAKEN_FOR = {
    "mm": ("m", "cm"),
    "cm": ("m", "mm"),
    "m": ("cm", "mm"),
    "m²": ("cm²", "mm²"),
    "kg": ("t",),
    "t": ("kg", "kN"),
    "kN": ("t", "kg"),
    "kN/m": ("kg/m", "N/m"),
    "kN/m²": ("kg/m²", "N/m²"),
    "kN/m³": ("kg/m³", "g/cm³"),
    "g/cm³": ("kg/m³", "kN/m³"),
    "m/s": ("km/h",),
}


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


class Usual(NamedTuple):
    """What a field holds in practice. `mistaken_for` replaces the units that are tried."""

    low: float
    high: float
    mistaken_for: tuple[str, ...] = ()

    def holds(self, value: float) -> bool:
        size = math.fabs(value)
        return not exceeds(self.low, size) and not exceeds(size, self.high)


class Entered(Quantity):
    """A number as a reader gave it, with what was `typed` and how that was read."""

    typed: str
    amount: Amount


def _may_be_meant(thousands: float, found: Amount, limits: Limits) -> bool:
    """A load of "1,125" is plain enough. "1.800" m or "12.000 kg" are not, though too high."""
    high = limits.high * (100 if found.computed else 1)
    return limits.low <= thousands <= high or (limits.high > 1000 and thousands > 0)


class Number(Field[Quantity]):
    """`unit` may depend on earlier inputs; ask `unit_for` then, as the attribute is empty."""

    kind = "number"

    def __init__(
        self,
        name: str,
        words: Phrases,
        symbol: str,
        unit: str | Callable[[Inputs], str],
        limits: Limits | Callable[[Inputs], Limits],
        *,
        default: float | Callable[[Inputs], float | None] | None = None,
        example: float | Callable[[Inputs], float | None] | None = None,
    ) -> None:
        super().__init__(name, words, default, example)
        self.symbol = symbol
        self.unit = "" if callable(unit) else unit
        self.limits = limits
        self.usual: Usual | Callable[[Inputs], Usual | None] | None = None
        self.actions: tuple[str, ...] = ()
        self._unit = unit

    def usually(self, low: float, high: float, *mistaken_for: str) -> Self:
        """The same field, warning of a bare number that is in this range only in another unit."""
        return self._changed(usual=Usual(low, high, mistaken_for))

    def usually_by(self, usual: Callable[[Inputs], Usual | None]) -> Self:
        """Like `usually`, where the range depends on earlier inputs."""
        return self._changed(usual=usual)

    def taking(self, *actions: str) -> Self:
        """The same field, refusing another calculation's result that is of some other action."""
        return self._changed(actions=actions)

    def takes(self, result: Quantity) -> bool:
        return not self.actions or not result.action or result.action in self.actions

    def unit_for(self, inputs: Inputs) -> str:
        return self.unit or setting(self._unit, inputs)

    def read(self, typed: object, inputs: Inputs) -> Quantity:
        limits = setting(self.limits, inputs)
        if not isinstance(typed, Quantity):
            value: Quantity = self._entered(typed, limits, inputs)
        elif typed.unit == self._unit and not typed.action and math.isfinite(typed):
            value = typed
        else:
            value = self._in_own_unit(typed, inputs)
        lowest = limits.low if limits.includes_low else limits.low + _SMALLEST_POSITIVE
        beyond = None
        if exceeds(value, limits.high):
            fault, beyond = "too_large", limits.beyond
        elif value < lowest:
            fault = "negative" if value < 0 <= limits.low else "too_small"
        elif limits.whole and not value.is_integer():
            fault = "not_whole"
        else:
            return value
        read_as = self.understood(value) if abs(value) < _LARGEST_SHOWN else None
        reasons = [read_as and join("", [read_as, "."]), say(fault), self.allowed(inputs)]
        raise self.refuse(join(" ", filter(None, [*reasons, self.doubt(value, inputs), beyond])))

    def _in_own_unit(self, result: Quantity, inputs: Inputs) -> Quantity:
        """A value that another rule derived keeps its working."""
        unit = self.unit_for(inputs)
        ratio = factor(result.unit, unit)
        if ratio is None or not math.isfinite(result):
            stated = f"{float(result):g} {result.unit}"
            raise self._unreadable("not_a_number" if ratio else "wrong_unit", stated, inputs)
        if not self.takes(result):
            raise self.refuse(say("wrong_action", result=result.label or result.symbol))
        if result.unit == unit:
            return result
        label = say("converted", label=self.label)
        return derive(self.symbol, result * ratio, unit, label, None, action=result.action)

    def _entered(self, typed: object, limits: Limits, inputs: Inputs) -> Entered:
        unit = self.unit_for(inputs)
        try:
            found = amount(typed, unit) if isinstance(typed, str) else Amount(_as_float(typed))
        except Unreadable as unreadable:
            raise self._unreadable(unreadable.fault, typed, inputs) from None
        if math.isnan(found.value):
            raise self._unreadable("not_a_number", typed, inputs)
        for decimal, thousands, value in found.doubts:
            if _may_be_meant(value, found, limits):
                plain = Text(self.show(decimal, "de"), self.show(decimal, "en"))
                reason = say("ambiguous", typed=echo(typed), decimal=plain, thousands=thousands)
                raise self.refuse(reason)
        entered = Entered(_for_display(found))
        entered.symbol, entered.unit, entered.amount = self.symbol, unit, found
        entered.typed = " ".join(typed.split()).lstrip("= ") if isinstance(typed, str) else ""
        entered.formula = typed if isinstance(typed, Term) else None
        return entered

    def _unreadable(self, fault: str, typed: object, inputs: Inputs) -> InputError:
        unit = self.unit_for(inputs)
        fault = "no_unit" if fault in ("wrong_unit", "unknown_unit") and not unit else fault
        reason = say(fault, typed=echo(typed), unit=unit)
        return self.refuse(join(" ", [reason, self.allowed(inputs)]))

    def understood(self, value: Quantity) -> Text | None:
        """Such as "0,2 m = 20 cm", where the text was converted or worked out."""
        if isinstance(value, Entered) and value.amount.computed:
            return join(" = ", [value.typed, value.text])
        return None

    def doubt(self, value: Quantity, inputs: Inputs) -> Text | None:
        """Names the unit that a bare number is probably in."""
        if self.usual is None or not isinstance(value, Entered) or value.amount.has_unit:
            return None
        usual = self.usual(inputs) if callable(self.usual) else self.usual
        if usual is None or not value or usual.holds(value):
            return None
        for other in usual.mistaken_for or _MISTAKEN_FOR.get(value.unit, ()):
            meant = without_noise(float(value) * (factor(other, value.unit) or 0))
            if meant and usual.holds(meant):
                stated, converted = measure(value.plain, other), measure(meant, value.unit)
                return say("probably", read=value.text, other=stated, meant=converted)
        return None

    def allowed(self, inputs: Inputs) -> Text:
        limits = setting(self.limits, inputs)
        key = "whole" if limits.whole else "between" if limits.includes_low else "above"
        high = measure(limits.high, self.unit_for(inputs))
        return say(f"allowed_{key}", low=limits.low, high=high)

    def show(self, typed: object, lang: str) -> str:
        if not isinstance(typed, (int, float)) or not abs(typed) < _LARGEST_SHOWN:
            return super().show(typed, lang)
        digits = format_number(typed, lang).replace("−", "-")
        # A fourth decimal keeps 1.125 from being read back as ambiguous.
        digits += "0" if len(readings(digits)) > 1 else ""
        if isinstance(typed, Quantity) and typed.unit != self.unit:
            return f"{digits} {typed.unit}".strip()
        return digits

    def describe(self, value: Quantity, inputs: Inputs) -> Text:
        text = join(" = ", [self.symbol, value.text]) if self.symbol else value.text
        if isinstance(value, Entered) and value.amount.computed:
            return say("entered_as", value=text, typed=value.typed)
        return text


def _as_float(typed: object) -> float:
    if isinstance(typed, bool) or not hasattr(typed, "__float__"):
        return math.nan
    try:
        return typed if isinstance(typed, float) else float(typed)
    except OverflowError:
        return math.inf
    except (TypeError, ValueError):
        return math.nan


def _for_display(found: Amount) -> float:
    """10/3 is worked with in full, and shown to five digits."""
    if not found.computed or not 0 < abs(found.value) < _LARGEST_SHOWN:
        return found.value
    figure = Figure(found.value)
    figure.decimals = len(format_number(float(f"{figure:.5g}"), "en").partition(".")[2])
    return figure
