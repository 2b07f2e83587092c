"""Writes a formula with symbols or with numbers put in. Brackets are decided here, once."""

from __future__ import annotations

from calc.working.formula import Term
from calc.working.quantities import Quantity
from norm_tables.text import format_number

_SIGNS = {"+": "+", "-": "−", "*": "·"}
_FUNCTIONS = {"at_most": "min", "at_least": "max"}
_BINDING = {"+": 1, "-": 1, "*": 2, "/": 2, "^": 3, "neg": 1}
_TIGHTEST = 4


class Notation:
    """Plain text. A subclass typesets by replacing the methods below `pieces`.

    >>> from calc.working.quantities import given
    >>> term = (given("q_k", 1.5) + 0.8) * 2
    >>> Notation("de").write(term), Notation("en", numbers=True).write(term)
    ('(q_k + 0,8) · 2', '(1.5 + 0.8) · 2')
    """

    stacks_fractions = False

    def __init__(self, lang: str, *, numbers: bool = False) -> None:
        self.lang = lang
        self.numbers = numbers

    def write(self, term: Term) -> str:
        return self.row(self.pieces(term)) if term.operator else self._leaf(term)

    def pieces(self, term: Term) -> list[str]:
        """The formula, cut where a line may break."""
        operator = term.operator
        if not operator:
            return [self._leaf(term)]
        if operator not in _BINDING:
            name = _FUNCTIONS.get(operator, operator)
            return [self.call(name, [self.write(operand) for operand in term.operands])]
        first, *others = term.operands
        if operator == "neg":
            return [self.negative(self._operand(first, 2, follows=True))]
        if operator == "^":
            return [self.power(self._operand(first, _TIGHTEST), self.write(others[0]))]
        if operator == "/":
            above, below = (0, 0) if self.stacks_fractions else (2, 3)
            return [self.fraction(self._operand(first, above), self._operand(others[0], below))]
        binding = _BINDING[operator]
        flat = self._binding(first) == binding
        head = self.pieces(first) if flat else [self._operand(first, binding)]
        sign, needed = self.sign(_SIGNS[operator]), binding + (operator == "-")
        return head + [sign + self._operand(other, needed, follows=True) for other in others]

    def _binding(self, term: Term) -> int:
        return _BINDING.get(term.operator, _TIGHTEST)

    def _operand(self, term: Term, needed: int, *, follows: bool = False) -> str:
        if term.operator:
            written, is_negative = self.write(term), term.operator == "neg"
            if self._binding(term) < needed:
                return self.brackets(written)
        else:
            written, is_negative = self._leaf(term), term < 0 and not self._symbol_of(term)
        needs_brackets = is_negative and (follows or needed == _TIGHTEST)
        return self.brackets(written) if needs_brackets else written

    def _symbol_of(self, term: Term) -> str:
        return term.symbol if isinstance(term, Quantity) and not self.numbers else ""

    def _leaf(self, term: Term) -> str:
        if symbol := self._symbol_of(term):
            return self.symbol(symbol)
        is_angle = isinstance(term, Quantity) and term.unit == "°"
        return self.number(format_number(term.plain, self.lang) + ("°" if is_angle else ""))

    def row(self, pieces: list[str]) -> str:
        return "".join(pieces)

    def symbol(self, symbol: str) -> str:
        return symbol

    def number(self, digits: str) -> str:
        return digits

    def sign(self, sign: str) -> str:
        return f" {sign} "

    def negative(self, operand: str) -> str:
        return self.row([self.number("−"), operand])

    def brackets(self, inside: str) -> str:
        return f"({inside})"

    def fraction(self, above: str, below: str) -> str:
        return f"{above} / {below}"

    def power(self, base: str, exponent: str) -> str:
        return f"{base}²" if exponent == "2" else f"{base}^{exponent}"

    def call(self, name: str, arguments: list[str]) -> str:
        return f"{name}({'; '.join(arguments)})"
