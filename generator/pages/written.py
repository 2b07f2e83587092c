"""The written pages in docs/de and docs/en: Markdown, rendered by Jinja first."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from jinja2 import TemplateError
from mkdocs.utils.meta import get_data

from calc import InputError
from generator.errors import BuildError
from generator.page import Nav, Page, Place
from generator.paths import DOCS
from generator.templating import render_markdown


def pages(lang: str) -> Iterator[Page]:
    for source in sorted((DOCS / lang).rglob("*.md")):
        path = source.relative_to(DOCS / lang).with_suffix(".html").as_posix()
        yield read_page(source, Place(lang, path))


def read_page(source: Path, place: Place) -> Page:
    """The front matter holds the fields of `Page`, with `nav` as a mapping."""
    text, fields = get_data(source.read_text("utf-8-sig"))
    try:
        nav = Nav(**fields.pop("nav")) if "nav" in fields else None
        body = render_markdown(text, place)
        return Page(place, body=body, nav=nav, **{"layout": "prose", **fields})
    except (TemplateError, TypeError, KeyError, InputError) as error:
        raise BuildError(f"{source}: {type(error).__name__}: {error}") from error
