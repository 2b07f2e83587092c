"""Copes with a console whose code page lacks Greek letters and signs, and with a closed pipe."""

from __future__ import annotations

import codecs
import io
import os
import sys
import unicodedata

_SIGNS = {
    "≤": "<=",
    "≥": ">=",
    "≈": "~",
    "≠": "!=",
    "−": "-",
    "–": "-",
    "·": "*",
    "×": "x",
    "›": ">",
    "→": "->",
    "√": "sqrt",
    "²": "^2",
    "³": "^3",
    "°": " deg",
    "λ": "lambda",
    "„": '"',
    "“": '"',
    "”": '"',
    "’": "'",
    "′": "'",
    "ä": "ae",
    "ö": "oe",
    "ü": "ue",
    "Ä": "Ae",
    "Ö": "Oe",
    "Ü": "Ue",
    "ß": "ss",
}


def spell_out(character: str) -> str:
    """
    >>> "".join(map(spell_out, "α≤Δ"))
    'alpha<=Delta'
    """
    if character in _SIGNS:
        return _SIGNS[character]
    name = unicodedata.name(character, "").split()
    if "GREEK" in name:
        return name[-1].capitalize() if "CAPITAL" in name else name[-1].lower()
    return unicodedata.normalize("NFKD", character).encode("ascii", "ignore").decode() or "?"


def tolerate_any_code_page() -> None:
    codecs.register_error("spell_out", _spell_out_unknown)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="spell_out")


def discard_output() -> None:
    """Python flushes once more as it ends, and would report the closed pipe then."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _spell_out_unknown(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeEncodeError):
        raise error
    return "".join(map(spell_out, error.object[error.start : error.end])), error.end
