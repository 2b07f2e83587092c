"""Writing one worksheet from top to bottom."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

from xlsxwriter import Workbook
from xlsxwriter.format import Format

from generator.exports.grid import Entry, Field
from norm_tables import Figure, Text

_NARROWEST, _WIDEST = 7, 48  # column widths, in characters
_PARAGRAPH_WIDTH = 100
_LINE_HEIGHT = 15  # points

_BODY = {"valign": "top", "text_wrap": True}
_RULED = {**_BODY, "border": 1, "border_color": "#D0D5DB"}
_HEADING = {**_RULED, "bold": True, "bg_color": "#E8EDF2"}


class Sheet:
    """Text is always written as text, so that nothing in it turns into a formula or date."""

    def __init__(self, book: Workbook, name: str, lang: str, fields: Sequence[Field]) -> None:
        self._book = book
        self._lang = lang
        self._fields = fields
        self._widths = [self._width(field) for field in fields]
        self._line = 0
        self._ruled = book.add_format(_RULED)
        self._number_styles: dict[int, Format] = {}
        self._sheet = book.add_worksheet(name)
        for position, width in enumerate(self._widths):
            self._sheet.set_column(position, position, width)
        self._sheet.hide_gridlines(2)
        self._sheet.set_landscape()
        self._sheet.set_paper(9)  # A4
        self._sheet.fit_to_pages(1, 0)

    def title(self, text: Text) -> None:
        style = self._book.add_format({"bold": True, "font_size": 14})
        self._sheet.write_string(self._line, 0, text.get(self._lang), style)
        self._line += 1

    def paragraph(self, text: Text) -> None:
        """Running text across the first columns."""
        words = text.get(self._lang)
        span = 2
        while span < len(self._widths) and sum(self._widths[:span]) < _PARAGRAPH_WIDTH:
            span += 1
        style = self._book.add_format(_BODY)
        self._sheet.merge_range(self._line, 0, self._line, span - 1, "", style)
        self._sheet.write_string(self._line, 0, words, style)
        self._fit(self._line, [text], [sum(self._widths[:span])])
        self._line += 1

    def grid(self, links: Sequence[str] = ()) -> None:
        """The fields, set off by empty lines. `links` are the sheets the first one leads to."""
        top = self._line + 1
        bottom = top + len(self._fields[0].entries)
        heading = self._book.add_format(_HEADING)
        for position, field in enumerate(self._fields):
            self._sheet.write_string(top, position, field.heading.get(self._lang), heading)
            for line, entry in enumerate(field.entries, start=top + 1):
                self._write(line, position, entry)
        lines = zip(*([field.heading, *field.entries] for field in self._fields), strict=True)
        for line, entries in enumerate(lines, start=top):
            self._fit(line, entries, self._widths)
        link = self._book.add_format({**_RULED, "font_color": "#0B57A4", "underline": 1})
        for line, name in enumerate(links, start=top + 1):
            self._sheet.write_url(line, 0, f"internal:'{name}'!A1", link, name)
        self._sheet.autofilter(top, 0, bottom, len(self._fields) - 1)
        self._sheet.freeze_panes(top + 1, 0)
        self._sheet.repeat_rows(top)
        self._line = bottom + 2

    def _fit(self, line: int, entries: Sequence[Entry], widths: Sequence[int]) -> None:
        """Set the height: not every program does so for wrapped text, and none for merged cells."""
        counts = [
            sum(len(textwrap.wrap(part, width - 2)) for part in entry.get(self._lang).split("\n"))
            for entry, width in zip(entries, widths, strict=True)
            if isinstance(entry, Text)
        ]
        self._sheet.set_row(line, _LINE_HEIGHT * max(counts, default=1) + 3)

    def _write(self, line: int, position: int, entry: Entry) -> None:
        if isinstance(entry, Figure):
            style = self._digits(entry.decimals or 0)
            self._sheet.write_number(line, position, float(entry), style)
        elif entry is None:
            self._sheet.write_blank(line, position, None, self._ruled)
        else:
            self._sheet.write_string(line, position, entry.get(self._lang), self._ruled)

    def _digits(self, decimals: int) -> Format:
        if decimals not in self._number_styles:
            pattern = f"0.{'0' * decimals}" if decimals else "0"
            style = {**_RULED, "num_format": pattern}
            self._number_styles[decimals] = self._book.add_format(style)
        return self._number_styles[decimals]

    def _width(self, field: Field) -> int:
        texts = [entry.get(self._lang) for entry in field.entries if isinstance(entry, Text)]
        # A heading may wrap between its words, and needs room for the filter's button.
        lengths = [len(word) + 2 for word in field.heading.get(self._lang).split()]
        return min(_WIDEST, max(_NARROWEST, *lengths, *map(len, texts)) + 2)
