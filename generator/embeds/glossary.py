"""Links into the glossary, for any page."""

from __future__ import annotations

from markupsafe import Markup

import norm_tables
from generator.page import Place
from generator.templating import render_inline
from generator.views.glossary import terms

__all__ = ["term", "terms_of"]


def term(place: Place, term_id: str, words: str = "") -> Markup:
    """The term's name, or other `words`, linked to its entry."""
    return render_inline("glossary_link.html.jinja", place, entry=terms()[term_id], words=words)


def terms_of(place: Place, *, table: str = "", calculator: str = "") -> Markup:
    """A line of links to the terms that concern a table or a calculator, if there are any."""
    found = [
        entry
        for entry in terms().values()
        if calculator in entry.calculators or (table and entry.concerns(norm_tables.table(table)))
    ]
    return render_inline("glossary_terms.html.jinja", place, entries=found)
