import pytest
from playwright.sync_api import expect

import calc

LAPTOP = {"width": 1366, "height": 768}

LAYOUT = """() => {
  const box = (selector) => document.querySelector(selector).getBoundingClientRect();
  const controls = document.querySelectorAll(".la-field :is(input, select), .la-values--headline");
  return {
    lowest: Math.max(...[...controls].map((one) => one.getBoundingClientRect().bottom)),
    resultFirst: box(".la-values").bottom <= box(".la-calc__actions").top,
  };
}"""


@pytest.mark.parametrize("lang", ["de", "en"])
def test_a_laptop_shows_every_default_case_with_its_result(new_page, base_url, lang):
    page = new_page(viewport=LAPTOP)
    page.route("**/js/all.*", lambda route: route.fulfill(body="", content_type="text/javascript"))
    faults = {}
    for name in calc.calculator_ids():
        page.goto(f"{base_url}{lang}/calculators/{name}.html")
        layout = page.evaluate(LAYOUT)
        if layout["lowest"] > LAPTOP["height"] or not layout["resultFirst"]:
            faults[name] = layout
    assert faults == {}


def test_layers_are_entered_by_keyboard_as_in_a_spreadsheet(new_page, base_url):
    page = new_page(viewport=LAPTOP)
    page.goto(f"{base_url}de/calculators/build-up.html")
    keys, loads = page.keyboard, page.locator(".la-list__row .la-list__load")
    expect(page.locator("[data-calculator]")).to_have_attribute("data-state", "ready")
    assert page.locator(".la-list__row").first.bounding_box()["height"] < 40

    def control(name):
        return page.locator(f"#la-build-up-layers-{name}")

    control("1-thickness").focus()
    keys.press("Enter")
    keys.type("50 mm")
    expect(loads.nth(1)).to_contain_text("1,10")  # 5 cm of screed at 0.22 kN/m² each
    expect(control("2-thickness")).to_have_accessible_description("= 5 cm")
    keys.press("ArrowDown")
    keys.press("ArrowDown")
    keys.type("0,2")
    expect(control("4-thickness-doubt")).to_contain_text("Ist 0,2 m gemeint")
    keys.type(" m")
    expect(loads.nth(3)).to_contain_text("5,00")
    expect(control("4-thickness-doubt")).to_have_count(0)

    for key in ("ArrowUp", "ArrowLeft", "ArrowUp", "Tab", "Tab"):
        keys.press(key)
    expect(control("3-source")).to_be_focused()
    expect(control("3-layout")).to_have_value("full")

    for key in ("Enter", "Enter", "Enter"):
        keys.press(key)
    expect(control("6-material")).to_be_focused()
    expect(loads.first).not_to_contain_text(",")
    keys.type("Rigips")
    expect(page.locator("[data-picker-result]").first).to_be_visible()
    keys.press("Enter")
    expect(control("6-thickness")).to_be_visible()
    keys.press("Tab")
    keys.press("Tab")
    keys.type("2 x 1,25")
    expect(loads.nth(5)).to_contain_text("0,225")  # 0.09 kN/m² for each cm

    control("6-material").focus()
    keys.press("Alt+Shift+ArrowUp")
    expect(control("5-material")).to_be_focused()
    expect(control("5-material")).to_have_value("Gipskartonplatten")
    expect(control("6-material")).to_have_value("Gipsputz, Dicke 15 mm")
    expect(loads.nth(4)).to_contain_text("0,225")
