"""Cuts a page's body into its sections, as plain text."""

from __future__ import annotations

from collections.abc import Collection
from functools import lru_cache
from html.parser import HTMLParser
from typing import NamedTuple

from markdown import markdown

_EXTENSIONS = ["toc", "admonition", "attr_list", "def_list", "md_in_html", "tables"]
_INLINE = {"a", "abbr", "b", "code", "dfn", "em", "i", "span", "strong", "sub", "sup", "var"}
_NOT_PROSE = {"cite", "form", "math", "nav", "noscript", "script", "summary", "svg", "table"}
# Calculators and exercises have a state.
_SKIPPING = {"data-state", "data-not-searched"}


class Section(NamedTuple):
    """`keywords` are those of the heading's attribute `data-keywords`."""

    anchor: str
    title: str
    keywords: str
    text: str


# The index of each language reads the pages of both.
@lru_cache(maxsize=256)
def sections_of(body: str, headings: tuple[str, ...]) -> tuple[Section, ...]:
    """What stands before the first heading, and then each section whose heading has an id.

    >>> sections_of("Intro\\n\\n## Loads\\nSee q<sub>k</sub> &lt; *5*.", ("h2",))[1]
    Section(anchor='loads', title='Loads', keywords='', text='See q_k < 5.')
    """
    reader = _Reader(headings)
    reader.feed(markdown(body, extensions=_EXTENSIONS))
    return tuple(
        Section(anchor, _joined(title), keywords, _joined(text))
        for anchor, title, keywords, text in reader.sections
    )


def _joined(pieces: list[str]) -> str:
    return " ".join("".join(pieces).split())


class _Reader(HTMLParser):
    """Leaves out tables and calculators, whose figures mean nothing in a line of text."""

    def __init__(self, headings: Collection[str]) -> None:
        super().__init__()
        self.headings = headings
        self.pieces: list[str] = []
        self.sections: list[tuple[str, list[str], str, list[str]]] = [("", [], "", self.pieces)]
        self.skipped: list[str] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = dict(attrs)
        if self.skipped:
            self.skipped += [tag] if tag == self.skipped[0] else []
        elif tag in _NOT_PROSE or not _SKIPPING.isdisjoint(attributes):
            self.skipped.append(tag)
        elif tag in self.headings and (anchor := attributes.get("id")):
            self.pieces = []
            self.sections.append((anchor, self.pieces, attributes.get("data-keywords") or "", []))
        elif tag == "sub":
            self.pieces.append("_")
        elif tag not in _INLINE:
            self.pieces.append(" ")

    def handle_endtag(self, tag: str) -> None:
        if self.skipped:
            if tag == self.skipped[-1]:
                self.skipped.pop()
        elif tag in self.headings:
            *_, self.pieces = self.sections[-1]

    def handle_data(self, data: str) -> None:
        if not self.skipped:
            self.pieces.append(data)
