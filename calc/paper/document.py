"""Puts a sheet's document together: its head, its items, and their notes and sources."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache

from calc.paper.item import item_blocks
from calc.paper.model import Block, Document, Paragraph, Row, Table, plain, say, typeset, worded
from calc.paper.references import References
from calc.sheet.evaluation import Calculation, Failure, LookUp
from calc.sheet.format import Sheet
from calc.sheet.heading import Summary, facts, summarise
from calc.sheet.linking import Evaluated, evaluate_sheet
from calc.sheet.rows import say as say_sheet
from norm_tables import Text
from norm_tables.text import join


def compose(sheet: Sheet, lang: str, version: str, notice: str = "") -> Document:
    """`notice` is a warning about the program itself, such as that its offline copy is outdated."""
    evaluated = evaluate_sheet(sheet)
    heading = "heading2" if any(placed.found is None for placed in evaluated) else "heading1"
    common = _common_notes(evaluated)
    body = [
        block for placed in evaluated for block in _blocks(_Entry(placed, common), lang, heading)
    ]
    references = References(body, lang)
    summaries = summaries_of(evaluated, lang)
    head = [
        Paragraph("title", worded(say_sheet("heading"), lang)),
        *([Paragraph("warning", plain(notice))] if notice else []),
        _facts(sheet, summaries, version, lang),
        Paragraph("small", worded(join("", [references.legend(), ". ", say("rounding")]), lang)),
        *_troubles(summaries, lang),
        *([_overview(summaries, lang)] if sheet.working == "full" and len(summaries) > 1 else []),
    ]
    project = sheet.project
    return Document(
        lang=lang,
        title=_dotted(say_sheet("heading").get(lang), project.get("title")),
        author=project.get("author", ""),
        header=_dotted(*map(project.get, ("number", "title", "part", "date"))),
        footer=say_sheet("product", version=version).get(lang),
        notice=notice,
        blocks=[*head, *body, *references.blocks("heading1")],
        marks=references.marks,
    )


class _Entry:
    """An item in its place. It equals another that would read the same."""

    def __init__(self, placed: Evaluated, common: set[Text]) -> None:
        self.placed, found = placed, placed.found
        notes = (
            [note.text for note in found.notes] if isinstance(found, Calculation | LookUp) else []
        )
        self.common = frozenset(common.intersection(notes))
        # evaluate_sheet hands out the same reading for as long as the inputs are the same.
        outcome = id(found.reading) if isinstance(found, Calculation) else None
        about = repr((placed.item, placed.number, placed.working, placed.origins))
        self._key = about, outcome, *notes, self.common, isinstance(found, Failure) and found

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Entry) and self._key == other._key


# The sheet's page composes after every edit, which leaves most items as they were.
@lru_cache(maxsize=128)
def _blocks(entry: _Entry, lang: str, heading: str) -> tuple[Block, ...]:
    return tuple(item_blocks(entry.placed, lang, heading, entry.common))


def summaries_of(evaluated: Sequence[Evaluated], lang: str) -> list[Summary]:
    return [summarise(p.item, p.found, lang) for p in evaluated if p.found is not None]


def _dotted(*parts: str | None) -> str:
    return " · ".join(filter(None, parts))


def _common_notes(evaluated: Sequence[Evaluated]) -> set[Text]:
    found = (p.found for p in evaluated if isinstance(p.found, Calculation | LookUp))
    counts = Counter(note.text for one in found for note in one.notes)
    return {text for text, count in counts.items() if count > 1}


def _facts(sheet: Sheet, summaries: Sequence[Summary], version: str, lang: str) -> Table:
    # The documents are listed at the end.
    undocumented = [summary._replace(documents=()) for summary in summaries]
    site, editions, program = (say_sheet(key).get(lang) for key in ("site", "editions", "program"))
    rows = []
    for label, lines in facts(sheet.project, undocumented, version, lang, sheet.site):
        words, stress = "\n".join(lines), "quiet" if label in (editions, program) else ""
        rows.append(
            Row([plain(label, "quiet"), typeset(words) if label == site else plain(words, stress)])
        )
    return Table(rows, widths=(15, 85))


def _troubles(summaries: Sequence[Summary], lang: str) -> Iterator[Block]:
    for state in ("failed", "changed"):
        numbers = [str(n) for n, summary in enumerate(summaries, 1) if summary.state == state]
        if numbers:
            words = say_sheet("item_state", number=", ".join(numbers), state=say_sheet(state))
            yield Paragraph("warning", worded(words, lang, "strong"))


def _overview(summaries: Sequence[Summary], lang: str) -> Table:
    head = [worded(say_sheet(key), lang) for key in ("number", "description", "result")]
    rows = (
        Row([plain(str(number)), plain(summary.name or summary.title), typeset(summary.headline)])
        for number, summary in enumerate(summaries, start=1)
    )
    return Table([Row(head, "head"), *rows], worded(say_sheet("overview"), lang))
