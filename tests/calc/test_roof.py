"""Expected values are those of EN 6.3.4.2, the annex's additions to it, and DIN 1055-3, 6.2."""

import pytest

import calc

DE, EN, DIN = "de-2010", "en-2002", "din1055-2006"
EN_SURFACE = {"q_k": 0.4, "Q_k": 1.0, "loaded_area": 10}


@pytest.mark.parametrize(
    ("editions", "inputs", "expected"),
    [
        ([DE], {}, {"Q_k": 1.0}),
        ([EN], {}, EN_SURFACE),
        ([DIN], {}, {"Q_k": 1.0, "side": 50}),
        ([DE, EN], {"part": "covering"}, {"Q_k": 1.5, "side": 50}),
        ([DE, DIN], {"part": "batten"}, {"Q_k": 0.5}),
        # Each support takes 0.5 kN, at 0.4 m from the nearer load.
        ([DE, DIN], {"part": "batten", "span": 1.6}, {"Q_k": 0.5, "M": 0.2}),
        # Each support takes 0.25 kN, at 1.5 m from the load.
        ([DE, DIN], {"part": "bar", "span": 3}, {"Q_k": 0.5, "M": 0.375}),
        ([DE], {"part": "access", "pitch": 19.9}, {"Q_k": 1.0}),
        ([EN], {"part": "access"}, EN_SURFACE),
        ([DE, EN], {"part": "service"}, {"Q_k": 1.5}),
        ([DE], {"part": "escape-only"}, {"q_k": 3.0}),
        ([DIN], {"part": "escape"}, {"q_k": 3.0}),
        ([DE, EN], {"part": "escape", "category": "C3"}, {"q_k": 5.0}),
        ([DE, EN], {"part": "ceiling", "area": 4}, {"q_k": 0.25, "Q_k": 0.9, "F": 1.9}),
        ([DE, EN], {"part": "ceiling", "accessible": False}, {"q_k": 0, "Q_k": 0}),
    ],
)
def test_loads(editions, inputs, expected):
    for edition in editions:
        assert calc.run("roof", {"edition": edition, **inputs}).values == pytest.approx(expected)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"edition": EN, "part": "batten"}, "part"),
        ({"edition": DIN, "part": "ceiling"}, "part"),
        ({"part": "access", "pitch": 20}, "pitch"),
        ({"part": "escape"}, "category"),
        ({"part": "bar", "span": -1}, "span"),
    ],
)
def test_refusals(inputs, field):
    with pytest.raises(calc.InputError) as refusal:
        calc.run("roof", inputs)
    assert refusal.value.field == field


@pytest.mark.parametrize("edition", [DE, EN, DIN])
def test_category_h_is_not_combined_with_snow(edition):
    notes = calc.run("roof", {"edition": edition}).notes
    assert any("snow" in note.text.en and "need not" in note.text.en for note in notes)
