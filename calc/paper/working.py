"""The steps and grids of a result, in full or with each figure once."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import groupby

from calc.paper.model import (
    Block,
    Line,
    Paragraph,
    Row,
    Table,
    cite,
    joined,
    plain,
    say,
    spaced,
    typeset,
    unbroken,
    worded,
)
from calc.sheet.evaluation import Calculation
from calc.sheet.handover import Taken
from calc.working.formula import Term
from calc.working.quantities import Code, Named, Quantity
from calc.working.result import Grid, GridCell, Step, plain_value
from norm_tables import Citation, Text
from norm_tables.text import as_text, join

STEP_WIDTHS = (31, 60, 9)
# Up to this length a compact line has its formula in symbols as well as in numbers.
_LONGEST_WITH_SYMBOLS = 64
# With more steps than this, a grid's working is folded into values and formulas.
_FEW = 8
_ROW_INDEX = re.compile(r"[,_]\d+$|_[A-Z]$")


def key(value: Named) -> Hashable:
    """Two rules may look the same figure up, and the working then has only one of them."""
    if value.label is None:
        return id(value)
    return value.label, getattr(value, "symbol", ""), plain_value(value), _citation(value)


def _citation(value: Named) -> Citation | None:
    return value.source.citation if value.source else None


def behind(values: Iterable[Named], stops: Callable[[Named], bool]) -> Iterator[Named]:
    """The values and all that they are made of, up to and without those that `stops` names."""
    stack: list[Term | Code] = [*values]
    stack.reverse()
    first, seen = {id(value) for value in stack}, set()
    while stack:
        part = stack.pop()
        if id(part) in seen:
            continue
        seen.add(id(part))
        if not isinstance(part, Named):
            stack += part.operands[::-1]
        elif id(part) in first or not stops(part):
            yield part
            formula = _formula(part)
            stack += [*([] if formula is None else [formula]), *part.uses[::-1]]


def citations(values: Iterable[Named]) -> list[Citation]:
    return [value.source.citation for value in values if value.source]


def _formula(value: Named) -> Term | None:
    return value.formula if isinstance(value, Quantity) else None


def _cells(rows: Iterable[Sequence[GridCell]]) -> list[Named]:
    return [cell for row in rows for cell in row if isinstance(cell, Named)]


def _rows(grid: Grid) -> list[Sequence[GridCell]]:
    return [*grid.rows, *([grid.footer] if grid.footer else [])]


class Working:
    """Every step on a line of its own, and the grids as they are."""

    def __init__(self, found: Calculation, lang: str) -> None:
        calculator, _, result = found
        self.lang, self.grids = lang, result.grids
        declared = {n: v for n, v in result.outputs.items() if n in calculator.results}
        self.labels = {key(v): calculator.words(n) for n, v in reversed(declared.items())}
        self.headline = {key(v) for n, v in declared.items() if n in calculator.headline}
        self.steps: list[Step] = []
        for step in result.steps:
            section = step.section or (self.steps[-1].section if self.steps else None)
            self.steps.append(step._replace(section=section))
        worked = {key(step.result) for step in self.steps}
        self.steps += [
            Step(self.labels[key(value)], value)
            for value in declared.values()
            if key(value) not in worked
        ]
        self.written = {key(step.result) for step in self.steps}
        self.gridded = {key(cell) for grid in self.grids for cell in _cells(_rows(grid))}

    def blocks(self) -> Iterator[Block]:
        yield from self.lines(self.steps)
        yield from map(self.grid, self.grids)

    def is_written(self, value: Named) -> bool:
        """Whether the figure has a place of its own, where its source is cited."""
        return key(value) in self.written

    def lines(self, steps: Sequence[Step]) -> Iterator[Block]:
        rows = []
        sections = [(title, [*own]) for title, own in groupby(steps, key=lambda s: s.section)]
        for title, own in sections:
            if title and len(sections) > 1:
                rows.append(Row([worded(title, self.lang)], "section"))
            rows += map(self._line, own)
        if rows:
            yield Table(rows, widths=STEP_WIDTHS, numeric=frozenset({2}))

    def _line(self, step: Step) -> Row:
        lang, value = self.lang, step.result
        stress = "strong" if key(value) in self.headline else ""
        text = unbroken(value.text) if isinstance(value, Quantity) else value.text
        sides = [typeset(step.symbol, stress), *map(typeset, self.sides(step))]
        equation = joined(" = ", [*sides, worded(text, lang, stress)])
        reasons = worded(join(" ", value.reasons), lang, "quiet")
        sources = cite(citations(behind([value], self.is_written)))
        label = worded(self.label(step), lang, stress)
        return Row([label, joined("\n", [equation, reasons]), sources])

    def label(self, step: Step) -> Text:
        return step.label

    def sides(self, step: Step) -> list[str]:
        return ["".join(side) for side in step.sides(self.lang)]

    def grid(self, grid: Grid) -> Table:
        lang, rows = self.lang, _rows(grid)
        columns = list(zip(*rows, strict=True))
        units = [{c.unit for c in column if isinstance(c, Quantity)} for column in columns]
        # A column's one unit moves to its heading, unless words in it might carry their own.
        moved = [
            min(found) if len(found) == 1 and all(map(_is_figure, column)) else ""
            for found, column in zip(units, columns, strict=True)
        ]
        head = [
            worded(join("", [text, f" [{unit}]"]) if unit else text, lang)
            for text, unit in zip(grid.headings, moved, strict=True)
        ]
        body = [[*map(self._cell, row, moved)] for row in rows]
        sources = [self.row_sources(row) for row in rows]
        caption = worded(grid.title, lang)
        if len(set(sources)) > 1:
            head.append(worded(say("source"), lang))
            body = [[*cells, cited] for cells, cited in zip(body, sources, strict=True)]
        elif sources:
            caption = spaced(caption, sources[0])
        kinds = [""] * len(grid.rows) + ["sum"] * bool(grid.footer)
        numeric = {n for n, found in enumerate(units) if n and found} | {len(units)}
        return Table([Row(head, "head"), *map(Row, body, kinds)], caption, frozenset(numeric))

    def row_sources(self, row: Sequence[GridCell]) -> Line:
        return cite(citations(behind(_cells([row]), self.is_written)))

    def _cell(self, cell: GridCell, unit: str) -> Line:
        if not isinstance(cell, Named):
            return worded(cell, self.lang)
        stress = "strong" if key(cell) in self.headline & self.gridded else ""
        if isinstance(cell, Code):
            return worded(cell.text, self.lang, stress)
        return worded(as_text(cell.plain) if unit else unbroken(cell.text), self.lang, stress)


def _is_figure(cell: GridCell) -> bool:
    return isinstance(cell, Quantity) or cell in ("", Text.same("–"))


class CompactWorking(Working):
    """A figure stands on a line, in a grid, or among the values that a grid is made from."""

    def __init__(self, found: Calculation, lang: str) -> None:
        super().__init__(found, lang)
        # A linked value is stated among the inputs.
        steps = [step for step in self.steps if not isinstance(step.result, Taken)]
        in_grids = [s for s in steps if key(s.result) in self.gridded]
        others = [s for s in steps if key(s.result) not in self.gridded]
        between = [s for s in others if key(s.result) not in self.labels]
        is_long = sum(_formula(step.result) is not None for step in in_grids) > _FEW
        folded = between if is_long else []
        # Of a short calculation, the main result is worked out even if a grid has it too.
        on_lines = {key(s.result) for s in others} - {key(s.result) for s in folded}
        on_lines |= set() if is_long else self.headline
        self.on_lines = [step for step in steps if key(step.result) in on_lines]
        self.folded = _unambiguous(folded)
        self.gridded -= on_lines
        self.written = self.gridded | on_lines | {key(s.result) for s in self.folded}
        self.unworked = [s for s in steps if key(s.result) in self.written - on_lines]

    def blocks(self) -> Iterator[Block]:
        after = [step for step in self.on_lines if self._follows_grid(step)]
        late = {id(step) for step in after}
        yield from self.lines([step for step in self.on_lines if id(step) not in late])
        yield from map(self.grid, self.grids)
        yield from self._values()
        yield from self._formulas()
        yield from self.lines(after)

    def _follows_grid(self, step: Step) -> bool:
        """It is made from the grid's figures, or is a last word on them."""
        if isinstance(step.result, Code) and step is self.steps[-1]:
            return True
        parts = behind([step.result], lambda _: False) if self.gridded else ()
        return any(key(part) in self.gridded for part in parts)

    def label(self, step: Step) -> Text:
        return self.labels.get(key(step.result), step.label)

    def sides(self, step: Step) -> list[str]:
        sides = super().sides(step)
        return sides if len("".join(sides)) <= _LONGEST_WITH_SYMBOLS else sides[-1:]

    def row_sources(self, row: Sequence[GridCell]) -> Line:
        cells = [cell for cell in _cells([row]) if key(cell) in self.gridded]
        looked_up = (c for c in cells if isinstance(c, Quantity) and c.formula is None)
        reasons = (worded(reason, self.lang) for cell in looked_up for reason in cell.reasons)
        return cite(citations(behind(cells, self.is_written)), reasons)

    def _values(self) -> Iterator[Block]:
        for title, steps in groupby(self.folded, key=lambda step: step.section):
            lead = (*worded(title or say("with"), self.lang, "quiet"), *plain(":", "quiet"))
            yield Paragraph("small", spaced(lead, joined("; ", map(self._value, steps))))

    def _value(self, step: Step) -> Line:
        value = step.result
        words = join(" = ", [step.symbol or step.label, value.text])
        sources = citations(behind([value], self.is_written))
        reasons = (worded(reason, self.lang) for reason in value.reasons if _formula(value) is None)
        shown = unbroken(words) if step.symbol else words
        return spaced(worded(shown, self.lang), cite(sources, reasons))

    def _formulas(self) -> Iterator[Block]:
        kinds: dict[Hashable, list[Step]] = {}
        for step in self.unworked:
            formula = _formula(step.result)
            if formula is not None and formula.operator:
                kind = step.symbol[:1], frozenset(_ingredients(formula))
                kinds.setdefault(kind, []).append(step)
        formulas = (self._in_symbols(steps[0]) for steps in kinds.values())
        lead = say("first_formulas" if any(steps[1:] for steps in kinds.values()) else "formulas")
        if line := joined(";\u2002", formulas):
            yield Paragraph("small", spaced(worded(lead, self.lang, "quiet"), line))

    def _in_symbols(self, step: Step) -> Line:
        """A line may break only between the formula's parts."""
        first, *others = step.sides(self.lang)[0]
        pieces = [" = ".join(filter(None, [step.symbol, first])), *map(str.lstrip, others)]
        return typeset(" ".join(piece.replace(" ", "\u00a0") for piece in pieces))


def _unambiguous(steps: Sequence[Step]) -> list[Step]:
    """Without its label, a symbol that a section has twice would say nothing."""
    counts = Counter((step.section, step.symbol or step.label) for step in steps)
    return [step for step in steps if counts[step.section, step.symbol or step.label] == 1]


def _ingredients(formula: Term) -> Iterator[str]:
    """What two formulas of a kind share, whichever row of a grid they are for."""
    yield formula.operator or _ROW_INDEX.sub("", getattr(formula, "symbol", ""))
    for operand in formula.operands:
        yield from _ingredients(operand)
