"""An exercise as HTML, the same at build time and in the browser."""

from __future__ import annotations

import re

import calc
import norm_tables
from calc import links
from calc.exercises.marking import say, stated_tolerance
from calc.exercises.model import Exercise, Solution, Variant
from calc.exercises.seeds import FIRST_SEED
from calc.web.answer import notes_html, working_html
from calc.web.markup import inline, tag
from calc.web.view import View
from calc.working.outcome import Outcome, result_of
from calc.working.result import Result
from norm_tables import Text

_UNIT_GAP = re.compile(r"(?<=\d) (?=(?:[cm]?m[²³]?|kN|kg|g|t)\b)")


def exercise_html(exercise: Exercise, view: View) -> str:
    """The first variant, with a solution that opens without Python."""
    variant, anchor = exercise.variant(FIRST_SEED), f"exercise-{exercise.id}"
    parts = {name: tag("div", html, data_part=name) for name, html in parts_html(variant, view)}
    heading = tag("h3", view.words(exercise.title), id=f"{anchor}--title")
    solution = tag("summary", view.words(say("solution"))) + parts["solution"]
    content = [
        tag("div", heading + parts["variant"], class_="la-exercise__head"),
        parts["task"],
        _form(variant, view, anchor),
        tag("div", class_="la-exercise__feedback", id=f"{anchor}--feedback", role="status"),
        tag("details", solution, class_="la-exercise__solution"),
    ]
    return tag(
        "div",
        "".join(content),
        class_="la-exercise",
        id=anchor,
        role="group",
        aria_labelledby=f"{anchor}--title",
        data_exercise=exercise.id,
        data_seed=FIRST_SEED,
        data_state="ready",
    )


def parts_html(variant: Variant, view: View) -> list[tuple[str, str]]:
    """The parts that change with the seed."""
    working = _working(variant.solution)
    badge = tag("span", view.words(say("variant", seed=variant.seed)), class_="la-badge")
    return [
        ("variant", _edition_badge(working.edition, view) + " " + badge),
        (
            "task",
            tag("p", _UNIT_GAP.sub("\u00a0", view.words(variant.task))) + _look_up(working, view),
        ),
        ("solution", _solution(variant.solution, working, view)),
    ]


def _working(solution: Solution) -> Result:
    """Only the steps that lead to the answer, and the remarks on their sources."""
    whole = solution.run.result
    own = result_of(Outcome({"answer": solution.answer}), whole.calculator, whole.edition)
    headings = {id(step.result): step.section for step in whole.steps}
    steps = (step._replace(section=headings.get(id(step.result))) for step in own.steps)
    return own._replace(steps=tuple(steps))


def _edition_badge(edition_id: str, view: View) -> str:
    edition = norm_tables.edition(edition_id)
    return tag(
        "span", view.words(edition.short_name), class_=f"la-badge la-badge--{edition.status}"
    )


def _look_up(working: Result, view: View) -> str:
    """Links to whole tables, since finding the row is part of the exercise."""
    labels: dict[str, Text] = {}
    for source in filter(None, (step.source for step in working.steps)):
        page, _, anchor = source.path.partition("#")
        if page.startswith("tables/"):
            labels[page] = say("table", number=source.citation.table)
        else:
            clauses = norm_tables.clauses()
            labels[source.path] = next(each.title for each in clauses if each.id == anchor)
    found = " · ".join(view.link(path, view.words(label)) for path, label in labels.items())
    return tag("p", f"{view.words(say('look_up'))} {found}", class_="la-source")


def _solution(solution: Solution, working: Result, view: View) -> str:
    calculator = calc.calculator(working.calculator)
    inputs = calculator.read(solution.run.inputs, form=True).as_typed(view.lang, only_active=True)
    words = view.words(say("open_calculator", title=calculator.title))
    cautions = [note for note in working.notes if note.remark]
    return "".join(
        [
            working_html(working.steps, view),
            notes_html(cautions, view),
            tag("p", view.link(links.calculator_path(calculator.id, inputs), words)),
        ]
    )


def _form(variant: Variant, view: View, anchor: str) -> str:
    answer = variant.solution.answer
    field = tag(
        "input",
        None,
        type="text",
        id=f"{anchor}--answer",
        inputmode="decimal",
        spellcheck="false",
        aria_describedby=f"{anchor}--help",
    )
    unit = tag("span", answer.unit, aria_hidden="true")
    spoken_unit = tag("span", f" in {answer.unit}", class_="la-visually-hidden")
    symbol = tag("span", inline(answer.symbol), class_="la-field__symbol")
    label = tag(
        "label", f"{view.words(say('answer'))} {symbol}{spoken_unit}", for_=f"{anchor}--answer"
    )
    commands = (
        tag("button", view.words(say(name)), type="button", class_="la-button", data_do=name)
        for name in ("new_numbers", "copy_link")
    )
    content = [
        tag("div", label + tag("div", field + unit, class_="la-field__measure"), class_="la-field"),
        tag("button", view.words(say("check")), class_="la-button la-button--primary"),
        tag(
            "p", view.words(stated_tolerance(answer.unit)), class_="la-source", id=f"{anchor}--help"
        ),
        tag("div", "".join(commands), class_="la-exercise__commands"),
    ]
    style = "la-exercise__form la-needs-script"
    return tag("form", "".join(content), class_=style, autocomplete="off", novalidate=True)
