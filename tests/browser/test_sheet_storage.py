"""Keeping the sheet: in two tabs, at its limit, and where the browser will not."""

import json

from playwright.sync_api import expect

from tests.support.sheets import (
    FIXTURE,
    add_row,
    beam,
    go_to_sheet,
    names,
    office_row,
    open_sheet,
    ready,
    saved_items,
    sheet_file,
)

TABLE = "en/tables/de-6-1de.html"
BLOCKED = """for (const name of ["indexedDB", "localStorage", "BroadcastChannel"])
  Object.defineProperty(window, name, {
    get() { throw new DOMException("denied", "SecurityError"); },
  });"""
FULL = """const put = IDBObjectStore.prototype.put;
IDBObjectStore.prototype.put = function (...values) {
  if (window.isFull) throw new DOMException("full", "QuotaExceededError");
  return put.apply(this, values);
};"""
# As Firefox does for pages from a folder.
APART = """const open = IDBFactory.prototype.open;
IDBFactory.prototype.open = function (name) { return open.call(this, location.pathname + name); };
for (const name of ["getItem", "setItem"]) {
  const original = Storage.prototype[name];
  Storage.prototype[name] = function (key, ...rest) {
    return original.call(this, location.pathname + key, ...rest);
  };
}"""
# The database as the first release made it. The record is from a profile that it wrote.
SEED = """record => new Promise((resolve) => {
  const request = indexedDB.open("lastannahmen");
  request.onupgradeneeded = () => request.result.createObjectStore("sheet");
  request.onsuccess = () => {
    const transaction = request.result.transaction("sheet", "readwrite");
    transaction.objectStore("sheet").put(record, "current");
    transaction.oncomplete = () => resolve(request.result.close());
  };
})"""
BLANK = '<link rel="icon" href="data:,">'
PERSIST = "navigator.storage.persist = async () => (window.hasAsked = true)"


def offered_file(page, within):
    return saved_items(page, page.locator(within).get_by_role("button", name="Save as a file"))


def test_a_stored_sheet_of_format_1_opens_whole(page, base_url):
    old = json.loads(FIXTURE.with_name("stored-sheet-format-1.json").read_bytes())
    page.add_init_script(PERSIST)
    page.route("**/blank.html", lambda route: route.fulfill(body=BLANK, content_type="text/html"))
    page.goto(f"{base_url}blank.html")
    page.evaluate(SEED, old)
    go_to_sheet(page, base_url)
    expect(page.locator('.la-item[data-state="ok"]')).to_have_count(len(old["items"]))
    expect(page.get_by_label("Item 1: Note")).to_have_value("Zeile 1\nZeile 2")
    expect(page.locator("[data-sheet-filed]")).to_have_text("Changes are in no file")

    page.get_by_label("Project number").fill("7")
    ready(page)
    stored = page.evaluate("Lastannahmen.sheet.storage.transact()")
    assert (stored["format"], stored["items"]) == (2, old["items"])
    assert stored["project"] == {"title": "Bürohaus Süd", "number": "7"}
    assert page.evaluate("window.hasAsked")


def test_two_tabs_that_add_at_once_lose_nothing(page, base_url):
    tabs = [page, page.context.new_page()]
    for tab in tabs:
        tab.goto(base_url + TABLE)
    for tab in tabs:
        tab.locator(".la-action--add").first.evaluate(
            "add => { for (let n = 0; n < 40; n++) setTimeout(() => add.click(), 10 * n); }"
        )
    for tab in tabs:
        expect(tab.locator("[data-sheet-count]")).to_have_text("80")


def test_a_tab_that_has_heard_nothing_does_not_undo_the_other(page, base_url):
    open_sheet(page, base_url, sheet_file(beam(name="a"), beam(name="b"), beam(name="c")))
    deaf = page.context.new_page()
    deaf.add_init_script("BroadcastChannel.prototype.addEventListener = () => {}")
    go_to_sheet(deaf, base_url)
    page.get_by_label("Item 2: Name").fill("B")
    page.get_by_label("Item 1: Remove").click()
    assert names(page) == ["B", "c"]
    deaf.locator('.la-item [name="name"]').last.fill("C")
    assert names(deaf) == ["B", "C"]


def test_an_open_sheet_follows_another_tab(page, base_url):
    go_to_sheet(page, base_url)
    other = page.context.new_page()
    other.goto(base_url + TABLE)
    add_row(other)
    expect(page.locator(".la-item")).to_contain_text("Table 6.1DE, row 4 (B1)")


def test_a_sheet_of_1000_items_takes_no_more(page, base_url):
    open_sheet(page, base_url, sheet_file(*[office_row()] * 1000))
    expect(page.locator('.la-item[data-state="ok"]')).to_have_count(1000)
    page.goto(base_url + TABLE)
    add_row(page)
    expect(page.locator(".la-toast")).to_contain_text("at most 1000 items")
    expect(page.locator("[data-sheet-count]")).to_have_text("1000")


def test_blocked_storage_is_named_and_the_file_offered(page, base_url):
    page.add_init_script(BLOCKED)
    page.goto(base_url + TABLE)
    add_row(page)
    expect(page.locator(".la-toast")).to_contain_text("blocks storage")
    assert offered_file(page, ".la-toast") == [office_row(name="", note="")]

    open_sheet(page, base_url, sheet_file(beam(name="a")))
    expect(page.locator("[data-sheet-storage]")).to_contain_text("blocks storage")
    page.get_by_label("Item 1: Name").fill("b")
    assert offered_file(page, "[data-sheet-storage]") == [beam(name="b", note="")]


def test_what_full_storage_refused_is_offered_and_stored_later(page, base_url):
    page.add_init_script(FULL)
    open_sheet(page, base_url, sheet_file(beam(name="a")))
    page.evaluate("window.isFull = true")
    page.get_by_label("Item 1: Name").fill("b")
    expect(page.locator("[data-sheet-storage]")).to_contain_text("storage is full")
    assert offered_file(page, "[data-sheet-storage]")[0]["name"] == "b"

    page.evaluate("window.isFull = false")
    page.get_by_label("Item 1: Note").fill("later")
    expect(page.locator("[data-sheet-storage]")).to_be_hidden()
    ready(page)
    page.reload()
    assert names(page) == ["b"]


def test_a_newer_sheet_in_the_browser_is_left_untouched(page, base_url):
    page.goto(base_url + TABLE)
    page.evaluate("Lastannahmen.sheet.storage.transact(() => ({format: 3}))")
    add_row(page)
    expect(page.locator(".la-toast")).to_contain_text("another version")
    assert page.evaluate("Lastannahmen.sheet.storage.transact()") == {"format": 3}


def test_pages_from_a_folder_share_the_sheet(page, site):
    folder = f"{site.as_uri()}/"
    page.goto(f"{folder}en/index.html")
    page.goto(folder + TABLE)
    add_row(page)
    page.get_by_role("link", name="Open the sheet").click()
    expect(page.locator(".la-item")).to_contain_text("2.0 kN/m²")
    expect(page.locator("[data-sheet-storage]")).to_be_hidden()


def test_pages_that_share_no_storage_say_so_and_offer_the_file(page, site):
    folder = f"{site.as_uri()}/"
    page.add_init_script(APART)
    page.goto(f"{folder}en/index.html")
    page.goto(folder + TABLE)
    add_row(page)
    expect(page.locator(".la-toast")).to_contain_text("separate sheet for each page")
    assert len(offered_file(page, ".la-toast")) == 1
    go_to_sheet(page, folder)
    expect(page.locator("[data-sheet-storage]")).to_contain_text("separate sheet for each page")
