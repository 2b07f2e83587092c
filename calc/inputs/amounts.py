"""Reads what is typed into a number field: numbers with units, joined by plain arithmetic."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import NamedTuple

from calc.inputs import units
from calc.inputs.numerals import readings
from calc.inputs.units import Unit, unit_of, without_noise

_LONGEST = 120
_SPELLINGS = str.maketrans("×·⋅∙−–÷μ", "****--/µ")
_NUMERAL = r"[0-9.,][0-9.,' ]*(?:e[+-]?[0-9]+)?"
_TOKEN = rf" ?(?:(?P<numeral>{_NUMERAL})|(?P<unit>{units.PATTERN})|(?P<sign>[-+*x/()]))"
_METRE = Unit(1, (0, 1, 0, 0))


class Unreadable(Exception):
    """`fault` is the key of the phrase that says why."""

    def __init__(self, fault: str = "not_a_number") -> None:
        super().__init__(fault)
        self.fault = fault


class Amount(NamedTuple):
    """A `value` in the unit asked for. It is `computed` unless it stood there as it is.

    `doubts` has an entry for each numeral like "2.500": its decimal reading, which `value`
    rests on, its reading as thousands, and the value that the latter would give.
    """

    value: float
    has_unit: bool = False
    computed: bool = False
    by_gravity: bool = False
    doubts: tuple[tuple[float, float, float], ...] = ()


class _Part(NamedTuple):
    number: float
    unit: Unit | None = None


_Token = float | Unit | str


# Between two keystrokes only one field changes.
@lru_cache(maxsize=512)
def amount(typed: str, unit: str) -> Amount:
    """Raises Unreadable.

    >>> [amount(typed, "cm").value for typed in ("0,2 m", "2 x 12,5 mm", "18 cm + 20 mm")]
    [20.0, 2.5, 20.0]
    >>> amount("0,2 m * 2500 kg/m³", "kN/m²").value
    5.0
    """
    if plain := readings(typed, unit):
        doubts = ((plain[0], plain[1], plain[1]),) if len(plain) > 1 else ()
        return Amount(plain[0], has_unit=bool(unit) and not readings(typed), doubts=doubts)
    if unit == "°" and (slope := readings(typed, "%")):
        return Amount(math.degrees(math.atan(slope[0] / 100)), has_unit=True, computed=True)
    tokens, thousands = _tokens(typed)
    found = _evaluate(tokens, unit)
    others = (
        (decimal, large, _evaluate([*tokens[:place], large, *tokens[place + 1 :]], unit).value)
        for place, (decimal, large) in thousands.items()
    )
    return found._replace(doubts=tuple(others))


def _tokens(typed: str) -> tuple[list[_Token], dict[int, list[float]]]:
    """The tokens, and both readings of each ambiguous numeral by its place among them."""
    if len(typed) > _LONGEST:
        raise Unreadable
    text = " ".join(typed.lower().translate(_SPELLINGS).split()).removeprefix("=")
    tokens: list[_Token] = []
    thousands = {}
    while text:
        found = re.match(_TOKEN, text)
        if found is None:
            is_unit = tokens and isinstance(tokens[-1], float) and text.strip()[0].isalpha()
            raise Unreadable("unknown_unit" if is_unit else "not_a_number")
        text = text[found.end() :]
        if found["sign"]:
            tokens.append(found["sign"].replace("x", "*"))
        elif found["unit"]:
            tokens.append(unit_of(found["unit"]) or "")
        elif numbers := readings(found["numeral"]):
            if len(numbers) > 1:
                thousands[len(tokens)] = numbers
            tokens.append(numbers[0])
        else:
            raise Unreadable
    return tokens, thousands


def _evaluate(tokens: list[_Token], unit: str) -> Amount:
    target = unit_of(unit)
    number, stated = _Parser(_with_each_side(tokens, target), target).whole()
    if stated is None:
        return Amount(without_noise(number), computed=True)
    if target is None or stated.kind != target.kind:
        raise Unreadable("wrong_unit")
    value = without_noise(number * stated.size / target.size)
    return Amount(value, has_unit=True, computed=True, by_gravity=stated.mass != target.mass)


def _with_each_side(tokens: list[_Token], target: Unit | None) -> list[_Token]:
    """For an area or a volume, the unit of "24 x 30 cm" belongs to every side."""
    last, sides = tokens[-1] if tokens else "", tokens[:-1:2]
    if (
        target
        and isinstance(last, Unit)
        and last.kind == _METRE.kind
        and target.kind == Unit().times(_METRE, len(sides)).kind
        and all(sign == "*" for sign in tokens[1:-1:2])
    ):
        return [token for side in sides for token in (side, last, "*")][:-1]
    return tokens


class _Parser:
    def __init__(self, tokens: list[_Token], target: Unit | None) -> None:
        self.rest = tokens[::-1]
        self.target = target

    def whole(self) -> _Part:
        part = self._sum()
        if self.rest:
            raise Unreadable
        return part

    def _take(self, *signs: str) -> str:
        return str(self.rest.pop()) if self.rest and self.rest[-1] in signs else ""

    def _sum(self) -> _Part:
        left = self._product()
        while sign := self._take("+", "-"):
            right = self._product()
            added = right.number * self._ratio(right.unit, left.unit) * (1 if sign == "+" else -1)
            left = _Part(left.number + added, left.unit or right.unit)
        return left

    def _ratio(self, unit: Unit | None, into: Unit | None) -> float:
        if unit and into:
            if unit.kind != into.kind:
                raise Unreadable("wrong_unit")
            return unit.size / into.size
        # In a field for metres, "20 + 5 cm" could be 25 cm or 20.05 m.
        if (unit or into) not in (None, self.target):
            raise Unreadable("partial_units")
        return 1

    def _product(self) -> _Part:
        left = self._factor()
        while sign := self._take("*", "/"):
            right = self._factor()
            if sign == "/" and not right.number:
                raise Unreadable("by_zero")
            number = left.number * right.number if sign == "*" else left.number / right.number
            # With a single unit, as in "1/2 m", it is that of the whole.
            unit = left.unit or right.unit
            if left.unit and right.unit:
                unit = left.unit.times(right.unit, 1 if sign == "*" else -1)
            left = _Part(number, unit)
        return left

    def _factor(self) -> _Part:
        sign = -1 if self._take("+", "-") == "-" else 1
        if self._take("("):
            number, unit = self._sum()
            if not self._take(")"):
                raise Unreadable
        elif self.rest and isinstance(numeral := self.rest.pop(), float):
            number, unit = numeral, None
        else:
            raise Unreadable
        if unit is None and self.rest and isinstance(following := self.rest[-1], Unit):
            unit = following
            self.rest.pop()
        return _Part(sign * number + 0.0, unit)
