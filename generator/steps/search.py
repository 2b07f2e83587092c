"""Writes the search index."""

from collections.abc import Sequence
from pathlib import Path

from generator.page import Page
from generator.search.index import write_index

LABEL = "Indexing for search"


def stage(folder: Path, pages: Sequence[Page]) -> None:
    write_index(folder / "assets" / "search", pages)
