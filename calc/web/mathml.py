"""Typesets the working as MathML, which browsers render without a download."""

from __future__ import annotations

from functools import lru_cache

from calc.web.markup import escape
from calc.working.notation import Notation
from calc.working.quantities import Quantity
from calc.working.result import Step
from norm_tables.text import format_number


class MathML(Notation):
    stacks_fractions = True

    def row(self, pieces: list[str]) -> str:
        return f"<mrow>{''.join(pieces)}</mrow>"

    def symbol(self, symbol: str) -> str:
        return _symbol(symbol)

    def number(self, digits: str) -> str:
        return f"<mn>{digits}</mn>"

    def sign(self, sign: str) -> str:
        return f'<mo form="infix">{sign}</mo>'

    def brackets(self, inside: str) -> str:
        fence = '<mo fence="true" stretchy="false">'
        return f"<mrow>{fence}(</mo>{inside}{fence})</mo></mrow>"

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac>{above}{below}</mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{base}{exponent}</msup>"

    def call(self, name: str, arguments: list[str]) -> str:
        inside = '<mo separator="true">;</mo>'.join(arguments)
        return f"<mrow><mi>{name}</mi>{self.brackets(inside)}</mrow>"


@lru_cache(maxsize=1024)
def _symbol(symbol: str) -> str:
    letter, _, index = escape(symbol).partition("_")
    # Slanted by CSS: MathML's own italics would need a font with the mathematical alphabets.
    base = f'<mi mathvariant="normal">{letter}</mi>'
    if not index:
        return base
    # Without a font for formulas, the index of q or g would hang below the letter's tail.
    return f'<msub><mpadded depth="0">{base}</mpadded><mtext>{index}</mtext></msub>'


def equation_html(step: Step, lang: str) -> str:
    """One `math` element for each piece, since browsers do not break a line within one."""
    result = step.result
    if not isinstance(result, Quantity):
        return f"<strong>{escape(result.text.get(lang))}</strong>"
    notation = MathML(lang)
    unit = result.unit if result.unit in ("", "°") else f"\u00a0{result.unit}"
    answer = f'<mn class="la-step__answer">{format_number(result.plain, lang)}{unit}</mn>'
    pieces = [notation.symbol(result.symbol)] if result.symbol else []
    for first, *rest in [*step.sides(lang, MathML), [answer]]:
        pieces += [notation.sign("=") + first if pieces else first, *rest]
    return "<wbr>".join([f'<math displaystyle="true">{piece}</math>' for piece in pieces])
