"""The categories that a railing may border, and the rows of the railing table that list them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import norm_tables
from calc.inputs.choices import Choice, Option, row_options
from calc.inputs.field import Inputs
from calc.rules import floors
from calc.rules.load_actions import action_of
from calc.texts import phrases
from calc.working.quantities import Quantity, acting, from_cell
from calc.working.result import Note, warning
from calc.working.sources import cell_source
from norm_tables import Clause, Footnote, Remark, Row, Text, covers, family
from norm_tables.text import join

__all__: list[str] = []

say = phrases("railing")

CROWDED = "C5"

_AREA_ROLES = (*floors.ROLES, "storage-categories", "roof-loads")
# All classes of a vehicle share one row, so the form offers only their family.
_VEHICLE_ROLES = ("car-parks", "forklift-axles", "helicopters")


def rows_listing(code: str, edition: str) -> list[Row]:
    """The rows that name a category, the lightest first. A family needs all its members there."""
    table = norm_tables.table_for(edition, "railings")
    rows = [row for row in table.entries if covers(row.categories, code)]
    if rows or code != family(code):
        return rows
    rows = [row for row in table.entries if code in map(family, row.categories)]
    return rows if len(rows) == 1 else []


def listed_load(row: Row, code: str, reason: Text | None = None) -> Quantity:
    """A row's q_k in kN/m, without the footnotes and remarks on its other categories."""
    load, source = from_cell(row, "q_k", label=say("q_k"), reason=reason), cell_source(row, "q_k")

    def concerns(note: Footnote | Remark) -> bool:
        return not note.categories or covers(note.categories, code)

    load.source = source._replace(
        footnotes=tuple(filter(concerns, source.footnotes)),
        remarks=tuple(name for name in source.remarks if concerns(norm_tables.remark(name))),
    )
    return acting(load, action_of(code))


def crowd_rule(code: str, edition: str) -> Clause | None:
    """The clause by which a category's railing takes the load of CROWDED at public events."""
    clause = norm_tables.find_clause(edition, "railing.crowds")
    return clause if clause and covers(clause.categories, code) else None


def crowd_warning(clause: Clause, edition: str) -> Note:
    load = listed_load(rows_listing(CROWDED, edition)[-1], CROWDED)
    return warning(join(" ", [clause.text, say("crowd_load", load=load.text)]), clause)


@cache
def entries_of(roles: tuple[str, ...], edition: str) -> tuple[Row, ...]:
    """The rows of the tables with these roles. Of two with one code, the first counts."""
    by_code: dict[str, Row] = {}
    for table_id in filter(None, (norm_tables.role_table_id(edition, role) for role in roles)):
        for row in norm_tables.table(table_id).entries:
            by_code.setdefault(row.code, row)
    return tuple(by_code.values())


@cache
def area_options(edition: str) -> tuple[Option, ...]:
    rows = entries_of(_AREA_ROLES, edition)
    return row_options(row for row in rows if rows_listing(row.code, edition))


def _families(rows: Sequence[Row], phrase: str, edition: str) -> dict[str, Option]:
    options: dict[str, Option] = {}
    for row in rows:
        code = family(row.code)
        if rows_listing(code, edition):
            options.setdefault(code, Option(code, say(phrase, code=code), row))
    return options


@cache
def offered(edition: str) -> tuple[Option, ...]:
    areas = area_options(edition)
    taken = {family(option.value) for option in areas}
    vehicles = (
        option
        for role in _VEHICLE_ROLES
        for option in _families(entries_of((role,), edition), f"family_{role}", edition).values()
    )
    return (*areas, *(option for option in vehicles if option.value not in taken))


@cache
def _also_accepted(edition: str) -> dict[str, Option]:
    rows = entries_of((*_AREA_ROLES, *_VEHICLE_ROLES), edition)
    listed = row_options(row for row in rows if rows_listing(row.code, edition))
    # A loft is the first row of its family, but a poor stand-in for it in another edition.
    typical = sorted(rows, key=lambda row: not row.parent)
    known = {**_families(typical, "family", edition), **{option.value: option for option in listed}}
    in_form = {option.value for option in offered(edition)}
    return {code: option for code, option in known.items() if code not in in_form}


class BorderedArea(Choice):
    """Also takes a plain family, such as A, and a vehicle's class, such as FL3."""

    def option(self, typed: object, inputs: Inputs) -> Option:
        code = "".join(str(typed).upper().split())
        return _also_accepted(inputs.edition).get(code) or super().option(typed, inputs)
