from playwright.sync_api import expect


def test_the_menu_leads_to_the_page_and_a_section_to_its_table(page, base_url):
    page.goto(f"{base_url}en/remarks.html")
    page.get_by_role("link", name="Coverage and gaps").click()
    section = page.locator("#na-6-3-3-2")
    expect(section).to_contain_text("with a gap")
    expect(section).to_contain_text("we do not hold the amendment")
    section.get_by_role("link", name="6.8DE").click()
    expect(page).to_have_url(f"{base_url}en/tables/de-6-8de.html")


def test_the_filter_finds_a_standard_that_is_not_covered_on_a_phone(new_page, base_url):
    page = new_page(viewport={"width": 360, "height": 740})
    page.goto(f"{base_url}de/coverage.html")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    page.locator(".la-filter input").fill("Temperatureinwirkungen")
    expect(page.locator("[data-item]:visible")).to_have_text(["DIN 1055-7 Temperatureinwirkungen."])
    expect(page.locator("#neighbours")).to_be_visible()
