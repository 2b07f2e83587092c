"""A project's own value in place of a table's. It never goes below the least the table allows."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from calc.inputs.arguments import check_not_negative
from calc.inputs.number import Number
from calc.texts import phrases
from calc.working.formula import exceeds
from calc.working.quantities import Named, Quantity, derive, from_cell, given
from calc.working.result import Note, caution, info, warning
from norm_tables import Row, Text
from norm_tables.text import join
from norm_tables.wording import measure

__all__ = ["with_own"]

say = phrases("own-values")


class Compared(Quantity):
    """The value that holds, with the table's beside it and a note on which of the two it is."""

    tabled: Quantity
    note: Note


def with_own(tabled: float, own: float | None, least: float | None = None) -> Quantity:
    """The project's `own` value, or the `tabled` one if there is none or it is too low.

    `least` is the lower end, where the table gives a range.

    >>> with_own(6.0, 9), with_own(6.0, 4), with_own(3.0, 2.5, least=2.0)
    (9.0, 6.0, 2.5)
    """
    check_not_negative(tabled=tabled, own=own, least=least)
    table = tabled if isinstance(tabled, Quantity) else given("q_k", tabled, "kN/m²")
    if own is None:
        return table
    label, lowest = table.label or say("load"), table if least is None else least
    figures = {
        "label": label,
        "own": measure(float(own), table.unit),
        "tabled": table.text,
        "least": table.text if least is None else measure(least, table.unit),
    }
    is_used = not exceeds(lowest, own)
    if not is_used:
        note = warning(say("too_low", **figures), table.source)
    elif table.action and getattr(own, "action", "") not in ("", table.action):
        note = warning(say("other_category", **figures), table.source)
    elif exceeds(table, own):
        note = caution(say("within_range", **figures), table.source)
    else:
        note = info(say("used", **figures), table.source)

    beside = _copy(table, Quantity(table.plain))
    beside.symbol = f"{table.symbol},Tab" if "_" in table.symbol else f"{table.symbol}_Tab"
    beside.label = say("tabled", label=label)
    step = derive(
        table.symbol,
        _with_working(own) if is_used else beside,
        table.unit,
        label,
        None if is_used else table.source,
        reason=say("own" if is_used else "table_holds", **figures),
        uses=[beside],
        action=table.action,
        decimals=None if is_used else table.decimals,
    )
    compared = Compared(step.plain)
    _copy(step, compared)
    compared.tabled, compared.note = beside, note
    compared.is_reduced = is_used and isinstance(own, Quantity) and own.is_reduced
    return compared


def cell_or_own(row: Row, key: str, own: float | None, label: Text | None = None) -> Quantity:
    """`with_own` for a cell of a table, whose range sets the least value."""
    return with_own(from_cell(row, key, label=label), own, row.cells[key].low)


def own_alone(symbol: str, own: float, unit: str, label: Text) -> Quantity:
    """The reader's value where the table has none to hold it against."""
    alone = derive(symbol, _with_working(own), unit, label, None, reason=say("without_table"))
    alone.is_reduced = isinstance(own, Quantity) and own.is_reduced
    return alone


def own_or_tabled(
    tabled: Quantity | None, field: Number, own: float | None, least: float | None = None
) -> Quantity | None:
    """`with_own` where the standard may give no such load at all."""
    if tabled is not None:
        return with_own(tabled, own, least)
    return None if own is None else own_alone(field.symbol, own, field.unit, field.label)


def beside_tables(results: Mapping[str, Named | None]) -> dict[str, Named]:
    """`beside_table` for all of a calculator's results, without those that it does not have."""
    found: dict[str, Named] = {}
    for name, value in results.items():
        if value is not None:
            found |= beside_table(name, value) if isinstance(value, Quantity) else {name: value}
    return found


def beside_table(name: str, value: Quantity) -> dict[str, Quantity]:
    """A result under its name and, where the reader gave a value, the table's as `name_table`."""
    if isinstance(value, Compared):
        return {name: value, f"{name}_table": value.tabled}
    return {name: value}


def own_notes(values: Iterable[Named | None], place: Text | str | None = None) -> Iterator[Note]:
    """Which value holds, for each that the reader gave. `place` names a row of a list."""
    for value in values:
        if isinstance(value, Compared):
            note = value.note
            yield note._replace(text=join(": ", [place, note.text])) if place else note


def is_raised(value: Quantity) -> bool:
    """Whether the reader's own value holds and is above the table's."""
    return isinstance(value, Compared) and exceeds(value, value.tabled)


def _with_working(own: float) -> float:
    """A typed number stands bare; one that a rule derived keeps its steps."""
    return own if isinstance(own, Quantity) and own.label else float(own)


def _copy(original: Quantity, twin: Quantity) -> Quantity:
    vars(twin).update(vars(original))
    return twin
