"""What the theme shows around every page: menu, header and footer, ready to print."""

from __future__ import annotations

from collections.abc import Sequence

import norm_tables
from generator.page import NAV_GROUPS, Page
from generator.paths import version
from generator.phrasebook import say
from norm_tables.text import join

_WORDS = (
    *("skip", "menu", "home", "breadcrumb", "contents", "search", "search_hint"),
    *("dark_scheme", "language_name", "tagline", "enter"),
)


def frame(lang: str, pages: Sequence[Page]) -> dict[str, object]:
    """The menu holds only pages that ask for it, so its size does not grow with the tables."""
    own = [page for page in pages if page.place.lang == lang]
    links = {group: _links(group, own) for group in NAV_GROUPS}
    editions = join("; ", (edition.name for edition in norm_tables.editions() if edition.actions))
    return {
        **{key: say(f"site.{key}").get(lang) for key in _WORDS},
        "notice": say("site.notice", editions=editions).get(lang),
        "version": say("site.version", version=version()).get(lang),
        "header": links.pop("header"),
        "groups": [
            {"label": say(f"site.group_{group}").get(lang), "links": entries}
            for group, entries in links.items()
            if entries
        ],
    }


def _links(group: str, pages: Sequence[Page]) -> list[dict[str, str]]:
    entries = sorted(
        (page.nav.order, page.place.path, page.nav.label or page.title)
        for page in pages
        if page.nav and page.nav.group == group
    )
    return [{"path": path, "label": label} for _, path, label in entries]
