"""The guide, as a student goes through it."""

import re

import pytest
from playwright.sync_api import expect

from generator.guide.chapters import CHAPTERS
from tests.support.sheets import names, ready

# Lettering that leaves its drawing, runs into other lettering, or is too small to read.
ILLEGIBLE = """() => [...document.querySelectorAll('.la-sketch svg')].flatMap((svg) => {
  const frame = svg.getBoundingClientRect();
  const texts = [...svg.querySelectorAll('text')];
  const clash = (a, b) =>
    a.left < b.right && b.left < a.right && a.top + 4 < b.bottom && b.top + 4 < a.bottom;
  return texts.filter((text) => {
    const box = text.getBoundingClientRect();
    const size = parseFloat(getComputedStyle(text).fontSize) * svg.getScreenCTM().a;
    return size < 10.5 || box.left < frame.left - 1 || box.right > frame.right + 1
      || texts.some((other) => other !== text && clash(box, other.getBoundingClientRect()));
  }).map((text) => text.textContent);
})"""


@pytest.mark.parametrize("lang", ["de", "en"])
def test_the_next_links_lead_through_every_chapter_on_a_phone(new_page, base_url, lang):
    page = new_page(viewport={"width": 360, "height": 740}, java_script_enabled=False)
    page.goto(f"{base_url}{lang}/guide/index.html")
    page.locator(".la-chapters a").first.click()
    for previous, name in zip(("index", *CHAPTERS), CHAPTERS, strict=False):
        page.wait_for_url(f"**/guide/{name}.html")
        expect(page.locator("a[rel=prev]")).to_have_attribute(
            "href", re.compile(f"{previous}.html$")
        )
        expect(page.locator(".la-sketch svg").first).to_have_accessible_name(re.compile(".{40}"))
        assert page.evaluate(ILLEGIBLE) == [], name
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, name
        page.locator("a[rel=next]").click()
    page.wait_for_url("**/guide/index.html")


def test_a_chapters_calculator_starts_from_its_example_and_answers(page, base_url):
    page.goto(f"{base_url}de/guide/reduction.html#calculator")
    calculator = page.locator("[data-calculator=reduction]")
    expect(calculator.locator("output[name=q_red]")).to_contain_text("1,64")
    calculator.locator("input[name=area]").fill("50")
    expect(calculator.locator("output[name=q_red]")).to_contain_text("1,40")
    expect(calculator).to_have_attribute("data-state", "ready")


def test_the_building_opens_as_a_load_sheet(page, base_url):
    page.goto(f"{base_url}de/guide/building.html")
    page.get_by_role("button", name="Als Lastblatt öffnen").click()
    page.wait_for_url("**/de/sheet.html*")
    expect(page.locator(".la-item")).to_have_count(12)
    ready(page)
    assert names(page)[:2] == ["Dachaufbau", "Schnee auf dem Dach"]
    # 24 m² · (5.462 + 3 · 6.76) kN/m² + 4 · 6.3 kN
    expect(page.locator(".la-item").nth(9)).to_contain_text("643,01")
    expect(page.locator(".la-item__changes")).to_have_count(0)
