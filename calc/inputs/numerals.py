"""Reads numbers as people type them, with either decimal mark."""

from __future__ import annotations

import re

_PLAIN = re.compile(r"([0-9]+[.,]?[0-9]*|[.,][0-9]+)(e[+-]?[0-9]{1,4})?")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([ .,'])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,]([0-9]+))?")
_MINUS_SIGNS = ("-", "−", "–")
_LONGEST = 60


def readings(typed: str, unit: str = "") -> list[float]:
    """What a text may mean: nothing, one number, or a decimal and a thousands reading.

    >>> readings(" 1,5 "), readings("1.234,5"), readings("40 m2", "m²"), readings("1,2,3")
    ([1.5], [1234.5], [40.0], [])
    >>> readings("2.500")
    [2.5, 2500.0]
    """
    text = _without_unit(" ".join(typed.lower().split()), unit.lower())
    if len(text) > _LONGEST:
        return []
    sign = -1 if text.startswith(_MINUS_SIGNS) else 1
    if text.startswith(("+", *_MINUS_SIGNS)):
        text = text[1:].lstrip()
    text = re.sub(r" ?([.,]) ?", r"\1", text)
    found = []
    if _PLAIN.fullmatch(text):
        found.append(float(text.replace(",", ".")))
    if grouped := _GROUPED.fullmatch(text):
        whole = text[: grouped.start(2) - 1] if grouped[2] else text
        found.append(float(f"{whole.replace(grouped[1], '')}.{grouped[2] or 0}"))
    return [sign * number + 0.0 for number in found]


def _without_unit(text: str, unit: str) -> str:
    for spelling in (unit, unit.replace("²", "2").replace("³", "3")):
        if spelling and text.endswith(spelling):
            return text.removesuffix(spelling).rstrip()
    return text
