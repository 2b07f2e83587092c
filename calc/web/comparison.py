"""The same case in every edition, side by side."""

from __future__ import annotations

import math

import norm_tables
from calc.inputs.editions import carry_over
from calc.web.answer import notes_html, scrolling_table
from calc.web.case import Case, solve
from calc.web.markup import escape, tag
from calc.web.view import View, say
from calc.working.result import warning
from norm_tables import Text
from norm_tables.text import join

_ABSENT = "–"


def comparison_html(case: Case, view: View) -> str:
    typed = case.reading.as_typed(view.lang)
    cases = {
        edition: solve(case.calculator, carry_over(case.reading, typed, edition))
        for edition in case.calculator.editions
    }
    names = (view.words(norm_tables.edition(edition).short_name) for edition in cases)
    head = tag("td") + "".join(tag("th", name, scope="col") for name in names)
    rows = _input_rows(list(cases.values()), view) + _result_rows(case, list(cases.values()), view)
    table = scrolling_table(
        view.words(say("comparison")), tag("thead", tag("tr", head)) + tag("tbody", rows)
    )
    return tag("div", table + _cautions(case, cases, view), class_="la-comparison")


def _input_rows(cases: list[Case], view: View) -> str:
    """Only the inputs that read differently, such as a category with another code."""
    labels: dict[str, Text] = {}
    shown: dict[str, list[str]] = {}
    for column, case in enumerate(cases):
        for entry in case.reading.walk():
            if entry.active and entry.value is not None and not entry.rows:
                labels[entry.name] = join(
                    ", ", filter(None, [entry.inputs.place, entry.field.label])
                )
                cells = shown.setdefault(entry.name, [_ABSENT] * len(cases))
                cells[column] = view.words(entry.description)
    return "".join(
        _row(view.words(labels[name]), [tag("td", cell) for cell in cells])
        for name, cells in shown.items()
        if name != "edition" and len(set(cells)) > 1
    )


def _result_rows(own: Case, cases: list[Case], view: View) -> str:
    calculator = own.calculator
    return "".join(
        _row(view.words(calculator.words(name)), [_result(name, case, own, view) for case in cases])
        for name in calculator.results
        if any(case.result and name in case.result.values for case in cases)
    )


def _result(name: str, case: Case, own: Case, view: View) -> str:
    if case.result is None or name not in case.result.values:
        return tag("td", _ABSENT)
    content = view.words(case.result.outputs[name].text)
    value, reference = case.result.values[name], own.result and own.result.values.get(name)
    if not (isinstance(value, float) and isinstance(reference, float)) or math.isclose(
        value, reference
    ):
        return tag("td", content)
    key, sign = ("higher", "▲") if value > reference else ("lower", "▼")
    mark = tag("span", sign, aria_hidden="true")
    spoken = tag("span", view.words(say(key)), class_="la-visually-hidden")
    return tag("td", tag("strong", f"{content} {mark}{spoken}"))


def _row(label: str, cells: list[str]) -> str:
    return tag("tr", tag("th", label, scope="row") + "".join(cells))


def _cautions(own: Case, cases: dict[str, Case], view: View) -> str:
    """Why an edition has no answer, and what casts doubt on another's."""
    refusals, notes = "", []
    for edition, case in cases.items():
        name = norm_tables.edition(edition).short_name
        for error in list(case.errors.values())[:1]:
            words = join(": ", [name, error.label, error.reason]).get(view.lang)
            refusals += tag("li", escape(words), class_="la-advice__item la-advice__item--info")
        if case.result and edition != own.reading.inputs.edition:
            notes += [
                warning(join(": ", [name, note.text]))
                for note in case.result.notes
                if note.kind in ("disagreement", "warning", "doubtful")
            ]
    return (tag("ul", refusals, class_="la-advice") if refusals else "") + notes_html(notes, view)
