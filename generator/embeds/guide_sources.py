"""Citations, constants and remarks within running text.

`key` is a clause's key, such as "reduction.area", or with `footnote` the id of a table.
"""

from __future__ import annotations

from markupsafe import Markup

import norm_tables
from calc.working.sources import source_of
from generator.page import Place
from generator.templating import render, render_inline
from norm_tables import DEFAULT_EDITION, Clause, Footnote, Text
from norm_tables.wording import measure

__all__ = ["caveat", "cite", "constant"]


def cite(place: Place, key: str, edition: str = DEFAULT_EDITION, footnote: str = "") -> Markup:
    source = source_of(_rule(key, edition, footnote))
    return render_inline("guide_citation.html.jinja", place, source=source)


def constant(
    place: Place, key: str, name: str, edition: str = DEFAULT_EDITION, footnote: str = ""
) -> Text:
    figure = _rule(key, edition, footnote).constants[name]
    return measure(figure.value, figure.unit)


def caveat(place: Place, remark_id: str) -> Markup:
    """A remark on the sources, in full."""
    return render("guide_caveat.html.jinja", place, remark=norm_tables.remark(remark_id))


def _rule(key: str, edition: str, footnote: str) -> Clause | Footnote:
    if footnote:
        return norm_tables.table(key).footnotes[footnote]
    return norm_tables.clause(edition, key)
