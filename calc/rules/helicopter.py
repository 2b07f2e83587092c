"""The loads on a roof that helicopters land on."""

from __future__ import annotations

import norm_tables
from calc.inputs.choices import applies, edition_field
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number, positive
from calc.rules.vehicles import in_metres, load_per_tonne
from calc.texts import phrases
from calc.working.formula import exceeds, squared
from calc.working.quantities import Code, Quantity, classify, derive, from_cell, from_constant
from calc.working.sources import source_of
from norm_tables import DEFAULT_EDITION, Row, Table, covers
from norm_tables.wording import cell_text

__all__ = [
    "distributed_load",
    "dynamic_factor",
    "helicopter_class",
    "horizontal_loads",
    "patch_side",
    "static_load",
]

say = phrases("helicopter")

EDITION = edition_field("helicopter.classes")

_ROOF_CATEGORY = "K"


def _table(edition: str) -> Table:
    return norm_tables.table_for(edition, "helicopters")


def _goes_by_load(edition: str) -> bool:
    return norm_tables.clause(edition, "helicopter.classes").method == "by-load"


def greatest_mass(row: Row, edition: str) -> float:
    """The heaviest helicopter of a class, in t."""
    if not _goes_by_load(edition):
        return from_cell(row, "mass").plain
    load = from_cell(row, "take_off_load", value=row.cells["take_off_load"].high)
    return float(load / load_per_tonne(edition))


def _mass_limits(inputs: Inputs) -> Limits:
    last = _table(inputs.edition).entries[-1]
    return positive(greatest_mass(last, inputs.edition), say("beyond_last", last=last.code))


MASS = Number("mass", say, "m", "t", _mass_limits, example=3.5).usually(0.3, 12)


def helicopter_class(mass: float, edition: str = DEFAULT_EDITION) -> Code:
    """The lightest class that covers a take-off mass in t.

    >>> helicopter_class(3), helicopter_class(3, "en-2002"), helicopter_class(7, "din1055-2006")
    ('HC1', 'HC2', 'K3')
    """
    edition = EDITION.check(edition)
    actual, row = MASS.check(mass, edition), _row(mass, edition)
    column = "take_off_load" if _goes_by_load(edition) else "mass"
    if _goes_by_load(edition):
        factor = load_per_tonne(edition)
        convention = say("convention", factor=factor.text)
        actual = derive(
            "Q", factor * actual, "kN", say("take_off_load"), factor.source, reason=convention
        )
    reason = say(f"by_{column}", actual=actual.text, limit=cell_text(row.cells[column]))
    return classify(row.code, say("class"), row, reason=reason, uses=[actual])


def static_load(mass: float, edition: str = DEFAULT_EDITION) -> Quantity:
    """Q_k of the class in kN, not the helicopter's own weight.

    >>> static_load(3.5)
    60.0
    """
    return from_cell(_row(mass, edition), "Q_k")


def dynamic_factor(edition: str = DEFAULT_EDITION) -> Quantity:
    """φ for the impact of landing.

    >>> dynamic_factor()
    1.4
    """
    clause = norm_tables.clause(EDITION.check(edition), "helicopter.dynamic")
    return derive("φ", from_constant(clause, "factor"), "", say("phi"), clause)


def dynamic_load(static: Quantity, phi: Quantity) -> Quantity:
    return derive("Q_k,dyn", phi * static, static.unit, say("Q_dyn"), phi.source)


def patch_side(mass: float, edition: str = DEFAULT_EDITION) -> Quantity:
    """The side of the square contact patch in m.

    >>> patch_side(2), patch_side(12, "din1055-2006")
    (0.2, 0.3)
    """
    return in_metres(from_cell(_row(mass, edition), "side"), "a", say("side"))


def contact_pressures(static: Quantity, dynamic: Quantity, side: Quantity) -> dict[str, Quantity]:
    """In kN/m², directly under the patch."""
    return {
        name: derive(symbol, load / squared(side), "kN/m²", say(name), None, decimals=0)
        for name, symbol, load in (("pressure", "p", static), ("pressure_dyn", "p_dyn", dynamic))
    }


def distributed_load(edition: str = DEFAULT_EDITION) -> Quantity | None:
    """q_k in kN/m² as a load case of its own, where the edition has one.

    >>> distributed_load(), distributed_load("en-2002")
    (5.0, None)
    """
    return _constant_load(EDITION.check(edition), "helicopter.distributed", "q_k", "q_k")


def horizontal_loads(
    mass: float, edition: str = DEFAULT_EDITION, *, static: Quantity | None = None
) -> dict[str, Quantity]:
    """Those of H and H_guard in kN and q_h in kN/m that the edition has.

    `static` stands in for the class's Q_k.

    >>> horizontal_loads(3), horizontal_loads(3, "din1055-2006"), horizontal_loads(3, "en-2002")
    ({'H': 30.0}, {'q_h': 1.0, 'H_guard': 10.0}, {})
    """
    edition = EDITION.check(edition)
    static, loads = static or static_load(mass, edition), {}
    if applies(edition, "helicopter.horizontal"):
        clause = norm_tables.clause(edition, "helicopter.horizontal")
        if clause.method == "full-load":
            name, symbol, load = "H", "H_k", static
        else:
            name, symbol, load = "q_h", "q_h", _railing_load(edition)
        loads[name] = derive(symbol, load, load.unit, say(name), clause, reason=clause.text)
    if guard := _constant_load(edition, "helicopter.guard", "H_guard", "H_k"):
        loads["H_guard"] = guard
    return loads


def _row(mass: float, edition: str) -> Row:
    edition = EDITION.check(edition)
    actual = MASS.check(mass, edition)
    rows = _table(edition).entries
    return next(row for row in rows if not exceeds(actual, greatest_mass(row, edition)))


def _railing_load(edition: str) -> Quantity:
    rows = norm_tables.table_for(edition, "railings").entries
    row = next(row for row in rows if covers(row.categories, _ROOF_CATEGORY))
    load = from_cell(row, "q_k", "q_k,H", say("railing_load", category=_ROOF_CATEGORY))
    # The row's footnotes and remarks are about its other categories.
    load.source = source_of(row)._replace(remarks=())
    return load


def _constant_load(edition: str, key: str, name: str, symbol: str) -> Quantity | None:
    if not applies(edition, key):
        return None
    clause = norm_tables.clause(edition, key)
    load = from_constant(clause, "load")
    return derive(symbol, load, load.unit, say(name), clause, reason=clause.text)
