"""The manual's recipes for a table, a calculator and an annex work as printed."""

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
    reduced = values(extended, "reduction", "edition=xx-2030", "category=B", "area=40")
    assert reduced["q_red"] == pytest.approx(3.0 * (0.6 + 8 / 40))
    assert values(extended, "helicopter", "edition=xx-2030", "mass=2")["Q_k"] == 20
    assert "EN with example annex" in page(extended, "en/editions.html")
