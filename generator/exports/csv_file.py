"""A table as CSV, in the form that Excel expects in that language."""

from __future__ import annotations

import csv
import io
import math
import re

from generator.exports import notes
from generator.exports.grid import Entry, Field, grid, joined
from generator.phrasebook import say
from norm_tables import Figure, Table
from norm_tables.text import format_number

_DELIMITERS = {"de": ";", "en": ","}

_FORMULA = re.compile(r"\s*[=+\-@]")
_MONTH = r"(?:jan|feb|m[aä]r|mrz|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])[a-z]*"
_NUMBER_OR_DATE = re.compile(rf"(?=.*\d)(?:[\d\s.,:/%()-]|\de[+-]?(?=\d)|{_MONTH}\b)+", re.I)


def csv_bytes(table: Table, lang: str) -> bytes:
    """One heading line, then rows that each carry all their notes, so that they can be sorted."""
    general = notes.general_notes(table)
    footnotes = [[*notes.footnotes_on(table, row), *general] for row in table.entries]
    remarks = [notes.remarks_on(row) for row in table.entries]
    fields = grid(
        table,
        [joined(" ", [notes.footnote_text(note) for note in some]) for some in footnotes],
        [joined(" ", [notes.remark_text(remark) for remark in some]) for some in remarks],
    )
    fields.append(Field(say("exports.edition"), [notes.standing(table)] * len(table.entries)))

    lines = zip(*([field.heading, *field.entries] for field in fields), strict=True)
    text = io.StringIO()
    writer = csv.writer(text, delimiter=_DELIMITERS[lang])
    writer.writerows([_written(entry, lang) for entry in line] for line in lines)
    # Without the byte order mark Excel misreads umlauts. A "sep=" line would make it ignore it.
    return text.getvalue().encode("utf-8-sig")


def as_plain_text(words: str) -> str:
    """Put an apostrophe before what a spreadsheet would take for a formula, number or date.

    >>> as_plain_text("=A1"), as_plain_text("6.1"), as_plain_text("E1.1")
    ("'=A1", "'6.1", 'E1.1')
    """
    return f"'{words}" if _FORMULA.match(words) or _NUMBER_OR_DATE.fullmatch(words) else words


def _written(entry: Entry, lang: str) -> str:
    if entry is None:
        return ""
    if isinstance(entry, Figure):
        # A spreadsheet takes the typographic minus for text. The wind tables' zeros have signs too.
        sign = "-" if math.copysign(1, entry) < 0 else ""
        return sign + format_number(abs(entry), lang, entry.decimals)
    return as_plain_text(entry.get(lang))
