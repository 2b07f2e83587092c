"""Table pages, as a reader uses them."""

import pytest
from playwright.sync_api import expect

FLOORS = "de/tables/de-6-1de.html"


def background(locator):
    return locator.evaluate("node => getComputedStyle(node).backgroundColor")


@pytest.mark.parametrize("width", [360, 1280])
def test_a_linked_row_is_highlighted_and_not_covered(new_page, base_url, width):
    page = new_page(viewport={"width": width, "height": 640})
    page.goto(f"{base_url}{FLOORS}#de-6-1de-c3")
    row = page.locator("#de-6-1de-c3")
    assert background(row) != background(page.locator("#de-6-1de-c2"))
    assert row.evaluate("""row => {
        const { left, top } = row.getBoundingClientRect();
        return row.contains(document.elementFromPoint(left + 20, top + 2));
    }""")


def test_the_header_stays_in_view(page, base_url):
    page.goto(f"{base_url}{FLOORS}#de-6-1de-t1")
    expect(page.locator("#de-6-1de-a1")).not_to_be_in_viewport()
    expect(page.locator(".la-table thead th").first).to_be_in_viewport(ratio=1)


def test_figures_line_up_on_the_decimal_mark(page, base_url):
    page.goto(f"{base_url}de/tables/de-na-a-13.html")
    figures = page.locator("[data-row] td:nth-of-type(2) b")
    assert {"6", "5,5"} <= set(figures.all_inner_texts())
    edges = figures.evaluate_all("""figures => figures.map(figure => {
        const range = new Range();
        range.setStart(figure.firstChild, 0);
        range.setEnd(figure.firstChild, figure.textContent.split(",")[0].length);
        return range.getBoundingClientRect().right;
    })""")
    assert max(edges) - min(edges) < 1


def test_the_recommended_value_is_named_in_words(page, base_url):
    page.goto(f"{base_url}en/tables/en-6-2.html")
    office = page.locator("[data-row]", has=page.get_by_role("link", name="B", exact=True))
    cell = office.locator(".la-number").first
    expect(cell.locator("b")).to_have_text("3.0")
    expect(cell).to_contain_text("recommended (2.0 to 3.0)")
    expect(page.locator("[data-standing]")).to_contain_text("Replaced in Germany by Table 6.1DE")


def test_the_filter_matches_groups_and_any_spelling_of_umlauts(page, base_url):
    page.goto(base_url + FLOORS)
    field, rows = page.get_by_label("Einträge filtern"), page.locator("[data-row]:visible")
    total = rows.count()
    field.fill("bueroflaechen")
    expect(page.locator("#de-6-1de-b3")).to_be_visible()
    expect(page.locator("#de-6-1de-c1")).to_be_hidden()
    field.fill("<xyz>")
    expect(rows).to_have_count(0)
    expect(page.locator(".la-filter")).to_contain_text("Kein Eintrag passt")
    page.evaluate("location.hash = 'de-6-1de-c1'")
    expect(rows).to_have_count(total)


def test_a_footnote_opens_at_its_mark_by_keyboard(page, base_url):
    page.goto(base_url + FLOORS)
    mark = page.locator("#de-6-1de-a3").get_by_role("link", name="Fußnote c")
    mark.press("Enter")
    expect(page.get_by_role("note")).to_contain_text("0,5 kN/m²")
    expect(page.get_by_role("note")).to_be_in_viewport(ratio=1)
    page.keyboard.press("Escape")
    expect(page.get_by_role("note")).to_have_count(0)
    expect(mark).to_be_focused()


def test_a_doubtful_row_is_marked_and_leads_to_the_remark(page, base_url):
    page.goto(f"{base_url}en/tables/en-a-2.html")
    page.locator("[data-row]", has_text="24.0").get_by_role("link", name="Doubtful").click()
    page.get_by_role("note").get_by_role("link").click()
    expect(page.locator(":target")).to_contain_text("Table A.2")
    assert page.url.endswith("remarks.html#second-basalt-row")


@pytest.mark.parametrize("secure", [True, False])
def test_a_value_is_copied_with_its_citation(new_page, base_url, secure):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto(base_url + FLOORS)
    if not secure:
        page.evaluate("delete window.ClipboardItem")
    page.locator("#de-6-1de-b1").get_by_label("Wert mit Fundstelle kopieren").click()
    expect(page.locator(".la-toast")).to_contain_text("Kopiert")
    copied = page.evaluate("navigator.clipboard.readText()")
    assert "q_k = 2,0 kN/m²" in copied
    assert "Tabelle 6.1DE, Zeile 4 (B1)" in copied


def test_a_row_leads_into_a_calculator(page, base_url):
    page.goto(base_url + FLOORS)
    row = page.locator("#de-6-1de-c3")
    for menu in row.locator("summary").all():
        menu.click()
    row.locator("a[href*='/reduction.html']").click()
    expect(page.locator("[data-calculator]")).to_have_attribute("data-state", "ready")
    expect(page.locator("output[name=q_k]")).to_have_attribute("data-value", "5.0")


def test_a_table_page_loads_neither_python_nor_the_search_index(page, base_url):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(base_url + FLOORS, wait_until="networkidle")
    assert asked
    assert [url for url in asked if "/assets/python/" in url or "/assets/search/" in url] == []


def test_without_javascript_table_and_menu_still_work(new_page, base_url):
    page = new_page(java_script_enabled=False, viewport={"width": 360, "height": 640})
    page.goto(base_url + FLOORS)
    expect(page.locator("#de-6-1de-b1")).to_contain_text("2,0")
    page.get_by_role("link", name="Menü").click()
    page.locator("#menu").get_by_role("link", name="Alle Tabellen").click()
    expect(page.locator("h1")).to_have_text("Alle Tabellen")
