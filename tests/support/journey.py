"""What a reader does wherever the site is hosted: look up an office floor, and reduce its load."""

import pytest
from playwright.sync_api import expect

OFFICE = {"de": "Büro", "en": "office"}
OFFICE_HIT = '[data-search-result][href$="de-6-1de.html#de-6-1de-b1"]'
REDUCTION = "calculators/reduction.html?category=B1&area=40"
READY = '[data-calculator][data-state="ready"]'
# Table 6.1DE gives 2.0 kN/m² for B1, and for 50 m² α_A is 0.5 + 10/50.
OFFICE_LOAD = 2.0
ALPHA = 0.7
ANSWERED = f'{READY} output[name="alpha_A"][data-value="{ALPHA}"]'


def look_up_office(page, root, lang="de"):
    page.goto(f"{root}index.html")
    page.click(f'a[href="{lang}/index.html"]')
    page.locator("[data-search-input]:visible").first.fill(OFFICE[lang])
    page.click(OFFICE_HIT)
    expect(page.locator("#de-6-1de-b1")).to_contain_text("2,0" if lang == "de" else "2.0")


def reduce_office_load(page, root, lang="de"):
    """Returns q_red as Python computed it in the browser."""
    page.goto(f"{root}{lang}/{REDUCTION}")
    return enter_area(page)


def enter_area(page):
    page.wait_for_selector(READY)
    page.fill('[name="area"]', "50")
    page.wait_for_selector(ANSWERED)
    return float(page.get_attribute('output[name="q_red"]', "data-value"))


def assert_site_works(page, root, lang="de"):
    look_up_office(page, root, lang)
    assert reduce_office_load(page, root, lang) == pytest.approx(ALPHA * OFFICE_LOAD)
