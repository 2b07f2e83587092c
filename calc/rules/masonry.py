"""The weight of a masonry wall, from the density of its units, its mortar and its plaster."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache

import norm_tables
from calc.inputs.choices import Choice, Option
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number, count
from calc.inputs.row_pick import Picked
from calc.rules.floors import EDITION
from calc.rules.materials import borrowed_note, row_weight
from calc.rules.self_weight import layer_load
from calc.texts import phrases
from calc.working.formula import exceeds
from calc.working.quantities import Quantity, derive, from_cell
from calc.working.result import Note, info
from calc.working.sources import cell_source
from norm_tables import DEFAULT_EDITION, Row, Table, Text
from norm_tables.text import join
from norm_tables.wording import cell_text

__all__ = ["masonry_row", "masonry_unit_weight", "plaster_load", "wall_weight"]

say = phrases("masonry")


def _table(edition: str, role: str) -> Table:
    """The EN alone has neither masonry nor plaster, and borrows the default edition's."""
    owner = edition if norm_tables.role_table_id(edition, role) else DEFAULT_EDITION
    return norm_tables.table_for(owner, role)


def _densities(row: Row) -> tuple[float, float]:
    cell = row.cells["density"]
    return cell.low or cell.value or 0, cell.high or cell.value or 0


def _density_limits(inputs: Inputs) -> Limits:
    rows = _table(inputs.edition, "unit-weights-masonry").entries
    return Limits(_densities(rows[0])[0], _densities(rows[-1])[1], beyond=say("beyond_table"))


@cache
def _plasters(edition: str) -> tuple[str | Option, ...]:
    # The rows under headings are whole claddings rather than plain coats.
    rows = _table(edition, "area-loads-plasters").entries
    coats = (row for row in rows if not row.parent and "thickness" in row.constants)
    options = (
        Option(row.id, join(" – ", [row.name, cell_text(row.cells["g_k"])]), row) for row in coats
    )
    return ("none", *options, "own")


DENSITY = Number("density", say, "ρ", "g/cm³", _density_limits, example=1.2).usually(0.3, 2.6)
# The lower limit catches a thickness typed in metres, which would pass as a very light wall.
THICKNESS = Number("thickness", say, "d", "cm", Limits(1, 100), example=11.5).usually(5, 60)
PLASTER = Choice("plaster", say, lambda inputs: _plasters(inputs.edition), default="none")
PLASTER_LOAD = Number("plaster_load", say, "g_P", "kN/m²", Limits(0, 5), example=0.2).usually(
    0.03, 1.5
)
PLASTER_SIDES = Number("plaster_sides", say, "n", "", count(1, 2), default=2)


def masonry_row(density: float, edition: str = DEFAULT_EDITION) -> Row:
    """The row for a density in g/cm³. A density between two rows takes the heavier.

    >>> masonry_row(1.2).id
    'de-na-a-13-bis-1-20'
    """
    rho = DENSITY.check(density, EDITION.check(edition))
    rows = _table(EDITION.check(edition), "unit-weights-masonry").entries
    return next(row for row in rows if not exceeds(rho, _densities(row)[1]))


def masonry_unit_weight(
    density: float, mortar: str = "normal", edition: str = DEFAULT_EDITION
) -> Quantity:
    """γ in kN/m³, with "normal" mortar or with "light", which includes thin-bed mortar.

    >>> masonry_unit_weight(1.2), masonry_unit_weight(1.2, "light"), masonry_unit_weight(0.355)
    (14.0, 13.0, 6.0)
    """
    row = masonry_row(density, edition)
    rho = DENSITY.check(density, EDITION.check(edition))
    gamma = row_weight(Picked(row, None), mortar=mortar)
    gamma.reasons += (_row_reason(row, rho),)
    return gamma


def masonry_notes(density: Quantity, edition: str) -> Iterator[Note]:
    row = masonry_row(density, edition)
    yield from borrowed_note([Picked(row, None)], edition)
    if _is_in_gap(row, density):
        yield info(_row_reason(row, density), cell_source(row, "density"))


def _is_in_gap(row: Row, density: float) -> bool:
    return exceeds(_densities(row)[0], density)


def _row_reason(row: Row, density: Quantity) -> Text:
    key = "between_rows" if _is_in_gap(row, density) else "in_row"
    return say(key, density=density.text, row=cell_text(row.cells["density"]))


def plaster_load(plaster: str, edition: str = DEFAULT_EDITION) -> Quantity:
    """kN/m² of one coat, by the id of its row.

    >>> plaster_load("de-na-a-17-5")
    0.18
    """
    row = PLASTER.option(plaster, Inputs(EDITION.check(edition))).row
    if row is None:
        raise PLASTER.refuse(say("no_row"))
    return from_cell(row, "g_k", "g_P", row.name)


def wall_weight(gamma: float, thickness: float, plaster: float = 0, sides: float = 2) -> Quantity:
    """kN per m² of wall, from γ in kN/m³, the thickness in cm and one side's plaster in kN/m².

    >>> round(wall_weight(14, 11.5, 0.18), 9)
    1.97
    """
    formula = layer_load(gamma, THICKNESS.check(thickness))
    if coat := PLASTER_LOAD.check(plaster):
        formula += PLASTER_SIDES.check(sides) * coat
    return derive("g_k", formula, "kN/m²", say("wall_weight"), None)
