"""One item of a sheet as blocks of a document."""

from __future__ import annotations

from collections.abc import Container, Iterator, Mapping, Sequence

import norm_tables
from calc.paper.inputs import Given
from calc.paper.model import (
    Block,
    Cite,
    Drawings,
    Line,
    Paragraph,
    Row,
    Table,
    cite,
    joined,
    lines_of,
    plain,
    say,
    spaced,
    worded,
)
from calc.paper.references import note_line
from calc.paper.working import STEP_WIDTHS, CompactWorking, Working, citations
from calc.sheet.evaluation import Calculation, Failure, LookUp
from calc.sheet.format import Input, Item
from calc.sheet.item_report import amount_text, changed_lead, described, main_changes
from calc.sheet.linking import Evaluated
from calc.sheet.rows import say as say_sheet
from calc.working.result import Note
from norm_tables import Text
from norm_tables.text import join
from norm_tables.wording import cell_text

WARNINGS = ("disagreement", "warning", "doubtful")
# Their drawings only repeat figures that the compact form has in a table.
_WITHOUT_DRAWINGS = ("beam", "take-down")
_PLOT = 'class="d-grid'
_MOST_COLUMNS_BESIDE_DRAWING = 4


def item_blocks(
    placed: Evaluated, lang: str, heading: str, common: Container[Text]
) -> Iterator[Block]:
    """`common` are the texts of the notes that several items have."""
    item, found = placed.item, placed.found
    if found is None:
        yield Paragraph("heading1", plain(item.name))
        yield from _reader_s_note(item)
        return
    edition = "" if isinstance(found, Failure) else found.edition
    about = [found.title if item.name else "", edition and norm_tables.edition(edition).short_name]
    title = (*plain(f"{placed.number}\t"), *worded(item.name or found.title, lang))
    subtitle = worded(join(" · ", filter(None, about)), lang, "quiet") if any(about) else ()
    yield Paragraph(heading, joined("\u2003", [title, subtitle]))
    yield from _reader_s_note(item)
    if isinstance(found, Failure):
        yield from _failure(item, found, lang)
        return
    yield from _changes(item, found, lang)
    is_full = placed.working == "full"
    if isinstance(found, LookUp):
        body = list(_look_up(found, lang))
    else:
        body = list(_calculation(found, Given(found.reading, placed.origins, lang, is_full)))
    yield from body
    yield from _notes(found.notes, _uncited(found, body), lang, is_full, common)
    if isinstance(found, Calculation):
        beside = [block.drawing for block in body if isinstance(block, Table)]
        rest = [svg for svg in _drawings(found, lang, is_full) if svg not in beside]
        yield from (Drawings(rest[n : n + 2]) for n in range(0, len(rest), 2))


def _reader_s_note(item: Item) -> Iterator[Block]:
    if item.note.strip():
        yield Paragraph("text", plain(item.note.strip()))


def _calculation(found: Calculation, given: Given) -> Iterator[Block]:
    yield from given.paragraph()
    if given.every:
        yield from given.tables()
        yield from Working(found, given.lang).blocks()
    elif found.calculator.id == "build-up":
        # Here, so that the browser fetches the materials only for a sheet that has a build-up.
        from calc.paper.build_up import build_up_blocks

        yield from build_up_blocks(found, given)
    else:
        yield from given.tables()
        drawings = _drawings(found, given.lang, is_full=False)
        for block in CompactWorking(found, given.lang).blocks():
            if len(drawings) == 1 and isinstance(block, Table) and _is_narrow(block):
                yield block._replace(drawing=drawings.pop())
            else:
                yield block


def _is_narrow(table: Table) -> bool:
    return not table.widths and len(table.rows[0].cells) <= _MOST_COLUMNS_BESIDE_DRAWING


def _drawings(found: Calculation, lang: str, is_full: bool) -> list[str]:
    draw = found.result.draw
    if draw is None or (not is_full and found.calculator.id in _WITHOUT_DRAWINGS):
        return []
    return [svg for svg in draw(lang) if is_full or _PLOT not in svg]


def _look_up(found: LookUp, lang: str) -> Iterator[Block]:
    row = found.row
    if row.details:
        yield Paragraph("text", worded(row.details, lang))
    rows = []
    for column in norm_tables.table(row.table).columns:
        cell = row.cells[column.key]
        sign = " = " if cell.kind == "value" else ": "
        value = join(sign, filter(None, [column.symbol, cell_text(cell)]))
        cells = [worded(column.label, lang), worded(value, lang, "strong"), cite([row.citation])]
        rows.append(Row(cells))
    yield Table(rows, widths=STEP_WIDTHS, numeric=frozenset({2}))


def _uncited(found: Calculation | LookUp, body: Sequence[Block]) -> Line:
    """The sources of steps that the compact form leaves out."""
    if isinstance(found, LookUp):
        return ()
    parts = (part for block in body for line in lines_of(block) for part in line)
    cited = {source for part in parts if isinstance(part, Cite) for source in part.sources}
    return cite(c for c in citations(s.result for s in found.result.steps) if c not in cited)


def _notes(
    notes: Sequence[Note], sources: Line, lang: str, is_full: bool, common: Container[Text]
) -> Iterator[Block]:
    def led(style: str, lead: str, line: Line) -> Paragraph:
        return Paragraph(style, spaced(worded(say(lead), lang, "strong"), line))

    to_check, others = [], []
    for note in notes:
        if note.kind in WARNINGS:
            yield led("warning", "warning", note_line(note, lang))
        elif note.kind == "caution" and (is_full or note.text not in common):
            yield led("caution", "caution", note_line(note, lang))
        elif note.kind == "caution":
            to_check.append(note_line(note, lang))
        elif is_full:
            yield Paragraph("small", note_line(note, lang))
        else:
            others.append(note_line(note, lang))
    pointers = {"caution": cite(notes=to_check), "see": cite(notes=others), "also": sources}
    lines = (spaced(worded(say(k), lang, "quiet"), to) for k, to in pointers.items() if to)
    if line := joined("\u2003", lines):
        yield Paragraph("small", line)


def _changes(item: Item, found: Calculation | LookUp, lang: str) -> Iterator[Block]:
    if changed := main_changes(item, found):
        yield _alert("changed", worded(changed_lead(item), lang), lang)
        head = Row([worded(say_sheet(key), lang) for key in ("result", "before", "now")], "head")
        rows = (Row([worded(text, lang) for text in described(c, found)]) for c in changed)
        yield Table([head, *rows], numeric=frozenset({1, 2}))


def _failure(item: Item, failure: Failure, lang: str) -> Iterator[Block]:
    def saved(key: str, values: Mapping[str, Input]) -> Paragraph:
        pairs = ((*plain(f"{n} = "), *worded(amount_text(v), lang)) for n, v in values.items())
        lead = plain(say_sheet(key).get(lang) + ":", "quiet")
        return Paragraph("small", spaced(lead, joined("; ", pairs)))

    yield _alert(
        "failed", plain(join(" ", [say_sheet("failed_lead"), failure.reason]).get(lang)), lang
    )
    if item.inputs:
        yield saved("saved_inputs", item.inputs)
    # A result that rested on another item's would pass for one that still does.
    if item.results and not item.links:
        yield saved("saved_results", item.results)


def _alert(state: str, reason: Line, lang: str) -> Paragraph:
    return Paragraph("warning", spaced(plain(say_sheet(state).get(lang) + ".", "strong"), reason))
