"""What changed between the editions, for anyone who assesses an existing building."""

from __future__ import annotations

from collections.abc import Iterator

import norm_tables
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import render
from generator.views.editions import differing_rules, renamed_codes, uses_by_role


def pages(lang: str) -> Iterator[Page]:
    place = Place(lang, "editions.html")
    oldest_first = norm_tables.editions("imposed")[::-1]
    body = render(
        "editions.html.jinja",
        place,
        editions=oldest_first,
        renamed=[(e, renamed_codes(e.id)) for e in oldest_first if e.status == "withdrawn"],
        uses=uses_by_role(),
        rules={
            action: (norm_tables.editions(action.id)[::-1], rules)
            for action in norm_tables.actions()
            if (rules := differing_rules(action.id))
        },
    )
    yield Page(
        place,
        say("editions.title").get(lang),
        body,
        description=say("editions.lead").get(lang),
        keywords=say("editions.keywords").get(lang),
        nav=Nav("reference", 30, say("editions.nav").get(lang)),
    )
