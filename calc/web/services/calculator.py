"""Recalculates a form, and renders it and its answer again."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import calc
from calc.inputs.editions import carry_over
from calc.web import actions
from calc.web.answer import results_html, spoken
from calc.web.case import Case, solve
from calc.web.comparison import comparison_html
from calc.web.form import control_id, form_html
from calc.web.view import View
from calc.web.widget import outcome_html

# The request for the whole answer follows the one for its results, with the same inputs.
_solved_ahead: dict[str, Case] = {}


def answer(request: Mapping[str, Any]) -> dict[str, Any]:
    """With `ahead`, only the `results`; a page shows these while the rest is being written."""
    calculator = calc.calculator(request["calculator"])
    view = View(request["lang"], request.get("root"), request.get("id", ""))
    typed, focus = _inputs(calculator, request)
    key = repr((calculator.id, typed))
    if request.get("ahead"):
        _solved_ahead.clear()
        case = _solved_ahead[key] = solve(calculator, typed)
        return {"results": results_html(calculator, case.result, view) if case.result else ""}
    case = _solved_ahead.pop(key) if key in _solved_ahead else solve(calculator, typed)
    outcome = outcome_html(case, view, unfolded=request.get("unfolded", False))
    if case.result is None:
        said = " ".join(error.message.get(view.lang) for error in case.errors.values())
    else:
        said = spoken(calculator, case.result, view.lang)
    compares = request.get("compare") and not case.reading.errors()
    return {
        "state": "invalid" if case.result is None else "ready",
        "inputs": case.reading.as_typed(view.lang),
        "active": case.reading.as_typed(view.lang, only_active=True),
        "form": form_html(calculator, case.reading, case.errors, view),
        "answer": (comparison_html(case, view) if compares else "") + outcome,
        "spoken": said,
        "focus": control_id(focus, view) if focus else "",
    }


def _inputs(
    calculator: calc.Calculator, request: Mapping[str, Any]
) -> tuple[Mapping[str, object], str]:
    typed, lang = request.get("inputs", {}), request["lang"]
    entered_for = request.get("entered_for")
    if entered_for and typed.get("edition") in calculator.editions:
        before = calculator.read({**typed, "edition": entered_for}, form=True)
        typed = carry_over(before, before.as_typed(lang), typed["edition"])
    if not request.get("action"):
        return typed, ""
    complete = calculator.read(typed, form=True).as_typed(lang)
    return actions.apply(calculator, complete, request["action"])
