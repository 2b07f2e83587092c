"""The manual's recipes for a table, a calculator, an annex and an action work as printed."""

import json
import re
import sys

import pytest

from tests.support.processes import CHECKOUT, copy_checkout, run

pytestmark = pytest.mark.slow

STEP = re.compile(r"(Create|Append to) `([^`]+)`:\n\n```\w+\n(.*?)```", re.DOTALL)


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    project = copy_checkout(tmp_path_factory.mktemp("extended"))
    manual = (CHECKOUT / "docs/manual/extending.md").read_text("utf-8")
    for verb, name, content in STEP.findall(manual):
        (project / name).parent.mkdir(parents=True, exist_ok=True)
        with open(project / name, "x" if verb == "Create" else "a", encoding="utf-8") as file:
            file.write(content)
    run(sys.executable, "-m", "generator", "build", "--out", "site", cwd=project)
    return project


def values(project, *words):
    answer = run(sys.executable, "-m", "generator", "calc", *words, "--json", cwd=project)
    return json.loads(answer)["values"]


def page(project, path):
    return (project / "site" / path).read_text("utf-8")


def test_the_table_has_its_page_and_download(extended):
    assert 'id="de-example-observatory"' in page(extended, "en/tables/de-example.html")
    assert "Sternwarten;3,5" in page(extended, "data/csv/de/de-example.csv")


def test_the_calculator_has_its_page_and_command(extended):
    assert values(extended, "shelf", "length=2,5") == {"Q_k": pytest.approx(0.4 * 2.5)}
    assert 'data-calculator="shelf"' in page(extended, "de/topics/storage.html")


def test_the_annex_overrides_one_rule_and_inherits_the_rest(extended):
    reduced = values(extended, "reduction", "edition=xx-2030", "category=A7", "area=40")
    assert reduced["q_red"] == pytest.approx(1.75 * (0.6 + 8 / 40))
    assert values(extended, "helicopter", "edition=xx-2030", "mass=2")["Q_k"] == 20
    assert "EN with example annex" in page(extended, "en/editions.html")


def test_a_code_that_no_rule_names_is_not_reduced(extended):
    inputs = ("edition=xx-2030", "category=W1", "area=40", "member=column", "storeys=5")
    assert values(extended, "reduction", *inputs)["q_red"] == 3.5


EVERY_CHOICE = """
import calc
from calc.inputs.choices import Choice
from calc.web.case import solve

for calculator in map(calc.calculator, calc.calculator_ids()):
    if "xx-2030" in calculator.editions:
        case = solve(calculator, {"edition": "xx-2030"})
        assert case.result, calculator.id
        for entry in case.reading.walk():
            if isinstance(entry.field, Choice) and entry.active and entry.name != "edition":
                for option in entry.field.options(entry.inputs):
                    solve(calculator, {**case.reading.as_typed("de"), entry.name: option.value})
    assert ("de-frost-2030" in calculator.editions) == (calculator.id == "heave")
print("answered")
"""


def test_every_calculator_answers_for_the_annex_and_only_its_own_offers_the_action(extended):
    assert run(sys.executable, "-c", EVERY_CHOICE, cwd=extended) == "answered\n"


def test_the_action_has_its_topic_in_force_and_signed_figures(extended):
    assert values(extended, "heave", "area=3") == {"F_k": -7.5}
    topic = page(extended, "en/topics/frost.html")
    assert 'id="frost-1-silt"' in topic and 'id="other-editions"' not in topic
    assert "−2.5" in topic
    assert "Frost standard" not in page(extended, "en/editions.html").partition("<footer")[0]
