"""The guide's worked numbers, against arithmetic with figures typed from the standards."""

import pytest

import calc
from generator.guide import building
from generator.guide.examples import case, solved


def ground_snow_in_zone_2(altitude):
    return 0.25 + 1.91 * ((altitude + 140) / 760) ** 2


ROOF = 2 * 0.07 + 18 * 0.004 + 0.07 + 25 * 0.20 + 0.18
FLOOR = 1 * 0.22 + 6 * 0.22 + 4 * 0.01 + 25 * 0.20 + 0.18
COLUMN = 25 * 0.3 * 0.3 * 2.8
G_K = 24 * (ROOF + 3 * FLOOR) + 4 * COLUMN
Q_K = 3 * 24 * (2.0 + 1.2) * (0.7 + 0.6 / 3)
S_K = 24 * 0.8 * ground_snow_in_zone_2(400)

EXPECTED = {
    "one-floor": {"G_k": 96, "Q_k": 32, "N_d": 1.35 * 96 + 1.5 * 32},
    "slab": {"gamma": 25, "g_area": 4.5, "g_line": 18, "G_k": 90},
    "classroom": {"q_k": 3, "Q_k": 4, "q_corridor.1": 5, "q_stairs.1": 5, "q_balcony.1": 4},
    "long-joist": {"M_q": 2.0 * 0.6 * 4 * 4 / 8, "M_Q": 1.0 * 4 / 4},
    "short-joist": {"M_q": 2.0 * 0.6 * 1.2 * 1.2 / 8, "M_Q": 1.0 * 1.2 / 4},
    "beam-under-joists": {"q_k": 2.0 - 0.5},
    "light-wall": {"wall_load": (10 * 0.115 + 2 * 0.18) * 2.6, "allowance": 1.2, "q_total": 2.7},
    "office-beam": {"alpha_A": 0.5 + 10 / 40, "q_red": 1.5},
    "office-beam-en": {"alpha_A": 5 / 7 * 0.7 + 10 / 40, "q_red": 2.25},
    "balcony-en": {"q_k": 2.5},
    "office-column": {"alpha_A": 0.5 + 10 / 25, "alpha_n": 0.7 + 0.6 / 5, "q_red": 1.64},
    "forklift": {"class": "FL3", "Q_dyn": 1.4 * 63, "wheel_dyn": 44.1, "H": 0.3 * 63},
    "helicopter": {"class": "HC2", "Q_k": 60, "Q_dyn": 84},
    "school-railing": {"q_k": 1, "q_opposite": 0.5, "H": 1.5, "M": 1.5 * 1.1},
    "barrier": {"F": 0.5 * 1500 * 4.5**2 / 100, "F_printed": 150},
    "gable": {"mu_1": 0.8 * 20 / 30, "s": 0.8 * 20 / 30 * ground_snow_in_zone_2(500)},
    "gable-guarded": {"mu_1": 0.8, "s": 0.8 * ground_snow_in_zone_2(500)},
    "hall": {"q_p": 0.5, "w_min.F": -1.8 * 0.5, "w_min.H": -0.7 * 0.5},
    "hall-leaky": {"w_min.H": (-0.7 - 0.2) * 0.5},
    "hall-uplift": {"E_d_min": 0.3 - 1.5 * 0.45},
    "snowy-column": {"E_d": 270 + 120 + 30, "E_characteristic": 300, "E_quasi": 200 + 24},
    "rafter": {"g_across": 0.4 * 3**0.5, "s_across": 0.48, "E_d": 0.54 * 3**0.5 + 0.72 + 0.36},
    "building": {"area": 24},
    "building.roof": {"g_k": ROOF},
    "building.snow": {"s": 0.8 * ground_snow_in_zone_2(400)},
    "building.floor": {"g_k": FLOOR},
    "building.partition": {"wall_load": (11 * 0.115 + 2 * 0.18) * 2.8, "q_total": 3.2},
    "building.reduction": {"alpha_A": 0.5 + 10 / 24, "alpha": 0.9, "q_red": 0.9 * 3.2},
    "building.column": {"G_k": COLUMN},
    "building.take-down": {
        "Q_k.3": 2 * 24 * 3.2 * (0.5 + 10 / 24),
        "G_k": G_K,
        "Q_k": Q_K,
        "N_d": 1.35 * G_K + 1.5 * (Q_K + S_K),
        "E_d": 1.35 * G_K + 1.5 * (Q_K + 0.5 * S_K),
    },
    "building.footing": {"G_k": 25 * 2 * 2 * 0.6},
    "building.ground": {"N_k": G_K + 60 + Q_K + S_K, "pressure": (G_K + 60 + Q_K + S_K) / 4},
}


@pytest.mark.parametrize("example", EXPECTED)
def test_an_example_gives_what_arithmetic_gives(example):
    values = solved(example).values
    assert {name: values[name] for name in EXPECTED[example]} == pytest.approx(EXPECTED[example])


def test_without_its_plaster_the_wall_falls_into_the_lower_band_as_the_chapter_says():
    bare = calc.run("partition", {**case("light-wall").inputs, "plaster": "none"})
    assert bare.values["allowance"] == 0.8


def test_a_change_early_in_the_building_reaches_the_foot_of_the_column(monkeypatch):
    monkeypatch.setitem(building._WALL, "thickness", 5)
    steps = building.cases.__wrapped__()
    assert steps["reduction"].solve().values["q_red"] == pytest.approx(0.9 * 2.8)
    assert steps["take-down"].solve().values["Q_k"] == pytest.approx(24 * 3 * 0.9 * 2.8)
