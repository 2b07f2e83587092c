"""One module for each kind of page. Its `pages(lang)` yields that language's `Page`s."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from generator.discovery import modules_in
from generator.errors import BuildError
from generator.page import NAV_GROUPS, Page, Place
from norm_tables import LANGUAGES


def all_pages() -> list[Page]:
    modules = modules_in(__name__)
    pages = [page for lang in LANGUAGES for module in modules for page in module.pages(lang)]
    check_pages(pages)
    return pages


def check_pages(pages: list[Page]) -> None:
    faults = list(_faults(pages))
    if faults:
        raise BuildError("\n".join(faults))


def _faults(pages: list[Page]) -> Iterator[str]:
    places = Counter(page.place for page in pages)
    for page in pages:
        lang, path = page.place
        if places[page.place] > 1:
            yield f"{lang}/{path} is written more than once"
        if page.parent and Place(lang, page.parent) not in places:
            yield f"{lang}/{path} names the parent {page.parent}, which does not exist"
        if page.nav and page.nav.group not in NAV_GROUPS:
            yield f"{lang}/{path}: the menu's groups are {', '.join(NAV_GROUPS)}"
        for other in LANGUAGES:
            if Place(other, path) not in places:
                yield f"{other}/{path} is missing: every page needs both languages"
