"""Scores the search on a file of queries and the rows that would answer them."""

from __future__ import annotations

import tomllib
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from generator.page import Page
from generator.search.index import build_index
from generator.search.runner import run_queries
from norm_tables import LANGUAGES

TOP = 3


class Outcome(NamedTuple):
    """`found` has the first hits of any kind or, where no row is wanted, the first rows."""

    text: str
    wanted: list[str]
    found: list[str]

    @property
    def is_right(self) -> bool:
        """A row's variant counts as the row; a variant that is asked for must be the very one.

        >>> Outcome("RC", ["beton"], ["beton+a"]).is_right
        True
        >>> Outcome("RC", ["beton+a"], ["beton"]).is_right
        False
        """
        if not self.wanted:
            return not self.found
        return any(hit in self.wanted or hit.partition("+")[0] in self.wanted for hit in self.found)

    def __str__(self) -> str:
        return f"{self.text!r} wants {self.wanted or 'no row'}, found {self.found or 'nothing'}"


def read_queries(path: Path) -> list[dict[str, Any]]:
    queries: list[dict[str, Any]] = tomllib.loads(path.read_text("utf-8")).get("query", [])
    for query in queries:
        if query.get("lang") not in LANGUAGES or not {"text", "rows"} <= query.keys():
            raise ValueError(f"{path}: a query needs text, rows and lang (de or en): {query}")
    return queries


def score(path: Path, pages: Sequence[Page] = ()) -> list[Outcome]:
    queries = read_queries(path)
    outcomes = []
    for lang in LANGUAGES:
        index = build_index(lang, pages)
        asked = [query for query in queries if query["lang"] == lang]
        known = {entry["id"] for entry in index["entries"]}
        if unknown := {row for query in asked for row in query["rows"]} - known:
            raise ValueError(f"{path}: there are no rows {sorted(unknown)}")
        answers = run_queries(index, [{"text": query["text"]} for query in asked], 10)["answers"]
        for query, answer in zip(asked, answers, strict=True):
            found = [hit["id"] for hit in answer["hits"] if query["rows"] or hit["kind"] == "row"]
            outcomes.append(Outcome(query["text"], query["rows"], found[:TOP]))
    return outcomes
