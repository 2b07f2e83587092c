"""Horizontal loads from people on railings, and what they do to a post."""

from __future__ import annotations

import norm_tables
from calc.inputs.choices import Flag, Option, edition_field
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number, positive
from calc.rules.own_values import (
    with_own,
)
from calc.rules.railing_categories import (
    CROWDED,
    BorderedArea,
    area_options,
    crowd_rule,
    listed_load,
    offered,
    rows_listing,
    say,
)
from calc.working.formula import at_least, at_most
from calc.working.quantities import Quantity, derive, from_constant
from norm_tables import DEFAULT_EDITION, Footnote, Row, Text, covers
from norm_tables.wording import cell_text

__all__ = [
    "load_height",
    "maintenance_load",
    "opposite_load",
    "post_force",
    "post_moment",
    "railing_load",
]

# Balconies and access ways take the row of the building that they belong to.
BALCONIES = "Z"

EDITION = edition_field("railing.height")
CATEGORY = BorderedArea(
    "category", say, lambda inputs: offered(inputs.edition), examples=("A2", "A-floors")
)


def _buildings(inputs: Inputs) -> list[Option]:
    return [option for option in area_options(inputs.edition) if option.value != BALCONIES]


def depends_on_public(category: str, building: str | None, edition: str) -> bool:
    """Whether the table lists the governing category twice, with and without public use."""
    code = building if category == BALCONIES else category
    return code is not None and len(rows_listing(code, edition)) > 1


def maintenance_footnote(category: str, edition: str) -> Footnote | None:
    clause = norm_tables.find_clause(edition, "railing.maintenance")
    if clause is None or not covers(clause.categories, category):
        return None
    footnotes = norm_tables.table_for(edition, "railings").footnotes.values()
    return next(footnote for footnote in footnotes if "minimum" in footnote.constants)


BUILDING = BorderedArea("building", say, _buildings).optional()
# On unless denied: the lighter row must be the reader's own choice.
PUBLIC = Flag("public", say, default=True)
MAINTENANCE = Flag("maintenance", say)
CROWD = Flag("crowd", say)
LOAD = Number("load", say, "q_k", "kN/m", Limits(0, 100)).optional().usually(0.2, 10)
AGREED = Number("agreed", say, "q_v", "kN/m", positive(10)).usually(0.3, 10).optional()
HEIGHT = Number("height", say, "h_H", "m", positive(10), example=1.1).usually(0.5, 2.5).optional()
SPACING = Number("spacing", say, "a", "m", positive(20), example=1.5).usually(0.1, 6).optional()
FIXING = Number("fixing", say, "e", "m", Limits(0, 2), default=0).usually(0.01, 1)
_LINE_LOAD = Number("q_k", say, "q_k", "kN/m", positive(100))


def railing_load(
    category: str,
    edition: str = DEFAULT_EDITION,
    *,
    building: str | None = None,
    public: bool = True,
    crowd: bool = False,
    load: float | None = None,
) -> Quantity:
    """q_k in kN/m towards the drop. Where the row is open, the heavier one counts.

    `crowd` applies the EN's rule for public events; `load` is the project's own.

    >>> railing_load("C5"), railing_load("Z"), railing_load("Z", building="A2")
    (2.0, 1.0, 0.5)
    """
    edition = EDITION.check(edition)
    code = CATEGORY.check(category, edition)
    follows = BUILDING.check(building, edition) if building and code == BALCONIES else None
    row, reason = _row(code, follows, public, edition)
    if crowd and (clause := crowd_rule(code, edition)):
        row, reason = rows_listing(CROWDED, edition)[-1], clause.text
    cell = row.cells["q_k"]
    if cell.figure is None:
        raise CATEGORY.refuse(say("vehicle_barrier", category=code, cell=cell_text(cell)))
    return with_own(
        listed_load(row, code, reason), None if load is None else LOAD.check(load), cell.low
    )


def _row(code: str, building: str | None, public: bool, edition: str) -> tuple[Row, Text]:
    rows = rows_listing(building or code, edition)
    if depends_on_public(code, building, edition):
        key = "with_public" if public else "without_public"
        return rows[-1 if public else 0], say(key, category=building or code)
    if building:
        return rows[0], say("by_building", category=code, building=building)
    return rows[-1], say("heavier_row" if len(rows) > 1 else "listed", category=code)


def maintenance_load(
    category: str, agreed: float | None = None, edition: str = DEFAULT_EDITION
) -> Quantity:
    """q_k in kN/m where people come only to inspect and maintain: as agreed, or the least allowed.

    >>> maintenance_load("E1.2"), maintenance_load("E1.2", 0.8)
    (0.5, 0.8)
    """
    code = CATEGORY.check(category, EDITION.check(edition))
    footnote = maintenance_footnote(code, EDITION.check(edition))
    if footnote is None:
        raise MAINTENANCE.refuse(say("no_maintenance_rule", category=code))
    minimum = from_constant(footnote, "minimum")
    load = minimum if agreed is None else AGREED.check(agreed)
    if load < minimum:
        raise AGREED.refuse(say("agreed_too_low", minimum=minimum.text))
    return derive("q_k", load, minimum.unit, say("q_k"), footnote)


def opposite_load(q_k: float, edition: str = DEFAULT_EDITION) -> Quantity | None:
    """The load in kN/m away from the drop, or None where the edition has none.

    >>> opposite_load(2.0), opposite_load(0.5), opposite_load(2.0, "en-2002")
    (1.0, 0.5, None)
    """
    load = _LINE_LOAD.check(q_k)
    clause = norm_tables.find_clause(EDITION.check(edition), "railing.opposite")
    if clause is None:
        return None
    share = float(clause.constants["share"].value) / 100
    formula = at_least(share * load, from_constant(clause, "minimum"))
    decimals = 1 if round(formula, 1) == formula else None
    return derive("q_k,i", formula, load.unit, say("q_opposite"), clause, decimals=decimals)


def load_height(height: float, edition: str = DEFAULT_EDITION) -> Quantity:
    """How far above the floor the load acts, in m, for a handrail of that height.

    >>> load_height(1.4, "en-2002"), load_height(1.4)
    (1.2, 1.4)
    """
    handrail = HEIGHT.check(height)
    clause = norm_tables.clause(EDITION.check(edition), "railing.height")
    if "highest" not in clause.constants:
        return derive("h", handrail, "m", say("h"), clause, reason=say("at_handrail"))
    return derive("h", at_most(handrail, from_constant(clause, "highest")), "m", say("h"), clause)


def post_force(q_k: float, spacing: float) -> Quantity:
    """The force in kN at the head of a post that carries one spacing of railing.

    >>> post_force(0.5, 1.5)
    0.75
    """
    force = _LINE_LOAD.check(q_k) * SPACING.check(spacing)
    return derive("H_k", force, "kN", say("H"), None, reason=say("inner_post"))


def post_moment(
    q_k: float, spacing: float, height: float, fixing: float = 0, *, opposite: bool = False
) -> Quantity:
    """The moment in kNm at a post's foot, which is `fixing` metres below the floor's surface.

    >>> post_moment(1.0, 1.5, 1.0, 0.25)
    1.875
    """
    h, depth = HEIGHT.check(height), FIXING.check(fixing)
    moment = _LINE_LOAD.check(q_k) * SPACING.check(spacing) * (h + depth if depth else h)
    symbol, name = ("M_k,i", "M_opposite") if opposite else ("M_k", "M")
    return derive(symbol, moment, "kNm", say(name), None)
