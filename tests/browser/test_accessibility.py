"""axe-core finds nothing against WCAG 2.2 AA, on any kind of page."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.processes import CHECKOUT

AXE = CHECKOUT / "node_modules/axe-core/axe.min.js"
RUN_AXE = """async () => {
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await axe.run({ runOnly: tags, resultTypes: ["violations"] });
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}"""
UNFOLD = """() => {
  const folds = document.querySelectorAll("main details:not(.la-actions__more)");
  for (const fold of folds) fold.open = true;
}"""
# Parts far from the window have only an estimated height until the reader scrolls to them.
LAY_OUT_ALL = """() => {
  const sheet = new CSSStyleSheet(); // outlasts Python's answer, unlike a style attribute
  sheet.replaceSync(".la-step, .la-drawings { content-visibility: visible !important }");
  document.adoptedStyleSheets = [sheet];
}"""
OVERFLOW = "() => document.documentElement.scrollWidth - document.documentElement.clientWidth"
READERS = {
    "de": {"viewport": {"width": 360, "height": 740}, "color_scheme": "light"},
    "en": {"viewport": {"width": 1280, "height": 900}, "color_scheme": "dark"},
}
# All table pages share one template; these have every kind of cell, mark and heading.
TABLES = {"de-6-1de", "en-6-2", "en-6-3", "en-a-11", "de-note134-decks", "din1-2-4-1"}


def faults(page):
    page.evaluate(AXE.read_text("utf-8"))
    page.evaluate(LAY_OUT_ALL)
    wider = page.evaluate(OVERFLOW)
    return page.evaluate(RUN_AXE) + ([f"{wider} px wider than the window"] if wider > 0 else [])


def pages_for(lang: str, site: Path):
    """Both readers see each page that is one of a kind, and take turns within each folder."""
    turn = list(READERS).index(lang)
    pages = [*(site / lang).glob("*.html"), *(site / lang).glob("*/index.html")]
    for folder in (path for path in (site / lang).iterdir() if path.is_dir()):
        alike = sorted(set(folder.rglob("*.html")) - set(pages))
        if folder.name == "tables":
            pages += [page for page in alike if page.stem in TABLES]
        else:
            pages += alike[turn :: len(READERS)]
    return sorted(pages)


@pytest.mark.parametrize("lang", READERS)
def test_every_kind_of_page(site, base_url, new_page, lang):
    page = new_page(**READERS[lang])
    found = {}
    for file in pages_for(lang, site):
        path = file.relative_to(site).as_posix()
        page.goto(base_url + path)
        page.evaluate(UNFOLD)
        found[path] = faults(page)
    assert {path: listed for path, listed in found.items() if listed} == {}


def test_the_entrance(base_url, page):
    page.goto(f"{base_url}index.html")
    assert faults(page) == []


@pytest.mark.parametrize("lang", READERS)
def test_search_hits(base_url, new_page, lang):
    page = new_page(**READERS[lang])
    page.goto(f"{base_url}{lang}/index.html")
    page.locator("[data-search-input]").fill("Parkhaus")
    expect(page.locator("[data-search-result]").first).to_be_visible()
    page.keyboard.press("ArrowDown")
    assert faults(page) == []


@pytest.mark.parametrize("lang", READERS)
def test_a_calculator_refusing_and_comparing(base_url, new_page, lang):
    page = new_page(**READERS[lang])
    page.goto(f"{base_url}{lang}/calculators/reduction.html?category=B1&area=-1")
    page.wait_for_selector('[data-state="invalid"]')
    assert faults(page) == []
    page.fill('[name="area"]', "40")
    page.click('[data-command="compare"]')
    expect(page.locator(".la-comparison")).to_be_visible()
    assert faults(page) == []
