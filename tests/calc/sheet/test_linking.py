"""Links between items, and to the site. Expected values are worked out in the comments."""

import json

import pytest

import calc
from calc.sheet.format import read_sheet
from calc.sheet.linking import evaluate_sheet
from calc.web.services import sheet as service
from calc.web.services import sheet_editor
from tests.calc.sheet.test_report import reported
from tests.support.sheets import beam, column, link, office_row, sheet_file, slab

HEADING = {"kind": "heading", "id": "h", "name": "Floors"}


def evaluated(*items, **entries):
    return evaluate_sheet(read_sheet(sheet_file(*items, format=2, **entries)))


def relay(name, source):
    """Its g_k is its source's."""
    inputs = {"layers.1.source": "area-load", "layers.1.area_load": link(source, "g_k")}
    return {"kind": "calculation", "id": name, "calculator": "build-up", "inputs": inputs}


def snow(**inputs):
    inputs = {"zone": {"site": "snow_zone"}, "altitude": {"site": "altitude"}, "pitch": 0} | inputs
    return {"kind": "calculation", "id": "snow", "calculator": "snow", "inputs": inputs}


def test_a_result_passes_unrounded_with_its_action_in_any_order():
    _, taker, source = evaluated(HEADING, column(), slab("20.123456"))
    assert taker.found.values["G_k"] == pytest.approx(30 * 0.20123456 * 25, rel=1e-12)
    [taken] = [e.value for e in taker.found.reading.walk() if e.name == "storeys.1.self_weight"]
    assert taken.action == source.found.result.outputs["g_k"].action
    assert (taker.number, source.number) == (1, 2)
    assert taker.origins["storeys.1.self_weight"].en == "from item 2"
    assert "from item 2" in taker.found.result.to_text("en")
    assert "Normalbeton" not in taker.found.result.to_text("de")


def test_a_change_flows_through_and_is_shown():
    saved = evaluated(slab(), column())[1].found.values
    words, states = reported(sheet_file(slab("24"), column(results=saved), format=2))
    assert states == ["ok", "changed"]
    assert "150 kN 180 kN" in words  # 30 · 0.20 · 25 and 30 · 0.24 · 25


def test_a_table_row_is_a_source():
    inputs = {"permanent": 5, "actions.1.value": link("row", "q_k")}
    taker = beam(calculator="combination", inputs=inputs)
    values = evaluated(office_row(id="row"), taker)[1].found.values
    assert values["E_quasi"] == pytest.approx(5 + 0.3 * 2.0)  # ψ_2 of category B


BROKEN = {
    "was removed": [],
    "Cause in item 3: Layer 1, Thickness": [slab("-1")],
    "run in a circle: item 1, 3": [relay("slab", "relay")],
    "run in a circle: item 3.": [relay("slab", "slab")],
    "has no result “g_k”": [beam(id="slab")],
    "that this value comes from": [HEADING | {"id": "slab"}],
}


@pytest.mark.parametrize("cause", BROKEN)
def test_a_broken_link_marks_all_that_depends_on_it_and_shows_no_old_value(cause):
    old = {"results": {"g_k": 4.321, "G_k": 4.321}}
    taker = column({"storeys.1.self_weight": link("relay", "g_k")}) | old
    items = [relay("relay", "slab") | old, taker, *BROKEN[cause], beam()]
    first, second, *_, last = evaluated(*items)
    assert cause in first.found.reason.en
    assert cause in second.found.reason.en
    assert last.found.values["q_red"] == 1.5
    content = sheet_file(*items, format=2)
    assert "4.321" not in reported(content)[0]
    assert read_sheet(content).to_json()["items"][1]["inputs"] == taker["inputs"]


def test_an_optional_load_with_a_broken_link_is_not_dropped():
    [placed] = evaluated(
        column({"storeys.1.self_weight": 5, "storeys.1.allowance": link("x", "y")})
    )
    assert "was removed" in placed.found.reason.en


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"storeys.1.self_weight": link("row", "Q_k")}, "kN/m²"),
        ({"storeys.1.self_weight": 5, "storeys.1.category": link("row", "q_k")}, "does not fit"),
        ({"storeys.1.self_weight": 5, "storeys.1.aera": link("row", "q_k")}, "aera"),
    ],
)
def test_a_result_that_does_not_fit_is_refused(inputs, cause):
    assert cause in evaluated(office_row(id="row"), column(inputs))[1].found.reason.en


def test_a_category_passes_on_within_its_edition_only():
    use = {"kind": "calculation", "id": "use", "calculator": "imposed-load"}
    inputs = {"storeys.1.self_weight": 5, "storeys.1.category": link("use", "category")}
    _, taker = evaluated(use | {"inputs": {"use": "C3"}}, column(inputs | {"storeys.1.area": 5}))
    assert taker.found.values["Q_k"] == 5 * 5.0
    _, taker = evaluated(use | {"inputs": {"use": "C3", "edition": "en-2002"}}, column(inputs))
    assert "another edition" in taker.found.reason.en


def test_a_warning_travels_down_the_chain():
    replaced = office_row(id="row", row="en-6-2-b", results=None)
    taker = relay("slab", "row")
    taker["inputs"]["layers.1.area_load"] = link("row", "q_k.recommended")
    last = beam(calculator="combination", inputs={"permanent": link("slab", "g_k")})
    source, _, last = evaluated(replaced, taker, last)
    assert "does not hold in Germany" in source.found.notes[0].text.en
    assert last.found.notes[0].text.en == "The warnings of item 1 hold here too."


def test_items_take_the_site_and_say_where_they_depart_from_it():
    site = {"snow_zone": "2", "altitude": 400}
    taking, own = evaluated(snow(), snow(altitude="300") | {"id": "own"}, site=site)
    assert taking.found.values["s_k"] == pytest.approx(0.25 + 1.91 * (540 / 760) ** 2)
    assert "while the site has" not in taking.found.result.to_text("en")
    assert "300 m, while the site has" in own.found.notes[0].text.en
    assert (
        "does not state “Altitude”" in evaluated(snow(), site={"snow_zone": "2"})[0].found.reason.en
    )
    assert "Altitude: A = 400 m" in reported(sheet_file(snow(), format=2, site=site))[0]


def test_the_working_is_the_items_or_else_the_sheets():
    placed = evaluated(beam(), beam(working="compact"), working="full")
    assert [entry.working for entry in placed] == ["full", "compact"]


def test_a_chain_of_1000_is_computed_and_an_edit_recomputes_only_what_depends_on_it(monkeypatch):
    chain = [relay(f"r{n}", f"r{n + 1}") for n in range(997)]
    items = [*chain, slab(id="r997"), slab("18"), column()]
    assert evaluated(*items)[0].found.values["g_k"] == 5.0
    solved, solve = [], calc.Calculator.solve
    monkeypatch.setattr(calc.Calculator, "solve", lambda c, r: solved.append(c.id) or solve(c, r))
    evaluated(*items[:-2], slab("18.75"), column())
    assert solved == ["build-up", "take-down"]


def test_the_page_gets_a_part_of_the_sheet_under_the_numbers_of_the_whole():
    request = {"task": "items", "lang": "en", "items": [column(), slab()], "numbers": [9, 4]}
    [reply] = service.answer(request | {"count": 1})["items"]
    assert reply["results"]["G_k"] == 150
    assert "from item 4" in reply["html"]
    assert "from item 4" in reply["copy"]["text"]


def asked(task, **request):
    return json.loads(json.dumps(sheet_editor.answer({"task": task, "lang": "en"} | request)))


def test_links_move_with_their_rows_in_the_form():
    below = {"storeys.2.area": "10", "storeys.2.self_weight": "4", "storeys.2.category": "B1"}
    action = {"kind": "down", "list": "storeys", "number": 1}
    item = asked("form", item=column(below), items=[slab()], action=action)["item"]
    assert item["inputs"]["storeys.1.self_weight"] == "4"
    assert item["inputs"]["storeys.2.self_weight"] == link("slab", "g_k")
    assert item["results"]["G_k"] == 10 * 4 + 30 * 5


@pytest.mark.parametrize(
    ("preset", "pitch"), [("tiled_roof", {"site": "pitch"}), ("flat_roof", "0")]
)
def test_only_a_pitched_preset_takes_the_sites_pitch(preset, pitch):
    roof = slab()
    roof["inputs"] |= {"pitch": {"site": "pitch"}, "edition": {"site": "edition"}}
    site, action = {"pitch": "42", "edition": "de-2010"}, {"kind": "preset", "preset": preset}
    inputs = asked("form", item=roof, items=[], site=site, action=action)["item"]["inputs"]
    assert (inputs["pitch"], inputs["edition"]) == (pitch, {"site": "edition"})


def test_a_form_with_a_broken_link_has_no_result_and_keeps_the_link():
    reply = asked("form", item=column(), items=[])
    assert (reply["state"], "results" in reply["item"]) == ("invalid", False)
    assert reply["item"]["inputs"]["storeys.1.self_weight"] == link("slab", "g_k")
    assert "was removed" in reply["form"]


def test_a_broken_items_form_gains_no_example_value():
    item = beam(inputs={"category": "B1", "allowance": link("gone", "allowance")})
    [reply] = service.answer({"task": "items", "lang": "en", "items": [item]})["items"]
    assert reply["inputs"]["area"] == ""


def test_only_results_of_the_unit_are_offered_and_none_that_would_close_a_circle():
    items = [office_row(id="row"), slab(), relay("relay", "slab"), column()]
    reply = asked(
        "offers", item=slab(), name="layers.1.area_load", wants="kN/m²", items=items, site={}
    )
    offered = [choice["link"] for source in reply["items"] for choice in source["choices"]]
    assert offered == [link("row", "q_k")]


def test_only_permanent_loads_are_offered_as_a_self_weight():
    inputs = {"zone": "2", "height": 8, "width": 10, "depth": 10}
    items = [beam(id="wind", calculator="wind", inputs=inputs), office_row(id="row"), slab()]
    request = {"name": "storeys.1.self_weight", "wants": "kN/m²", "site": {}}
    reply = asked("offers", item=column(), items=items, **request)
    assert [source["number"] for source in reply["items"]] == [3]


def test_a_new_item_takes_the_site():
    new = {"kind": "calculation", "calculator": "snow", "inputs": {}}
    item = asked("start", item=new, items=[], site={"snow_zone": "3", "edition": "en-2002"})["item"]
    assert item["inputs"]["zone"] == {"site": "snow_zone"}
    assert isinstance(item["inputs"]["altitude"], str)
    assert item["inputs"]["edition"] == "de-snow-2019"


def test_an_item_takes_the_facts_that_the_sites_new_edition_asks_for():
    site = {"snow_edition": "de-snow-2019", "snow_zone": "1", "altitude": "20", "lowland": "true"}
    item = snow(edition={"site": "snow_edition"})
    reply = asked("carry", following=[item], entered_for="din1055-2006", site=site)
    assert reply["inputs"]["snow"] == item["inputs"] | {"lowland": {"site": "lowland"}}


def test_a_code_is_translated_when_the_site_changes_its_edition():
    """E1 is a light workshop in DIN 1055, and E1.1 in the German annex."""
    item = column({"edition": {"site": "edition"}, "storeys.1.category": "E1"})
    reply = asked(
        "carry", following=[item], entered_for="din1055-2006", site={"edition": "de-2010"}
    )
    assert reply["inputs"]["column"] == item["inputs"] | {"storeys.1.category": "E1.1"}
