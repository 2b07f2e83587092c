"""The imposed loads in car parks and on their ramps."""

from __future__ import annotations

import norm_tables
from calc.inputs.choices import Choice, applies, edition_field, row_options
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number, positive
from calc.rules.floors import LOAD
from calc.rules.own_values import (
    cell_or_own,
)
from calc.rules.vehicles import in_metres
from calc.texts import phrases
from calc.working.formula import exceeds
from calc.working.quantities import Code, Quantity, classify, derive, from_constant
from calc.working.sources import cell_source
from norm_tables import DEFAULT_EDITION, Row, Table, covers
from norm_tables.wording import cell_text

__all__ = ["category", "distributed_load", "patch_side", "posted_load", "track"]

say = phrases("car-park")

EDITION = edition_field("car-park.model")
USE = Choice("use", say, ("parking", "ramp"), default="parking")
AREA = Number("area", say, "A", "m²", positive(100_000), example=40).usually(0.5, 10_000)


def load_table(edition: str) -> Table:
    return norm_tables.table_for(edition, "car-parks")


def goes_by_area(edition: str) -> bool:
    """Such a table also tells ramps from parking areas. Any other goes by the vehicles' weight."""
    return any(column.key == "area" for column in load_table(edition).columns)


def weight_classes(edition: str) -> list[Row]:
    """The rows or headings that state a greatest gross load, the lightest first."""
    return [row for row in load_table(edition).rows if "gross_load" in row.constants]


def _weight_limits(inputs: Inputs) -> Limits:
    heaviest = weight_classes(inputs.edition)[-1].constants["gross_load"].value
    has_bridge_classes = applies(inputs.edition, "courtyard.traffic")
    return positive(heaviest, say("use_bridge_class" if has_bridge_classes else "beyond_table"))


GROSS_WEIGHT = Number("gross_weight", say, "", "kN", _weight_limits).usually(8, 160).optional()
_CATEGORY = Choice("category", say, lambda inputs: row_options(load_table(inputs.edition).entries))


def rows_for(use: str, edition: str = DEFAULT_EDITION) -> list[Row]:
    """Of a table that goes by area, the rows for one use, the smallest area first."""
    table = load_table(edition)
    return [row for row in table.entries if row.parent == f"{table.id}-{USE.check(use)}"]


def category(
    use: str = "parking",
    area: float | None = None,
    gross_weight: float | None = None,
    edition: str = DEFAULT_EDITION,
) -> Code:
    """By tributary area in m² or by gross weight in kN, whichever the edition goes by.

    Without a gross weight the vehicles are light ones.

    >>> category("ramp", 20), category("ramp", 20, edition="din1055-2006")
    ('F3', 'F4')
    >>> category(edition="en-2002"), category(gross_weight=31, edition="en-2002")
    ('F', 'G')
    """
    edition, use = EDITION.check(edition), USE.check(use)
    weight = None if gross_weight is None else GROSS_WEIGHT.check(gross_weight, edition)
    if goes_by_area(edition):
        return _by_area(rows_for(use, edition), AREA.check(area))
    return _by_weight(weight_classes(edition), weight)


def distributed_load(
    code: str, edition: str = DEFAULT_EDITION, *, load: float | None = None
) -> Quantity:
    """q_k in kN/m². Of a range, the recommended value. `load` is the project's own.

    >>> distributed_load("F2")
    2.5
    """
    return cell_or_own(row_of(code, edition), "q_k", None if load is None else LOAD.check(load))


def patch_side(code: str, edition: str = DEFAULT_EDITION) -> Quantity:
    """The side of a wheel's square contact patch in m.

    >>> patch_side("F1"), patch_side("F", "en-2002")
    (0.2, 0.1)
    """
    row, clause = row_of(code, edition), norm_tables.clause(edition, "car-park.patch")
    if clause.applies:
        name = next(n for n, c in clause.constants.items() if covers(c.categories, row.code))
        side = from_constant(clause, name)
    else:
        footnotes = load_table(edition).footnotes.values()
        side = from_constant(next(f for f in footnotes if "patch" in f.constants), "patch")
    return in_metres(side, "a", say("side"))


def track(edition: str = DEFAULT_EDITION) -> Quantity:
    """The distance between the axle's wheels in m.

    >>> track()
    1.8
    """
    clause = norm_tables.clause(EDITION.check(edition), "car-park.track")
    return derive("", from_constant(clause, "track"), "m", say("track"), clause, reason=clause.text)


def posted_load(edition: str = DEFAULT_EDITION) -> Quantity | None:
    """The gross load in kN to post at the entrance, where the edition asks for that.

    >>> posted_load(), posted_load("din1055-2006"), posted_load("en-2002")
    (30.0, 25.0, None)
    """
    edition = EDITION.check(edition)
    if not applies(edition, "posting.vehicles"):
        return None
    return from_constant(weight_classes(edition)[0], "gross_load", "", say("gross_load"))


def row_of(code: str, edition: str) -> Row:
    return _CATEGORY.row(code, EDITION.check(edition))


def _by_area(rows: list[Row], area: Quantity) -> Code:
    """A table may print only upper bounds, so the first row that fits is taken."""
    row = next(r for r in rows if (high := r.cells["area"].high) is None or not exceeds(area, high))
    reason = say("by_area", name=row.name, area=area.text, limit=cell_text(row.cells["area"]))
    return classify(row.code, say("category"), cell_source(row, "area"), reason=reason)


def _by_weight(rows: list[Row], weight: Quantity | None) -> Code:
    row = next(r for r in rows if not exceeds(weight or 0, from_constant(r, "gross_load")))
    reason = say("by_weight", name=row.name, weight=weight.text if weight else say("not_stated"))
    return classify(row.code, say("category"), row, reason=reason)
