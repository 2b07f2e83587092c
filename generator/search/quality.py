"""Scores the search on a file of queries and the hits that would answer them.

docs/manual/search.md describes the file.
"""

from __future__ import annotations

import tomllib
from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote

from generator.page import Page
from generator.search.index import build_index
from generator.search.runner import run_queries
from norm_tables import LANGUAGES

TOP = 3


class Query(NamedTuple):
    """`rows` and `harmless` are ids of any kind of entry, or patterns such as `typ-8-pv-*`."""

    text: str
    lang: str
    rows: Sequence[str]
    harmless: Sequence[str] = ()
    shows: str = ""
    link: str = ""


class Hit(NamedTuple):
    id: str
    title: str = ""
    figures: str = ""
    link: str = ""

    def is_among(self, patterns: Iterable[str]) -> bool:
        """A row's variant counts as the row; a variant that is asked for must be the very one.

        >>> Hit("beton+a").is_among(["bet*n"]), Hit("beton").is_among(["beton+a"])
        (True, False)
        """
        names = (self.id, self.id.partition("+")[0])
        return any(fnmatchcase(name, pattern) for name in names for pattern in patterns)

    def __str__(self) -> str:
        return f"{self.id} ({self.figures or self.link})"


class Outcome(NamedTuple):
    query: Query
    first: list[Hit]

    @property
    def is_right(self) -> bool:
        """A wanted hit is among the first or, if none is wanted, no figure is."""
        query = self.query
        if not query.rows:
            return not any(map(self._misleads, self.first))
        return any(
            hit.is_among(query.rows)
            and query.shows in f"{hit.title} {hit.figures}"
            and set(filter(None, query.link.split("&")))
            <= set(hit.link.partition("?")[2].split("&"))
            for hit in self.first
        )

    @property
    def is_misleading(self) -> bool:
        """The first hit shows a figure, and is of something else than was asked for."""
        return any(map(self._misleads, self.first[:1]))

    def _misleads(self, hit: Hit) -> bool:
        return bool(hit.figures) and not hit.is_among([*self.query.rows, *self.query.harmless])

    def __str__(self) -> str:
        query = self.query
        wanted = " ".join([*query.rows, query.shows, query.link]).strip() or "no figure"
        return (
            f"{query.text!r} wants {wanted}, found {', '.join(map(str, self.first)) or 'nothing'}"
        )


def read_queries(path: Path) -> list[Query]:
    queries = []
    for fields in tomllib.loads(path.read_text("utf-8")).get("query", []):
        is_complete = {"text", "rows"} <= fields.keys() <= set(Query._fields)
        if not is_complete or fields.get("lang") not in LANGUAGES:
            raise ValueError(
                f"{path}: a query needs text, rows and lang (de or en), "
                f"and may have harmless, shows and link: {fields}"
            )
        queries.append(Query(**fields))
    return queries


def score(path: Path, pages: Sequence[Page] = ()) -> list[Outcome]:
    queries = read_queries(path)
    outcomes = []
    for lang in LANGUAGES:
        asked = [query for query in queries if query.lang == lang]
        if not asked:
            continue
        index = build_index(lang, pages)
        known = [entry["id"] for entry in index["entries"]]
        patterns = {pattern for query in asked for pattern in (*query.rows, *query.harmless)}
        # Pages are indexed only where they are given.
        unknown = [
            pattern
            for pattern in sorted(patterns)
            if not pattern.startswith("page:") and not any(fnmatchcase(k, pattern) for k in known)
        ]
        if unknown:
            raise ValueError(f"{path}: there are no entries {unknown}")
        answers = run_queries(index, [{"text": query.text} for query in asked], TOP)["answers"]
        for query, answer in zip(asked, answers, strict=True):
            outcomes.append(Outcome(query, [_hit(hit) for hit in answer["hits"]]))
    return outcomes


def _hit(hit: dict[str, Any]) -> Hit:
    values = hit.get("values", ()) if hit.get("numeric") else ()
    figures = [*(value["text"] for value in values), *hit.get("sums", ())]
    return Hit(hit["id"], hit["title"], "; ".join(figures), unquote(hit["path"]))
