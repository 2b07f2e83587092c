"""Snow to the annex of 2019, and what both editions share. The arithmetic is typed apart."""

import pytest

import calc
import norm_tables
from calc.web.case import solve

NEW, OLD = "de-snow-2019", "din1055-2006"
STEP = {"shape": "step", "height": 3, "upper_width": 20, "lower_width": 10}


def run(**inputs):
    site = {} if "zone" in inputs else {"s_k": 1.0}
    return calc.run("snow", {"edition": NEW, **site, **inputs})


def check(inputs, **expected):
    result = run(**inputs)
    assert {name: result.values.get(name) for name in expected} == pytest.approx(expected)
    return result


def warnings(result):
    return " ".join(n.text.en for n in result.notes if n.kind in ("warning", "disagreement"))


def test_the_published_examples():
    assert round(run(zone="3", altitude=750).values["s_k"], 2) == 4.30
    check({"zone": "1", "altitude": 50, "shape": "gable", "pitch": 8.5}, s=0.52, s_half=0.26)


def test_the_figures_differ_from_din_1055_5_only_where_the_annex_does():
    def figures(edition):
        clauses = [c for c in norm_tables.clauses() if (c.edition, c.topic) == (edition, "snow")]
        return {(c.key[5:], n): k.value for c in clauses for n, k in c.constants.items()}

    new, old = figures(NEW), figures(OLD)
    differing = {}
    for (key, name), value in new.items():
        if old.get((key, name)) != value:
            differing.setdefault(key, []).append(value)
    assert differing == {
        "roof": [1.0],
        "step": [2.4],
        "overhang": [0.4],
        "lowland": [2.3],
        "wide": [30, 50, 0.8, 0.2, 200, 1.0],
        "solar": [10, 1.0, 2, 0.5, 1.1, 2],
        "canopy": [3, 2.0],
        "alpine": [3.0, 1.2, 6.45, 0.9],
        "step-accidental": [4.0],
    }


def test_inputs_without_an_edition_keep_din_1055_5_but_a_fresh_form_leads_with_the_annex():
    snow, old = calc.calculator("snow"), {"zone": "2", "altitude": "400"}
    assert calc.run("snow", old).edition == solve(snow, old).result.edition == OLD
    assert solve(snow, {}).result.edition == NEW


@pytest.mark.parametrize(
    ("inputs", "mu_4"),
    [
        ({}, 2.4),
        ({"edition": OLD}, 4.0),
        ({"upper_width": 4}, 14 / 6),
        ({"lower_width": 3, "canopy": True}, 2.0),
        ({"height": 0.6}, 1.2),
        ({"s_k": 2.99, "height": 1}, 0.8),
        ({"s_k": 3.0, "height": 1}, 1.2),
        ({"s_k": 3.0, "height": 1, "edition": OLD}, 0.8),
        ({"s_k": 3.0, "height": 6, "upper_width": 40}, 2.4),
        ({"height": 0.5}, None),
    ],
)
def test_the_limits_at_a_step(inputs, mu_4):
    check({**STEP, **inputs}, mu_4=mu_4)


def test_where_text_and_figure_of_din_1055_5_differ_the_drift_is_applied():
    result = check({**STEP, "edition": OLD, "height": 0.5}, s=0.8, s_max=1.0)
    assert "its figure does" in warnings(result)


@pytest.mark.parametrize(("edition", "S_e"), [(NEW, 0.4 * 1.6**2 / 3), (OLD, 1.6**2 / 3)])
def test_the_overhang_with_a_given_ground_load(edition, S_e):
    check({"edition": edition, "s_k": 2}, s=1.6, S_e=S_e)


@pytest.mark.parametrize(
    ("width", "pitch", "mu_1"),
    [(50, 0, 0.8), (100, 0, 0.85), (100, 30, 0.85), (100, 45, 0.4), (250, 0, 1), (400, 0, 1)],
)
def test_wide_roofs(width, pitch, mu_1):
    check({"least_width": width, "pitch": pitch}, mu_1=mu_1, s=mu_1)


def test_no_drift_is_lighter_than_the_wide_roof_around_it():
    check({"least_width": 250, "shape": "wall", "height": 0.3}, s=1.0, s_max=1.0)


@pytest.mark.parametrize(("height", "mu_5"), [(0.3, 0.8), (0.45, 0.9), (0.5, 1.0), (0.51, 1.1)])
def test_raised_solar_panels(height, mu_5):
    inputs = {"shape": "solar", "height": height, "field_length": 12}
    check(inputs, mu_5=mu_5, s_max=mu_5, l_S=12 + 2 * height)


def test_the_lowlands_accidental_case():
    site = {"zone": "2", "altitude": 20, "lowland": True}
    result = check(site, s=0.68, s_accidental=0.8 * 2.3 * 0.85)
    actions = result.to_json()["actions"]
    assert (actions["s"], actions["s_accidental"]) == ("snow", "accidental")
    check({**site, "pitch": 45}, s_accidental=0.4 * 2.3 * 0.85)
    check({**site, **STEP}, s_max=2.4 * 0.85, s_max_accidental=4.0 * 2.3 * 0.85)


@pytest.mark.parametrize(
    ("inputs", "action"),
    [
        ({"zone": "2", "altitude": 1000}, "snow"),
        ({"zone": "2", "altitude": 1001}, "snow-high"),
        ({"s_k": 2.2}, "snow"),
        ({"s_k": 2.3}, "snow-high"),
        ({"s_k": 5, "altitude": 900}, "snow"),
        ({"s_k": 15, "altitude": 1800}, "snow-high"),
    ],
)
def test_the_result_knows_which_psi_it_takes(inputs, action):
    assert run(**inputs).outputs["s"].action == action


@pytest.mark.parametrize("edition", [NEW, OLD])
def test_the_drift_behind_a_parapet_is_named_or_computed(edition):
    site = {"edition": edition, "zone": "2", "altitude": 400, "guard": True}
    assert "behind a parapet" in warnings(run(**site))
    check({**site, "parapet_height": 1.2}, s_parapet=2.40, l_parapet=5)


@pytest.mark.parametrize("edition", [NEW, OLD])
def test_a_valley_without_a_pitch_takes_the_worst_case(edition):
    result = check({"edition": edition, "shape": "multi-span"}, s=0.8, s_max=1.6)
    assert "No pitch is given" in warnings(result)
    assert "no valley" in warnings(run(edition=edition, shape="multi-span", pitch=0))


def test_a_ground_load_below_every_zone_is_used_with_a_warning():
    assert "below the least value" in warnings(check({"s_k": 0.52}, s=0.416))


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"zone": "3", "altitude": 100, "lowland": True}, "lowland"),
        ({"zone": "2", "altitude": 1501}, "altitude"),
        ({"zone": "2"}, "altitude"),
        ({**STEP, "canopy": True}, "lower_width"),
        ({"shape": "solar", "height": 0.4, "pitch": 11}, "pitch"),
        ({"shape": "solar", "height": 0.4, "edition": OLD}, "shape"),
        ({"edition": "de-2010"}, "edition"),
    ],
)
def test_refusals(inputs, field):
    with pytest.raises(calc.InputError) as refusal:
        run(**inputs)
    assert refusal.value.field == field


def test_a_wide_roof_raises_the_valleys_cap_and_the_least_drift_at_a_parapet():
    wide = {"s_k": 2, "least_width": 250, "pitch": 30}
    check(wide | {"shape": "multi-span", "ridge_height": 0.3}, s_max=2 * (2 * 0.3 / 2 + 1.0))
    check(wide | {"guard": True, "parapet_height": 0.3}, s=2, s_parapet=2)


def test_an_input_of_the_newer_edition_names_it():
    result = calc.run("snow", {"zone": "2", "altitude": 30, "lowland": True})
    assert NEW in warnings(result)


def test_json_states_the_standing():
    assert "secondary sources" in run().to_json()["standing"]
