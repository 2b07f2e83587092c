"""What forklifts, cars and helicopters have in common: axles, wheels and contact patches."""

from __future__ import annotations

from collections.abc import Iterable

import norm_tables
from calc.inputs.number import Limits, Number
from calc.texts import phrases
from calc.working.quantities import Named, Quantity, derive, from_cell, from_constant
from calc.working.result import Note, warning
from norm_tables import Row, Table, Text

__all__: list[str] = []

say = phrases("vehicles")

KG_PER_TONNE = 1000
PER_CENT = 100
_PER_METRE = {"m": 1, "cm": 100, "mm": 1000}

AXLE_LOAD = Number("axle_load", say, "", "kN", Limits(0, 1000)).optional().usually(10, 400)


def axle_load(row: Row, uses: Iterable[Named] = ()) -> Quantity:
    """The whole axle in kN, whether a table calls it Q_k or, counting by wheels, 2·Q_k."""
    if "axle" in row.cells:
        return from_cell(row, "axle", label=say("axle"), reason=say("by_wheels"), uses=uses)
    return from_cell(row, "Q_k", label=say("axle"), uses=uses)


def wheel_load(axle: Quantity, symbol: str, label: Text) -> Quantity:
    return derive(symbol, axle / 2, axle.unit, label, None)


def load_per_tonne(edition: str) -> Quantity:
    """In kN/t, for an edition that classes vehicles by weight."""
    return from_constant(norm_tables.clause(edition, "vehicles.mass"), "per_tonne")


def in_metres(length: Quantity, symbol: str, label: Text, decimals: int = 2) -> Quantity:
    """A length that its source prints in m, cm or mm."""
    metres = float(length) / _PER_METRE[length.unit]
    reason = None if length.unit == "m" else say("printed_as", length=length.text)
    return derive(symbol, metres, "m", label, length.source, reason=reason, decimals=decimals)


def opinion_warning(table: Table) -> Note:
    """For results that rest on a table of the checking engineers' note."""
    return warning(say("opinion"), table.footnotes["standing"])
