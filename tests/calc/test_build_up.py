import math
import subprocess
import sys
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
import norm_tables
from calc.rules.material_pick import material_tables
from calc.rules.materials import is_material
from calc.web.case import solve
from calc.web.widget import widget_html

BUILD_UP = calc.calculator("build-up")
JOISTS = {"material": "en-a-3-c24", "layout": "members", "width": 10, "depth": 20, "spacing": 50}
INFILL = {"material": "de-na-a-19-5", "layout": "infill", "thickness": 10}


def run(*layers, **settings):
    return calc.run("build-up", {"layers": list(layers), **settings})


def refusal(*layers, **settings):
    with pytest.raises(calc.InputError) as error:
        run(*layers, **settings)
    return error.value


def free(load):
    return {"source": "area-load", "area_load": load}


@pytest.mark.parametrize(
    ("layer", "expected"),
    [
        ({"material": "en-a-1-normalbeton+a", "thickness": 20}, 5.0),
        ({"material": "de-na-a-18-13", "thickness": 6}, 1.32),
        ({"material": "de-na-a-17-5"}, 0.18),
        ({"material": "de-na-a-20-9"}, 0.09),
        ({"material": "de-na-a-27-7", "plies": 3}, 0.21),
        ({"material": "de-na-a-27-14"}, 1.0),
        ({"material": "de-na-a-21-10", "mortared": True}, 0.65),
        ({"material": "de-na-a-24-2", "boarded": True}, 0.48),
        ({"material": "de-na-a-13-bis-0-80", "thickness": 30, "mortar": "light"}, 2.7),
        ({"material": "en-a-1-zementmoertel", "thickness": 5}, 1.15),
        ({"material": "en-a-1-zementmoertel", "thickness": 5, "chosen": 19}, 0.95),
        ({"source": "unit-weight", "unit_weight": 6.5, "thickness": 2}, 0.13),
        (free(0.35), 0.35),
        (JOISTS, 0.168),
    ],
)
def test_each_kind_of_layer(layer, expected):
    values = run(layer).values
    assert values["g_k"] == values["g_k.1"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("layer", "expected"),
    [
        ({"material": "de-na-a-20-9", "thickness": 3}, 0.09),
        ({"material": "de-na-a-21-16", "mortared": True}, 0.90),
        ({"material": "de-na-a-24-1", "boarded": True}, 0.40),
        ({"material": "en-a-1-normalbeton+a", "thickness": 20, "reinforced": True}, 5.0),
    ],
)
def test_what_a_row_already_includes_is_not_added_again_and_the_reader_is_told(layer, expected):
    result = run(layer)
    assert result.values["g_k"] == pytest.approx(expected)
    assert any(note.kind == "warning" and "no effect" in note.text.en for note in result.notes)


@pytest.mark.parametrize(
    ("material", "fields"),
    [
        ("de-na-a-17-5", set()),
        ("de-na-a-27-7", {"plies"}),
        ("de-na-a-21-10", {"mortared"}),
        ("de-na-a-18-13", {"layout", "thickness"}),
        ("en-a-1-normalbeton+a", {"layout", "thickness", "fresh"}),
        ("en-a-1-lc-1-2", {"layout", "thickness", "chosen", "reinforced", "fresh"}),
        ("de-na-a-13-bis-0-80", {"layout", "thickness", "mortar"}),
    ],
)
def test_a_layer_shows_only_the_fields_its_row_needs(material, fields):
    (layer,) = BUILD_UP.read({"layers.1.material": material}, form=True).entries[-1].rows
    assert {e.field.name for e in layer.entries if e.active} == {"source", "material", *fields}


@pytest.mark.parametrize(
    ("material", "inside", "outside"),
    [
        ("de-na-a-20-3", 10, 10.01),
        ("de-na-a-20-4", 10.01, 10),
        ("de-na-a-20-13", 4, 3.99),
        ("de-na-a-20-13", 6, 6.01),
    ],
)
def test_thickness_bands(material, inside, outside):
    assert run({"material": material, "thickness": inside}).values["g_k"] > 0
    error = refusal(free(1), {"material": material, "thickness": outside})
    assert error.field == "layers.2.thickness"


def test_the_timber_frame_wall_of_the_lecture_notes():
    edition = "din1055-2006"
    values = calc.run("build-up", {"edition": edition, **BUILD_UP.presets["timber_wall"](edition)})
    layers = [0.1125, 0.078, 0.02, 0.0576, 0.10848, 0.114, 0.21, 0.40]
    assert [values.values[f"g_k.{n}"] for n in range(1, 9)] == pytest.approx(layers)
    assert values.values["g_k"] == pytest.approx(1.10058)
    assert values.values["g_wall"] == pytest.approx(1.10058 * 2.75)
    assert "g_joist" not in values.values


def test_the_deepest_members_carry_unless_a_width_is_given():
    battens = {**JOISTS, "width": 5, "depth": 3, "spacing": 30}
    layers = (battens, JOISTS, INFILL)
    g_k = 0.021 + 0.168 + 0.08
    assert run(*layers).values["g_joist"] == pytest.approx(g_k * 0.5)
    assert run(*layers, load_width=3).values["g_joist"] == pytest.approx(g_k * 3)


def test_a_pitch_refers_the_loads_to_plan():
    values = run(free(0.9), pitch=60, load_width=0.8).values
    assert values == pytest.approx(
        {"g_k": 0.9, "g_k.1": 0.9, "g_plan": 1.8, "g_joist": 0.72, "g_joist_plan": 1.44}
    )
    assert set(run(free(0.9)).values) == {"g_k", "g_k.1"}


@pytest.mark.parametrize(
    ("layers", "field"),
    [
        ((INFILL,), "layers.1.layout"),
        ((JOISTS, free(1), INFILL), "layers.3.layout"),
        ((JOISTS, INFILL, {**INFILL, "thickness": 10.1}), "layers.3.thickness"),
        (({**JOISTS, "spacing": 9},), "layers.1.spacing"),
        (({"material": "de-na-a-18-13"},), "layers.1.thickness"),
        (({"material": "en-a-4-stahl", "thickness": 1, "chosen": 70},), "layers.1.chosen"),
        ((), "layers"),
    ],
)
def test_refusals_name_the_layer_and_its_field(layers, field):
    assert refusal(*layers).field == field


def test_infills_may_fill_the_whole_depth():
    assert run(JOISTS, INFILL, INFILL).values["g_k"] == pytest.approx(0.168 + 2 * 0.08)


@pytest.mark.parametrize(
    ("edition", "material", "kind"),
    [
        ("de-2010", "en-a-7-kies-und-sand", "warning"),
        ("din1055-2006", "din1-2-5-1-20", "warning"),
        ("en-2002", "en-a-7-kies-und-sand", "info"),
    ],
)
def test_loose_gravel_is_pointed_out(edition, material, kind):
    notes = run({"material": material, "thickness": 5}, edition=edition).notes
    assert [note.kind for note in notes if "lies loose" in note.text.en] == [kind]


def test_the_upper_value_of_a_range_is_stated():
    notes = run({"material": "en-a-4-stahl", "thickness": 1}).notes
    assert any("77.0 to 78.5" in note.text.en and "upper" in note.text.en for note in notes)


@pytest.mark.parametrize("edition", BUILD_UP.editions)
@pytest.mark.parametrize("preset", BUILD_UP.presets)
def test_presets_work_in_each_edition_and_borrow_only_in_the_bare_en(preset, edition):
    result = calc.run("build-up", {"edition": edition, **BUILD_UP.presets[preset](edition)})
    borrows = any("not from the chosen" in note.text.en for note in result.notes)
    assert borrows == (edition == "en-2002")


@pytest.mark.parametrize("edition", ["de-2010", "din1055-2006"])
def test_every_row_with_a_figure_makes_a_layer(edition):
    tables = material_tables(edition)
    for row in (r for t in tables for r in norm_tables.table(t).entries if is_material(r, tables)):
        case = solve(BUILD_UP, {"edition": edition, "layers.1.material": row.id})
        assert case.errors == {}, row.id
        assert case.result.values["g_k"] > 0


def test_a_readers_name_stays_text():
    html = widget_html("build-up", "de", "", {"layers": [{**free(1), "name": "<b>{x} q_k"}]})
    assert "<b>" not in html
    assert html.count("1. &lt;b&gt;{x} q_k") == 2


def test_the_section_is_to_scale_and_numbered():
    layers = [{"material": "de-na-a-18-13", "thickness": d} for d in (5, 20)]
    svg = ElementTree.fromstring(run(*layers).draw("en")[0])
    corners = [shape.get("points").split() for shape in svg.iter("polygon")]
    thin, thick = (float(c[2].split(",")[1]) - float(c[0].split(",")[1]) for c in corners)
    assert thick / thin == pytest.approx(4, rel=0.01)
    assert [text.text for text in svg.iter("text")] == ["1", "2", "25 cm"]


@given(st.lists(st.floats(0.001, 20), min_size=1, max_size=8), st.floats(0, 85))
def test_the_sum_is_that_of_the_layers_and_plan_is_never_lighter(loads, pitch):
    values = run(*map(free, loads), pitch=pitch).values
    assert values["g_k"] == pytest.approx(math.fsum(loads))
    assert values.get("g_plan", values["g_k"]) >= values["g_k"]


def test_only_the_tables_in_use_are_read():
    script = (
        "import calc, norm_tables;"
        "calc.run('build-up', {'layers.1.material': 'de-na-a-17-5'});"
        "print(*(name for name in norm_tables.CATALOGUE._parsed if 'tables/' in name))"
    )
    output = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert output.stdout.split() == [b"de-2010/tables/de-na-a-17"]
