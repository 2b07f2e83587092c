"""Worked examples, by their names in generator/guide/examples.py. No figure is typed on a page."""

from __future__ import annotations

from markupsafe import Markup

import calc
from calc.web.answer import grids_html, working_html
from calc.web.view import View
from generator.embeds.calculators import calculator
from generator.guide.examples import case, solved
from generator.page import Place
from generator.templating import html_block, render
from norm_tables import Text

__all__ = ["given", "result", "result_table", "try_out", "working"]


def given(place: Place, example: str, name: str) -> Text:
    """An input with its unit."""
    return _unbroken(case(example).given(name))


def result(place: Place, example: str, name: str) -> Text:
    """A result with its unit, rounded as the calculator shows it."""
    return _unbroken(solved(example).outputs[name].text)


def working(place: Place, example: str, *symbols: str, folded: bool = False) -> Markup:
    """The steps with their sources: all, or only those whose result has one of the `symbols`."""
    steps = solved(example).steps
    if unknown := set(symbols) - {step.symbol for step in steps}:
        raise KeyError(f"{example} has no step for {', '.join(sorted(unknown))}")
    if symbols:
        steps = tuple(step._replace(section=None) for step in steps if step.symbol in symbols)
    html = Markup(working_html(steps, View(place.lang, place.root)))
    return render("guide_working.html.jinja", place, steps=html, folded=folded)


def result_table(place: Place, example: str) -> Markup:
    """The table of a result that has one, such as the layers of a build-up."""
    own = calc.calculator(case(example).calculator)
    return html_block(grids_html(own, solved(example), View(place.lang, place.root)))


def try_out(place: Place, example: str) -> Markup:
    """The live calculator, filled in with the example."""
    calculator_id, inputs = case(example)
    return calculator(place, calculator_id, "", **inputs)


def _unbroken(text: Text) -> Text:
    return Text(*(words.replace(" ", "\u00a0") for words in text))
