"""Imposed loads on roofs without access, and on their small members and walkways."""

from __future__ import annotations

import norm_tables
from calc.inputs.choices import Choice, Flag, applies, edition_field, row_options
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number, positive
from calc.rules.floors import POINT_LOAD
from calc.rules.patches import patch_side
from calc.texts import phrases
from calc.working.quantities import Quantity, derive, from_cell, from_constant
from norm_tables import DEFAULT_EDITION, Clause

__all__ = [
    "access_loads",
    "ceiling_loads",
    "escape_load",
    "span_moment",
    "stated_loads",
    "surface_loads",
]

say = phrases("roof")

Loads = dict[str, Quantity]

_PARTS = (
    "surface",
    "covering",
    "batten",
    "bar",
    "access",
    "service",
    "escape",
    "escape-only",
    "ceiling",
)
_LOADS = ("q_k", "Q_k")

EDITION = edition_field("roof.surface")
PART = Choice(
    "part",
    say,
    lambda inputs: [part for part in _PARTS if applies(inputs.edition, f"roof.{part}")],
    default="surface",
)
CATEGORY = Choice(
    "category",
    say,
    lambda inputs: row_options(norm_tables.table_for(inputs.edition, "floor-loads").entries),
    examples=("T2", "C3"),
)
PITCH = Number("pitch", say, "α", "°", Limits(0, 90), default=0)
ACCESSIBLE = Flag("accessible", say, default=True)
SPAN = Number("span", say, "l", "m", positive(20), example=1.2).usually(0.2, 12).optional()
AREA = Number("area", say, "A", "m²", positive(1000), example=1.5).usually(0.05, 500).optional()


def clause_for(part: str, edition: str = DEFAULT_EDITION) -> Clause:
    edition = EDITION.check(edition)
    return norm_tables.clause(edition, f"roof.{PART.check(part, edition)}")


def needs_category(inputs: Inputs) -> bool:
    return clause_for(inputs[PART], inputs.edition).method == "by-category"


def surface_loads(edition: str = DEFAULT_EDITION) -> Loads:
    """Category H: Q_k in kN and, where the edition has them, q_k, its area and Q_k's patch.

    >>> surface_loads()
    {'Q_k': 1.0}
    """
    table = norm_tables.table_for(EDITION.check(edition), "roof-loads")
    (row,) = table.entries
    loads = {name: from_cell(row, name, label=say(name)) for name in _LOADS if name in row.cells}
    for footnote in table.footnotes.values():
        if "area" in footnote.constants:
            loads["loaded_area"] = from_constant(footnote, "area", "A", say("loaded_area"))
    return loads | stated_loads("surface", edition)


def stated_loads(part: str, edition: str = DEFAULT_EDITION) -> Loads:
    """The loads that a part's clause states: q_k in kN/m², Q_k in kN, its patch's side in mm.

    >>> stated_loads("ceiling")
    {'q_k': 0.25, 'Q_k': 0.9}
    """
    clause = clause_for(part, edition)
    names = (name for name in _LOADS if name in clause.constants)
    loads = {name: from_constant(clause, name, name, say(name)) for name in names}
    if "patch" in clause.constants:
        loads["side"] = patch_side(clause, say("side"))
    return loads


def access_loads(pitch: float = 0, edition: str = DEFAULT_EDITION) -> Loads:
    """The loads on ladders and access walkways, for which only shallow roofs have a rule.

    >>> access_loads(10, "en-2002")
    {'q_k': 0.4, 'Q_k': 1.0, 'loaded_area': 10.0}
    """
    limit = from_constant(clause_for("access", edition), "pitch")
    if PITCH.check(pitch) >= limit:
        raise PITCH.refuse(say("too_steep", limit=limit.text))
    return surface_loads(edition)


def escape_load(category: str, edition: str = DEFAULT_EDITION) -> Quantity:
    """q_k in kN/m² on an escape route that takes the load of a floor's category.

    >>> escape_load("C3")
    5.0
    """
    row = CATEGORY.row(category, EDITION.check(edition))
    return from_cell(row, "q_k", label=say("q_k"))


def ceiling_loads(edition: str = DEFAULT_EDITION, *, accessible: bool = True) -> Loads:
    """The loads on the hangers of a suspended ceiling; none unless it is accessible.

    >>> ceiling_loads()
    {'q_k': 0.25, 'Q_k': 0.9}
    """
    loads, clause = stated_loads("ceiling", edition), clause_for("ceiling", edition)
    if accessible:
        return loads
    return {
        name: derive(name, 0, load.unit, say(name), clause, reason=say("no_access"))
        for name, load in loads.items()
    }


def hanger_force(loads: Loads, area: float) -> Quantity:
    """The imposed load in kN on one hanger that carries `area` m² of ceiling.

    >>> hanger_force(ceiling_loads(), 2)
    1.4
    """
    force = loads["q_k"] * AREA.check(area) + loads["Q_k"]
    return derive("F_k", force, "kN", say("F"), None, reason=say("at_hanger"))


def span_moment(
    part: str, span: float, edition: str = DEFAULT_EDITION, *, point_load: float | None = None
) -> Quantity:
    """The moment in kNm in a simply supported batten or bar.

    Two loads at the quarter points give the same moment as one of them at midspan.
    `point_load` stands in for the standard's Q_k.

    >>> span_moment("batten", 1.2), span_moment("bar", 1.2)
    (0.15, 0.15)
    """
    part = PART.check(part, EDITION.check(edition))
    if part not in ("batten", "bar"):
        raise PART.refuse(say("no_span"))
    Q_k = stated_loads(part, edition)["Q_k"] if point_load is None else POINT_LOAD.check(point_load)
    moment = Q_k * SPAN.check(span) / 4
    return derive("M_k", moment, "kNm", say("M"), None, reason=say(f"moment_{part}"))
