"""Expected values are typed from the rules' sums, apart from the code."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.rules.combination import Variable, design_value
from calc.working.quantities import derive
from norm_tables import Text

PSI = {
    **dict.fromkeys("ABG", (0.7, 0.5, 0.3)),
    **dict.fromkeys("CDF", (0.7, 0.7, 0.6)),
    "E": (1.0, 0.9, 0.8),
    "H": (0, 0, 0),
    "snow": (0.5, 0.2, 0),
    "snow-high": (0.7, 0.5, 0.2),
    "wind": (0.6, 0.2, 0),
    "temperature": (0.6, 0.5, 0),
    "settlement": (1.0, 1.0, 1.0),
    "other": (0.8, 0.7, 0.5),
}


def run(permanent, *actions, **more):
    rows = [dict(zip(("kind", "value", "alpha_n"), row, strict=False)) for row in actions]
    return calc.run("combination", {"permanent": permanent, "actions": rows, **more})


def values(*arguments, **more):
    return run(*arguments, **more).values


def result(value, action, unit="kN/m²"):
    return derive("x", value, unit, Text.same("linked"), None, action=action)


def test_the_published_example():
    found = values(7.1, ("C", 5.0))
    assert (found["E_d"], found["E_quasi"]) == pytest.approx((17.085, 10.10))
    assert (found["E_characteristic"], found["E_frequent"]) == pytest.approx((12.1, 10.6))
    assert (found["E_d_min"], found["E_equilibrium"]) == pytest.approx((7.1, 7.81 + 7.5))
    assert "E_accidental" not in found


@pytest.mark.parametrize(
    ("snow", "wind", "expected", "named"),
    [
        (2, 1, 5.4 + 3.0 + 0.9, "1.35·G_k + 1.5·S_k + 0.9·W_k"),
        (1, 2, 5.4 + 3.0 + 0.75, "1.35·G_k + 1.5·W_k + 0.75·S_k"),
    ],
)
def test_snow_and_wind_lead_in_turn(snow, wind, expected, named):
    found = values(4, ("snow", snow), ("wind", wind))
    assert (found["E_d"], found["governing"]) == (pytest.approx(expected), named)


def test_suction_meets_the_favourable_self_weight_and_no_snow():
    outcome = run(0.3, ("snow", 0.68), ("wind", -1.0))
    assert outcome.values["E_d"] == pytest.approx(0.405 + 1.02)
    assert outcome.values["E_d_min"] == pytest.approx(0.3 - 1.5)
    assert outcome.values["E_equilibrium_min"] == pytest.approx(0.27 - 1.5)
    assert outcome.notes[0].kind == "warning"


def test_a_negative_permanent_load_mirrors_the_factors():
    found = values(-2, ("B", 1))
    assert (found["E_d"], found["E_d_min"]) == pytest.approx((-2 + 1.5, -2.7))


def test_winds_are_alternatives():
    assert values(1, ("wind", 1), ("wind", 0.5))["E_d"] == pytest.approx(1.35 + 1.5)
    assert values(1, ("B", 9), ("wind", 0.5), ("wind", 1))["E_d"] == pytest.approx(14.85 + 0.9)


def test_imposed_loads_lead_together_and_accompany_each_with_its_psi():
    assert values(0, ("A", 2), ("B", 3))["E_d"] == pytest.approx(7.5)
    assert values(0, ("A", 2), ("E", 1), ("wind", 9))["E_d"] == pytest.approx(13.5 + 2.1 + 1.5)


def test_the_roofs_imposed_load_comes_without_snow_and_wind():
    assert values(0, ("H", 1), ("snow", 0.5), ("wind", 0.2))["E_d"] == pytest.approx(1.5)
    assert values(0, ("H", 0.4), ("snow", 1))["E_d"] == pytest.approx(1.5)
    assert values(0, ("H", 0.4), ("B", 2), ("snow", 1))["E_d"] == pytest.approx(3 + 0.75)
    assert values(0, ("H", 1), ("B", 2), ("snow", 1))["E_d"] == pytest.approx(4.5)


def test_alpha_n_and_psi_never_act_together():
    leading = values(0, ("B", 100, 0.8), ("snow", 10))
    assert leading["E_d"] == pytest.approx(120 + 7.5)
    assert (leading["E_frequent"], leading["E_quasi"]) == pytest.approx((50, 30))
    assert values(0, ("B", 100, 0.8), ("snow", 100))["E_d"] == pytest.approx(150 + 105)


def test_the_accidental_combination():
    loads = (("C", 5), ("snow-high", 2))
    assert values(7, *loads, accidental=10)["E_accidental"] == pytest.approx(17 + 3 + 1)
    as_snow = values(7, *loads, accidental=10, accidental_snow=True)
    assert as_snow["E_accidental"] == pytest.approx(17 + 3.5)
    assert values(7, accidental=-10)["E_accidental_min"] == pytest.approx(-3)


def test_values_take_the_chosen_unit():
    found = run("2 t", ("A", "500 kg"), unit="kN")
    assert (found.values["E_d"], found.outputs["E_d"].unit) == (pytest.approx(34.5), "kN")
    with pytest.raises(calc.InputError):
        run("2 kN/m", unit="kN")


def test_a_result_brings_its_action_and_its_alpha_n():
    assert values(0, ("A", result(1, "E")), ("wind", 9))["E_d"] == pytest.approx(15)
    assert values(1, ("", result(2, "permanent")))["E_d"] == pytest.approx(4.05)
    reduced = result(80, "B")
    reduced.without_alpha_n = result(100, "B")
    assert values(0, ("", reduced), ("snow", 100))["E_d"] == pytest.approx(150 + 105)


@pytest.mark.parametrize(
    ("permanent", "row", "field"),
    [
        (result(1, "snow"), ("A", 1), "permanent"),
        (1, ("A", result(1, "design")), "actions.1.value"),
        (1, ("", 1), "actions.1.kind"),
        (1, ("T", 1), "actions.1.kind"),
    ],
)
def test_refusals(permanent, row, field):
    with pytest.raises(calc.InputError) as refusal:
        run(permanent, row)
    assert refusal.value.field == field


LOAD = st.floats(-10, 10).map(lambda value: round(value, 2))
KINDS = ("C", "snow-high", "wind", "temperature", "other")
# The factors on G where it drives and where it holds, on Q, and the ψ of leading and other loads.
SUMS = {
    "fundamental": (1.35, 1.0, 1.5, None, 0),
    "equilibrium": (1.1, 0.9, 1.5, None, 0),
    "characteristic": (1, 1, 1, None, 0),
    "frequent": (1, 1, 1, 1, 2),
    "quasi": (1, 1, 1, 2, 2),
}


@given(LOAD, st.tuples(*[LOAD] * len(KINDS)), st.sampled_from(list(SUMS)))
def test_against_every_subset_and_order(permanent, loads, situation):
    high, low, gamma, first, further = SUMS[situation]
    sums = [
        factor * permanent
        + gamma
        * sum(
            on[n] * loads[n] * ((1 if first is None else psi[first]) if n == lead else psi[further])
            for n, psi in enumerate(map(PSI.get, KINDS))
        )
        for factor in (high, low)
        for on in product((0, 1), repeat=len(KINDS))
        for lead in range(len(KINDS))
    ]
    variables = list(map(Variable, KINDS, loads))
    assert design_value(permanent, variables, situation) == pytest.approx(max(sums))
    assert design_value(permanent, variables, situation, smallest=True) == pytest.approx(min(sums))


def test_permanent_loads_of_opposite_signs_each_take_their_own_factor():
    values = run(5, ("permanent", -2), ("permanent", 1), ("B", 2)).values
    assert values["E_d"] == pytest.approx(1.35 * 6 - 2 + 1.5 * 2)
    assert values["E_d_min"] == pytest.approx(6 - 1.35 * 2)
    assert values["E_equilibrium_min"] == pytest.approx(0.9 * 6 - 1.1 * 2)
    assert values["E_quasi"] == pytest.approx(4 + 0.3 * 2)
    assert run(2, ("permanent", -2)).values["E_equilibrium_min"] == pytest.approx(-0.4)


def test_without_a_unit_the_loads_set_it():
    beam = calc.run("beam", {"width": 2, "self_weight": 0.3, "wind": -1}).outputs
    uplift = run(beam["g_line"], ("wind", beam["w_line"])).outputs["E_d_min"]
    assert (uplift, uplift.unit) == (pytest.approx(0.6 - 1.5 * 2), "kN/m")
    force = run(100, ("B", "5 t")).outputs["E_d"]
    assert (force, force.unit) == (pytest.approx(135 + 75), "kN")
    with pytest.raises(calc.InputError, match="cannot be converted"):
        run("100 kN", ("B", "5 kN/m"))


def test_a_stair_load_needs_its_building_and_is_one_action_with_it():
    stair = calc.run("imposed-load", {"use": "T1"}).outputs["q_k"]
    with pytest.raises(calc.InputError, match="category of their building"):
        run(0, ("B", 2), (None, stair))
    assert run(0, ("B", 2), ("B", stair)).values["E_d"] == pytest.approx(1.5 * (2 + 3))


def test_a_load_with_alpha_a_takes_no_alpha_n():
    beam = calc.run("beam", {"width": 5, "span": 8, "category": "B1"}).outputs
    with pytest.raises(calc.InputError, match="reduced by α_A or α_n already"):
        run(0, ("B", beam["Q_support"], 0.85))
