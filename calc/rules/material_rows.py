"""What a row of a material table is per, and which additions its footnotes allow."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

import norm_tables
from calc.inputs.row_pick import Picked
from calc.working.sources import cell_source
from norm_tables import Cell, Footnote, Row

LIGHT_MORTAR_COLUMN = "gamma_light"

_BASES = {"kN/m³": "volume", "kN/m²/cm": "thickness", "kN/m²": "fixed", "kN/m": "length"}
_CENTIMETRES = {"mm": 0.1, "cm": 1.0}


class Traits(NamedTuple):
    """`basis` is "volume", "thickness" (per cm), "ply", "fixed" or "length".

    `supplements` may still be added, by their cases such as "fresh"; `included` is the one that
    a variant already has. `relief` is the footnote that lets light mortar weigh less.
    """

    column: str
    cell: Cell
    basis: str
    supplements: Mapping[str, Footnote | Row]
    included: Mapping[str, Footnote | Row]
    relief: Footnote | None
    depends_on_mortar: bool


def traits(picked: Picked) -> Traits:
    return _traits(picked.row.id, picked.variant.footnote if picked.variant else "")


@cache
def _traits(row_id: str, variant_footnote: str) -> Traits:
    row = norm_tables.row(row_id)
    column = "gamma" if "gamma" in row.cells else "g_k"
    cell, footnotes = row.cells[column], cell_source(row, column).footnotes
    owners: list[Footnote | Row] = [*footnotes, row]
    supplements = {
        owner.constants["supplement"].categories[0]: owner
        for owner in owners
        if "supplement" in owner.constants
    }
    if "mortar-included" in row.tags:
        del supplements["mortared"]
    included = {case: owner for case, owner in supplements.items() if owner.key == variant_footnote}
    relief = next((note for note in footnotes if "relief" in note.constants), None)
    return Traits(
        column=column,
        cell=cell,
        basis="ply" if "per-ply" in row.tags else _BASES[cell.unit],
        supplements={case: owner for case, owner in supplements.items() if case not in included},
        included=included,
        relief=relief,
        depends_on_mortar=relief is not None or LIGHT_MORTAR_COLUMN in row.cells,
    )


def stated_centimetres(row: Row, name: str) -> float | None:
    """A thickness that a row states, such as "thickness" or "thickness_up_to".

    >>> stated_centimetres(norm_tables.row("de-na-a-17-5"), "thickness")
    1.5
    """
    constant = row.constants.get(name)
    return None if constant is None else constant.value * _CENTIMETRES[constant.unit]
