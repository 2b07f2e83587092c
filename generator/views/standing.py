"""How far a reader in Germany may rely on a table or a clause."""

from __future__ import annotations

from typing import NamedTuple

import norm_tables
from generator.phrasebook import say
from norm_tables import Clause, Table, Text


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
    successor = norm_tables.successor(item)
    caveats, explanations = [], []
    if successor:
        caveats.append(say("tables.replaced"))
    if edition.status == "withdrawn":
        explanations.append(edition.standing)
    if document.kind != "standard":
        # The edition's own badge already says that typical weights are no standard.
        caveats += [] if document.kind == edition.status else [say(f"tables.{document.kind}")]
        explanations.append(say("tables.sentence", text=document.title))
    # An opinion is filed with an edition, but must not wear its name.
    badge = (
        Badge("opinion", document.name)
        if document.kind == "opinion"
        else Badge(edition.status, edition.short_name)
    )
    return Standing(badge, tuple(caveats), tuple(explanations), successor)


holds_in_germany = norm_tables.in_force  # its name in templates
