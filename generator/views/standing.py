"""How far a reader in Germany may rely on a table or a clause."""

from __future__ import annotations

from typing import NamedTuple

import norm_tables
from generator.phrasebook import say
from norm_tables import DEFAULT_EDITION, Clause, Table, Text


class Badge(NamedTuple):
    style: str
    label: Text


class Standing(NamedTuple):
    """`caveats` are short labels; `successor` takes the table's or clause's place in Germany."""

    edition: Badge
    caveats: tuple[Text, ...]
    explanations: tuple[Text, ...]
    successor: Table | Clause | None


def standing(item: Table | Clause) -> Standing:
    edition = norm_tables.edition(item.edition)
    document = norm_tables.document(item.citation.document)
    successor = _successor(item)
    caveats, explanations = [], []
    if successor:
        caveats.append(say("tables.replaced"))
    if edition.status == "withdrawn":
        explanations.append(edition.standing)
    if document.kind != "standard":
        caveats.append(say(f"tables.{document.kind}"))
        explanations.append(say("tables.sentence", text=document.title))
    # An opinion is filed with an edition, but must not wear its name.
    badge = (
        Badge("opinion", document.name)
        if document.kind == "opinion"
        else Badge(edition.status, edition.short_name)
    )
    return Standing(badge, tuple(caveats), tuple(explanations), successor)


def holds_in_germany(item: Table | Clause) -> bool:
    if isinstance(item, Table):
        return norm_tables.holds(item.id, DEFAULT_EDITION)
    return norm_tables.find_clause(DEFAULT_EDITION, item.key) == item


def _successor(item: Table | Clause) -> Table | Clause | None:
    annex = norm_tables.edition(DEFAULT_EDITION)
    if item.edition != annex.base or holds_in_germany(item):
        return None
    if isinstance(item, Table):
        return norm_tables.table(annex.replaced[item.id])
    return norm_tables.clause(annex.id, item.key)
