"""Figures typed from the secondary sources, apart from the data."""

import pytest

import calc
import norm_tables


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"truck": "FL3"}, {"W": 44 + 25, "F": 345, "height": 0.75}),
        ({"gross_weight": "3,5 t"}, {"W": 35, "F": 175, "height": 0.75}),
        ({"truck": "FL1", "gross_weight": 50}, {"W": 50, "F": 250, "height": 0.75}),
        ({"truck": "FL6", "gross_weight": 50}, {"W": 190, "F": 950, "height": 0.75}),
        ({"vehicle": "car"}, {"F": 50, "F_across": 25, "height": 0.5}),
        ({"vehicle": "lorry"}, {"F": 100, "F_across": 100, "height": 1.25}),
    ],
)
def test_the_loads(inputs, expected):
    result = calc.run("impact", inputs)
    assert result.values == pytest.approx(expected)
    assert result.outputs["F"].action == "accidental"


def test_the_annexs_rows():
    rows = norm_tables.table("impact-annex").entries
    assert [[cell.value for cell in row.cells.values()] for row in rows] == [
        [40, 25, None],
        [10, 10, None],
        [100, 100, 1.25],
        [40, None, 0.5],
    ]
    assert [c.value for row in rows for c in row.constants.values()] == [30, 30, 5.5]


def test_a_forklift_needs_its_weight_or_class():
    with pytest.raises(calc.InputError) as refusal:
        calc.run("impact", {})
    assert refusal.value.field == "gross_weight"
