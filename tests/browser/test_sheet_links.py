"""A chapter made on the sheet's own page: forms in place, links, the site, projects and undo."""

from playwright.sync_api import expect

from tests.browser.test_accessibility import faults
from tests.browser.test_sheet import button
from tests.support.sheets import (
    choose_file,
    column,
    downloaded,
    go_to_sheet,
    link,
    names,
    open_sheet,
    ready,
    sheet_file,
    slab,
)

# Notes each item that the page has Python render.
LISTEN = """() => {
  const { call } = Lastannahmen.python;
  window.rendered = [];
  Lastannahmen.python.call = (request) => {
    if (request.task === "items")
      rendered.push(...request.items.slice(0, request.count).map((item) => item.id));
    return call(request);
  };
}"""


def result(page, number, name):
    return page.locator(".la-item").nth(number - 1).locator(f'[data-item-body] [name="{name}"]')


def add(page, calculator):
    page.locator(f'[data-add="{calculator}"]').click()
    page.wait_for_selector(f'#la-editor[data-calculator="{calculator}"][data-state="ready"]')


def test_a_chapter_is_made_in_place_and_a_change_flows_through(page, base_url):
    other = slab("16", id="other")
    open_sheet(page, base_url, sheet_file(slab(name="Slab"), other, format=2))
    page.get_by_label("Snow zone").select_option("2")
    page.locator("#site-altitude").fill("400")
    add(page, "snow")
    expect(page.locator("#la-editor-altitude")).to_have_value("400")
    page.locator("#la-editor-pitch").fill("0")

    add(page, "take-down")
    rows = page.locator('#la-editor [data-action="remove"]')
    for count in range(rows.count(), 1, -1):
        rows.first.click()
        expect(rows).to_have_count(count - 1)
    page.locator('[name="storeys.1.area"]').fill("30")
    page.locator('[name="storeys.1.column_weight"]').fill("0")
    page.locator('[data-link="storeys.1.self_weight"]').click()
    choices = page.locator("[data-link-choice]")
    expect(choices).to_contain_text("Item 1: Slab")
    ready(page)
    assert faults(page) == []
    choices.get_by_role("button", name="5.00 kN/m²").first.click()
    expect(page.locator('[data-link="storeys.1.self_weight"]')).to_have_text("from item 1")
    ready(page)
    page.locator("[data-editing]").evaluate("card => card.scrollIntoView()")
    assert faults(page) == []
    button(page, "Done").click()
    expect(result(page, 4, "G_k")).to_have_text("150.00 kN")

    add(page, "combination")
    page.locator("#la-editor-unit").select_option("kN")
    for field, symbol in (("permanent", "Gk"), ("actions.1.value", "Qk")):
        page.locator(f'[data-link="{field}"]').click()
        choices.get_by_role("button").filter(has_text=symbol).first.click()
    page.locator('[name="actions.2.value"]').fill("0")
    button(page, "Done").click()
    # Offices with 0.8 kN/m² of partitions, reduced for 30 m².
    E_d = 1.35 * 150 + 1.5 * 30 * 2.8 * (0.5 + 10 / 30)
    expect(result(page, 5, "E_d")).to_have_text(f"{E_d:.2f} kN")

    ready(page)
    page.evaluate(LISTEN)
    button(page, "Item 1: Edit").click()
    page.locator('[name="layers.1.thickness"]').fill("24")
    expect(result(page, 4, "G_k")).to_have_text("180.00 kN")  # 30 · 0.24 · 25
    expect(page.locator(".la-item__changes").first).to_contain_text("150 kN180 kN")
    expect(page.locator("[data-editor-effects]")).to_have_text("Results have changed in item: 4, 5")
    assert len(set(page.evaluate("rendered")) - {"slab"}) == 2

    page.locator('[name="layers.1.thickness"]').fill("-1")
    expect(page.locator(".la-item").last).to_contain_text("Cause in item 1")
    expect(result(page, 4, "G_k")).to_have_count(0)
    button(page, "Discard changes").click()
    expect(result(page, 4, "G_k")).to_have_text("150.00 kN")

    page.locator("#site-altitude").fill("500")
    expect(result(page, 3, "s_k")).to_have_text("1.60 kN/m²")  # 0.25 + 1.91 · (640 / 760)²
    button(page, "Accept all").click()
    expect(page.locator(".la-item__changes")).to_have_count(0)


def test_links_stay_right_through_moving_copying_appending_and_undo(page, base_url):
    def loads():
        ready(page)
        return page.locator('[data-item-body] [name="G_k"]').all_inner_texts()

    heading = {"kind": "heading", "name": "Floors"}
    open_sheet(page, base_url, sheet_file(heading, slab(), column(), format=2))
    button(page, "Item 2: Move up").click()
    expect(page.locator(".la-item").first).to_contain_text("from item 2")
    button(page, "Item 1: Duplicate").click()
    expect(page.locator(".la-item").nth(1)).to_contain_text("from item 3")

    choose_file(page, sheet_file(slab("10"), column(), format=2))
    button(page, "Append").click()
    expect(page.locator(".la-item")).to_have_count(5)
    assert loads() == ["150.00\xa0kN", "150.00\xa0kN", "75.00\xa0kN"]

    button(page, "Item 3: Remove").click()
    expect(page.locator('.la-item[data-state="failed"]')).to_contain_text(["was removed"] * 2)
    assert loads() == ["75.00\xa0kN"]
    for count in (5, 3, 2):
        page.keyboard.press("Control+z")
        expect(page.locator(".la-item")).to_have_count(count)
    page.keyboard.press("Control+z")
    expect(page.locator(".la-item").last).to_contain_text("from item 1")
    page.keyboard.press("Control+y")
    expect(page.locator(".la-item").first).to_contain_text("from item 2")
    items = downloaded(page, button(page, "Save as a file"))["items"]
    assert items[1]["inputs"]["storeys.1.self_weight"] == link(items[2]["id"], "g_k")

    button(page, "Heading: Insert below").click()
    page.get_by_text("Other calculators and table values").click()
    page.get_by_label("Find a table row").fill("office")
    page.locator('[data-picker-result="de-6-1de-b1"]').click()
    expect(page.locator(".la-item").first).to_contain_text("Table 6.1DE")
    expect(page.locator(".la-item").nth(1)).to_contain_text("from item 3")


def test_projects_are_kept_side_by_side_and_each_tab_keeps_to_its_own(page, base_url):
    open_sheet(page, base_url, sheet_file(slab(name="a"), format=2, project={"title": "A"}))
    filed = page.locator("[data-sheet-filed]")
    expect(filed).to_have_text("Saved in a file")
    other = page.context.new_page()
    go_to_sheet(other, base_url)
    button(other, "New project").click()
    expect(other.locator(".la-item")).to_have_count(0)
    other.get_by_label("Project", exact=True).fill("B")
    button(other, "Heading").click()
    other.get_by_label("Heading: Name").fill("Roof")

    page.get_by_label("Item 1: Name").fill("slab of A")
    expect(filed).to_have_text("Changes are in no file")
    downloaded(page, button(page, "Save as a file"))
    expect(filed).to_have_text("Saved in a file")
    other.reload()
    expect(other.get_by_label("Heading: Name")).to_have_value("Roof")

    page.get_by_label("Open project").select_option(label="B")
    expect(page.get_by_label("Heading: Name")).to_have_value("Roof")
    button(page, "Delete project").click()
    expect(page.get_by_label("Open project").locator("option")).to_have_text(["A"])
    assert names(page) == ["slab of A"]
    button(page, "Undo").click()
    expect(page.get_by_label("Heading: Name")).to_have_value("Roof")


def test_a_ready_made_house_takes_the_readers_site_and_follows_a_new_edition(page, base_url):
    go_to_sheet(page, base_url)
    page.get_by_label("Project", exact=True).fill("Mine")
    page.locator("#site-altitude").fill("500")
    page.get_by_role("button", name="House with a timber roof").click()
    expect(result(page, 2, "s_k")).to_have_text("1.60 kN/m²")
    expect(page.get_by_label("Project", exact=True)).to_have_value("Mine")
    ready(page)
    expect(page.locator('.la-item:not([data-state="ok"])')).to_have_count(0)
    page.locator("#site-edition").select_option("din1055-2006")
    expect(page.locator(".la-item").first).to_contain_text("DIN 1055")
    ready(page)
    expect(page.locator('.la-item[data-state="failed"]')).to_have_count(0)
