"""Arithmetic that remembers itself, so that a formula is written once for value and working.

>>> term = (as_term(1) + 2) * 4
>>> float(term), term.operator
(12.0, '*')
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from functools import cached_property
from typing import Self

from norm_tables import Figure
from norm_tables.text import format_number

_NOISE = 1e-12


class Term(Figure):
    """A float, together with the operation that gave it.

    It extends Figure because Python lets the right operand of `figure + term` go first only if
    it is of a subclass.
    """

    operator: str = ""
    operands: tuple[Term, ...] = ()
    plain: float

    def __new__(cls, value: float, operator: str = "", operands: Iterable[float] = ()) -> Self:
        term = float.__new__(cls, value)
        if operator:
            term.operator = operator
            term.operands = tuple(map(as_term, operands))
        # Kept as it came, since a source's figure knows its printed decimals.
        term.plain = value.plain if isinstance(value, Term) else value
        return term

    @cached_property
    def decimals(self) -> int:  # type: ignore[override]
        return len(format_number(self.plain, "en").partition(".")[2])

    def __add__(self, other: float) -> Term:
        return _binary(float(self) + float(other), "+", self, other)

    def __sub__(self, other: float) -> Term:
        return _binary(float(self) - float(other), "-", self, other)

    def __mul__(self, other: float) -> Term:
        return _binary(float(self) * float(other), "*", self, other)

    def __truediv__(self, other: float) -> Term:
        return _binary(float(self) / float(other), "/", self, other)

    def __radd__(self, other: float) -> Term:
        return as_term(other) + self

    def __rsub__(self, other: float) -> Term:
        return as_term(other) - self

    def __rmul__(self, other: float) -> Term:
        return as_term(other) * self

    def __rtruediv__(self, other: float) -> Term:
        return as_term(other) / self

    def __neg__(self) -> Term:
        return Term(0.0 - float(self), "neg", (self,))

    def __pos__(self) -> Term:
        return self

    def __abs__(self) -> Term:
        return Term(abs(float(self)), "abs", (self,))

    def __pow__(self, exponent: float) -> Term:  # type: ignore[override]
        return Term(math.pow(self, exponent), "^", (self, exponent))

    def __rpow__(self, base: float) -> Term:  # type: ignore[override]
        return as_term(base) ** self


def _binary(value: float, operator: str, left: Term, right: float) -> Term:
    """What the constructor would make, without its loop over the operands."""
    term = float.__new__(Term, value)
    term.operator, term.operands, term.plain = operator, (left, as_term(right)), value
    return term


def as_term(value: float) -> Term:
    return value if isinstance(value, Term) else Term(value)


def total(terms: Iterable[float]) -> Term:
    parts = list(terms)
    if len(parts) < 2:
        return as_term(parts[0] if parts else 0)
    return Term(math.fsum(parts), "+", parts)


def squared(base: float) -> Term:
    return as_term(base) ** 2


def log10(value: float) -> Term:
    """The functions of `math` return bare floats, which have lost their working and sources."""
    return Term(math.log10(value), "lg", (value,))


def ln(value: float) -> Term:
    return Term(math.log(value), "ln", (value,))


def sine(degrees: float) -> Term:
    return Term(math.sin(math.radians(degrees)), "sin", (degrees,))


def cosine(degrees: float) -> Term:
    return Term(math.cos(math.radians(degrees)), "cos", (degrees,))


def smallest(*terms: float) -> Term:
    return Term(float(min(terms)), "min", terms)


def largest(*terms: float) -> Term:
    return Term(float(max(terms)), "max", terms)


def at_most(term: float, limit: float) -> Term:
    """Like `smallest`, but the working says so when the limit governs."""
    return Term(float(min(term, limit)), "at_most", (term, limit))


def at_least(term: float, limit: float) -> Term:
    """Like `largest`, but the working says so when the limit governs."""
    return Term(float(max(term, limit)), "at_least", (term, limit))


def exceeds(value: float, limit: float) -> bool:
    """Whether a computed value is over a limit by more than binary noise.

    >>> 0.1 * 3 > 0.3, exceeds(0.1 * 3, 0.3)
    (True, False)
    """
    return value > limit and not math.isclose(value, limit, rel_tol=_NOISE)
