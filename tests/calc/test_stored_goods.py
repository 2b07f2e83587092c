import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
import norm_tables

BOOKS = {"material": "en-a-12-buecher-dicht-gelagert"}


def run(**inputs):
    return calc.run("stored-goods", inputs)


def warnings(**inputs):
    return [note.text.en for note in run(**inputs).notes if note.kind == "warning"]


def test_heavy_goods_govern():
    assert run(**BOOKS, height=2).values == pytest.approx(
        {"gamma": 8.5, "q_min": 6, "q_goods": 17, "q_k": 17, "h_0": 6 / 8.5}
    )


@pytest.mark.parametrize(
    ("inputs", "least"),
    [
        ({}, 6.0),
        ({"category": "E1.1"}, 5.0),
        ({"category": "E2.1"}, 7.5),
        ({"edition": "en-2002"}, 7.5),
        ({"edition": "din1055-2006"}, 6.0),
        ({"edition": "din1055-2006", "category": "E3"}, 7.5),
    ],
)
def test_light_goods_leave_the_categorys_value(inputs, least):
    assert run(source="unit-weight", unit_weight=2, height=1, **inputs).values["q_k"] == least


def test_without_a_height_only_the_greatest_height_is_given():
    result = run(**BOOKS, floor_load=10)
    assert set(result.values) == {"gamma", "q_min", "h_0", "h_max"}
    # 1.176 m would round up past the floor's load.
    assert result.outputs["h_max"].text.en == "1.17 m"


def test_an_overloaded_or_too_weak_floor_is_warned_of():
    assert warnings(**BOOKS, height=1, floor_load=8.5) == []
    assert "no higher than 1.00 m" in warnings(**BOOKS, height=1.01, floor_load=8.5)[0]
    assert "falls short" in warnings(**BOOKS, height=0.1, floor_load=5)[0]


def test_ranges_and_wet_gravel():
    assert run(material="en-a-7-sand", height=1).values["q_k"] == 19
    assert run(material="en-a-7-sand", height=1, chosen=14).values["q_k"] == 14
    wet = run(edition="din1055-2006", material="din1-2-5-1-20", wet=True, height=1)
    assert wet.values["q_k"] == 20


def test_a_doubtful_cell_brings_its_remark():
    notes = run(material="en-a-9-zucker-lose", height=1).notes
    assert "loose-sugar" in [note.remark for note in notes]


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({**BOOKS, "category": "B1"}, "category"),
        ({**BOOKS, "height": -1}, "height"),
        ({"material": "de-na-a-18-13"}, "material"),
        ({"material": "en-a-7-koernung-schwerbeton"}, "material"),
    ],
)
def test_refusals(inputs, field):
    with pytest.raises(calc.InputError) as refusal:
        run(**inputs)
    assert refusal.value.field == field


def test_goods_and_storage_categories_lead_here():
    link = calc.calculator("stored-goods").inputs_for_row
    assert link(norm_tables.row("en-a-10-bier"))["material"] == "en-a-10-bier"
    assert link(norm_tables.row("de-6-1de-e1-2"))["category"] == "E1.2"
    assert link(norm_tables.row("de-6-1de-b1")) is None


@given(st.floats(1, 100), st.floats(6, 40))
def test_the_greatest_height_uses_the_floor_up(unit_weight, floor_load):
    goods = {"source": "unit-weight", "unit_weight": unit_weight, "floor_load": floor_load}
    height = run(**goods).values["h_max"]
    assert run(**goods, height=height).values["q_k"] == pytest.approx(floor_load)
    assert warnings(**goods, height=height) == []
