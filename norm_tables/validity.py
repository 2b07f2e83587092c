"""The one answer to "does it hold?", for tables and clauses alike.

>>> forklifts, floors = CATALOGUE.table("en-6-6"), CATALOGUE.table("en-6-2")
>>> in_force(forklifts), editions_holding(forklifts)
(True, ('en-2002', 'de-2010'))
>>> in_force(floors), successor(floors).id
(False, 'de-6-1de')
"""

from __future__ import annotations

from norm_tables.catalogue import CATALOGUE
from norm_tables.model import Clause, Edition, Table


def leading_edition(item: Table | Clause) -> Edition:
    """The default edition of the action that a table or clause belongs to."""
    action = CATALOGUE.action(CATALOGUE.topic(item.topic).action)
    return CATALOGUE.edition(action.default_edition)


def holds_in(item: Table | Clause, edition_id: str) -> bool:
    if isinstance(item, Table):
        return CATALOGUE.holds(item.id, edition_id)
    found = CATALOGUE.find_clause(edition_id, item.key)
    if found and found != item and found.supplements:
        return holds_in(item, CATALOGUE.edition(found.edition).base)
    return found == item


def editions_holding(item: Table | Clause) -> tuple[str, ...]:
    """The edition that prints it, then the annexes that leave it standing."""
    holding = (edition.id for edition in CATALOGUE.editions() if holds_in(item, edition.id))
    return tuple(dict.fromkeys([item.edition, *holding]))


def in_force(item: Table | Clause) -> bool:
    """Whether it holds in Germany today."""
    edition = leading_edition(item)
    return edition.status != "withdrawn" and holds_in(item, edition.id)


def successor(item: Table | Clause) -> Table | Clause | None:
    """What the German annex puts in the place of its base's table or clause."""
    annex = leading_edition(item)
    if item.edition != annex.base or holds_in(item, annex.id):
        return None
    if isinstance(item, Table):
        return CATALOGUE.table(annex.replaced[item.id])
    return CATALOGUE.clause(annex.id, item.key)
