import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
import norm_tables

EN, DE, DIN = "en-2002", "de-2010", "din1055-2006"


def run(edition=DE, **inputs):
    return calc.run("car-park", {"edition": edition, **inputs})


def test_the_en_asks_only_for_the_weight_and_says_so_of_an_area():
    entries = calc.calculator("car-park").read({"edition": EN}, form=True).entries
    assert not {"use", "area"} & {entry.name for entry in entries if entry.active}
    assert "(area) has no effect" in run(EN, area=40).to_text()


@pytest.mark.parametrize(
    ("edition", "use", "areas", "category", "q_k"),
    [
        (DE, "parking", (1, 20), "F1", 3.5),
        (DE, "parking", (20.01, 500), "F2", 2.5),
        (DE, "ramp", (1, 20), "F3", 5.0),
        (DE, "ramp", (20.01, 500), "F4", 3.5),
        (DIN, "parking", (1, 20), "F1", 3.5),
        (DIN, "parking", (20.01, 50), "F2", 2.5),
        (DIN, "parking", (50.01, 500), "F3", 2.0),
        (DIN, "ramp", (1, 20), "F4", 5.0),
        (DIN, "ramp", (20.01, 500), "F5", 3.5),
    ],
)
def test_each_row_at_both_ends(edition, use, areas, category, q_k):
    expected = {"category": category, "q_k": q_k, "axle": 20, "wheel": 10}
    expected |= {"side": 0.2, "track": 1.8, "gross_load": 30 if edition == DE else 25}
    if edition == DE:
        expected["q_k_note"] = 3.0 if use == "parking" else 5.0
    for area in areas:
        assert run(edition, use=use, area=area).values == expected


@pytest.mark.parametrize(
    ("weights", "category", "q_k", "axle", "side"),
    [((None, 30), "F", 2.5, 20, 0.1), ((30.01, 160), "G", 5.0, 90, 0.2)],
)
def test_the_en_goes_by_weight_alone(weights, category, q_k, axle, side):
    expected = {"category": category, "q_k": q_k, "axle": axle, "wheel": axle / 2}
    for weight in weights:
        for others in ({}, {"use": "ramp", "area": 10}):
            result = run(EN, gross_weight=weight, **others)
            assert result.values == expected | {"side": side, "track": 1.8}
            assert "have no effect" in result.to_text()


@pytest.mark.parametrize("use", ["parking", "ramp"])
@pytest.mark.parametrize("area", [10, 40])
def test_the_disagreement_comes_first_among_the_notes(use, area):
    note = run(use=use, area=area).notes[0]
    assert note.remark == "car-park-amendment"
    assert "check the current national annex" in note.text.en


@pytest.mark.parametrize(
    ("edition", "inputs", "field", "said"),
    [
        (DE, {"area": 40, "gross_weight": 30.01}, "gross_weight", "bridge class"),
        (DIN, {"area": 40, "gross_weight": 25.01}, "gross_weight", "bridge class"),
        (EN, {"gross_weight": 160.01}, "gross_weight", "individual case"),
        (DE, {}, "area", "needed"),
        (DE, {"area": 0}, "area", "too small"),
        (DE, {"area": 40, "use": "roof"}, "use", "parking, ramp"),
    ],
)
def test_refusals(edition, inputs, field, said):
    with pytest.raises(calc.InputError, match=said) as refusal:
        run(edition, **inputs)
    assert refusal.value.field == field


@pytest.mark.parametrize("table", ["de-6-8de", "en-6-8", "din3-3"])
def test_each_row_leads_to_its_category(table):
    car_park = calc.calculator("car-park")
    for row in norm_tables.table(table).entries:
        assert car_park.run(car_park.inputs_for_row(row)).values["category"] == row.code


@given(st.sampled_from([DE, DIN]), st.lists(st.floats(1, 100), min_size=2, max_size=2).map(sorted))
def test_the_load_falls_with_the_area_and_is_higher_on_ramps(edition, areas):
    small, large = (run(edition, area=area).values["q_k"] for area in areas)
    assert large <= small <= run(edition, use="ramp", area=areas[1]).values["q_k"]
