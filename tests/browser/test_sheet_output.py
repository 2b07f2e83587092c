"""The sheet and a single calculator on paper and in the clipboard."""

import re

import pytest
from playwright.sync_api import expect

from calc.sheet.format import read_sheet
from calc.sheet.report import report
from generator.commands.report import styles
from generator.paths import version
from tests.support.sheets import FIXTURE, beam, open_sheet, sheet_file

CLIPBOARD = """async () => {
  const [item] = await navigator.clipboard.read({unsanitized: ["text/html"]});
  return Promise.all(["text/plain", "text/html"].map(async t => (await item.getType(t)).text()));
}"""
# Columns are cut as pages are, and unlike pages they can be measured.
SPLIT_STEPS = """root => {
  Object.assign(root.style, {columns: "17cm", width: "17cm", height: "12cm", columnFill: "auto"});
  const steps = [...root.querySelectorAll(".la-step")].map(step => step.getClientRects());
  return [new Set(steps.map(r => r[0].x)).size, steps.filter(r => r.length > 1).length];
}"""


def on_paper(page, selector):
    page.emulate_media(media="print")
    page.evaluate("dispatchEvent(new Event('beforeprint'))")
    return " ".join(page.locator(selector).inner_text().split())


def test_the_page_prints_what_the_command_writes(page, base_url, tmp_path):
    open_sheet(page, base_url, FIXTURE.read_bytes())
    printed = on_paper(page, "body")
    file = tmp_path / "report.html"
    html = report(read_sheet(FIXTURE.read_bytes()), "en", version(), styles()).html
    file.write_bytes(html.encode())
    page.goto(file.as_uri())
    assert printed.removeprefix("Skip to content ") == on_paper(page, "body")
    assert "Bürohaus am Mühlgraben" in printed


def test_the_paper_is_a4_and_no_step_is_split(page, base_url):
    open_sheet(page, base_url, FIXTURE.read_bytes())
    boxes = re.findall(rb"/MediaBox \[0 0 (\S+) (\S+)\]", page.pdf(prefer_css_page_size=True))
    assert len(boxes) > 3
    assert {(round(float(w)), round(float(h))) for w, h in boxes} == {(595, 842)}
    on_paper(page, "body")
    columns, split = page.locator(".la-items").evaluate(SPLIT_STEPS)
    assert columns > 3
    assert split == 0


def test_a_calculator_prints_its_inputs_in_place_of_the_form(page, base_url):
    page.goto(f"{base_url}en/calculators/reduction.html?category=B1&area=50")
    page.wait_for_selector('[data-own-page][data-state="ready"]')
    page.get_by_text("Working", exact=True).click()
    printed = on_paper(page, "body")
    wanted = ["German annex (2010-12)", "A = 50 m²", "1.40 kN/m²", "Table 6.1DE", version()]
    assert [words for words in wanted if words not in printed] == []
    expect(page.locator("input:visible, select:visible, button:visible")).to_have_count(0)


@pytest.mark.parametrize("where", ["sheet", "calculator"])
def test_results_are_copied_as_a_table_and_as_text(new_page, base_url, where):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    if where == "sheet":
        open_sheet(page, base_url, sheet_file(beam(name="=1+1"), project={"title": "House"}))
        page.get_by_role("button", name="Copy for Word and Excel").click()
    else:
        page.goto(f"{base_url}en/calculators/reduction.html?category=B1&area=40")
        page.get_by_role("button", name="Copy table").click()
    expect(page.locator(".la-toast")).to_have_text("Copied to the clipboard")
    text, html = page.evaluate(CLIPBOARD)
    assert "\tq_red\t1.50\tkN/m²\t" in text
    assert re.search(r"<td [^>]*border:[^>]*>1\.50</td>", html)
    if where == "sheet":
        assert "Project: House" in text
        assert "\n'=1+1" in text
