import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
import norm_tables
from calc.rules.forklift_fatigue import damage_factor


def run(**inputs):
    return calc.run("forklift-fatigue", {"truck": "FL3", "cycles": 100, **inputs})


@pytest.mark.parametrize(
    ("cycles", "stress", "reinforcement"),
    [
        (1, 1.0, 1.15),
        (100, 1.0, 1.15),
        (103, 1.005, 1.1535),
        (250, 1.25, 1.325),
        (397, 1.495, 1.4965),
        (400, 1.5, 1.5),
        (5000, 1.5, 1.5),
    ],
)
def test_lambda_and_the_notes_short_formula(cycles, stress, reinforcement):
    for check, factor in (("stress", stress), ("reinforcement", reinforcement)):
        values = run(cycles=cycles, check=check).values
        assert values["lambda"] == pytest.approx(factor)
        assert values["Q_e"] == pytest.approx(1.2 * factor * 63)
        assert values["wheel"] == pytest.approx(0.6 * factor * 63)


@pytest.mark.parametrize(("cover", "load"), [(0, 108), (2, 99), (4, 90), (7, 90)])
def test_phi_follows_from_the_cover(cover, load):
    assert run(truck="FL4", cover=cover).values["Q_e"] == pytest.approx(load)


def test_the_working_shows_the_interpolation():
    assert "1.00 + (1.50 − 1.00) · (250 − 100) / (400 − 100)" in run(cycles=250).to_text()


def test_the_reader_learns_of_the_higher_factor_and_that_the_note_is_no_standard():
    text = run().to_text()
    assert "higher factor λ = 1.15" in text
    assert "not a standard" in text
    assert "higher factor" not in run(check="reinforcement").to_text()


@pytest.mark.parametrize(
    ("field", "typed"),
    [("cycles", -1), ("cycles", None), ("cycles", "1.000"), ("truck", "G3"), ("check", "steel")],
)
def test_refusals(field, typed):
    with pytest.raises(calc.InputError) as refusal:
        run(**{field: typed})
    assert refusal.value.field == field


def test_the_rows_lead_to_their_cycles():
    rows = norm_tables.table("de-note134-fatigue").entries
    links = [calc.calculator("forklift-fatigue").inputs_for_row(row) for row in rows]
    assert links == [{"cycles": "100"}, {"cycles": "400"}]


@given(st.lists(st.floats(0, 600), min_size=2, max_size=2).map(sorted))
def test_lambda_grows_with_the_cycles_and_is_never_lower_for_reinforcement(cycles):
    few, many = cycles
    assert 1 <= damage_factor(few) <= damage_factor(many) <= 1.5
    assert damage_factor(few) <= damage_factor(few, "reinforcement") + 1e-12
