"""A whole calculator as HTML, complete before Python starts in the browser."""

from __future__ import annotations

import json
from collections.abc import Mapping

import norm_tables
from calc import links, registry
from calc.definition import Calculator
from calc.spreadsheet import MOST_BYTES
from calc.web.answer import answer_html
from calc.web.case import Case, solve
from calc.web.form import form_html
from calc.web.inputs_table import inputs_html
from calc.web.inputs_table import say as say_for_sheet
from calc.web.markup import escape, tag
from calc.web.view import View, say


def widget_html(
    calculator_id: str,
    lang: str,
    root: str,
    inputs: Mapping[str, object] | None = None,
    own_page: bool = False,
    instance: str = "",
) -> str:
    """`instance` tells two copies of one calculator on a page apart."""
    calculator = registry.calculator(calculator_id)
    case = solve(calculator, inputs or {})
    for error in case.errors.values():
        raise error
    name = "-".join(filter(None, [calculator_id, instance]))
    view = View(lang, root, f"la-{name}")
    form = tag(
        "form",
        form_html(calculator, case.reading, {}, view),
        class_="la-calc__form",
        aria_label=say("form", title=calculator.title).get(lang),
        autocomplete="off",
        novalidate=True,
    )
    answer = "".join(
        [
            tag("div", class_="la-calc__runtime", role="status"),
            tag("noscript", tag("p", view.words(say("no_script")), class_="la-calc__refusal")),
            tag("div", outcome_html(case, view, unfolded=own_page), class_="la-calc__answer"),
            tag(
                "div",
                _actions(case, view, own_page),
                class_="la-calc__actions la-needs-script",
                data_calc_actions=True,
            ),
            tag("p", class_="la-visually-hidden", role="status", data_calc_status=True),
        ]
    )
    return tag(
        "div",
        tag(
            "div",
            form + _import_panel(calculator, view) + tag("div", answer, class_="la-calc__side"),
            class_="la-calc__layout",
        ),
        class_="la-calc",
        id=view.id,
        data_calculator=calculator_id,
        data_name=name,
        data_own_page=own_page,
        data_inputs=json.dumps(case.reading.as_typed(lang))
        if inputs or calculator.unnamed_edition
        else None,
        data_state="loading",
    )


def outcome_html(case: Case, view: View, *, unfolded: bool) -> str:
    """The answer, or in its place the reasons why there is none."""
    if case.result is not None:
        answer = answer_html(case.calculator, case.result, view, unfolded=unfolded)
        return (_in_place_of_the_form(case, view) if unfolded else "") + answer
    at_a_field = {entry.name for entry in case.reading.walk() if entry.active}
    items = "".join(
        tag("li", escape((error.label if name in at_a_field else error.message).get(view.lang)))
        for name, error in case.errors.items()
    )
    content = tag("p", view.words(say("no_result"))) + tag("ul", items)
    return tag("div", content, class_="la-calc__refusal")


def _in_place_of_the_form(case: Case, view: View) -> str:
    """Part of each answer, since a browser does not wait for Python when it prints."""
    edition = norm_tables.edition(case.reading.inputs.edition)
    content = tag("p", tag("strong", view.words(edition.name))) + inputs_html(case.reading, view)
    return tag("div", content, class_="la-print-only")


def _actions(case: Case, view: View, own_page: bool) -> str:
    def button(command: str, **attributes: str) -> str:
        words = view.words(say(command))
        return tag(
            "button", words, type="button", class_="la-button", data_command=command, **attributes
        )

    def sheet_button(command: str, style: str = "la-button") -> str:
        words = view.words(say_for_sheet(command))
        return tag("button", words, type="button", class_=style, data_sheet_command=command)

    buttons = [sheet_button("add", "la-button la-button--primary la-button--add")]
    buttons += [sheet_button("copy"), sheet_button("print")] if own_page else [sheet_button("copy")]
    buttons += (
        [button("compare", aria_pressed="false")] if len(case.calculator.editions) > 1 else []
    )
    buttons += [button("copy_link"), button("reset")]
    if not own_page:
        address = f"{view.root}{view.lang}/{links.calculator_path(case.calculator.id)}"
        words = view.words(say("own_page"))
        buttons.append(tag("a", words, class_="la-button", href=address, data_own_page_link=True))
    return "".join(buttons)


def _import_panel(calculator: Calculator, view: View) -> str:
    rows = calculator.importable_list
    if rows is None:
        return ""
    chooser = tag("input", None, type="file", accept=".csv,.tsv,.txt,text/csv,text/plain")
    parts = [
        tag("summary", view.words(say("import"))),
        tag("p", view.words(rows.words(f"{rows.name}_import"))),
        tag("label", view.words(say("import_cells")) + tag("textarea", rows=5, spellcheck="false")),
        tag("button", view.words(say("import_go")), type="button", class_="la-button"),
        tag("label", view.words(say("import_file")) + chooser),
        tag("div", role="status"),
    ]
    style = "la-calc__import la-needs-script"
    return tag(
        "details", "".join(parts), class_=style, data_import=True, data_most_bytes=MOST_BYTES
    )
