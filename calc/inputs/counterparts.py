"""The row of another edition that covers the same use or material."""

from __future__ import annotations

from collections.abc import Iterable

from norm_tables import Row


def counterpart(row: Row, candidates: Iterable[Row]) -> Row | None:
    """Rows name their counterparts in the default edition, best match first."""
    own = (row.id, *row.counterparts)
    ranked = [
        ((position, theirs.index(link), candidate.code != row.code), candidate)
        for candidate in candidates
        for theirs in [(candidate.id, *candidate.counterparts)]
        for position, link in enumerate(own)
        if link in theirs
    ]
    return min(ranked, key=lambda match: match[0])[1] if ranked else None
