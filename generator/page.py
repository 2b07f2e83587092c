"""What a page module hands to the build."""

from __future__ import annotations

from typing import NamedTuple

# "header" is the bar at the top; the others are the side menu's groups, from top to bottom.
NAV_GROUPS = ("header", "topics", "tools", "reference", "learn")


class Place(NamedTuple):
    """A page's address: its language, and its path within that language's folder.

    >>> place = Place("de", "tables/en-6-2.html")
    >>> place.home, place.root
    ('../', '../../')
    """

    lang: str
    path: str

    @property
    def home(self) -> str:
        """The way from the page to its language's folder."""
        return "../" * self.path.count("/")

    @property
    def root(self) -> str:
        """The way from the page to the site's root."""
        return f"../{self.home}"


class Nav(NamedTuple):
    """A page's entry in the menu. Without a `label`, it shows the page's title."""

    group: str
    order: int
    label: str = ""


class Page(NamedTuple):
    """One page in one language. `body` is Markdown; all other texts are plain.

    The build puts the title above the body. `parent` is the path of the page one level up, for
    the breadcrumb and the menu. `layout` is "wide", "prose" (narrow, with a list of its
    sections) or "home".
    """

    place: Place
    title: str
    body: str
    description: str = ""
    keywords: str = ""
    nav: Nav | None = None
    parent: str = ""
    layout: str = "wide"
