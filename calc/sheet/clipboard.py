"""Results as tables for Word and Excel: HTML, and the same cells as tab-separated text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import norm_tables
from calc.inputs.lists import RowList
from calc.inputs.reading import Entry, Reading
from calc.sheet.evaluation import Calculation, Evaluation, Failure, LookUp
from calc.sheet.format import Item
from calc.sheet.rows import say
from calc.web.inputs_table import say as say_inputs
from calc.web.inputs_table import stated
from calc.web.markup import escape, inline, tag
from calc.working.quantities import Code, Named, Quantity
from calc.working.result import Grid, GridCell
from norm_tables import Text
from norm_tables.text import as_text, format_number, join
from norm_tables.wording import cell_text

# A spreadsheet strips quotation marks, and would then find the formula within them.
_FORMULA = re.compile(r'[=+\-@"＝＋－＠]')
# "-1. UG" or "+ Zuschlag": a sign, but no call of a function or of another program after it.
_SIGNED_NAME = re.compile(r"[+\-][\s\d](?!.*(?:[=|!]|\w\())")
_NUMBER_OR_DATE = re.compile(r"\d[\d\s.,:/%-]*")
_TABLE = "border-collapse:collapse;font-family:Arial,sans-serif;font-size:10pt"
_CELL = "border:0.5pt solid #999;padding:2pt 4pt;vertical-align:top"
_TEXT = f"{_CELL};text-align:left;mso-number-format:'\\@'"
_COLUMNS = ("description", "symbol", "value", "unit", "source")

# A plain string is the reader's own text.
Cell = Text | str | float


class Line(NamedTuple):
    """A line of one cell spans the table."""

    cells: Sequence[Cell]
    is_heading: bool = False


class Copy(NamedTuple):
    text: str
    html: str


def item_copy(item: Item, found: Evaluation, lang: str) -> Copy:
    title = as_text(found.title).get(lang)
    lines = [Line([f"{item.name} – {title}" if item.name else title], is_heading=True)]
    lines += [Line([item.note])] if item.note.strip() else []
    if isinstance(found, Failure):
        return _copy([[*lines, Line([join(": ", [say("failed"), found.reason])])]], lang)
    if found.edition:
        edition = norm_tables.edition(found.edition)
        lines.append(Line([join(". ", [edition.name, edition.standing])]))
    if isinstance(found, LookUp) and found.row.details:
        lines.append(Line([found.row.details]))
    lines.append(Line([say(key) for key in _COLUMNS], is_heading=True))
    lines += _row_lines(found) if isinstance(found, LookUp) else _calculation_lines(found, lang)
    # Warnings and footnotes can change a design, so they travel with the figures.
    notes = (note for note in found.notes if note.kind != "info")
    lines += [Line([Text.same(note.to_text(lang))]) for note in notes]
    grids = found.result.grids if isinstance(found, Calculation) else ()
    return _copy([lines, *map(_grid_lines, grids)], lang)


def heading_copy(facts: Iterable[tuple[str, Sequence[str]]], lang: str) -> Copy:
    lines = [Line([f"{label}: {text}"]) for label, texts in facts for text in texts]
    return _copy([[Line([say("heading")], is_heading=True), *lines]], lang)


def section_copy(heading: Item, lang: str) -> Copy:
    note = [Line([heading.note])] if heading.note.strip() else []
    return _copy([[Line([heading.name], is_heading=True), *note]], lang)


def _calculation_lines(found: Calculation, lang: str) -> Iterator[Line]:
    yield Line([say_inputs("inputs")], is_heading=True)
    for entry in _inputs(found.reading):
        place, label = entry.inputs.place, entry.field.label
        label = join(", ", [place, label]) if place else label
        if isinstance(entry.value, Quantity):
            yield Line([label, *_amount(entry.value), getattr(entry.value, "origin", "")])
        else:
            yield Line([label, "", entry.description, "", ""])
    yield Line([say("results")], is_heading=True)
    for name, output in found.result.outputs.items():
        if name in found.calculator.results:
            source = output.source.text.get(lang) if output.source else ""
            yield Line([found.calculator.words(name), *_amount(output), source])


def _inputs(reading: Reading) -> Iterator[Entry]:
    for entry in stated(reading):
        if isinstance(entry.field, RowList):
            yield from (inner for row in entry.rows for inner in stated(row))
        else:
            yield entry


def _amount(output: Named) -> tuple[Cell, Cell, Cell]:
    if isinstance(output, Code):
        return "", output.text, ""
    return Text.same(output.symbol), output.plain, output.unit


def _row_lines(found: LookUp) -> Iterator[Line]:
    source = norm_tables.cite(found.row.citation)
    for column in norm_tables.table(found.row.table).columns:
        cell = found.row.cells[column.key]
        amount: tuple[Cell, Cell] = (cell_text(cell), "")
        if cell.kind == "value" and cell.value is not None:
            amount = (cell.value, cell.unit)
        yield Line([column.label, Text.same(column.symbol), *amount, source])


def _grid_lines(grid: Grid) -> list[Line]:
    """Where a column has one unit, it moves to the heading and leaves numbers to compute with."""
    rows = [*grid.rows, *([grid.footer] if grid.footer else [])]
    columns = zip(*rows, strict=True)
    units = [{cell.unit for cell in column if isinstance(cell, Quantity)} for column in columns]

    def heading(text: Text, found: set[str]) -> Text:
        return join("", [text, f" [{min(found)}]"]) if len(found) == 1 and min(found) else text

    def cell_of(cell: GridCell, found: set[str]) -> Cell:
        if isinstance(cell, Quantity) and len(found) == 1:
            return cell.plain
        return cell.text if isinstance(cell, Quantity | Code) else cell

    return [
        Line([grid.title], is_heading=True),
        Line(list(map(heading, grid.headings, units)), is_heading=True),
        *(Line(list(map(cell_of, row, units))) for row in rows),
    ]


def _copy(tables: Sequence[Sequence[Line]], lang: str) -> Copy:
    def text(lines: Sequence[Line]) -> str:
        return "".join("\t".join(_plain(c, lang) for c in line.cells) + "\n" for line in lines)

    return Copy(
        "".join(text(lines) + "\n" for lines in tables),
        "".join(_table_html(lines, lang) + "<br>" for lines in tables),
    )


def _table_html(lines: Sequence[Line], lang: str) -> str:
    width = max(len(_COLUMNS), *(len(line.cells) for line in lines))
    rows = "".join(
        tag("tr", "".join(_cell_html(cell, line, width, lang) for cell in line.cells))
        for line in lines
    )
    return tag("table", rows, style=_TABLE)


def _cell_html(cell: Cell, line: Line, width: int, lang: str) -> str:
    if not isinstance(cell, Text | str):
        # Excel takes x:num as the value, whichever decimal mark the computer uses.
        decimals = len(_plain(cell, "en").partition(".")[2])
        pattern = "0\\." + "0" * decimals if decimals else "0"
        style = f"{_CELL};text-align:right;mso-number-format:'{pattern}'"
        return tag("td", _plain(cell, lang), style=style, **{"x:num": f"{cell:.12g}"})
    # The cell's format says that it is text, and Word would show the apostrophe.
    words = " ".join(as_text(cell).get(lang).split())
    words = words if _SIGNED_NAME.match(words) else as_plain_text(words)
    return tag(
        "th" if line.is_heading else "td",
        inline(words) if isinstance(cell, Text) else escape(words),
        style=f"{_TEXT};background:#eee" if line.is_heading else _TEXT,
        colspan=width if len(line.cells) == 1 else None,
    )


def _plain(cell: Cell, lang: str) -> str:
    if not isinstance(cell, Text | str):
        return format_number(cell, lang).replace("−", "-")
    words = as_plain_text(as_text(cell).get(lang))
    return f"'{words}" if _NUMBER_OR_DATE.fullmatch(words) else words


def as_plain_text(words: str) -> str:
    r"""One line, with an apostrophe before what a spreadsheet would take for a formula.

    >>> as_plain_text(" =A1"), as_plain_text("Decke\n=A1")
    ("'=A1", 'Decke =A1')
    """
    line = " ".join(words.split())
    return f"'{line}" if _FORMULA.match(line) else line
