"""What a row of a material table is per, and which additions its footnotes allow."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import NamedTuple

import norm_tables
from calc.inputs.row_pick import Picked
from calc.working.sources import cell_source
from norm_tables import Cell, Footnote, Row

__all__ = ["is_typical", "rests_on_one_source", "stated_centimetres"]

LIGHT_MORTAR_COLUMN = "gamma_light"
TYPICAL = "typical"

_BASES = {"kN/m³": "volume", "kN/m²/cm": "thickness", "kN/m²": "fixed", "kN/m": "length"}
_CENTIMETRES = {"mm": 0.1, "cm": 1.0}


class Traits(NamedTuple):
    """`basis` is "volume", "thickness" (per cm), "ply", "fixed" or "length".

    `supplements` may still be added, by their cases such as "fresh"; `included` is the one that
    a variant already has. `relief` is the footnote that lets light mortar weigh less.
    `may_choose` says whether a value below the upper end of a range may be taken.
    """

    column: str
    cell: Cell
    basis: str
    supplements: Mapping[str, Footnote | Row]
    included: Mapping[str, Footnote | Row]
    relief: Footnote | None
    depends_on_mortar: bool
    may_choose: bool = False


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
        may_choose=cell.kind == "range" and not rests_on_one_source(row),
    )


def is_typical(row: Row | str) -> bool:
    """Whether a row, or the row of this id, is a typical weight and no standard's.

    >>> is_typical("typ-1-osb"), is_typical("en-a-3-c24")
    (True, False)
    """
    return _row(row).citation.document == TYPICAL


def rests_on_one_source(row: Row | str) -> bool:
    """Whether a typical weight has a single source, so that it may not lower a load.

    >>> rests_on_one_source("typ-7-sandwich-pir"), rests_on_one_source("typ-1-osb")
    (True, False)
    """
    return any("typical-single-source" in cell.remarks for cell in _row(row).cells.values())


def stated_centimetres(row: Row | str, name: str) -> float | None:
    """A thickness that a row states, such as "thickness" or "thickness_up_to".

    >>> stated_centimetres("de-na-a-17-5", "thickness")
    1.5
    """
    constant = _row(row).constants.get(name)
    return None if constant is None else constant.value * _CENTIMETRES[constant.unit]


def _row(row: Row | str) -> Row:
    return norm_tables.row(row) if isinstance(row, str) else row
