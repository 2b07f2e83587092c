"""Entries for the site's pages, the sections of the written ones and the glossary's terms."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from generator.page import Page
from generator.search.entry import Entry, split_keywords, terms
from generator.search.sections import Section, sections_of

GLOSSARY = "glossary.html"
# Its sections only repeat the titles of the guide's chapters.
_EXERCISES = "exercises.html"
# The home page, and pages whose content has entries of its own.
_LEFT_OUT = re.compile(r"index\.html|(tables|calculators|clauses)/(?!index\.html).*")


def page_entries(pages: Sequence[Page], lang: str) -> Iterator[Entry]:
    """Each is also found by the title and keywords that it has in the other language."""
    versions: dict[str, list[Page]] = {}
    for page in sorted(pages, key=lambda page: page.place.lang != lang):
        if not _LEFT_OUT.fullmatch(page.place.path):
            versions.setdefault(page.place.path, []).append(page)
    for path, (page, *translations) in versions.items():
        lead, *sections = _sections(page)
        translated = [section for other in translations for section in _sections(other)[1:]]
        yield Entry(
            id=f"page:{path}",
            kind="page",
            path=path,
            title=page.title,
            details=page.description,
            usual=not page.parent,
            terms=terms(
                name=[version.title for version in (page, *translations)],
                keyword=[w for v in (page, *translations) for w in split_keywords(v.keywords)],
                text=[page.description, lead.text],
            ),
        )
        for section in sections:
            yield _section_entry(page, section, translated)


def _sections(page: Page) -> tuple[Section, ...]:
    if page.place.path == GLOSSARY:
        return sections_of(page.body, ("dt",))
    has_prose = page.layout == "prose" and page.place.path != _EXERCISES
    return sections_of(page.body if has_prose else "", ("h2",))


def _section_entry(page: Page, section: Section, translated: list[Section]) -> Entry:
    path = f"{page.place.path}#{section.anchor}"
    same = [section, *(other for other in translated if other.anchor == section.anchor)]
    is_term = page.place.path == GLOSSARY
    return Entry(
        id=f"page:{path}",
        kind="term" if is_term else "page",
        path=path,
        title=section.title,
        details=section.text,
        context="" if is_term else page.title,
        terms=terms(
            name=[version.title for version in same],
            keyword=[word for version in same for word in split_keywords(version.keywords)],
            text=[section.text],
        ),
    )
