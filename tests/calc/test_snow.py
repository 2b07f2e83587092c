"""Expected values are worked from the formulas of DIN 1055-5, apart from the code."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import calc

# (620 + 140) / 760 = 1, so that s_k = 0.25 + 1.91.
SITE = {"zone": "2", "altitude": 620}
S_K = 2.16
STEP = {"shape": "step", "height": 4, "upper_width": 10, "lower_width": 10}


def run(**inputs):
    return calc.run("snow", SITE | inputs)


def check(inputs, **expected):
    values = run(**inputs).values
    assert {name: values[name] for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("zone", "altitude", "s_k"),
    [
        *[("1", 620, 1.10), ("1a", 620, 1.375), ("2", 620, 2.16), ("2a", 620, 2.70)],
        *[("3", 620, 3.22), ("3", 1380, 11.95), ("1", 1500, 4.427424)],
        *[("1", 400, 0.65), ("2", 285, 0.85), ("3", 255, 1.10), ("2a", -3.5, 1.0625)],
    ],
)
def test_ground_load(zone, altitude, s_k):
    check({"zone": zone, "altitude": altitude}, s_k=s_k)


@pytest.mark.parametrize(
    ("zone", "altitude", "floor"), [(1, 401, 0.65), (2, 286, 0.85), (3, 256, 1.1)]
)
def test_the_formula_takes_over_just_above_the_printed_altitudes(zone, altitude, floor):
    assert floor < run(zone=zone, altitude=altitude).values["s_k"] < floor + 0.01


@pytest.mark.parametrize(
    ("pitch", "guard", "mu_1"),
    [
        *[(0, False, 0.8), (30, False, 0.8), (33, False, 0.72), (45, False, 0.4)],
        *[(60, False, 0), (75, False, 0), (45, True, 0.8), (75, True, 0.8)],
    ],
)
def test_single_pitch(pitch, guard, mu_1):
    check({"pitch": pitch, "guard": guard}, mu_1=mu_1, s=mu_1 * S_K)


def test_overhang_and_guard():
    check({"pitch": 30, "guard": True, "guard_distance": 5}, S_e=1.728**2 / 3, F_S=4.32)
    assert "F_S" not in run(guard=True).values


def test_gable_has_three_cases():
    (grid,) = run(shape="gable", pitch=20, pitch_right=45).grids
    loads = [float(load) for row in grid.rows for load in row[1:]]
    assert loads == pytest.approx([1.728, 0.864, 0.864, 0.864, 1.728, 0.432])


@pytest.mark.parametrize(
    ("inputs", "mu_2"),
    [
        ({"pitch": 15}, 1.2),
        ({"pitch": 30}, 1.6),
        ({"pitch": 70}, 1.6),
        ({"pitch": 5, "pitch_right": 25}, 1.2),
        ({"pitch": 30, "ridge_height": 0.54}, 0.5 + 0.8),
        ({"pitch": 45, "ridge_height": 0.54}, 0.5 + 0.4),
        ({"pitch": 45, "ridge_height": 0.54, "guard": True}, 0.5 + 0.8),
        ({"pitch": 15, "shape": "shed"}, 1.6),
        ({"pitch": 15, "shape": "shed", "ridge_height": 0.54}, 0.5 + 0.8),
    ],
)
def test_valley(inputs, mu_2):
    check({"shape": "multi-span", **inputs}, mu_2=mu_2, s_max=mu_2 * S_K)


@pytest.mark.parametrize(
    ("rise", "mu_3", "l_S"), [(1, 0.7, 20), (3.6, 2.0, 20), (5, 2.0, 20), (10, 2.0, 10 * 3**0.5)]
)
def test_barrel(rise, mu_3, l_S):
    inputs = {"shape": "barrel", "width": 20, "rise": rise}
    check(inputs, s=1.728, mu_3=mu_3, s_max=mu_3 * S_K, s_half=mu_3 * S_K / 2, l_S=l_S)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"pitch": 15}, {"mu_S": 0, "mu_W": 2.5, "mu_4": 2.5, "l_S": 8, "s": 1.728, "s_max": 5.4}),
        ({"pitch": 16}, {"mu_S": 1.0, "mu_W": 2.5, "mu_4": 3.5}),
        ({"pitch": 45, "slope_width": 5}, {"mu_S": 0.25, "mu_4": 2.75}),
        ({"pitch": 20, "height": 2.16}, {"l_S": 5, "mu_S": 1.6, "mu_W": 0.4, "mu_4": 2.0}),
        ({"height": 0.54}, {"mu_W": 0.5, "mu_4": 0.8}),
        ({"height": 8, "upper_width": 90}, {"mu_W": 6.25, "mu_4": 4.0, "l_S": 15}),
        ({"upper_width": 16, "lower_width": 4}, {"s_edge": (5.4 + 1.728) / 2}),
    ],
)
def test_step(inputs, expected):
    check(STEP | inputs, **expected)


def test_a_step_too_small_for_its_sliding_snow_is_flagged():
    result = run(**STEP | {"height": 1.08, "pitch": 20})
    assert (result.values["mu_W"], result.values["mu_4"]) == pytest.approx((-0.6, 1.0))
    assert any(note.kind == "warning" and "negative" in note.text.en for note in result.notes)


@pytest.mark.parametrize(("height", "mu_2"), [(0.5, 0.8), (1.62, 1.5), (3, 2.0)])
def test_wall(height, mu_2):
    check({"shape": "wall", "height": height}, mu_1=0.8, mu_2=mu_2, s_max=mu_2 * S_K)


@pytest.mark.parametrize(
    ("inputs", "drifts"),
    [
        (STEP | {"height": 0.49}, False),
        (STEP | {"height": 0.5}, True),
        ({"shape": "wall", "height": 0.5, "face_area": 0.99}, False),
        ({"shape": "wall", "height": 0.5, "face_area": 1}, True),
        ({"shape": "wall", "height": 0.51, "face_area": 0.1}, True),
    ],
)
def test_small_obstacles_gather_no_drift(inputs, drifts):
    assert ("s_max" in run(**inputs).values) is drifts


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"altitude": 1500.1}, "altitude"),
        ({"altitude": -200}, "altitude"),
        ({"zone": "3a"}, "zone"),
        ({"pitch": 91}, "pitch"),
        ({"shape": "barrel", "width": 10, "rise": 5.1}, "rise"),
        ({"shape": "wall"}, "height"),
        (STEP | {"slope_width": 11}, "slope_width"),
    ],
)
def test_refusals(inputs, field):
    with pytest.raises(calc.InputError) as refusal:
        run(**inputs)
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("inputs", "borrowed"),
    [
        ({}, set()),
        ({"shape": "gable"}, {"snow-gable-pattern"}),
        ({"shape": "shed"}, {"snow-valley-pattern"}),
        ({"shape": "barrel", "width": 9, "rise": 1}, {"snow-barrel-pattern"}),
    ],
)
def test_results_say_what_is_withdrawn_and_what_is_borrowed(inputs, borrowed):
    remarks = {note.remark for note in run(**inputs).notes if note.remark}
    assert remarks == {"snow-withdrawn", "snow-regions", *borrowed}


@settings(derandomize=True, max_examples=60, deadline=None)
@given(
    st.sampled_from(["single-pitch", "gable", "multi-span", "shed", "barrel", "step", "wall"]),
    st.floats(-10, 1400),
    st.floats(0, 90),
    st.floats(0.01, 5),
)
def test_more_altitude_never_means_less_snow_and_every_shape_draws(shape, altitude, pitch, height):
    sizes = {"step": STEP | {"height": height}, "wall": {"height": height}}
    sizes["barrel"] = {"width": 10, "rise": height}
    inputs = {"shape": shape, "pitch": pitch, **sizes.get(shape, {})}
    low, high = (run(altitude=altitude + extra, **inputs) for extra in (0, 100))
    for name in {"s", "s_max"} & low.values.keys():
        assert 0 <= low.values[name] <= high.values[name] + 1e-9
    assert "nan" not in low.draw("de")[0]
