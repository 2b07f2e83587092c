import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
import norm_tables


def run(gross_mass=2500, **inputs):
    return calc.run("barrier-impact", {"gross_mass": gross_mass, **inputs})


def remarks(result):
    return {note.remark for note in result.notes if note.remark}


def warnings(result):
    return " ".join(note.text.en for note in result.notes if note.kind == "warning")


@pytest.mark.parametrize("gross_mass", [900, 1500, 2500])
def test_a_light_vehicle_on_a_rigid_barrier_shows_both_values(gross_mass):
    result = run(gross_mass)
    assert result.edition == "en-2002"
    assert result.values == pytest.approx(
        {"F": 151.875, "F_printed": 150, "line_load": 101.25, "height": 0.375, "mass": 1500}
    )
    assert remarks(result) == {"barrier-printed-force", "barrier-in-germany"}
    assert not warnings(result)


@pytest.mark.parametrize(
    ("inputs", "force"),
    [
        ({"gross_mass": 2501}, 253.22625),
        ({"speed": 5}, 187.5),
        ({"vehicle_deformation": 50}, 303.75),
        ({"barrier_deformation": 50}, 101.25),
        ({"vehicle_deformation": 0, "barrier_deformation": 100}, 151.875),
    ],
)
def test_any_other_case_has_no_printed_value(inputs, force):
    result = run(**inputs)
    assert result.values["F"] == pytest.approx(force)
    assert "F_printed" not in result.values
    assert remarks(result) == {"barrier-in-germany"}


@pytest.mark.parametrize(
    ("gross_mass", "location", "force", "height"),
    [
        (2500, "ramp", 75.9375, 0.61),
        (2500, "ramp-end", 303.75, 0.61),
        (4000, "level", 405, None),
        (4000, "ramp", 202.5, 0.61),
        (4000, "ramp-end", 810, 0.61),
    ],
)
def test_force_and_height_by_location(gross_mass, location, force, height):
    result = run(gross_mass, location=location)
    assert (result.values["F"], result.values["line_load"]) == pytest.approx((force, force / 1.5))
    assert result.values.get("height") == height
    assert "F_printed" not in result.values
    assert ("gives no height" in warnings(result)) == (height is None)


def test_doubling_is_explained_only_for_heavier_vehicles():
    assert "barrier-heavy-ramp-end" in remarks(run(2501, location="ramp-end"))
    assert "barrier-heavy-ramp-end" not in remarks(run(2500, location="ramp-end"))


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"speed": 4.49}, "below the standard’s 4.5 m/s"),
        ({"vehicle_deformation": 101}, "above the standard’s 100 mm"),
        ({"gross_mass": 16001}, "only up to category G"),
    ],
)
def test_assumptions_beyond_the_standard_are_flagged(inputs, said):
    assert said in warnings(run(**inputs))


def test_stricter_assumptions_are_not_flagged():
    assert not warnings(run(16000, speed=6, vehicle_deformation=50, location="ramp"))


@pytest.mark.parametrize(
    ("inputs", "field", "said"),
    [
        ({"vehicle_deformation": 0}, "vehicle_deformation", "infinite"),
        ({"vehicle_deformation": 1e-320}, "vehicle_deformation", "infinite"),
        ({"gross_mass": "2.500"}, "gross_mass", "ambiguous"),
        ({"gross_mass": 3.5}, "gross_mass", "too small"),
        ({"gross_mass": ""}, "gross_mass", "needed"),
        ({"speed": 0}, "speed", "too small"),
        ({"barrier_deformation": -1}, "barrier_deformation", "negative"),
        ({"location": "roof"}, "location", "level, ramp, ramp-end"),
    ],
)
def test_refusals(inputs, field, said):
    with pytest.raises(calc.InputError, match=said) as refusal:
        run(**inputs)
    assert refusal.value.field == field


@pytest.mark.parametrize(("row", "mass"), [("en-6-12-f", "3000"), ("en-6-12-g", "16000")])
def test_the_rows_that_point_to_annex_b_lead_here(row, mass):
    assert calc.calculator("barrier-impact").inputs_for_row(norm_tables.row(row)) == {
        "gross_mass": mass
    }


@pytest.mark.parametrize(("vehicle", "barrier"), [(0, 1), (0, 2000), (1, 0), (0.5, 0.5), (100, 0)])
def test_the_plot_keeps_clear_of_the_pole(vehicle, barrier):
    plot, _ = run(vehicle_deformation=vehicle, barrier_deformation=barrier).draw("en")
    assert "<circle" in plot


@given(st.floats(100, 16000), st.floats(0.1, 20), st.floats(1, 500), st.floats(0, 500))
def test_the_force_takes_up_the_kinetic_energy(gross_mass, speed, vehicle, barrier):
    result = run(gross_mass, speed=speed, vehicle_deformation=vehicle, barrier_deformation=barrier)
    joules = (1500 if gross_mass <= 2500 else gross_mass) * speed**2 / 2
    assert result.values["F"] * (vehicle + barrier) == pytest.approx(joules)
