"""What must hold for each calculator, whatever it computes."""

import json
import math
import re
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calc
from calc.inputs.choices import Choice, Flag
from calc.inputs.field import Undecided, setting
from calc.inputs.number import Number
from calc.reference import describe
from calc.web.case import solve
from calc.web.services.calculator import answer
from norm_tables import LANGUAGES

IDS = calc.calculator_ids()
IN_EACH_EDITION = [(name, edition) for name in IDS for edition in calc.calculator(name).editions]


def example(name, edition):
    calculator = calc.calculator(name)
    has_field = any(field.name == "edition" for field in calculator.fields)
    return {"edition": edition} if has_field else {}


def check_result(calculator, result):
    assert all(isinstance(v, str) or math.isfinite(v) for v in result.values.values())
    assert {re.sub(r"\.\w+$", ".N", name) for name in result.values} <= set(calculator.results)
    assert any(name in result.values for name in calculator.headline)
    for lang in LANGUAGES:
        json.dumps(result.to_json(lang), allow_nan=False)
        assert not re.search(r"\{\w+\}|\d[.,]\d{10}", result.to_text(lang))
        for drawing in result.draw(lang) if result.draw else ():
            assert ElementTree.fromstring(drawing).tag == "svg"
            assert not re.search(r"\bnan\b|\binf\b", drawing)


@pytest.mark.parametrize(("name", "edition"), IN_EACH_EDITION)
def test_the_form_and_the_python_call_agree_on_the_example(name, edition):
    calculator = calc.calculator(name)
    case = solve(calculator, example(name, edition))
    assert case.errors == {}
    check_result(calculator, case.result)
    assert any(step.source for step in case.result.steps)
    for lang in LANGUAGES:
        assert (
            calc.run(name, case.reading.as_typed(lang, only_active=True)).values
            == case.result.values
        )


@pytest.mark.parametrize(("name", "edition"), IN_EACH_EDITION)
def test_the_example_survives_a_change_of_edition(name, edition):
    calculator = calc.calculator(name)
    typed = solve(calculator, {}).reading.as_typed("de")
    request = {"calculator": name, "lang": "de", "entered_for": calculator.editions[0]}
    assert answer({**request, "inputs": {**typed, **example(name, edition)}})["state"] == "ready"


@pytest.mark.parametrize("name", IDS)
def test_the_reference_names_each_input_and_result(name):
    calculator, reference = calc.calculator(name), describe(calc.calculator(name))
    assert calculator.id == name
    assert {field.name for field in calculator.fields} <= {entry.name for entry in reference.inputs}
    assert [entry.name for entry in reference.results] == list(calculator.results)


def plausible(entry):
    field = entry.field
    if isinstance(field, Choice):
        return st.sampled_from([option.value for option in field.options(entry.inputs)])
    if isinstance(field, Flag):
        return st.sampled_from(["true", "false"])
    if isinstance(field, Number):
        limits = setting(field.limits, entry.inputs)
        ends = [limits.low, limits.low + 0.001, limits.high, 1, 2.5, 30]
        return st.sampled_from(ends).map(lambda number: field.show(number, "en"))
    return st.just(field.show(entry.typed, "en"))


@pytest.mark.parametrize("name", IDS)
@settings(max_examples=40)
@given(st.data())
def test_any_input_is_answered_or_refused_in_words(name, data):
    calculator, typed = calc.calculator(name), {}
    for _ in range(data.draw(st.integers(1, 6))):
        reading = calculator.read(typed, form=True)
        entry = data.draw(st.sampled_from([e for e in reading.walk() if e.active and not e.rows]))
        odd = st.sampled_from(["", "nan", "-1", "1e9", "<x>"])
        try:
            value = data.draw(odd if data.draw(st.integers(0, 9)) == 9 else plausible(entry))
        except Undecided:
            break
        typed = {**reading.as_typed("en"), entry.name: value}
    case = solve(calculator, typed)
    reply = answer({"calculator": name, "lang": "de", "inputs": typed, "compare": True})
    if case.result:
        check_result(calculator, case.result)
    else:
        assert all(error.reason.de != error.reason.en for error in case.errors.values())
        assert "<output" not in reply["answer"]
