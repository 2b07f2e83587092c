"""The imposed load on a floor, by its category of use."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache, lru_cache

import norm_tables
from calc.inputs.arguments import check_not_negative
from calc.inputs.choices import Choice, Flag, Option, applies, edition_field, row_options
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number
from calc.rules.load_actions import action_of
from calc.rules.own_values import is_raised, with_own
from calc.texts import phrases
from calc.working.formula import exceeds
from calc.working.quantities import Quantity, acting, derive, from_cell, from_constant
from calc.working.result import Note, caution, quote, warning
from calc.working.sources import cell_source
from norm_tables import DEFAULT_EDITION, Clause, Footnote, Row, Table, covers
from norm_tables.text import join
from norm_tables.wording import measure

__all__ = ["imposed_load", "partition_allowance"]

say = phrases("floors")

ROLES = ("floor-loads", "storage-loads", "forklift-floors")
_HEAVY_EQUIPMENT = "de-6-1de-b3"
_RULES = ("imposed.vibration", "imposed.racks", "imposed.increase")


def floor_tables(edition: str) -> list[Table]:
    ids = (norm_tables.role_table_id(edition, role) for role in ROLES)
    return [norm_tables.table(table_id) for table_id in dict.fromkeys(filter(None, ids))]


@cache
def categories(edition: str) -> tuple[Option, ...]:
    return row_options(row for table in floor_tables(edition) for row in table.entries)


EDITION = edition_field()
CATEGORY = Choice("category", say, lambda inputs: categories(inputs.edition), examples=("B1", "B"))
ALLOWANCE = Number("allowance", say, "Δq_k", "kN/m²", Limits(0, 10), default=0).usually(0.3, 5)
LOAD = Number("load", say, "q_k", "kN/m²", Limits(0, 200)).usually(0.2, 50).optional()
POINT_LOAD = (
    Number("point_load", say, "Q_k", "kN", Limits(0, 1000)).usually(0.5, 150, "kg").optional()
)


def _has_relief(inputs: Inputs) -> bool:
    return inputs.get(CATEGORY) in _with_relief(inputs.edition)


@cache
def _with_relief(edition: str) -> set[str]:
    return {o.value for o in categories(edition) if o.row and _relief_footnote(o.row)}


# Off unless asked for: it would be unsafe for the joists of the floor itself.
RELIEF = Flag("relief", say).when(_has_relief)


def imposed_load(
    category: str,
    edition: str = DEFAULT_EDITION,
    *,
    relief: bool = False,
    load: float | None = None,
) -> Quantity:
    """q_k in kN/m²; of a range, the recommended value.

    `relief` takes the lower load that A3 allows for members that support the floor. `load` is the
    project's own, which holds in full unless it is below the table's least value.

    >>> imposed_load("C2"), imposed_load("A3"), imposed_load("A3", relief=True)
    (4.0, 2.0, 1.5)
    >>> imposed_load("E1.2", load=9), imposed_load("E1.2", load=4)
    (9.0, 6.0)
    """
    row = CATEGORY.row(category, EDITION.check(edition))
    q_k = from_cell(row, "q_k", "q_k", say("q_k_of", category=row.code))
    footnote = _relief_footnote(row) if relief else None
    if footnote is not None:
        relieved = q_k - from_constant(footnote, "relief")
        q_k = derive("q_k,c", relieved, q_k.unit, say("transferred"), footnote)
    own = None if load is None else LOAD.check(load)
    return with_own(acting(q_k, action_of(row.code)), own, row.cells["q_k"].low)


def partition_allowance(allowance: float, q_k: float, edition: str = DEFAULT_EDITION) -> Quantity:
    """The allowance in kN/m² on top of `q_k`: none, or at least the lightest partitions'.

    >>> [partition_allowance(*case) for case in ((0, 2), (0.5, 2), (1.0, 2), (0.5, 5))]
    [0.0, 0.8, 1.0, 0.5]
    """
    check_not_negative(q_k=q_k)
    extra = ALLOWANCE.check(allowance)
    clause = norm_tables.clause(EDITION.check(edition), "partition.allowance")
    least = from_constant(clause, "allowance_1", ALLOWANCE.symbol, ALLOWANCE.label)
    exempt = clause.constants.get("exempt_from")
    if not extra or not exceeds(least, extra) or (exempt and not exceeds(exempt.value, q_k)):
        return extra
    return with_own(least, extra)


def condition_notes(
    category: str, q_k: Quantity, edition: str, area: float | None = None, *, reduces: bool = True
) -> Iterator[Note]:
    """What a category's load presumes or leaves out. `area` is the loaded one in m², if known.

    `reduces` is false where a load that is reduced already will not be reduced again.
    """
    row = CATEGORY.row(category, edition)
    yield from spreading_notes([row.code], edition)
    if "area" in row.constants:
        yield from _room_limit(row, q_k, area)
    if reduces and q_k.is_reduced:
        yield warning(say("reduced_already"))
    if row.cells["q_k"].kind == "minimum" and not is_raised(q_k):
        yield warning(say("minimum", category=row.code), row)
    yield from further_loads(row, edition)


def has_heavy_equipment(row: Row) -> bool:
    return _HEAVY_EQUIPMENT in (row.id, *row.counterparts)


def further_loads(row: Row, edition: str) -> Iterator[Note]:
    """What acts on a floor of this category besides its q_k."""
    equipment = norm_tables.find_clause(edition, "imposed.equipment")
    if equipment and has_heavy_equipment(row):
        yield warning(equipment.text, equipment)
    if row.table == norm_tables.role_table_id(edition, "forklift-floors"):
        yield warning(say("forklifts", category=row.code), row)
    for key in _RULES:
        clause = norm_tables.find_clause(edition, key)
        if clause and covers(clause.categories, row.code):
            yield quote(clause)


def quotes(edition: str, *keys: str) -> Iterator[Note]:
    """Those of the clauses that the edition has."""
    return (quote(norm_tables.clause(edition, key)) for key in keys if applies(edition, key))


def _room_limit(row: Row, q_k: Quantity, area: float | None) -> Iterator[Note]:
    """A category for small rooms; larger ones belong to the next row."""
    entries = norm_tables.table(row.table).entries
    other = entries[entries.index(row) + 1]
    limit, load = from_constant(row, "area"), from_cell(other, "q_k")
    if not exceeds(load, q_k):
        return
    rule = say("room_limit", category=row.code, limit=limit.text, other=other.code, load=load.text)
    if area is not None and exceeds(area, limit):
        size = measure(round(float(area), 2), limit.unit)
        yield warning(join(" ", [say("over_room_limit", area=size, category=row.code), rule]), row)
    else:
        yield caution(rule, row)


@lru_cache(maxsize=256)
def spreading_rule(category: str | None, edition: str) -> Clause | None:
    """The clause by which a category is only for floors that do, or do not, spread load."""
    clauses = (
        norm_tables.find_clause(edition, f"spreading.{kind}") for kind in ("with", "without")
    )
    return next((c for c in clauses if c and category in c.categories), None)


def spreading_notes(categories: Iterable[str], edition: str) -> Iterator[Note]:
    """The lighter of two categories holds only if the floor spreads load."""
    for category in dict.fromkeys(categories):
        clause = spreading_rule(category, edition)
        if clause and clause.method == "spreads":
            yield caution(clause.text, clause)


def _relief_footnote(row: Row) -> Footnote | None:
    footnotes = cell_source(row, "q_k").footnotes
    return next((footnote for footnote in footnotes if "relief" in footnote.constants), None)
