"""A row's counterparts in the other editions: which they are, and the keywords that they lend."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence

from generator.search.entry import all_keywords, both
from norm_tables import Row, Table


def inherited_keywords(
    tables: Sequence[Table], not_inheriting: Collection[str]
) -> dict[str, list[str]]:
    """The keywords that each row gains, by row id.

    A word must never lead to a category that does not cover it. So it passes only to the one
    counterpart that a row has in a table, and not if another row there has it already.
    """
    by_id = {table.id: table for table in tables}
    gained: dict[str, list[str]] = defaultdict(list)
    for donor, heir in _sole_counterparts([row for table in tables for row in table.entries]):
        if heir.id in not_inheriting:
            continue
        own = _phrases([heir])
        claimed = _phrases(by_id[heir.table].entries) - own
        gained[heir.id] += [
            keyword for keyword in all_keywords(donor.keywords) if keyword.casefold() not in claimed
        ]
    return dict(gained)


def same_rows(tables: Sequence[Table]) -> dict[str, list[str]]:
    """By row id, what the other editions have in its place. A variant goes by its own name."""
    rows = [row for table in tables for row in table.entries]
    variants = {v.name.de: f"{row.id}+{v.footnote}" for row in rows for v in row.variants}
    links = _links(rows)
    for row in (row for row in rows if row.name.de in variants):
        links |= {(row.id, variants[row.name.de]), (variants[row.name.de], row.id)}
    namesakes = defaultdict(list)
    for table in tables:
        for row in table.entries:
            namesakes[table.topic, row.groups, row.name, row.code].append((table.edition, row.id))
    for found in namesakes.values():
        links |= {(one, other) for own, one in found for edition, other in found if edition != own}
    same = defaultdict(list)
    for row_id, other in sorted(links):
        same[row_id].append(other)
    return dict(same)


def _links(rows: list[Row]) -> set[tuple[str, str]]:
    ids = {row.id for row in rows}
    links = {(row.id, other) for row in rows for other in row.counterparts if other in ids}
    return links | {(other, row_id) for row_id, other in links}


def _sole_counterparts(rows: list[Row]) -> Iterator[tuple[Row, Row]]:
    by_id = {row.id: row for row in rows}
    links = _links(rows)
    choices = Counter((donor, by_id[heir].table) for donor, heir in links)
    for donor, heir in sorted(links):
        if choices[donor, by_id[heir].table] == 1:
            yield by_id[donor], by_id[heir]


def _phrases(rows: Iterable[Row]) -> set[str]:
    return {
        phrase.casefold()
        for row in rows
        for phrase in [*all_keywords(row.keywords), *both([row.name])]
    }
