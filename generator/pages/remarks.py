"""Every remark on the sources, with links back to the cells and clauses that it bears on."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import norm_tables
from calc import links
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import render
from generator.views.rows import Link, own_remarks
from norm_tables import Table
from norm_tables.text import join
from norm_tables.wording import full_name

# What may change a design comes first.
_KINDS = ("disagreement", "doubtful", "corrected", "caution")


def pages(lang: str) -> Iterator[Page]:
    place = Place(lang, "remarks.html")
    uses = defaultdict(list)
    for names, link in _holders():
        for name in dict.fromkeys(names):
            uses[name].append(link)
    by_kind = {kind: [r for r in norm_tables.remarks() if r.kind == kind] for kind in _KINDS}
    yield Page(
        place,
        say("remarks.title").get(lang),
        render("remarks.html.jinja", place, by_kind=by_kind, uses=uses),
        description=say("remarks.lead").get(lang),
        keywords=say("remarks.keywords").get(lang),
        nav=Nav("reference", 50),
    )


def _holders() -> Iterator[tuple[Sequence[str], Link]]:
    for table in norm_tables.tables():
        yield from _holders_in(table)
    for clause in norm_tables.clauses():
        label = join(": ", [norm_tables.cite(clause.citation), clause.title])
        yield clause.remarks, Link(label, links.clause_path(clause))


def _holders_in(table: Table) -> Iterator[tuple[Sequence[str], Link]]:
    source = norm_tables.cite(table.citation)
    names = [*table.remarks, *(name for column in table.columns for name in column.remarks)]
    yield names, Link(source, links.table_path(table.id))
    for row in table.rows:
        if names := own_remarks(row):
            label = join(": ", [norm_tables.cite(row.citation), full_name(row)])
            yield names, Link(label, links.row_path(row))
