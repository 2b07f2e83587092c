"""From what a calculator computed to its Result.

Nobody writes steps: they are found by following each result back through its formula, and the
remarks and footnotes of every source met on the way become notes.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

import norm_tables
from calc.working.formula import Term
from calc.working.quantities import Code, Named, Quantity
from calc.working.result import Grid, Note, Result, Step, plain_value, quote
from calc.working.sources import Source
from norm_tables import Text

_URGENCY = ("disagreement", "warning", "doubtful", "caution", "corrected", "info", "footnote")


class Section(NamedTuple):
    """A heading in the working, above the steps that lead to `results`."""

    title: Text | str
    results: Sequence[Named]


class Outcome(NamedTuple):
    """What a calculator's `compute` returns. `draw` makes the SVG drawings for a language."""

    results: Mapping[str, Named]
    notes: Sequence[Note] = ()
    draw: Callable[[str], Sequence[str]] | None = None
    grids: Sequence[Grid] = ()
    sections: Sequence[Section] = ()


def result_of(outcome: Outcome, calculator: str, edition: str) -> Result:
    trail = _Trail()
    for section in outcome.sections:
        trail.follow_all(section.results, section.title)
    trail.follow_all(outcome.results.values(), None)
    return Result(
        calculator=calculator,
        edition=edition,
        values={name: plain_value(result) for name, result in outcome.results.items()},
        steps=tuple(trail.steps),
        notes=_notes(outcome.notes, trail.sources),
        outputs=outcome.results,
        grids=outcome.grids,
        draw=outcome.draw,
    )


class _Trail:
    def __init__(self) -> None:
        self.steps: list[Step] = []
        self.sources: list[Source] = []
        self._visited: set[int] = set()
        self._shown: set[Hashable] = set()

    def follow_all(self, results: Iterable[Named], title: Text | str | None) -> None:
        first = len(self.steps)
        self._shown.clear()
        for result in results:
            self._follow(result)
        if title and len(self.steps) > first:
            self.steps[first] = self.steps[first]._replace(section=title)

    def _follow(self, item: Term | Code) -> None:
        if id(item) in self._visited:
            return
        self._visited.add(id(item))
        if not isinstance(item, (Quantity, Code)):
            for operand in item.operands:
                self._follow(operand)
            return
        for earlier in item.uses:
            self._follow(earlier)
        symbol = ""
        if isinstance(item, Quantity):
            symbol = item.symbol
            if item.formula is not None:
                self._follow(item.formula)
        if item.source:
            self.sources.append(item.source)
        if item.label:
            # Two rules may look the same figure up; the reader needs it once.
            identity = (item.label, symbol, item, item.source and item.source.path)
            if identity not in self._shown:
                self._shown.add(identity)
                self.steps.append(Step(item.label, item))


def _notes(own: Sequence[Note], sources: list[Source]) -> tuple[Note, ...]:
    cited = [*sources, *(note.source for note in own if note.source)]
    notes = sorted((*own, *_from_sources(cited)), key=lambda note: _URGENCY.index(note.kind))
    # Of notes with the same words, the most urgent one stays.
    unique: dict[Text, Note] = {}
    for note in notes:
        unique.setdefault(note.text, note)
    return tuple(unique.values())


def _from_sources(sources: list[Source]) -> Iterator[Note]:
    for remark_id in dict.fromkeys(name for source in sources for name in source.remarks):
        remark = norm_tables.remark(remark_id)
        yield Note(remark.kind, remark.text, remark=remark_id)
    for footnote in {note.id: note for source in sources for note in source.footnotes}.values():
        yield quote(footnote)
