"""What the search works out in the browser must be what `calc` gives."""

from urllib.parse import parse_qsl, urlsplit

import pytest

import calc
from calc.errors import InputError
from calc.inputs.units import factor
from calc.rules.masonry import masonry_row
from generator.search.index import build_index
from generator.search.runner import run_queries
from norm_tables.text import format_number

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def index():
    return build_index("de")


def first_hits(index, texts):
    return [a["hits"] for a in run_queries(index, [{"text": text} for text in texts], 3)["answers"]]


def calculated(row_id, thickness, **more):
    inputs = {"material": row_id, "thickness": thickness, **more}
    try:
        return calc.calculator("conversion").run(inputs).outputs["g_area"].text.de
    except InputError:
        return None


@pytest.mark.parametrize("thickness", ["1,25", "17,5"])
def test_a_thickness_gives_the_calculators_load_for_every_row(index, thickness):
    rows = [entry for entry in index["entries"] if "weights" in entry.get("layer", ())]
    assert len(rows) > 400
    # Each row gets a word of its own, so that it is the one hit whatever it is called.
    words = ["qq" + "".join("bcdfghjklm"[int(d)] for d in f"{n:04}") for n in range(len(rows))]
    named = [
        {**row, "terms": {"name": [w]}, "asks": ""} for row, w in zip(rows, words, strict=True)
    ]
    hits = first_hits({**index, "entries": named}, [f"{word} {thickness} cm" for word in words])
    for row, (hit,) in zip(rows, hits, strict=True):
        shown = hit["values"][0]["text"] if "values" in hit else None
        assert shown == calculated(row["id"], thickness), row["id"]
        if len(row["layer"]["weights"]) > 1:
            assert hit["sums"][1].endswith(calculated(row["id"], thickness, mortar="light"))


def test_the_sum_is_shown_and_a_load_for_one_thickness_is_not_scaled(index):
    screed, slab, steel, plaster = (
        hits[0]
        for hits in first_hits(
            index, ["Estrich 6 cm", "Stahlbeton 20 cm", "Stahl 10 mm", "Gipsputz 25 mm"]
        )
    )
    assert screed["sums"] == ["0,22 kN/m²/cm · 6 cm = 1,32 kN/m²"]
    assert slab["sums"] == ["25,0 kN/m³ · 0,20 m = 5,00 kN/m²"]
    assert steel["sums"][0] == "78,5 kN/m³ · 0,01 m = 0,785 kN/m²"
    assert "77,0 bis 78,5" in steel["sums"][1]
    assert plaster["values"][0]["text"] == "0,18 kN/m²"
    assert "für 1,5 cm, nicht für 2,5 cm" in plaster["remarks"][0]["text"]


def test_a_section_a_spacing_and_two_thicknesses_give_no_load(index):
    texts = ["KVH 8/20 cm", "Fliesen 60 x 60 cm", "Sparren e = 62,5 cm", "Estrich 6 cm 4 cm"]
    assert [hit["id"] for hits in first_hits(index, texts) for hit in hits if "sums" in hit] == []


def test_a_designation_finds_the_row_that_the_calculators_take(index):
    densities = [hundredths / 100 for hundredths in range(31, 241)]
    hits = first_hits(index, [f"KS 12-{density:.2f}" for density in densities])
    assert [each[0]["id"] for each in hits] == [masonry_row(density).id for density in densities]
    assert not [
        hit for hit in first_hits(index, ["KS 12-2,6"])[0] if hit.get("numeric") and "values" in hit
    ]


def test_units_convert_as_in_the_calculators(index):
    pairs = [
        ("kN/m²", "kg/m²"),
        ("kg/m³", "kN/m³"),
        ("t", "kN"),
        ("Mp/m", "kN/m"),
        ("kp/m²", "kN/m²"),
    ]
    pairs += [("daN/m²", "kN/m²"), ("N/m²", "kN/m²"), ("MN", "kN"), ("kPa", "kg/m²")]
    for (unit, target), hits in zip(
        pairs, first_hits(index, [f"200 {unit}" for unit, _ in pairs]), strict=True
    ):
        expected = format_number(200 * factor(unit, target), "de")
        assert hits[0]["title"] == f"200 {unit} ≙ {expected} {target}"


CASES = {
    # α_A = 0.5 + 10 / 40
    "Büro 40 m²": ("alpha_A", 0.75),
    "Tiefgarage 35 qm": ("category", "F2"),
    "Hubschrauber 3500 kg": ("class", "HC2"),
    "Stapler 3,5 t": ("class", "FL4"),
    "Trennwand 4 kN/m": ("allowance", 1.2),
    # Zone 2 at 620 m: 0.25 + 1.91 · (760 / 760)²
    "Schneezone 2, 620 m": ("s_k", 2.16),
    # Zone 2 inland, up to 10 m
    "Windzone 2, 9 m hoch": ("q_p", 0.65),
    # 7.0 kN/m³ · 2 m
    "Gerste 2 m hoch": ("q_k", 14.0),
}


def test_a_case_opens_with_inputs_that_its_calculator_takes(index):
    for (name, expected), hits in zip(CASES.values(), first_hits(index, CASES), strict=True):
        calculator = calc.calculator(hits[0]["id"].removeprefix("calculator:"))
        typed = dict(parse_qsl(urlsplit(hits[0]["path"]).query))
        typed |= {"width": "10", "depth": "10"} if calculator.id == "wind" else {}
        assert calculator.run(typed).values[name] == pytest.approx(expected), hits[0]["title"]


def test_a_forklifts_weight_is_read_both_ways_and_lists_no_lighter_class(index):
    (answer,) = run_queries(index, [{"text": "Stapler 3,5 t"}], 30)["answers"]
    lifting, gross, *rest = answer["hits"]
    assert lifting["title"].endswith("3,5 t als Hublast → mindestens FL4")
    assert gross["title"].endswith("3,5 t als Gesamtgewicht → mindestens FL2")
    codes = {
        hit["code"]
        for hit in rest
        if hit["kind"] == "row" and hit["table"] in ("en-6-5", "en-6-6", "de-6-4de")
    }
    assert codes == {"FL4", "E2.5"}


def test_snow_opens_in_the_edition_in_force_unless_the_old_one_is_named(index):
    texts = ["Schneelast", "Schnee Zone 1 300 m", "Schnee Zone 1 300 m DIN 1055"]
    editions = [
        dict(parse_qsl(urlsplit(hits[0]["path"]).query))["edition"]
        for hits in first_hits(index, texts)
    ]
    assert editions == ["de-snow-2019", "de-snow-2019", "din1055-2006"]
