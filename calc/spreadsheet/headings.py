"""Which field a column's heading means, and which unit it states."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import Any

from calc.inputs.field import Field
from calc.inputs.lists import RowList
from calc.inputs.number import Number

_STATED_UNIT = re.compile(
    r"[\[(]([^\])]*)[\])]|\s(?:in\s+)?((?:k?n|kg|t|c?m|qm|ft|psf|kpa)\b\S*|c?m[2²])$"
)
_SAME_UNIT = {"qm": "m2", "kn/qm": "kn/m2", "kpa": "kn/m2"}


def folded(words: str) -> str:
    """
    >>> folded("Einzugs-Fläche"), folded("EINZUGSFLAECHE"), folded("g_k")
    ('einzugsflache', 'einzugsflache', 'gk')
    """
    letters = unicodedata.normalize("NFKD", words.casefold())
    return re.sub(r"([aou])e", r"\1", "".join(c for c in letters if c.isalnum()))


def folded_unit(unit: str) -> str:
    plain = re.sub(r"[\s^\[\]()-]|^in ", "", unicodedata.normalize("NFKC", unit).casefold())
    return _SAME_UNIT.get(plain, plain)


def split_unit(heading: str) -> tuple[str, str]:
    """
    >>> split_unit("g_k [kN/m²]"), split_unit("Area in m2")
    (('gk', 'kn/m2'), ('area', 'm2'))
    """
    text = " ".join(heading.casefold().split())
    stated = _STATED_UNIT.search(text)
    if stated is None:
        return folded(text), ""
    return folded(text[: stated.start()]), folded_unit(stated[1] or stated[2] or "")


def known_headings(rows: RowList) -> dict[str, Field[Any]]:
    return {folded(name): field for field in rows.fields for name in _names(field)}


def _names(field: Field[Any]) -> Iterator[str]:
    """A field goes by its name, its labels and the phrase `name_headings`, each with its symbol."""
    names = [field.name, *field.label]
    if f"{field.name}_headings" in field.words:
        names += ",".join(field.words(f"{field.name}_headings")).split(",")
    yield from names
    if isinstance(field, Number):
        yield from (f"{name} {field.symbol}" for name in ["", *names])
