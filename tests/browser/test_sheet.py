"""Assembling a sheet: adding, editing, reopening, saving and opening."""

import json

import pytest
from playwright.sync_api import expect

from tests.browser.test_accessibility import READERS, UNFOLD, faults
from tests.support.sheets import (
    FIXTURE,
    FIXTURE_NAMES,
    MARKUP,
    add_row,
    beam,
    choose_file,
    downloaded,
    go_to_sheet,
    names,
    office_row,
    open_sheet,
    ready,
    saved_items,
    sheet_file,
)

ABC = sheet_file(beam(name="a"), beam(name="b"), office_row(name="c"), project={"title": "Mine"})


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def test_a_row_is_added_without_python_and_a_calculation_as_just_typed(page, base_url):
    page.goto(f"{base_url}en/tables/de-6-1de.html")
    add_row(page)
    expect(page.locator("[data-sheet-count]")).to_have_text("1")
    assert not [url for url in page.watch.requests if "assets/python" in url]

    page.goto(f"{base_url}en/calculators/reduction.html")
    page.locator('input[name="area"]').fill("50")
    button(page, "Add to sheet").click()
    page.get_by_role("link", name="Open the sheet").click()
    ready(page)
    expect(page.locator('.la-item output[name="q_red"]')).to_have_text("1.40 kN/m²")
    row, calculation = saved_items(page, button(page, "Save as a file"))
    assert row == office_row(name="", note="")
    assert calculation["inputs"]["area"] == "50"
    assert calculation["results"]["q_red"] == pytest.approx((0.5 + 10 / 50) * 2.0)


def test_refused_inputs_are_not_added(page, base_url):
    page.goto(f"{base_url}en/calculators/reduction.html?category=B1&area=-1")
    button(page, "Add to sheet").click()
    expect(page.locator(".la-toast")).to_contain_text("check the inputs")
    expect(page.locator("[data-sheet-count]")).to_be_hidden()


def test_edits_survive_a_reload_and_stay_text(page, base_url):
    open_sheet(page, base_url, ABC)
    page.get_by_label("Project", exact=True).fill(MARKUP)
    page.get_by_label("Item 2: Name").press("End")
    page.get_by_label("Item 2: Name").press_sequentially(" 1st  floor")
    page.get_by_label("Item 1: Note").fill(MARKUP)
    ready(page)
    page.reload()
    assert names(page) == ["a", "b 1st  floor", "c"]
    expect(page.locator(".la-item__note")).to_have_text(MARKUP)
    expect(page.locator("[data-sheet-heading]")).to_contain_text(MARKUP)
    expect(page.locator("[data-sheet] img")).to_have_count(0)


def test_items_are_moved_removed_and_restored_by_keyboard(page, base_url):
    open_sheet(page, base_url, ABC)
    button(page, "Item 1: Move down").press("Enter")
    expect(button(page, "Item 2: Move down")).to_be_focused()
    page.keyboard.press("Alt+ArrowDown")
    assert names(page) == ["b", "c", "a"]
    expect(page.locator("[data-sheet-spoken]")).to_have_text("Now item 3 of 3.")

    button(page, "Item 2: Remove").press("Enter")
    assert names(page) == ["b", "a"]
    page.keyboard.press("Enter")
    assert names(page) == ["b"]
    page.keyboard.press("Control+z")
    assert names(page) == ["b", "a"]
    button(page, "Undo").click()
    expect(page.locator(".la-item")).to_have_count(3)
    assert names(page) == ["b", "c", "a"]

    button(page, "Clear").click()
    expect(page.get_by_text("No items yet")).to_be_visible()
    button(page, "Undo").click()
    expect(page.get_by_label("Project", exact=True)).to_have_value("Mine")
    assert names(page) == ["b", "c", "a"]


def test_the_sheet_is_not_ready_while_a_change_is_being_stored(page, base_url):
    open_sheet(page, base_url, ABC)
    click = "(button) => (button.click(), button.closest('[data-sheet]').dataset.state)"
    assert button(page, "Item 1: Move down").evaluate(click) == "loading"
    assert names(page) == ["b", "a", "c"]


@pytest.mark.parametrize("storeys", [1, 40], ids=["in the query", "in the fragment"])
def test_an_item_is_reopened_and_updated_in_place(page, base_url, storeys):
    storey = {"area": "10", "self_weight": "5", "category": "B1"}
    inputs = {f"storeys.{n + 1}.{key}": storey[key] for n in range(storeys) for key in storey}
    column = beam(calculator="take-down", inputs=inputs, results=None, name="Column")
    open_sheet(page, base_url, sheet_file(office_row(name="Row"), column))
    page.get_by_role("link", name="Reopen").click()
    page.wait_for_selector('[data-own-page][data-state="ready"]')
    page.locator('input[name="storeys.1.area"]').fill("20")
    page.wait_for_url("**storeys.1.area=20**")
    page.reload()
    button(page, "Update item 2").click()
    page.get_by_role("link", name="Open the sheet").click()
    assert names(page) == ["Row", "Column"]
    expect(page.locator('output[name="G_k"]')).to_have_text(f"{50 * storeys + 50}.00 kN")
    expect(page.locator(".la-item__changes")).to_have_count(0)


def test_a_file_comes_back_as_it_was_opened(page, base_url):
    open_sheet(page, base_url, FIXTURE.read_bytes())
    assert names(page) == FIXTURE_NAMES
    saved, original = (
        downloaded(page, button(page, "Save as a file")),
        json.loads(FIXTURE.read_bytes()),
    )
    for sheet in (saved, original):
        del sheet["version"]
        for item in sheet["items"]:
            del item["results"]
            item.pop("id", None)
    assert saved == original | {"format": 2, "site": {}, "working": "compact"}


def test_changed_and_failed_items_are_marked_and_kept(page, base_url):
    old = beam(results=beam()["results"] | {"q_red": 1.4})
    gone = beam(calculator="quake", name="Gust", note="")
    open_sheet(page, base_url, sheet_file(old, gone))
    page.reload()
    expect(page.locator(".la-item__changes tbody td")).to_have_text(["1.4 kN/m²", "1.5 kN/m²"])
    expect(page.locator("[data-sheet-status] p")).to_have_text(
        ["Results have changed in item: 1", "Cannot be computed, item: 2"]
    )
    first, second = saved_items(page, button(page, "Save as a file"))
    assert (first["results"]["q_red"], second) == (1.5, gone)
    button(page, "Accept the new results").click()
    expect(page.locator(".la-item__changes")).to_have_count(0)


def test_bad_files_leave_the_sheet_whole(page, base_url):
    open_sheet(page, base_url, ABC)
    bad = {
        "damaged": ABC[:-9],
        "not a load sheet": b'{"format": 1, "tables": []}',
        "newer version": sheet_file(format=3),
        "5 MB": b" " * 6_000_000,
        "8 levels": b"[" * 100_000,
        "1001 items": sheet_file(*[office_row()] * 1001),
    }
    for words, content in bad.items():
        choose_file(page, content)
        expect(page.locator("[data-sheet-refusal]")).to_contain_text(words)
    page.reload()
    assert names(page) == ["a", "b", "c"]


def test_an_example_asks_before_it_touches_the_sheet(page, base_url):
    def open_example(answer):
        page.goto(f"{base_url}en/tables/de-6-1de.html")
        example = sheet_file(beam(name="x + 5 % & ä#"), project={"title": "Example"}).decode()
        page.locator("h1").evaluate(
            "(h1, json) => { h1.dataset.openSheet = json; h1.click(); }", example
        )
        button(page, answer).click()

    open_sheet(page, base_url, ABC)
    open_example("Cancel")
    assert names(page) == ["a", "b", "c"]
    open_example("Append")
    expect(page.locator(".la-item")).to_have_count(4)
    expect(page.get_by_label("Project", exact=True)).to_have_value("Mine")
    open_example("Replace")
    expect(page.get_by_label("Project", exact=True)).to_have_value("Example")
    button(page, "Undo").click()
    expect(page.locator(".la-item")).to_have_count(4)
    go_to_sheet(page, base_url)
    assert names(page) == ["a", "b", "c", "x + 5 % & ä#"]


@pytest.mark.parametrize("reader", READERS.values())
def test_a_filled_sheet_is_accessible_and_fits_the_window(new_page, base_url, reader):
    page = new_page(**reader)
    items = json.loads(FIXTURE.read_bytes())["items"]
    open_sheet(page, base_url, sheet_file(*items, beam(results={"q_red": 1}), beam(inputs={})))
    page.evaluate(UNFOLD)
    assert faults(page) == []


def test_the_guides_building_opens_as_a_sheet(page, base_url):
    page.goto(f"{base_url}de/guide/building.html")
    example = page.locator("[data-open-sheet]").first
    items = json.loads(example.get_attribute("data-open-sheet"))["items"]
    count = sum(item["kind"] != "heading" for item in items)
    example.click()
    expect(page.locator('.la-item[data-state="ok"]')).to_have_count(count)
