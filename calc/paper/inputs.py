"""An item's inputs: the single ones in a paragraph, a list of rows as a table."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from calc.inputs.field import setting
from calc.inputs.lists import RowList
from calc.inputs.number import Number
from calc.inputs.reading import Entry, Reading
from calc.paper.model import (
    Block,
    Line,
    Paragraph,
    Row,
    Table,
    joined,
    plain,
    spaced,
    unbroken,
    worded,
)
from calc.sheet.handover import Taken
from calc.web.inputs_table import stated
from calc.working.quantities import Quantity
from norm_tables import Text
from norm_tables.text import as_text, join

# More do not fit across the page. Each row then lists its own inputs.
_MOST_COLUMNS = 7


class Given(NamedTuple):
    """`origins` say where linked inputs come from. Without `every`, idle ones are left out."""

    reading: Reading
    origins: Mapping[str, Text]
    lang: str
    every: bool

    def paragraph(self) -> Iterator[Block]:
        entries = (e for e in self._stated(self.reading) if not isinstance(e.field, RowList))
        if line := joined("; ", map(self._labelled, entries)):
            yield Paragraph("text", line)

    def tables(self) -> Iterator[Block]:
        for entry in stated(self.reading):
            if isinstance(entry.field, RowList):
                yield self._table(entry, entry.field)

    def origin(self, entry: Entry) -> Line:
        origin = self.origins.get(entry.name)
        return plain(f"({unbroken(origin).get(self.lang)})", "quiet") if origin else ()

    def _stated(self, reading: Reading) -> list[Entry]:
        return [e for e in stated(reading) if self.every or not self._is_idle(e)]

    def _is_idle(self, entry: Entry) -> bool:
        """A "no" or a zero that is the default too."""
        if entry.value or entry.name in self.origins:
            return False
        return setting(entry.field.default, entry.inputs) in (0, False)

    def _labelled(self, entry: Entry) -> Line:
        value, label = entry.description, entry.field.label
        if isinstance(entry.field, Number) and entry.field.symbol and isinstance(value, Text):
            value = Text(*(words.replace(" ", "\u00a0", 3) for words in value))
        else:
            label = join("", [label, ":"])
        named = worded(label, self.lang, "quiet")
        return spaced(named, worded(value, self.lang), self.origin(entry))

    def _table(self, entry: Entry, field: RowList) -> Table:
        lang = self.lang
        names, rows = [], []
        for number, reading in enumerate(entry.rows, start=1):
            entries = self._stated(reading)
            own = (e.description for e in entries if e.field.kind == "name")
            names.append(worded(next(own, field.row_label(number)), lang))
            rows.append({e.field.name: e for e in entries if e.field.kind != "name"})
        used = [inner for inner in field.fields if any(inner.name in row for row in rows)]
        if len(used) > _MOST_COLUMNS:
            lines = (joined("; ", map(self._labelled, row.values())) for row in rows)
            return Table([Row(cells) for cells in zip(names, lines, strict=True)], widths=(15, 85))
        columns = [[row.get(inner.name) for row in rows] for inner in used]
        head = Row([worded(field.label, lang), *map(self._heading, columns)], "head")
        body = (Row([name, *(self._cell(c, n) for c in columns)]) for n, name in enumerate(names))
        numeric = (n for n, inner in enumerate(used, start=1) if isinstance(inner, Number))
        return Table([head, *body], numeric=frozenset(numeric))

    def _heading(self, column: list[Entry | None]) -> Line:
        field = next(entry for entry in column if entry).field
        symbol = field.symbol if isinstance(field, Number) else ""
        unit = f"[{unit}]" if (unit := _unit(column)) else ""
        return worded(join(" ", filter(None, [field.label, symbol, unit])), self.lang)

    def _cell(self, column: list[Entry | None], index: int) -> Line:
        entry = column[index]
        if entry is None:
            return plain("–")
        value = entry.description
        if isinstance(entry.value, Quantity):
            value = as_text(entry.value.plain) if _unit(column) else entry.value.text
        elif isinstance(value, Text) and not self.every:
            # A category's code says enough, and its description would fill the row.
            code = value.en.partition(" – ")[0]
            value = code if code == entry.value else value
        # Where a column mixes actions, only the source's own words tell which is which.
        actions = {e.value.action for e in column if e and isinstance(e.value, Taken)}
        if isinstance(entry.value, Taken) and len(actions) > 1:
            reason = join("", ["(", *entry.value.reasons, ")"])
            return spaced(worded(value, self.lang), worded(reason, self.lang, "quiet"))
        return spaced(worded(value, self.lang), self.origin(entry))


def _unit(column: list[Entry | None]) -> str:
    units = {e.value.unit for e in column if e and isinstance(e.value, Quantity)}
    return units.pop() if len(units) == 1 else ""
