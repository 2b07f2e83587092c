"""Wherever the standard gives a load, the project may give its own, but never a lower one."""

import pytest

import calc

SPAN = {"spans": [{"length": 8, "width": 5}]}
GOODS = {"material": "en-a-7-zement-geschuettet", "height": 0.1}

# Calculator, inputs, the field for the own value, its result, and the table's value.
CASES = [
    ("reduction", {"category": "B1", "area": 40}, "load", "q_k", 2),
    ("reduction", {"category": "E2.3", "area": 40}, "load", "q_k", 15),
    ("span-reduction", {"category": "C1", **SPAN}, "load", "q_k", 3),
    ("imposed-load", {"use": "Archiv"}, "load", "q_k", 6),
    ("imposed-load", {"use": "Archiv"}, "point_load", "Q_k", 7),
    ("partition", {"category": "B1", "wall_load": 2}, "load", "q_k", 2),
    ("railing", {"category": "C5"}, "load", "q_k", 2),
    ("railing", {"category": "E1.2", "maintenance": True}, "load", "q_k", 0.5),
    ("roof", {}, "point_load", "Q_k", 1),
    ("roof", {"part": "escape-only"}, "load", "q_k", 3),
    ("car-park", {"area": 40}, "load", "q_k", 2.5),
    ("car-park", {"area": 40}, "axle_load", "axle", 20),
    ("forklift", {"truck": "FL2"}, "load", "q_k", 15),
    ("forklift", {"truck": "FL2"}, "axle_load", "Q_k", 40),
    ("courtyard-deck", {"access": "none"}, "load", "q_k", 5),
    ("courtyard-deck", {"access": "none"}, "point_load", "Q_k", 4),
    ("helicopter", {"mass": 3}, "point_load", "Q_k", 30),
    ("helicopter", {"mass": 3}, "load", "q_k", 5),
    ("horizontal-load", {"structure": "stand", "load": 600}, "force", "H", 30),
    ("stored-goods", GOODS, "load", "q_min", 6),
]


def says(result, kind, words):
    return any(note.kind == kind and words in note.text.en for note in result.notes)


@pytest.mark.parametrize(("name", "inputs", "field", "key", "tabled"), CASES)
def test_a_higher_value_is_used_and_a_lower_one_is_not(name, inputs, field, key, tabled):
    assert f"{key}_table" not in calc.run(name, inputs).values
    higher = calc.run(name, {**inputs, field: 1.5 * tabled})
    assert (higher.values[key], higher.values[f"{key}_table"]) == (1.5 * tabled, tabled)
    assert not says(higher, "warning", "below the least")
    assert higher.outputs[key].action
    lower = calc.run(name, {**inputs, field: 0.9 * tabled})
    assert lower.values[key] == tabled
    assert says(lower, "warning", "below the least")


@pytest.mark.parametrize(
    ("name", "inputs", "key", "expected"),
    [
        ("reduction", {"category": "B1", "area": 40, "load": 5}, "q_red", 3.75),
        ("reduction", {"category": "A3", "area": 10, "load": 3, "relief": True}, "q_red", 3),
        ("span-reduction", {"category": "B1", "load": 4, **SPAN}, "line_load.1", 15),
        ("imposed-load", {"use": "A2", "point_load": 2}, "Q_k", 2),
        ("imposed-load", {"use": "E2", "edition": "en-2002", "load": 12}, "q_k", 12),
        ("partition", {"category": "B1", "wall_load": 2, "load": 3.25}, "q_total", 4.05),
        ("partition", {"category": "B1", "wall_load": 2, "load": 5}, "allowance", 0),
        ("railing", {"category": "A2", "load": 3, "height": 1, "spacing": 2}, "M_opposite", 3),
        ("roof", {"load": 0.75}, "q_k", 0.75),
        ("roof", {"part": "batten", "point_load": 1, "span": 1.2}, "M", 0.3),
        ("roof", {"part": "ceiling", "load": 1, "area": 2}, "F", 2.9),
        ("car-park", {"area": 40, "axle_load": 30}, "wheel", 15),
        ("forklift", {"truck": "FL2", "axle_load": 50}, "Q_dyn", 70),
        ("forklift", {"truck": "FL2", "axle_load": 50}, "H", 15),
        ("helicopter", {"mass": 3, "point_load": 40}, "Q_dyn", 56),
        ("helicopter", {"mass": 3, "point_load": 40}, "H", 40),
        (
            "horizontal-load",
            {"structure": "stand", "load": 600, "force": 50, "height": 2},
            "M",
            100,
        ),
        ("stored-goods", {**GOODS, "load": 10}, "q_k", 10),
    ],
)
def test_what_follows_from_a_load_follows_from_the_own_one(name, inputs, key, expected):
    assert calc.run(name, inputs).values[key] == pytest.approx(expected)


def test_a_range_allows_less_than_it_recommends_but_not_less_than_its_lower_end():
    office = {"edition": "en-2002", "category": "B", "area": 10}  # 2.0 to 3.0, recommended 3.0
    within = calc.run("reduction", {**office, "load": 2.5})
    assert within.values["q_k"] == 2.5
    assert says(within, "caution", "below the recommended 3.0")
    assert calc.run("reduction", {**office, "load": 1.9}).values["q_k"] == 3


def test_an_own_load_keeps_the_action_of_its_category():
    inputs = {"category": "C1", "member": "column", "storeys": 6, "load": 5}
    q_red = calc.run("reduction", inputs).outputs["q_red"]
    assert (q_red, q_red.action, q_red.without_alpha_n) == (pytest.approx(4), "C", 5)
