"""Named results. Each knows its label, source and reasons, and so makes one step of the working."""

from __future__ import annotations

import math
from collections.abc import Iterable

import norm_tables
from calc.texts import phrases
from calc.working.formula import Term, as_term, exceeds
from calc.working.sources import Citable, Source, cell_source, constant_source, source_of
from norm_tables import Clause, Figure, Footnote, Row, Text
from norm_tables.text import format_number
from norm_tables.wording import cell_text, measure

say = phrases("working")

_SIGNIFICANT_DIGITS = 3
_MOST_DECIMALS = 6


class Quantity(Term):
    """A float with a symbol and a unit. Without a `label` it is an input and makes no step.

    `action` says how a load enters a combination: "permanent", a category's letter from "A" to "H",
    "snow", "snow-high", "wind", "other" or "accidental"; "design" if it is factored already.
    A load that α_n has reduced keeps in `without_alpha_n` the one that ψ may be applied to.
    `is_reduced` marks one with α_A or α_n in it, so that the next calculation takes neither again.
    """

    symbol: str
    unit: str
    label: Text | None = None
    source: Source | None = None
    formula: Term | None = None
    reasons: tuple[Text, ...] = ()
    uses: tuple[Named, ...] = ()
    action: str = ""
    without_alpha_n: Quantity | None = None
    is_reduced: bool = False

    @property
    def text(self) -> Text:
        return measure(self.plain, self.unit)


class Code(str):
    """A result that is a class or a category. `text` is how it reads."""

    label: Text
    text: Text
    source: Source | None
    reasons: tuple[Text, ...]
    uses: tuple[Named, ...]


Named = Quantity | Code


def given(symbol: str, value: float, unit: str = "") -> Quantity:
    """A number that goes into formulas under a symbol, without a step of its own."""
    quantity = float.__new__(Quantity, value)
    quantity.plain = value.plain if isinstance(value, Term) else value
    quantity.symbol, quantity.unit = symbol, unit
    return quantity


def derive(
    symbol: str,
    formula: float,
    unit: str,
    label: Text,
    source: Citable | Source | None,
    *,
    reason: Text | None = None,
    uses: Iterable[Named] = (),
    decimals: int | None = None,
    action: str = "",
) -> Quantity:
    """Name the result of a formula. `source` is None only for plain statics or geometry.

    `uses` are steps to show first although the formula does not mention them.
    """
    term = as_term(formula)
    keeps_decimals = decimals is None and not term.operator and isinstance(term.plain, Figure)
    quantity = given(symbol, term if keeps_decimals else for_display(term, unit, decimals), unit)
    quantity.label = label
    quantity.source = None if source is None else source_of(source)
    if term.operator or getattr(term, "symbol", ""):
        quantity.formula = term
    quantity.reasons = (reason,) if reason else ()
    if term.operator:
        quantity.reasons += _governing_limits(term, unit)
    quantity.uses, quantity.action = tuple(uses), action
    return quantity


def acting(load: Quantity, action: str) -> Quantity:
    """The load, marked with its action."""
    load.action = action
    return load


def from_cell(
    row: Row,
    column_key: str,
    symbol: str = "",
    label: Text | None = None,
    *,
    value: float | None = None,
    reason: Text | None = None,
    uses: Iterable[Named] = (),
) -> Quantity:
    """Look a figure up. For a range without a recommended value, pass the `value` chosen."""
    cell = row.cells[column_key]
    column = norm_tables.table(row.table).column(column_key)
    figure = cell.figure if value is None else value
    if figure is None:
        raise LookupError(f"{row.id} has no single figure under {column_key}")
    quantity = derive(
        symbol or column.symbol,
        as_term(figure).plain,
        cell.unit,
        label or column.label,
        cell_source(row, column_key),
        reason=reason,
        uses=uses,
    )
    if cell.kind != "value":
        quantity.reasons += (say("table_gives", cell=cell_text(cell)),)
    return quantity


def from_constant(
    owner: Clause | Row | Footnote, name: str, symbol: str = "", label: Text | None = None
) -> Quantity:
    """A rule's constant. Without a symbol it stands in a formula as a bare number."""
    constant = owner.constants[name]
    quantity = given(symbol, constant.value, constant.unit)
    quantity.label = label
    quantity.source = constant_source(owner, name)
    return quantity


def classify(
    code: str,
    label: Text,
    source: Citable | Source | None,
    *,
    reason: Text | None = None,
    text: Text | None = None,
    uses: Iterable[Named] = (),
) -> Code:
    result = Code(code)
    result.label, result.text = label, text or Text.same(code)
    result.source = None if source is None else source_of(source)
    result.reasons, result.uses = (reason,) if reason else (), tuple(uses)
    return result


def for_display(value: float, unit: str = "", decimals: int | None = None) -> Figure:
    """The same number, unrounded, with the decimals it will be shown with.

    Loads get two and factors three; small values get more, so that they do not read as zero.

    >>> [for_display(value, "kN").decimals for value in (151.875, 0.12, 0.0075)]
    [2, 2, 4]
    """
    figure = float.__new__(Figure, value)
    usual = 2 if unit else 3
    figure.decimals = usual if decimals is None else decimals
    if decimals is None and value:
        wanted = _SIGNIFICANT_DIGITS - 1 - math.floor(math.log10(abs(figure)))
        if wanted > usual:
            digits = format_number(figure, "en", min(wanted, _MOST_DECIMALS))
            figure.decimals = max(usual, len(digits.partition(".")[2].rstrip("0")))
    return figure


def _governing_limits(term: Term, unit: str) -> tuple[Text, ...]:
    said: tuple[Text, ...] = ()
    for operand in term.operands:
        if operand.operands:
            said += _governing_limits(operand, unit)
    if term.operator in ("at_most", "at_least"):
        free, limit = term.operands
        if exceeds(free, limit) if term.operator == "at_most" else exceeds(limit, free):
            bound = for_display(limit, unit) if limit.operator else limit.plain
            said += (say(term.operator, limit=bound, free=for_display(free, unit)),)
    return said
