"""What makes a keystroke quick must never leave an old figure on the page."""

import re

from playwright.sync_api import expect

import calc
from tests.browser.test_calculators import field, open_calculator, settled

# Changes each input in turn, and names those after which the page is not what Python wrote.
CHANGE_EVERYTHING = """async () => {
    const [[root, calculator]] = Lastannahmen.calculators;
    const differing = [];
    const change = async (name, value) => {
        calculator.isSlow = true;
        await new Promise((answered) => {
            root.addEventListener("la-answered", answered, { once: true });
            calculator.edit(name, value);
        });
        const { answer } = await Lastannahmen.python.call(calculator.request());
        const written = Object.assign(calculator.answer.cloneNode(false), { innerHTML: answer });
        if (!written.isEqualNode(calculator.answer)) differing.push(`${name}=${value}`);
    };
    const names = Object.keys(calculator.active).slice(0, 8);
    for (const name of names) {
        const control = calculator.form.querySelector(`[name="${name}"]`);
        const before = calculator.active[name];
        if (!control || before === undefined) continue;
        await change(name, control.options ? [...control.options].at(-1).value : `${before}1`);
        if (root.dataset.state !== "ready") await change(name, before);
    }
    return { changed: names.length, differing };
}"""

RECORD_CALLS = """() => {
    const { call } = Lastannahmen.python;
    window.asked = [];
    Lastannahmen.python.call = (request) => {
        asked.push([request.inputs.area, Boolean(request.ahead)]);
        return call(request);
    };
}"""


def test_after_each_change_the_answer_is_exactly_what_python_wrote(page, base_url, subtests):
    for name in calc.calculator_ids():
        with subtests.test(name):
            open_calculator(page, base_url, f"{name}.html")
            outcome = page.evaluate(CHANGE_EVERYTHING)
            assert outcome["changed"] > 0
            assert outcome["differing"] == []


def test_a_quick_second_key_gets_its_results_before_any_working(page, base_url):
    open_calculator(page, base_url, "reduction.html?category=B1&area=40")
    field(page, "area").fill("25")
    settled(page)
    page.evaluate(RECORD_CALLS)
    page.evaluate("""() => {
        const [[, calculator]] = Lastannahmen.calculators;
        calculator.isSlow = true;
        calculator.edit("area", "5");
        calculator.edit("area", "50");
    }""")
    assert settled(page)["alpha_A"] == "0.7"  # 0.5 + 10 / 50
    assert page.evaluate("asked") == [["5", True], ["50", True], ["50", False]]
    page.get_by_text("Rechengang").scroll_into_view_if_needed()
    expect(page.locator(".la-steps mn", has_text="50").first).to_be_visible()


def test_a_closed_fold_stays_closed_while_its_figures_change(page, base_url):
    open_calculator(page, base_url, "reduction.html?category=B1&area=40")
    page.locator("#la-reduction--working > summary").click()
    field(page, "area").fill("50")
    settled(page)
    expect(page.locator("#la-reduction--working")).not_to_have_attribute("open", "")
    expect(page.locator("#la-reduction--working")).to_contain_text("0,700")


def test_the_field_in_use_is_alone_in_a_form_that_enter_does_not_send(page, base_url):
    open_calculator(page, base_url, "reduction.html?category=B1&area=40")
    page.evaluate("() => (window.sameDocument = true)")
    area, company = field(page, "area"), "(input) => input.form.elements.length"
    for typed, state in (("x", "invalid"), ("50", "ready")):
        area.fill(typed)
        area.press("Enter")
        settled(page, state)
        assert area.evaluate(company) == 1
    area.blur()
    assert area.evaluate(company) > 1
    expect(page).to_have_url(re.compile(r"category=B1.*area=50"))
    assert page.evaluate("() => window.sameDocument")


def test_a_touch_keyboard_can_still_go_to_the_next_field(new_page, base_url):
    page = new_page(has_touch=True, is_mobile=True)
    open_calculator(page, base_url, "reduction.html")
    field(page, "area").focus()
    assert field(page, "area").evaluate("(input) => input.form.matches('.la-calc__form')")


def test_the_glance_drops_the_example_when_a_reader_types_before_python_runs(new_page, base_url):
    page = new_page(viewport={"width": 360, "height": 400})
    page.context.route("**/assets/python/manifest*", lambda route: None)  # never answered
    page.goto(f"{base_url}de/calculators/reduction.html")
    field(page, "area").focus()
    expect(page.locator(".la-glance")).to_contain_text("1,50")  # (0.5 + 10 / 40) · 2.0
    page.wait_for_timeout(300)  # for the scrolling to end, which would redraw it too
    page.keyboard.press("5")
    expect(page.locator(".la-glance")).to_be_hidden(timeout=3000)
