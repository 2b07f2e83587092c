"""The search box and the row picker, as a reader uses them."""

import re

import pytest
from playwright.sync_api import expect

TABLE_PAGE = "de/tables/de-6-1de.html"
PICKER = """<form><div data-row-picker data-edition="de-2010" data-tables="en-a-1 en-a-2">
  <input type="text" data-picker-input aria-label="Baustoff" value="Granit">
  <input type="hidden" name="row" value="en-a-2-granit"></div></form>"""


def search(page, text):
    page.locator("[data-search-input]:visible").first.fill(text)
    return page.locator("[data-search-result]")


@pytest.mark.parametrize("is_served", [True, False], ids=["served", "folder"])
def test_a_hit_shows_value_and_source_and_leads_to_its_row(page, base_url, site, is_served):
    page.goto(f"{base_url if is_served else site.as_uri() + '/'}de/index.html")
    hit = search(page, "Zementestrich").first
    for text in ("Estrich › Zementestrich", "0,22 kN/m²/cm", "Tabelle NA.A.18", "deutschem NA"):
        expect(hit).to_contain_text(text)
    hit.click()
    expect(page).to_have_url(re.compile(r"de/tables/de-na-a-18\.html#de-na-a-18-13$"))
    expect(page.locator(":target")).to_contain_text("Zementestrich")


def test_the_index_loads_on_focus_and_answers_what_was_typed_meanwhile(page, base_url):
    asked, held = [], []
    page.on("request", lambda request: asked.append(request.url))
    page.route("**/assets/search/en.js*", lambda route: held.append(route))
    page.goto(f"{base_url}en/tables/de-6-1de.html")
    assert not [url for url in asked if "assets/search/" in url]
    hits = search(page, "Stahlbeton")
    expect(page.locator(".la-search__notice")).to_contain_text("Loading")
    while not held:
        page.wait_for_timeout(20)
    held[0].continue_()
    expect(hits.first).to_contain_text("25.0 kN/m³")
    expect(hits.first).to_contain_text("24.0 kN/m³ + 1 kN/m³ from footnote a")
    assert not [url for url in asked if "assets/python/" in url]


def test_a_failed_load_is_reported_and_tried_again(page, site, serve):
    server = serve(site, missing=["assets/search/de.js"])
    page.watch.expect_errors()
    page.goto(server.url + TABLE_PAGE)
    search(page, "Blei")
    expect(page.locator(".la-search__notice")).to_contain_text("nicht laden")
    server.missing = []
    expect(search(page, "Zink").first).to_contain_text("71,0 bis 72,0 kN/m³")


def test_the_keyboard_alone_is_enough(page, base_url):
    page.goto(base_url + TABLE_PAGE)
    field = page.locator("[data-search-input]")
    page.keyboard.press("/")
    page.keyboard.type("Treppe")
    hits = page.locator("[data-search-result]")
    expect(hits.first).to_contain_text("T1")
    expect(page.locator("[data-search] [role=status]")).to_contain_text("Treffer")
    page.keyboard.press("Escape")
    expect(field).to_have_attribute("aria-expanded", "false")
    expect(field).to_have_value("Treppe")
    for key in ("ArrowUp", "ArrowDown", "ArrowDown"):
        page.keyboard.press(key)
    expect(hits.nth(1)).to_have_attribute("aria-selected", "true")
    expect(field).to_have_attribute("aria-activedescendant", hits.nth(1).get_attribute("id"))
    page.keyboard.press("Enter")
    expect(page).to_have_url(re.compile("#de-6-1de-t2$"))
    expect(hits).to_have_count(0)


def test_a_picked_edition_comes_first_and_more_hits_unfold(page, base_url):
    page.goto(base_url + TABLE_PAGE)
    hits = search(page, "Flur")
    expect(hits.filter(has_text="(B1)").first).to_contain_text("Flure in Bürogebäuden")
    page.keyboard.press("Tab")
    editions = page.locator(".la-search select")
    expect(editions).to_be_focused()
    editions.select_option("din1055-2006")
    expect(hits.first).to_contain_text("DIN 1055-3")
    expect(search(page, "Estrich").first).to_contain_text("kN/m²/cm")
    shown = hits.count()
    page.locator(".la-search__more").first.click()
    assert hits.count() > shown


def test_synonyms_remarks_and_misses_are_spelled_out(page, base_url):
    page.goto(base_url + TABLE_PAGE)
    expect(search(page, "Rigips").first).to_contain_text(re.compile("Gipskartonplatten.*„Rigips“"))
    expect(search(page, "Tiefgarage").first).to_contain_text("Quellen weichen ab")
    notice = page.locator(".la-search__notice")
    expect(search(page, "OSB").first).to_contain_text("Typisch, nicht genormt")
    expect(search(page, "SLW 60").first).to_contain_text("„SLW 60“ ist hier nicht enthalten")
    expect(search(page, "Turnhalle").first).to_contain_text("Auch in EN ohne NA, C4")
    expect(search(page, "<qqq>zzz</qqq>")).to_have_count(0)
    expect(notice).to_contain_text("Für „<qqq>zzz</qqq>“ enthält")


def test_a_quantity_is_worked_out_without_python_or_opens_its_case(page, base_url):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(base_url + TABLE_PAGE)
    expect(search(page, "Estrich 6 cm").first).to_contain_text("0,22 kN/m²/cm · 6 cm = 1,32 kN/m²")
    expect(search(page, "1,5 kN/m2 in kg").first).to_contain_text("150 kg/m²")
    assert not [url for url in asked if "assets/python/" in url]
    hit = search(page, "Büro 37,5 m²").first
    expect(hit).to_contain_text("B1, Fläche 37,5 m²")
    hit.click()
    expect(page.locator("input[name=area]")).to_have_value("37,5")


@pytest.mark.parametrize("path", ["de/index.html", TABLE_PAGE])
def test_the_list_fits_a_phone(new_page, base_url, path):
    page = new_page(viewport={"width": 360, "height": 640})
    page.goto(base_url + path)
    expect(search(page, "Hofkellerdecke").first).to_be_visible()
    expect(page.locator(".la-search:visible")).to_be_in_viewport(ratio=1)
    listed = page.locator(".la-search__list:visible")
    assert listed.evaluate("list => list.scrollWidth <= list.clientWidth")


def test_scripts_can_search_too(page, base_url):
    page.goto(base_url + TABLE_PAGE)
    found = page.evaluate("""async () => (await Lastannahmen.search.find("Stahl", {
      kinds: ["row"], accept: (row) => row.table === "din1-2-4-5" })).map((hit) => hit.id)""")
    assert found == ["din1-2-4-5-10"]


@pytest.fixture
def picker(page, base_url):
    """A form that arrives after the page has loaded, as a calculator's does."""
    page.goto(base_url + TABLE_PAGE)
    page.evaluate(
        """(html) => {
          document.querySelector("h1").insertAdjacentHTML("afterend", html);
          window.chosen = [];
          document.addEventListener("change", ({ target }) => {
            if (target.name) chosen.push(target.value);
          });
        }""",
        PICKER,
    )
    return page.locator("[data-picker-input]")


def test_the_picker_offers_rows_with_a_number_from_its_tables(page, picker):
    options = page.locator("[data-picker-result]")
    picker.fill("Mauerziegel")
    expect(page.locator(".la-search--picker")).to_contain_text("Kein Treffer")
    picker.fill("Spritzbeton")
    expect(page.locator(".la-search--picker")).to_contain_text("Nur ähnlich benannt")
    picker.press("Enter")
    picker.fill("Stahlbeton")
    expect(options).to_have_count(1)
    expect(page.locator("[data-search-result]")).to_have_count(0)
    picker.press("Enter")
    expect(picker).to_have_value("Beton › Stahlbeton")
    picker.fill("Gneis")
    options.first.click()
    assert page.evaluate("chosen") == ["en-a-1-normalbeton+a", "en-a-2-gneis"]


@pytest.mark.parametrize("key", ["Escape", "Tab"])
def test_leaving_the_picker_restores_its_text(page, picker, key):
    picker.fill("Gneis")
    expect(page.locator("[data-picker-result]").first).to_be_visible()
    picker.press(key)
    expect(picker).to_have_value("Granit")
    expect(page.locator("[data-picker-result]")).to_have_count(0)
    assert page.evaluate("chosen") == []
