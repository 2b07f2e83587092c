"""The calculators on real Pyodide."""

from urllib.parse import parse_qsl, urlsplit

import pytest
from playwright.sync_api import expect

import calc

OUTPUTS = "outputs => Object.fromEntries(outputs.map(o => [o.name, o.dataset.value]))"


def settled(page, state="ready", root="[data-own-page]"):
    expect(page.locator(root)).to_have_attribute("data-state", state)
    return page.locator(f"{root} output").evaluate_all(OUTPUTS)


def open_calculator(page, base_url, address, state="ready"):
    page.goto(f"{base_url}de/calculators/{address}")
    return settled(page, state)


def field(page, name):
    return page.locator(f'[data-own-page] [name="{name}"]:not(output)')


def test_each_calculator_gives_what_cpython_gives(page, base_url, subtests):
    # One profile for all, so that Python starts once.
    for name in calc.calculator_ids():
        with subtests.test(name):
            open_calculator(page, base_url, f"{name}.html")
            assert_each_edition_agrees_with_cpython(page, name)


def assert_each_edition_agrees_with_cpython(page, name):
    editions = calc.calculator(name).editions
    for edition in editions:
        if len(editions) > 1:
            field(page, "edition").select_option(edition)
        shown = settled(page)
        inputs = page.evaluate("() => [...Lastannahmen.calculators.values()][0].active")
        expected = calc.run(name, inputs).values
        read = {
            key: text if isinstance(expected[key], str) else float(text)
            for key, text in shown.items()
        }
        assert read == {
            key: value if isinstance(value, str) else pytest.approx(value, rel=1e-12)
            for key, value in expected.items()
        }


def test_results_come_ahead_of_a_slow_answer_but_never_ahead_of_a_warning(page, base_url):
    open_calculator(page, base_url, "reduction.html?category=B1&area=40")
    type_in = """([name, value]) => new Promise((resolve) => {
        const [[root, calculator]] = Lastannahmen.calculators;
        let ahead = null;
        const alpha = () => root.querySelector("output[name=alpha_A]").dataset.value;
        const warned = () => root.querySelector(".la-advice__item--warning") !== null;
        const seen = () => [alpha(), warned(), root.dataset.state];
        root.addEventListener("la-results", () => (ahead = seen()));
        root.addEventListener("la-answered", () => resolve(ahead));
        calculator.isSlow = true;
        calculator.edit(name, value);
    })"""
    assert page.evaluate(type_in, ["area", "50"]) == ["0.7", False, "loading"]
    assert page.evaluate(type_in, ["load", "1"]) == ["0.7", True, "loading"]
    expect(page.locator(".la-advice__item--warning").first).to_be_visible()
    assert page.evaluate(type_in, ["load", ""]) == ["0.7", False, "loading"]


def test_the_page_is_complete_before_python_starts(new_page, base_url):
    page = new_page(java_script_enabled=False)
    page.goto(f"{base_url}de/calculators/reduction.html")
    expect(page.locator('output[name="q_red"]')).to_have_text("1,50 kN/m²")
    expect(page.locator("math").first).to_be_visible()


def test_typing_updates_result_and_address_and_the_language_switch_keeps_both(page, base_url):
    assert open_calculator(page, base_url, "reduction.html?category=b+2&area=20")["q_red"] == "3.0"
    expect(field(page, "category")).to_have_value("B2")
    field(page, "area").fill("")
    field(page, "area").press_sequentially("62,5")
    assert float(settled(page)["q_red"]) == pytest.approx(1.98)
    expect(field(page, "area")).to_be_focused()
    page.locator('header a[hreflang="en"]').click()
    page.wait_for_url("**/en/calculators/**")
    assert dict(parse_qsl(urlsplit(page.url).query))["area"] == "62,5"
    settled(page)
    expect(page.locator('output[name="q_red"]')).to_have_text("1.98 kN/m²")


def test_bad_input_is_refused_at_its_field_and_takes_the_result_away(page, base_url):
    open_calculator(page, base_url, "reduction.html")
    field(page, "area").fill("2.500")
    assert settled(page, "invalid") == {}
    expect(field(page, "area")).to_have_value("2.500")
    expect(page.locator(".la-field__error")).to_contain_text(
        "Einzugsfläche: „2.500“ ist mehrdeutig"
    )
    field(page, "area").fill("100")
    assert settled(page)["alpha"] == "0.6"
    expect(page.locator("[data-calc-status]")).to_contain_text("1,20 kN/m²")


def test_an_unknown_name_in_the_address_is_an_error_until_the_reader_edits(page, base_url):
    open_calculator(page, base_url, "reduction.html?aera=50", "invalid")
    expect(page.locator(".la-calc__refusal:visible")).to_contain_text("aera")
    field(page, "area").fill("50")
    assert settled(page)["alpha"] == "0.7"


def test_what_is_typed_while_python_loads_is_kept_and_computed(page, base_url):
    held = []
    page.context.route("**/assets/python/manifest*", lambda route: held.append(route))
    page.goto(f"{base_url}de/calculators/span-reduction.html")
    field(page, "spans.2.length").fill("10")
    field(page, "category").select_option("E1.1")
    field(page, "edition").select_option("din1055-2006")
    assert settled(page, "loading") == {}
    held[0].continue_()
    shown = settled(page)
    assert (shown["A.1"], shown["A.2"], shown["q_k"]) == ("36.0", "60.0", "5.0")
    expect(field(page, "category")).to_have_value("E1")


def test_rows_are_moved_removed_and_brought_back(page, base_url):
    open_calculator(page, base_url, "span-reduction.html")
    page.get_by_role("button", name="Feld 1 nach unten").click()
    assert settled(page)["A.1"] == "48.0"
    expect(page.get_by_role("button", name="Feld 2 nach unten")).to_be_focused()
    page.get_by_role("button", name="Feld 1 entfernen").click()
    assert "A.3" not in settled(page)
    page.get_by_role("button", name="Rückgängig").click()
    assert settled(page)["A.1"] == "48.0"


def test_a_long_case_survives_a_reload(page, base_url):
    open_calculator(page, base_url, "take-down.html")
    for _ in range(20):
        page.get_by_role("button", name="Decke hinzufügen").click()
    before = settled(page)
    page.wait_for_url("**storeys.24.area**")
    assert urlsplit(page.url).query == ""
    page.reload()
    assert settled(page) == before
    assert float(before["G_k"]) == 30 * (6.5 + 23 * 7.5)


def test_one_click_compares_the_editions(page, base_url):
    open_calculator(page, base_url, "reduction.html")
    page.get_by_role("button", name="Regelwerke vergleichen").click()
    expect(page.locator(".la-comparison")).to_contain_text("2,25 kN/m²")


def test_an_inline_calculator_starts_python_only_when_used(page, base_url):
    root = '[data-calculator="reduction"]'
    page.goto(f"{base_url}de/topics/floors.html")
    assert not [url for url in page.watch.requests if "/assets/python/" in url]
    page.locator(root).evaluate("root => root.closest('details')?.setAttribute('open', '')")
    page.locator(f'{root} input[name="area"]').fill("100")
    assert settled(page, root=root)["alpha"] == "0.6"
    page.wait_for_url("**reduction:area=100**")
    page.reload()
    assert settled(page, root=root)["alpha"] == "0.6"


def test_storeys_come_from_a_file_and_a_faulty_table_changes_nothing(page, base_url):
    open_calculator(page, base_url, "take-down.html")
    page.locator("[data-import] summary").click()
    table = "Geschoss;Fläche;Eigenlast;Kategorie\n<i>Büro</i>;12,5;8;B1\n"
    file = {"name": "decken.csv", "mimeType": "text/csv", "buffer": table.encode("cp1252")}
    page.locator('[data-import] input[type="file"]').set_input_files(file)
    expect(field(page, "storeys.1.name")).to_have_value("<i>Büro</i>")
    assert settled(page)["G_k"] == "100.0"
    page.locator("[data-import] textarea").fill(table.replace(";", "\t").replace("12,5", "1.250"))
    page.get_by_role("button", name="Übernehmen").click()
    expect(page.locator("[data-import] [role=status]")).to_contain_text("Zeile 2: Einzugsfläche")
    assert settled(page)["G_k"] == "100.0"
    page.locator("[data-import] textarea").fill("A;gk;Estrich;Lage;Kat.\n10;5;1,5;3;B1")
    page.get_by_role("button", name="Übernehmen").click()
    page.get_by_label("Spalte 3").select_option("finishes")
    page.get_by_label("Spalte 4").select_option("ignore")
    page.get_by_role("button", name="Mit dieser Zuordnung").click()
    expect(field(page, "storeys.1.finishes")).to_have_value("1,5")
    assert settled(page)["G_k"] == "65.0"


def test_on_a_phone_the_main_result_stays_in_sight_while_typing(new_page, base_url):
    page = new_page(viewport={"width": 360, "height": 640})
    open_calculator(page, base_url, "reduction.html")
    field(page, "area").fill("100")
    expect(page.locator(".la-glance")).to_contain_text("1,20 kN/m²")
    field(page, "area").fill("-1")
    expect(page.locator(".la-glance")).to_be_hidden()


def test_choosing_a_material_clears_the_error_at_its_field(page, base_url):
    open_calculator(page, base_url, "build-up.html")
    page.get_by_role("button", name="Schicht hinzufügen").click()
    material = page.locator("[data-picker-input]").last
    expect(material).to_have_attribute("aria-invalid", "true")
    material.fill("Rigips")
    page.locator("[data-picker-result]").first.click()
    settled(page)
    expect(material).to_be_focused()
    expect(material).to_have_value("Gipskartonplatten")
    expect(material).not_to_have_attribute("aria-invalid", "true")
    expect(material).to_have_accessible_description("Gipskartonplatten")
