"""Variant 1 of the column is 4 office floors of 40 m²: 4 · 40 · 2.0 · 0.75 = 240 kN."""

import html
import json
import re
from urllib.parse import parse_qsl

import pytest

import calc
from calc.exercises import all_exercises
from calc.web.entry import handle


def ask(**request):
    usual = {"service": "exercise", "exercise": "column-reduction", "lang": "en", "seed": "1"}
    return json.loads(handle(json.dumps({**usual, "root": "../", **request})))


@pytest.mark.parametrize("typed", ["240", "240,0", " 240.00 kN", "242,4", "237.6", "2,4e2"])
def test_right_within_one_per_cent_with_either_decimal_mark(typed):
    assert ask(answer=typed) == {"verdict": "right", "feedback": "Right: 240.00 kN."}


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("242.5", "Just outside"),
        ("237,5", "Just outside"),
        ("500", "too high"),
        ("0", "too low"),
        ("-240", "too low"),
        ("240000", "factor of 1000"),
        ("24", "factor of 10."),
    ],
)
def test_a_wrong_answer_gets_a_hint_but_not_the_solution(typed, words):
    reply = ask(answer=typed)
    assert reply["verdict"] == "wrong"
    assert words in reply["feedback"]
    assert "240" not in reply["feedback"]


def test_a_slip_is_named_in_the_readers_language():
    reply = ask(answer="204", lang="de")
    assert reply["verdict"] == "slip"
    assert "sind beide angesetzt" in reply["feedback"]


@pytest.mark.parametrize("typed", ["4*60", "0,24 MN"])
def test_an_answer_may_be_worked_out_or_in_another_unit(typed):
    reply = ask(answer=typed)
    assert reply["verdict"] == "right"
    assert "read as 240.00" in reply["feedback"]


@pytest.mark.parametrize("typed", ["", "  ", "many", "1,2,3", "4*", "240 m", "nan", "1e9999"])
def test_what_is_no_number_is_refused_naming_the_field(typed):
    reply = ask(answer=typed)
    assert reply["verdict"] == "unreadable"
    assert "Your answer" in reply["feedback"]


def test_the_readers_text_stays_text():
    assert "“&lt;b&gt;q_k”" in ask(answer="<b>q_k")["feedback"]
    reply = ask(seed="<b>")
    assert (reply["seed"], reply["verdict"]) == (1, "notice")
    assert "“&lt;b&gt;”" in reply["feedback"]


def test_both_languages_state_the_same_numbers():
    assert "6 identical storeys" in ask(seed="4711")["parts"]["task"]
    assert "22.5\u00a0m²" in ask(seed="4711")["parts"]["task"]
    assert "22,5\u00a0m²" in ask(seed=4711, lang="de")["parts"]["task"]


@pytest.mark.parametrize("lang", ["de", "en"])
@pytest.mark.parametrize("own", all_exercises().values(), ids=all_exercises())
def test_the_solution_links_to_the_same_case_in_the_calculator(own, lang):
    for seed in range(1, 6):
        parts = ask(exercise=own.id, seed=seed, lang=lang)["parts"]
        link = re.search(r'calculators/([\w-]+)\.html\?([^"]+)', parts["solution"])
        opened = calc.run(link[1], dict(parse_qsl(html.unescape(link[2]))))
        solved = own.variant(seed).solution.run.result.values
        assert {name: opened.values[name] for name in solved} == pytest.approx(solved)
        assert "{" not in parts["task"]


def test_a_solution_carries_the_cautions_on_its_sources():
    assert "remarks.html#snow-zones" in ask(exercise="roof-snow")["parts"]["solution"]
    assert "remarks.html#barrier-in-germany" in ask(exercise="barrier-impact")["parts"]["solution"]
