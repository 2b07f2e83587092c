import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc

SOFTWOOD = {"edition": "din1055-2006", "material": "din1-2-4-6-2"}
CONCRETE = {"edition": "din1055-2006", "material": "din1-2-4-1-22"}
MASONRY = {"edition": "din1055-2006", "material": "din1-2-4-2-15"}
SLAB = {"source": "area-load", "area_load": 5.0}


def values(inputs):
    return calc.run("conversion", inputs).values


@pytest.mark.parametrize(
    ("inputs", "name", "printed"),
    [
        ({**SOFTWOOD, "thickness": "2,4"}, "g_area", 0.12),
        ({**CONCRETE, "thickness": 20}, "g_area", 5.0),
        ({**SLAB, "width": 2.0}, "g_line", 10.0),
        ({**MASONRY, "shape": "section", "section": 0.624}, "g_line", 11.23),
        ({"source": "line-load", "line_load": 10.0, "length": 2.5}, "G_k", 25),
        ({**SLAB, "shape": "area", "area": 6.25}, "G_k", 31.25),
        ({**CONCRETE, "shape": "volume", "volume": 4.0}, "G_k", 100),
    ],
)
def test_the_seven_examples_of_the_lecture_notes(inputs, name, printed):
    assert round(values(inputs)[name], 2) == printed


def test_only_the_loads_that_the_dimensions_reach_are_given():
    wall = {**MASONRY, "thickness": 24}
    assert values(wall) == pytest.approx({"gamma": 18, "g_area": 4.32})
    assert values({**wall, "width": 2.6})["g_line"] == pytest.approx(11.232)
    assert set(values({**CONCRETE, "shape": "volume", "volume": 1})) == {"gamma", "G_k"}


def test_rows_per_cm_and_per_ply_convert_too():
    screed = values({"material": "de-na-a-18-13", "thickness": 5, "width": 2})
    assert screed == pytest.approx({"g_area": 1.1, "g_line": 2.2})
    assert values({"material": "de-na-a-27-7", "plies": 2}) == pytest.approx({"g_area": 0.14})


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({**SLAB, "length": 2}, "width"),
        ({**SLAB, "shape": "volume", "volume": 2}, "shape"),
        ({"source": "line-load", "line_load": 10}, "length"),
        (CONCRETE, "thickness"),
        ({**CONCRETE, "thickness": 0}, "thickness"),
    ],
)
def test_refusals(inputs, field):
    with pytest.raises(calc.InputError) as refusal:
        values(inputs)
    assert refusal.value.field == field


@given(st.floats(1, 100), st.floats(0.1, 10), st.floats(0.1, 10))
def test_every_way_to_a_point_load_agrees(thickness, width, length):
    metres = thickness / 100
    ways = [
        {"thickness": thickness, "width": width, "length": length},
        {"shape": "area", "thickness": thickness, "area": width * length},
        {"shape": "section", "section": metres * width, "length": length},
        {"shape": "volume", "volume": metres * width * length},
    ]
    for way in ways:
        assert values({**CONCRETE, **way})["G_k"] == pytest.approx(25 * metres * width * length)
