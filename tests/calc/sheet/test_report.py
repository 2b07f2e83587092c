"""Recomputing a sheet, and what its report says."""

import re
from html import unescape

import pytest

import calc
import norm_tables
from calc.sheet.evaluation import evaluate
from calc.sheet.format import read_sheet
from calc.sheet.report import report
from calc.web.case import solve
from calc.web.services.sheet import answer
from tests.support.sheets import FIXTURE, MARKUP, beam, office_row, sheet_file


def reported(content, lang="en"):
    html, summaries = report(read_sheet(content), lang, "7.8.9", "")
    spaced = re.sub(r"</(t[dh]|p|caption)>", " ", html.partition("<body")[2])
    words = " ".join(unescape(re.sub(r"<[^>]*>", "", spaced)).split())
    return words, [summary.state for summary in summaries]


def test_the_file_of_format_1_gives_the_results_worked_out_apart():
    _, beam_, floor, column, snow, _ = map(evaluate, read_sheet(FIXTURE.read_bytes()).items)
    assert beam_.values["q_red"] == pytest.approx((0.5 + 10 / 40) * 2.0)
    assert floor.values["g_k"] == pytest.approx(6 * 0.22 + 0.20 * 25)
    assert column.values["G_k"] == pytest.approx(30 * (6.5 + 7.5 + 7.5))
    assert snow.values["s"] == pytest.approx(0.8 * (0.25 + 1.91 * (540 / 760) ** 2))


@pytest.mark.parametrize(
    "expected",
    [
        "Project Bürohaus am Mühlgraben",
        "Editions used DIN EN 1991-1-1 with German annex (2010-12)",
        "Lastannahmen, version 7.8.9",
        "2 Unterzug Achse B qred = 1.50 kN/m²",
        "Einzugsfläche 8,0 m × 5,0 m.",
        "A = 40 m²",
        "Table 6.1DE, row 4 (B1)",
        "Table 6.1DE, footnote e",
        "This table does not hold in Germany",
    ],
)
def test_the_report_states_what_a_checking_engineer_needs(expected):
    assert expected in reported(FIXTURE.read_bytes())[0]


def test_only_the_editions_used_are_named():
    words, _ = reported(sheet_file(beam()))
    assert "with German annex (2010-12)" in words
    assert "DIN 1055" not in words


def test_a_changed_result_is_shown_beside_the_saved_one():
    saved = beam()["results"] | {"q_red": 1.5004, "gone": "x"}
    del saved["alpha_n"]
    words, states = reported(sheet_file(beam(results=saved), beam()))
    assert states == ["changed", "ok"]
    assert "1.5004 kN/m² 1.5 kN/m²" in words
    assert "gone x absent" in words
    assert "absent 1 " in words


def test_a_changed_table_value_is_shown():
    words, states = reported(sheet_file(office_row(results={"q_k": 2.5, "Q_k": 2.0})))
    assert states == ["changed"]
    assert "2.5 kN/m² 2 kN/m²" in words


def test_rounding_noise_and_missing_results_are_no_change():
    noisy = beam()["results"] | {"q_red": 1.5 + 1e-13}
    assert reported(sheet_file(beam(results=noisy), beam(results=None)))[1] == ["ok", "ok"]


@pytest.mark.parametrize(
    ("item", "cause"),
    [
        (beam(inputs={"category": "B1", "area": "-3"}), "(area)"),
        (beam(inputs={"area": "40"}), "(category)"),
        (beam(inputs={"category": "B1", "aera": "40"}), "(aera)"),
        (beam(calculator="quake"), "“quake”"),
        (office_row(row="de-6-1de-b9"), "no table row “de-6-1de-b9”"),
        (office_row(row="de-6-1de-b"), "no table row"),
    ],
)
def test_an_item_that_no_longer_computes_is_kept_and_marked(item, cause):
    words, states = reported(sheet_file(item, beam()))
    assert states == ["failed", "ok"]
    assert cause in words
    assert "Saved results, not verified q_k 2" in words


def test_readers_text_stays_text():
    storey = {"name": MARKUP, "area": "30", "self_weight": "5", "category": "B1"}
    inputs = {f"storeys.1.{name}": value for name, value in storey.items()}
    content = sheet_file(
        beam(name=MARKUP, note=MARKUP, results={MARKUP: MARKUP}),
        beam(calculator="take-down", inputs=inputs, results=None),
        beam(calculator=MARKUP, inputs={MARKUP: MARKUP}),
        beam(inputs={"category": MARKUP, MARKUP: "1"}),
        office_row(row=MARKUP),
        project={"title": MARKUP, "number": MARKUP},
    )
    html = report(read_sheet(content), "en", "1", "").html
    assert "<img" not in html
    assert html.count("</style>") == html.count("</title></title>") + 1 == 1
    assert f"Project {MARKUP} Project number" in reported(content)[0]


def test_every_table_row_can_be_an_item_and_brings_its_remarks():
    rows = [row for table in norm_tables.tables() for row in table.entries]
    items = [{"kind": "row", "row": row.id} for row in rows]
    replies = answer({"task": "items", "lang": "de", "items": items})["items"]
    for row, reply in zip(rows, replies, strict=True):
        assert norm_tables.cite(row.citation).de in reply["copy"]["text"]
        for name in {name for key in row.cells for name in norm_tables.remarks_on(row, key)}:
            assert " ".join(norm_tables.remark(name).text.de.split()) in reply["copy"]["text"]


CASES = [(name, e) for name in calc.calculator_ids() for e in calc.calculator(name).editions]


@pytest.mark.parametrize("lang", norm_tables.LANGUAGES)
@pytest.mark.parametrize(("name", "edition"), CASES)
def test_a_form_keeps_its_results_on_the_way_to_the_sheet_and_back(name, edition, lang):
    calculator = calc.calculator(name)
    case = solve(calculator, {"edition": edition} if len(calculator.editions) > 1 else {})
    inputs = case.reading.as_typed(lang, only_active=True)
    item = answer({"task": "take", "lang": lang, "calculator": name, "inputs": inputs})["item"]
    [reply] = answer({"task": "items", "lang": lang, "items": [item]})["items"]
    assert reply["summary"]["state"] == "ok"
    assert (
        reply["results"] == case.result.values == solve(calculator, reply["inputs"]).result.values
    )
