"""The loads that a forklift of a given class puts on a floor."""

from __future__ import annotations

import norm_tables
from calc.inputs.arguments import check_not_negative
from calc.inputs.choices import Choice, applies
from calc.inputs.number import Limits, Number
from calc.rules import vehicles
from calc.rules.forklift_classes import EDITION, TRUCK, class_rows, say
from calc.working.formula import at_least
from calc.working.quantities import (
    Code,
    Quantity,
    classify,
    derive,
    from_cell,
    from_constant,
    given,
)
from norm_tables import DEFAULT_EDITION, Row

__all__ = [
    "axle_load",
    "dimensions",
    "dynamic_factor",
    "dynamic_load",
    "floor_category",
    "horizontal_load",
    "posted_load",
    "surrounding_load",
]

TYRES = Choice("tyres", say, ("pneumatic", "solid"), default="pneumatic")
COVER = Number("cover", say, "h_ü", "m", Limits(0, 50), default=0).usually(0.05, 5)


def axle_load(truck: str, edition: str = DEFAULT_EDITION) -> Quantity:
    """The static load of the whole axle in kN, in every edition.

    >>> axle_load("FL3"), axle_load("G3", "din1055-2006")
    (63.0, 63.0)
    """
    return vehicles.axle_load(_row(truck, edition, "forklift-axles"))


def dynamic_factor(
    tyres: str = "pneumatic", cover: float = 0, edition: str = DEFAULT_EDITION
) -> Quantity:
    """φ by the tyres or by the soil cover in m, whichever the edition goes by.

    >>> dynamic_factor("solid"), dynamic_factor("solid", edition="en-2002"), dynamic_factor(cover=5)
    (1.4, 2.0, 1.0)
    """
    clause = norm_tables.clause(EDITION.check(edition), "forklift.dynamic")
    kind, depth = TYRES.check(tyres), COVER.check(cover)
    if clause.method == "by-tyres":
        reason = say("for_tyres", tyres=say(f"tyres_{kind}"))
        return derive("φ", from_constant(clause, kind), "", say("phi"), clause, reason=reason)
    base, relief = from_constant(clause, "base"), from_constant(clause, "relief")
    if not depth:
        return derive("φ", base, "", say("phi"), clause, reason=say("no_cover"))
    formula = at_least(base - relief * depth, from_constant(clause, "lower_limit"))
    return derive("φ", formula, "", say("phi"), relief.source)


def dynamic_load(axle: float, phi: float, edition: str = DEFAULT_EDITION) -> Quantity:
    """The axle load in kN with the dynamic factor.

    >>> dynamic_load(63, 2)
    126.0
    """
    check_not_negative(axle=axle, phi=phi)
    axle = axle if isinstance(axle, Quantity) else given("Q_k", axle, "kN")
    clause = norm_tables.clause(EDITION.check(edition), "forklift.dynamic")
    return derive(f"{axle.symbol},dyn", phi * axle, axle.unit, say("Q_dyn"), clause)


def horizontal_load(
    truck: str, edition: str = DEFAULT_EDITION, *, axle: float | None = None
) -> Quantity | None:
    """From starting and braking, in kN. None where the edition has no such load.

    `axle` stands in for the class's static axle load.

    >>> horizontal_load("FL2"), horizontal_load("G2", "din1055-2006")
    (12.0, None)
    """
    edition = EDITION.check(edition)
    tabled = axle_load(truck, edition)
    if not applies(edition, "forklift.horizontal"):
        return None
    clause = norm_tables.clause(edition, "forklift.horizontal")
    formula = from_constant(clause, "share") / vehicles.PER_CENT * (axle or tabled)
    return derive("H_k", formula, tabled.unit, say("H"), clause, reason=say("without_phi"))


def floor_category(truck: str, edition: str = DEFAULT_EDITION) -> Code | None:
    """The category of a floor that this class drives on, where the edition has one.

    >>> floor_category("FL3"), floor_category("FL3", "en-2002")
    ('E2.4', None)
    """
    row = _floor_row(truck, edition)
    return None if row is None else classify(row.code, say("category"), row, reason=row.name)


def surrounding_load(truck: str, edition: str = DEFAULT_EDITION) -> Quantity | None:
    """q_k around the forklift in kN/m², where the edition has one of its own.

    >>> surrounding_load("FL1"), surrounding_load("FL1", "en-2002")
    (12.5, None)
    """
    row = _floor_row(truck, edition)
    if row is None:
        return None
    return from_cell(row, "q_k", label=say("q_k"), reason=say("without_phi"))


def posted_load(truck: str, edition: str = DEFAULT_EDITION) -> Quantity | None:
    """The gross load in kN to post at the entrance, where the edition asks for that.

    >>> posted_load("FL3"), posted_load("FL3", "en-2002")
    (69.0, None)
    """
    edition = EDITION.check(edition)
    row = _row(truck, edition, "forklift-classes")
    if not applies(edition, "posting.vehicles"):
        return None
    clause = norm_tables.clause(edition, "posting.vehicles")
    if "gross_load" in row.cells:
        return from_cell(row, "gross_load", "", say("gross_load"), reason=clause.text)
    own = from_cell(row, "own_weight", "G", say("class_own_weight"))
    lifting = from_cell(row, "lifting_load", "Q_h", say("class_lifting_load"))
    return derive("", own + lifting, "kN", say("gross_load"), clause, decimals=0)


def dimensions(truck: str, edition: str = DEFAULT_EDITION) -> dict[str, Quantity]:
    """Track width a, overall width b and overall length l, in m.

    >>> dimensions("FL6")
    {'a': 1.8, 'b': 2.3, 'l': 5.1}
    """
    row = _row(truck, edition, "forklift-dimensions")
    return {key: from_cell(row, key) for key in ("a", "b", "l")}


def trucks_on(row: Row, edition: str) -> list[str]:
    """The classes that a row of any of the forklift tables is about."""
    codes = (row.code, *row.categories)
    return [truck.code for truck in class_rows(edition) if truck.code in codes]


def _row(truck: str, edition: str, role: str) -> Row:
    edition = EDITION.check(edition)
    return norm_tables.table_for(edition, role).by_code(TRUCK.check(truck, edition))


def _floor_row(truck: str, edition: str) -> Row | None:
    edition = EDITION.check(edition)
    code = TRUCK.check(truck, edition)
    if norm_tables.role_table_id(edition, "forklift-floors") is None:
        return None
    rows = norm_tables.table_for(edition, "forklift-floors").entries
    return next(row for row in rows if code in trucks_on(row, edition))
