"""Expected values are plain statics, worked apart from the code."""

from math import sqrt

import pytest

import calc

COS_30 = sqrt(3) / 2
ROOF = {"width": 0.8, "span": 4, "pitch": 30, "self_weight": 1.0, "snow": 0.5, "wind": 0.25}


def check(inputs, **expected):
    result = calc.run("beam", inputs)
    assert {name: result.values[name] for name in expected} == pytest.approx(expected)
    return result


def test_a_beam_under_a_continuous_slab():
    inputs = {"width": 5, "factor": 1.25, "span": 8, "self_weight": 6, "own_weight": 3}
    result = check(
        {**inputs, "category": "B1", "allowance": 0.8},
        alpha_A=0.5 + 10 / 40,
        g_line=40.5,
        q_line=13.125,
        G_support=162,
        Q_support=52.5,
        E_d=1.35 * 40.5 + 1.5 * 13.125,
        R_d=1.35 * 162 + 1.5 * 52.5,
    )
    actions = result.to_json()["actions"]
    assert (actions["g_line"], actions["Q_support"], actions["E_d"]) == ("permanent", "B", "design")


@pytest.mark.parametrize(
    ("more", "q_line"),
    [
        ({"span": 5}, 8),
        ({"span": 10}, 6),
        ({"span": 10, "reduce": False}, 8),
        ({}, 8),
        ({"span": 10, "factor": 0.5}, 4),
        ({"span": 10, "load": 4}, 12),
        ({"span": 10, "load": 1}, 6),
        ({"category": "A3", "relief": True}, 6),
        ({"category": "E1.2", "span": 10, "load": 9}, 36),
        ({"category": "", "load": 3, "allowance": 0.8, "span": 10}, 15.2),
        ({"category": "", "allowance": 0.8}, 3.2),
        ({"category": "H", "load": 0.75}, 3),
        ({"category": "H", "edition": "en-2002"}, 1.6),
    ],
)
def test_the_imposed_load(more, q_line):
    check({"width": 4, "self_weight": 5, "category": "B1", **more}, q_line=q_line)


def test_a_rafter_keeps_slope_and_plan_apart():
    across = 0.8 * COS_30
    result = check(
        ROOF,
        g_line=0.8,
        g_across=across,
        g_along=0.4,
        s_line=0.4,
        s_across=0.3,
        s_along=0.2 * COS_30,
        w_line=0.2,
        G_support=0.8 * 2 / COS_30,
        S_support=0.8,
        W_support=0.2 * 2 / COS_30,
        E_d=1.35 * across + 1.5 * 0.3 + 0.9 * 0.2,
    )
    assert "R_d" not in result.values


def test_a_purlin_lies_level():
    snow = 0.4 * COS_30
    check(
        {**ROOF, "member": "purlin"},
        g_across=0.8 * COS_30,
        s_line=snow,
        s_across=0.3,
        s_along=snow / 2,
        G_support=1.6,
        S_support=2 * snow,
        W_support=0.4,
    )


def test_suction_lifts_a_light_roof():
    inputs = {"width": 2, "span": 5, "self_weight": 0.2, "snow": 0.5, "wind": 0.1, "wind_2": -1}
    result = check(inputs, E_d=0.54 + 1.5 + 0.18, E_d_min=0.4 - 3, R_d_min=-2.6 * 2.5)
    assert any(note.kind == "warning" and "lifts" in note.text.en for note in result.notes)


def test_a_slab_per_square_metre():
    check({"member": "slab", "self_weight": 7.1, "category": "C3"}, p_d=17.085)
    check({"member": "slab", "self_weight": 2, "snow": 1, "pitch": 60}, p_d=1.35 + 0.375)


@pytest.mark.parametrize(
    ("more", "psi_0"),
    [({"category": "Z", "building": "A"}, 0.7), ({"category": "Z"}, 1.0), ({"load": 4}, 1.0)],
)
def test_an_unknown_use_takes_the_highest_psi(more, psi_0):
    check({"member": "slab", "self_weight": 0, "wind": 9, **more}, p_d=13.5 + 1.5 * psi_0 * 4)


@pytest.mark.parametrize(("high", "psi_0"), [(False, 0.5), (True, 0.7)])
def test_snow_at_a_high_site(high, psi_0):
    inputs = {"member": "slab", "category": "C3", "snow": 2, "snow_high": high}
    check(inputs, p_d=7.5 + 1.5 * psi_0 * 2)


def test_a_result_of_another_action_is_refused():
    wind = calc.run("beam", {"width": 1, "wind": 1}).outputs["w_line"]
    with pytest.raises(calc.InputError) as refusal:
        calc.run("beam", {"width": 1, "own_weight": wind})
    assert refusal.value.field == "own_weight"


def said(inputs, kind):
    notes = calc.run("beam", {"width": 1, "self_weight": 1, **inputs}).notes
    return " ".join(note.text.en for note in notes if note.kind == kind)


def test_a_reduced_load_that_is_taken_over_is_not_reduced_again():
    office = {"category": "B1", "area": 40, "allowance": 1.2}
    q_red = calc.run("reduction", office).outputs["q_red"]
    check({"width": 5, "span": 8, "category": "B1", "load": q_red}, q_line=5 * 0.75 * 3.2)
    again = calc.run("reduction", {"category": "B1", "area": 40, "load": q_red})
    assert "reduced already" in again.notes[0].text.en
    on_column = calc.run("reduction", office | {"area": 10, "member": "column", "storeys": 4})
    with pytest.raises(calc.InputError, match="only for columns"):
        calc.run("beam", {"width": 5, "load": on_column.outputs["q_red"]})


def test_the_point_load_is_a_warning_where_it_bends_more():
    # B1: 2 kN at midspan against 2 kN/m², so 2·l/4 against 2·l²/8.
    assert "Q_k = 2.0 kN" in said({"category": "B1", "span": 1.9}, "warning")
    assert not said({"category": "B1", "span": 2}, "warning")


@pytest.mark.parametrize(
    ("inputs", "kind", "words"),
    [
        ({"category": "D1", "width": 4, "span": 20, "reduce": False}, "warning", "too large"),
        ({"category": "A3", "allowance": 0.8}, "caution", "along the joists"),
        ({"category": "H", "load": 2, "snow": 1}, "caution", "never acts together"),
        ({"category": "B1", "snow": 1}, "caution", "up to 1000 m"),
    ],
)
def test_what_may_make_the_load_too_low_is_said(inputs, kind, words):
    assert words in said(inputs, kind)


def test_a_result_that_does_not_fit_its_field_is_warned_of():
    hall = calc.run("reduction", {"category": "C3", "area": 10}).outputs["q_k"]
    assert "another category" in said({"category": "B1", "load": hall}, "warning")
    assert not said({"category": "C1", "load": hall}, "warning")
    wind = calc.run("wind", {"zone": "2", "height": 8, "width": 20, "depth": 12}).outputs
    assert "pressure coefficient" in said({"wind": wind["q_p"]}, "warning")
    assert not said({"wind": wind["w_max.D"], "wind_2": 0.5}, "warning")
    actions = [{"kind": "wind", "value": wind["q_p"]}]
    combined = calc.run("combination", {"permanent": 1, "actions": actions})
    assert "pressure coefficient" in combined.notes[0].text.en
