from itertools import pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.drawings.hatching import hatching
from calc.rules.substances import substance_of

SIZES = st.floats(3, 300)


def hatch_of(**layer):
    reading = calc.calculator("build-up").read({"layers": [layer]})
    return substance_of(reading.entries[-1].rows[0].inputs).hatch


@pytest.mark.parametrize(
    ("material", "hatch"),
    [
        ("en-a-1-normalbeton", "concrete"),
        ("en-a-1-normalbeton+a", "reinforced"),
        ("de-na-a-13-bis-1-40", "masonry"),
        ("de-na-a-18-13", "screed"),
        ("din1-2-4-6-2", "timber"),
        ("typ-1-osb", "timber"),
        ("en-a-5-glasschaum", "insulation"),
        ("en-a-4-stahl", "metal"),
    ],
)
def test_a_row_is_hatched_as_what_it_is(material, hatch):
    assert hatch_of(material=material) == hatch


@pytest.mark.parametrize(
    ("name", "hatch"),
    [
        ("Holzfaserdämmung", "insulation"),
        ("EPS 035", "insulation"),
        ("Gussasphaltestrich", "screed"),
        ("Porenbeton", "masonry"),
        ("Unreinforced concrete", "concrete"),
        ("Steps", "plain"),
    ],
)
def test_a_layer_of_the_readers_own_goes_by_its_name(name, hatch):
    assert hatch_of(source="unit-weight", name=name, unit_weight=5) == hatch


def test_reinforced_concrete_is_drawn_with_solid_and_dashed_lines_and_no_colour():
    slab = {"layers": [{"material": "en-a-1-normalbeton+a", "thickness": 20}]}
    svg = ElementTree.fromstring(calc.run("build-up", slab).draw("en")[0])
    long = [line for line in svg.iter("polyline") if len(line.get("points").split()) > 20]
    assert [line.get("class").split()[0] for line in long] == ["d-thin", "d-dashed"]
    assert [shape.get("class") for shape in svg.iter("polygon")] == ["d-blank"]


@given(st.sampled_from(["reinforced", "insulation", "timber", "screed", "fill"]), SIZES, SIZES)
def test_hatching_stays_within_its_layer(kind, length, depth):
    points = [point for _, line in hatching(kind, length, depth) for point in line]
    assert points
    assert all(-1e-9 <= x <= length + 1e-9 and -1e-9 <= y <= depth + 1e-9 for x, y in points)


@given(SIZES, SIZES)
def test_diagonals_are_joined_only_along_the_outline(length, depth):
    ((_, line),) = hatching("masonry", length, depth)
    for (x1, y1), (x2, y2) in pairwise(line):
        on_outline = x1 == x2 in (0, length) or y1 == y2 in (0, depth)
        assert on_outline or x1 + y1 == pytest.approx(x2 + y2)
