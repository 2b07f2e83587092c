"""Jinja, set up so that a template prints bilingual text and figures in the page's language."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import cache, partial
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined, pass_context
from jinja2.runtime import Context
from markupsafe import Markup

import norm_tables
from calc import links
from calc.web.markup import inline
from generator.discovery import modules_in
from generator.page import Place
from generator.paths import PACKAGE
from generator.phrasebook import say
from generator.views import rows
from generator.views.standing import holds_in_germany, standing
from norm_tables import Text, wording
from norm_tables.text import format_number


def render(template: str, place: Place, /, **values: object) -> Markup:
    """A file of generator/templates as one block of HTML, which Markdown leaves as it is."""
    return html_block(render_inline(template, place, **values))


def render_inline(template: str, place: Place, /, **values: object) -> Markup:
    html = _environment(place.lang).get_template(template).render(_context(place), **values)
    return Markup(re.sub(r"\n\s+", "\n", html.strip()))


def render_markdown(source: str, place: Place, /, **values: object) -> str:
    return _environment(place.lang).from_string(source).render(_context(place), **values)


def html_block(html: str) -> Markup:
    return Markup(f'<div class="la-block">{html}</div>')


def _context(place: Place) -> dict[str, object]:
    return {"place": place, "home": place.home, "root": place.root}


@cache
def _environment(lang: str) -> Environment:
    environment = Environment(
        loader=FileSystemLoader(PACKAGE / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=partial(_printable, lang),
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
        # Jinja's own "{#" would swallow Markdown's heading anchors, "{#anchor}".
        comment_start_string="{##",
        comment_end_string="##}",
    )
    environment.filters.update(
        plain=lambda text: text.get(lang),
        inline=_typeset,
        standing=standing,
        holds_in_germany=holds_in_germany,
        quotation=rows.quotation,
        variant_cell=rows.variant_cell,
        footnotes_on=rows.footnotes_on,
        calculator_links=rows.calculator_links,
        number=lambda value, decimals=None: format_number(value, lang, decimals),
    )
    environment.globals.update(
        lang=lang, t=say, data=norm_tables, wording=wording, links=links, **_embeds()
    )
    return environment


def _printable(lang: str, value: object) -> object:
    if isinstance(value, Text):
        return _typeset(value.get(lang))
    return format_number(value, lang) if isinstance(value, float) else value


@cache
def _typeset(words: str) -> Markup:
    return Markup(inline(words))


def _embeds() -> dict[str, Callable[..., object]]:
    return {
        name: _given_place(getattr(module, name))
        for module in modules_in("generator.embeds")
        for name in module.__all__
    }


def _given_place(embed: Callable[..., object]) -> Callable[..., object]:
    @pass_context
    def call(context: Context, /, *arguments: Any, **keywords: Any) -> object:
        return embed(context["place"], *arguments, **keywords)

    return call
