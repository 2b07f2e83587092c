"""Bilingual text, and numbers as a reader sees them."""

from __future__ import annotations

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import NamedTuple

LANGUAGES = ("de", "en")

_HALF_UP = Context(prec=60, rounding=ROUND_HALF_UP)


class Figure(float):
    """A number that remembers how many decimals its source prints.

    >>> Figure("0.50").decimals
    2
    """

    decimals: int

    def __new__(cls, printed: str | float) -> Figure:
        figure = super().__new__(cls, printed)
        figure.decimals = len(str(printed).partition(".")[2])
        return figure


class Text(NamedTuple):
    """The same words in German and English."""

    de: str
    en: str

    @classmethod
    def same(cls, words: str) -> Text:
        return cls(words, words)

    def get(self, lang: str) -> str:
        return self.de if lang == "de" else self.en

    def fill(self, **values: Text | str | float) -> Text:
        """Put values into the `{name}` placeholders.

        >>> Text("ab {q} kN", "from {q} kN").fill(q=Figure("1.50")).de
        'ab 1,50 kN'
        """
        if not values:
            return self
        de, en = {}, {}
        for name, value in values.items():
            de[name], en[name] = _in_both(value)
        return Text(self.de.format_map(de), self.en.format_map(en))

    def __str__(self) -> str:
        return self.en


def as_text(value: Text | str | float) -> Text:
    return value if isinstance(value, Text) else Text(*_in_both(value))


def join(separator: str, parts: Iterable[Text | str | float]) -> Text:
    german, english = [], []
    for part in parts:
        de, en = _in_both(part)
        german.append(de)
        english.append(en)
    return Text(separator.join(german), separator.join(english))


def _in_both(value: Text | str | float) -> tuple[str, str]:
    if isinstance(value, Text):
        return value
    if isinstance(value, str):
        return value, value
    english = format_number(value, "en")
    return english.replace(".", ","), english


def format_number(value: float, lang: str, decimals: int | None = None) -> str:
    """Round half up for display. Without `decimals`, a figure keeps its printed ones.

    >>> format_number(2.675, "de", 2)
    '2,68'
    >>> format_number(0.1 + 0.2, "en")
    '0.3'
    """
    if decimals is None and isinstance(value, Figure):
        decimals = value.decimals
    digits = _digits(float(value), decimals)
    return digits.replace(".", ",") if lang == "de" else digits


# A figure is shown in several steps, and most are the same from one keystroke to the next.
@lru_cache(maxsize=2048)
def _digits(value: float, decimals: int | None) -> str:
    # Twelve digits drop binary noise, which would otherwise round 2.675 down.
    number = Decimal(f"{value:.12g}")
    if decimals is not None:
        number = _HALF_UP.quantize(number, Decimal(1).scaleb(-decimals))
    return f"{number if number else abs(number):f}".replace("-", "−")
