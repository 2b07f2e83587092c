"""The sheet and a single calculator on paper, for Word and in the clipboard."""

import re
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

from generator.cli import main
from generator.paths import version
from generator.projects.house import HOUSE
from tests.support.paper import BUILDING, pages_of, parts_of, word_download
from tests.support.sheets import FIXTURE, beam, office_row, open_sheet, ready, sheet_file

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
    open_sheet(page, base_url, BUILDING.read_bytes())
    printed = on_paper(page, "body")
    pdf = page.pdf(prefer_css_page_size=True)
    boxes = re.findall(rb"/MediaBox \[0 0 (\S+) (\S+)\]", pdf)
    assert {(round(float(w)), round(float(h))) for w, h in boxes} == {(595, 842)}
    assert 2 <= len(pages_of(pdf)) <= 4

    file = tmp_path / "report.html"
    main(["report", str(BUILDING), "--compact", "--lang", "en", "--out", str(file)])
    page.goto(file.as_uri())
    assert printed.removeprefix("Skip to content ") == on_paper(page, "body")
    assert len(pages_of(page.pdf(prefer_css_page_size=True))) <= 4


def test_the_house_takes_six_pages_until_its_full_working_is_asked_for(page, base_url):
    page.goto(f"{base_url}de/sheet.html")
    ready(page)
    page.get_by_role("button", name=HOUSE.title.de).click()
    page.wait_for_selector(".la-paper", state="attached")
    ready(page)
    compact = pages_of(page.pdf(prefer_css_page_size=True))
    assert len(compact) <= 6
    assert re.search(f"{len(compact)} ?/ ?{len(compact)}$", compact[-1])
    assert "aus Pos. 5" in " ".join(compact)

    page.locator("#project-number").fill("4711")
    page.locator("[data-sheet-working]").select_option("full")
    expect(page.locator(".la-paper")).to_contain_text("Übersicht")
    ready(page)
    full = pages_of(page.pdf(prefer_css_page_size=True))
    assert len(full) > 8
    assert all("4711" in words for words in full)


def test_a_long_sheet_gets_its_paper_from_the_button_and_loses_it_with_an_edit(page, base_url):
    open_sheet(page, base_url, sheet_file(*[office_row()] * 101))
    page.evaluate("() => { window.print = () => (window.printed = true); }")
    expect(page.locator(".la-paper")).to_have_count(0)
    page.get_by_role("button", name="Print or PDF").click()
    page.wait_for_function("() => window.printed")
    assert on_paper(page, "body").count("Table 6.1DE, row 4 (B1)") == 1

    page.emulate_media(media="screen")
    page.locator("#project-title").fill("Depot")
    expect(page.locator(".la-paper")).to_have_count(0)
    ready(page)
    assert "Depot" in on_paper(page, ".la-report")


@pytest.mark.parametrize("is_served", [True, False])
def test_the_page_writes_the_word_file_of_the_command(page, site, base_url, tmp_path, is_served):
    open_sheet(page, base_url if is_served else f"{site.as_uri()}/", BUILDING.read_bytes())
    name, content = word_download(page)
    assert name == "load-sheet-Bürohaus-Innenstütze.docx"
    file = tmp_path / "report.docx"
    main(["report", str(BUILDING), "--compact", "--lang", "en", "--out", str(file)])
    from_page, from_command = (
        {part: ElementTree.tostring(xml) for part, xml in parts_of(written).items()}
        for written in (content, file.read_bytes())
    )
    assert from_page == from_command


def test_the_long_report_splits_no_step(page, tmp_path):
    file = tmp_path / "report.html"
    main(["report", str(FIXTURE), "--out", str(file)])
    page.goto(file.as_uri())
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
