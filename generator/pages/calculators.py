"""One page for each calculator, with the reference of its inputs and results, and their list."""

from __future__ import annotations

from collections.abc import Iterator

import calc
from calc.links import calculator_path
from calc.reference import describe
from calc.web.widget import widget_html
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import html_block, render
from generator.views.topics import TOPIC_ORDER, calculators_on

_INDEX = "calculators/index.html"


def pages(lang: str) -> Iterator[Page]:
    place = Place(lang, _INDEX)
    by_topic = {topic: calculators_on(topic) for topic in TOPIC_ORDER}
    yield Page(
        place,
        say("calculators.title").get(lang),
        render("calculator_index.html.jinja", place, by_topic=by_topic),
        description=say("calculators.lead").get(lang),
        nav=Nav("tools", 10),
    )
    for calculator in map(calc.calculator, calc.calculator_ids()):
        yield _calculator_page(calculator, Place(lang, calculator_path(calculator.id)))


def _calculator_page(calculator: calc.Calculator, place: Place) -> Page:
    lang = place.lang
    widget = html_block(widget_html(calculator.id, lang, place.root, own_page=True))
    body = render(
        "calculator.html.jinja",
        place,
        own=calculator,
        widget=widget,
        reference=describe(calculator),
        related=[other for other in calculators_on(calculator.topic) if other.id != calculator.id],
    )
    return Page(
        place, calculator.title.get(lang), body, calculator.summary.get(lang), parent=_INDEX
    )
