"""What a calculator answers: values, the working that leads to them, and notes."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

import norm_tables
from calc.working.notation import Notation
from calc.working.quantities import Named, Quantity, say
from calc.working.sources import Citable, Source, source_of
from norm_tables import Clause, Footnote, Text
from norm_tables.text import as_text

# A plain string is the reader's own text and is never typeset.
GridCell = Named | Text | str


class Note(NamedTuple):
    """`kind` is "info", "warning", "footnote", or the kind of a remark on the sources."""

    kind: str
    text: Text
    source: Source | None = None
    remark: str = ""

    def to_text(self, lang: str) -> str:
        cited = f" [{self.source.text.get(lang)}]" if self.source else ""
        return self.text.get(lang) + cited

    def to_json(self, lang: str) -> dict[str, Any]:
        return {"kind": self.kind, "text": self.text.get(lang), **_source_json(self.source, lang)}

    def __str__(self) -> str:
        return self.to_text("en")


def info(text: Text, source: Citable | Source | None = None) -> Note:
    return Note("info", text, None if source is None else source_of(source))


def warning(text: Text, source: Citable | Source | None = None) -> Note:
    return info(text, source)._replace(kind="warning")


def caution(text: Text, source: Citable | Source | None = None) -> Note:
    """Names an assumption that the reader should check. It stands right below the values."""
    return info(text, source)._replace(kind="caution")


def quote(rule: Clause | Footnote) -> Note:
    """A note that states a clause or footnote."""
    return Note("info" if isinstance(rule, Clause) else "footnote", rule.text, source_of(rule))


class Step(NamedTuple):
    """One line of the working. `section` is set on the first step under a heading."""

    label: Text
    result: Named
    section: Text | str | None = None

    @property
    def symbol(self) -> str:
        return self.result.symbol if isinstance(self.result, Quantity) else ""

    @property
    def value(self) -> float | str:
        return plain_value(self.result)

    @property
    def source(self) -> Source | None:
        return self.result.source

    def sides(self, lang: str, notation: type[Notation] = Notation) -> list[list[str]]:
        """The formula in symbols, then with numbers put in, unless that would repeat itself."""
        formula = self.result.formula if isinstance(self.result, Quantity) else None
        if formula is None:
            return []
        symbols = notation(lang).pieces(formula)
        numbers = notation(lang, numbers=True).pieces(formula)
        return [symbols] if numbers == symbols or not formula.operator else [symbols, numbers]

    def equation(self, lang: str) -> str:
        sides = [self.symbol, *map("".join, self.sides(lang)), self.result.text.get(lang)]
        return " = ".join(side for side in sides if side)

    def to_text(self, lang: str) -> str:
        lines = [f"{self.label.get(lang)}: {self.equation(lang)}"]
        lines += [reason.get(lang) for reason in self.result.reasons]
        lines += [f"[{self.source.text.get(lang)}]"] if self.source else []
        return "\n    ".join(lines)

    def to_json(self, lang: str) -> dict[str, Any]:
        return {
            **({"section": as_text(self.section).get(lang)} if self.section else {}),
            "label": self.label.get(lang),
            "symbol": self.symbol,
            "equation": self.equation(lang),
            "value": self.value,
            "unit": self.result.unit if isinstance(self.result, Quantity) else "",
            "reasons": [reason.get(lang) for reason in self.result.reasons],
            **_source_json(self.source, lang),
        }

    def __str__(self) -> str:
        return self.to_text("en")


class Grid(NamedTuple):
    """A table of results, such as one row for each layer. Its first column names the row.

    With `states_results`, the results in it are not shown once more on their own.
    """

    title: Text
    headings: Sequence[Text]
    rows: Sequence[Sequence[GridCell]]
    footer: Sequence[GridCell] = ()
    states_results: bool = False

    def to_text(self, lang: str) -> str:
        rows = [self.headings, *self.rows, *([self.footer] if self.footer else [])]
        lines = [" | ".join(grid_text(cell).get(lang) for cell in row) for row in rows]
        return "\n  ".join([self.title.get(lang), *lines])


class Result(NamedTuple):
    """`values` are unrounded. `outputs` are the same results with symbol, unit and label."""

    calculator: str
    edition: str
    values: dict[str, float | str]
    steps: tuple[Step, ...]
    notes: tuple[Note, ...]
    outputs: Mapping[str, Named]
    grids: Sequence[Grid]
    draw: Callable[[str], Sequence[str]] | None

    @property
    def quantities(self) -> dict[str, Quantity]:
        """The results that are numbers, each with its unit and action."""
        return {name: found for name, found in self.outputs.items() if isinstance(found, Quantity)}

    def to_json(self, lang: str = "en") -> dict[str, Any]:
        return {
            "calculator": self.calculator,
            "edition": self.edition,
            "standing": norm_tables.edition(self.edition).standing.get(lang),
            "values": self.values,
            "units": {name: quantity.unit for name, quantity in self.quantities.items()},
            "actions": {name: q.action for name, q in self.quantities.items() if q.action},
            "steps": [step.to_json(lang) for step in self.steps],
            "notes": [note.to_json(lang) for note in self.notes],
        }

    def to_text(self, lang: str = "en") -> str:
        edition = norm_tables.edition(self.edition)
        lines = [edition.name.get(lang), edition.standing.get(lang), "", say("results").get(lang)]
        lines += [f"  {name} = {value.text.get(lang)}" for name, value in self.outputs.items()]
        lines += [f"\n{grid.to_text(lang)}" for grid in self.grids]
        lines += ["", say("working").get(lang)]
        for step in self.steps:
            lines += [f"  -- {as_text(step.section).get(lang)}"] if step.section else []
            lines.append(f"  {step.to_text(lang)}")
        if self.notes:
            lines += ["", say("notes").get(lang), *(f"  - {n.to_text(lang)}" for n in self.notes)]
        return "\n".join(lines)


def plain_value(result: Named) -> float | str:
    return float(result) if isinstance(result, Quantity) else str(result)


def grid_text(cell: GridCell) -> Text:
    return cell.text if isinstance(cell, Named) else as_text(cell)


def _source_json(source: Source | None, lang: str) -> dict[str, str]:
    return {"citation": source.text.get(lang), "link": source.path} if source else {}
