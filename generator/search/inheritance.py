"""Lends a row's keywords to its counterparts in the other editions, where that is safe."""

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


def _sole_counterparts(rows: list[Row]) -> Iterator[tuple[Row, Row]]:
    by_id = {row.id: row for row in rows}
    links = {(row.id, other) for row in rows for other in row.counterparts if other in by_id}
    links |= {(other, row_id) for row_id, other in links}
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
