from playwright.sync_api import expect


def test_the_finder_answers_a_room_without_a_row(page, base_url):
    page.goto(f"{base_url}de/calculators/imposed-load.html")
    page.locator("[data-own-page] [data-picker-input]").fill("Heizraum")
    page.locator('[data-picker-result="note:room-plant"]').click()
    expect(page.locator("[data-own-page]")).to_contain_text("Am nächsten kommen (unser Vorschlag)")
