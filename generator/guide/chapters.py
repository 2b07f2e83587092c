"""The guide's pages in reading order. Titles and summaries stay in each page's front matter."""

from __future__ import annotations

from typing import NamedTuple

from mkdocs.utils.meta import get_data

from generator.paths import DOCS

CHAPTERS = (
    *("actions", "self-weight", "categories", "load-spreading", "partitions", "reduction"),
    *("vehicles", "roofs-railings", "snow", "wind", "combinations", "annex", "building"),
)


class Chapter(NamedTuple):
    number: int
    path: str
    title: str
    description: str


def chapters(lang: str) -> list[Chapter]:
    return [_chapter(number, name, lang) for number, name in enumerate(CHAPTERS, start=1)]


def _chapter(number: int, name: str, lang: str) -> Chapter:
    _, fields = get_data((DOCS / lang / "guide" / f"{name}.md").read_text("utf-8-sig"))
    return Chapter(number, f"guide/{name}.html", fields["title"], fields["description"])
