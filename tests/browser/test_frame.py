"""What surrounds every page: languages, colour scheme, menu, and narrow screens."""

import pytest
from playwright.sync_api import expect

PHONE = {"width": 360, "height": 640}


def brightness(page):
    colour = page.evaluate("getComputedStyle(document.body).backgroundColor")
    return sum(map(int, colour.strip("rgb()").split(","))) / 3


def test_the_root_leads_to_the_most_used_values_from_a_folder(page, site):
    page.goto((site / "index.html").as_uri())
    page.get_by_role("link", name="Continue in English").click()
    office = page.get_by_role("link", name="B1 Offices")
    expect(office).to_contain_text("Table 6.1DE, row 4")
    expect(office.locator("b")).to_have_text("2.0")
    expect(page.get_by_role("link", name="Reinforced concrete").locator("b")).to_have_text("25.0")
    office.click()
    expect(page.locator(":target")).to_have_attribute("data-row", "de-6-1de-b1")


def test_the_language_switch_keeps_page_query_and_anchor_under_a_sub_path(page, site, serve):
    url = serve(site, prefix="/intranet/normen/").url
    page.goto(f"{url}de/tables/de-6-1de.html")
    page.evaluate("history.replaceState(null, '', '?area=40#de-6-1de-b1')")
    page.locator("[data-language-switch]").click()
    expect(page).to_have_url(f"{url}en/tables/de-6-1de.html?area=40#de-6-1de-b1")
    expect(page.locator("html")).to_have_attribute("lang", "en")


def test_the_scheme_follows_the_system_until_the_reader_chooses(new_page, base_url):
    page = new_page(color_scheme="dark")
    page.goto(f"{base_url}en/index.html")
    switch = page.get_by_role("button", name="Dark appearance")
    expect(switch).to_have_attribute("aria-pressed", "true")
    assert brightness(page) < 50
    switch.click()
    page.goto(f"{base_url}de/remarks.html")
    assert brightness(page) > 200


def test_the_first_tab_stop_skips_to_the_content(page, base_url):
    page.goto(f"{base_url}de/tables/index.html")
    page.keyboard.press("Tab")
    expect(page.get_by_role("link", name="Zum Inhalt")).to_be_focused()
    page.keyboard.press("Enter")
    page.keyboard.press("Tab")
    expect(page.locator("article :focus")).to_have_count(1)


def test_the_menu_on_a_phone_works_by_keyboard(new_page, base_url):
    page = new_page(viewport=PHONE)
    page.goto(f"{base_url}en/index.html")
    button = page.get_by_role("button", name="Menu")
    expect(page.locator("#menu")).to_be_hidden()
    button.press("Enter")
    expect(page.locator("#menu a").first).to_be_focused()
    page.keyboard.press("Escape")
    expect(page.locator("#menu")).to_be_hidden()
    expect(button).to_be_focused()


@pytest.mark.parametrize("path", ["de/index.html", "de/tables/de-6-1de.html"])
def test_the_search_box_works_on_a_phone(new_page, base_url, path):
    page = new_page(viewport=PHONE)
    page.goto(base_url + path)
    page.locator("[data-search-input]").first.fill("Balkon")
    expect(page.locator("[data-search-result]").first).to_be_in_viewport(ratio=1)


def test_a_topic_shows_the_annex_first_and_computes_inline(page, base_url):
    page.goto(f"{base_url}de/topics/floors.html#calculator-reduction")
    expect(page.locator(".la-byline").first).to_contain_text("6.1DE")
    calculator = page.locator("[data-calculator=reduction]")
    calculator.locator("[name=category]").select_option("B1")
    calculator.locator("[name=area]").fill("50")
    expect(calculator.locator("output[name=alpha_A]")).to_have_attribute("data-value", "0.7")
