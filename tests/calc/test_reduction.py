import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.rules.floors import categories
from calc.rules.reduction import area_factor, storey_factor

DE, EN, DIN = "de-2010", "en-2002", "din1055-2006"


def run(edition, category, **inputs):
    return calc.run("reduction", {"edition": edition, "category": category, **inputs})


@pytest.mark.parametrize(
    ("edition", "category", "area", "alpha"),
    [
        (DE, "B1", 10, 1),
        (DE, "B1", 20, 1),
        (DE, "B1", 25, 0.9),
        (DE, "A2", 100, 0.6),
        (DE, "Z", 40, 0.75),
        (DE, "C3", 33, 1),
        (DE, "C6", 50, 0.9),
        (DE, "D2", 100, 0.8),
        (DE, "E1.1", 100, 0.8),
        (DE, "E1.2", 100, 1),
        (DE, "E2.1", 100, 1),
        (DE, "E2.5", 100, 1),
        (DE, "T1", 100, 1),
        (DIN, "Z", 50, 0.7),
        (DIN, "E1", 100, 0.8),
        (DIN, "E2", 100, 1),
        (EN, "A-floors", 20, 1),
        (EN, "B", 200, 0.55),
        (EN, "C1", 50, 0.7),
        (EN, "C1", 200, 0.6),
        (EN, "D2", 1000, 0.6),
        (EN, "E1", 100, 1),
    ],
)
def test_a_beam_takes_the_area_factor(edition, category, area, alpha):
    values = run(edition, category, area=area, storeys=8).values
    assert values["alpha"] == values["alpha_A"] == pytest.approx(alpha)


@pytest.mark.parametrize(
    ("edition", "category", "storeys", "alpha"),
    [
        (DE, "B1", 1, 1),
        (DE, "B1", 2, 1),
        (DE, "B1", 3, 0.9),
        (DE, "D1", 6, 0.8),
        (DE, "Z", 12, 0.75),
        (DE, "E1.1", 6, 1),
        (DE, "T2", 6, 1),
        (DIN, "C1", 4, 0.85),
        (DIN, "E1", 4, 1),
        (EN, "B", 2, 1),
        (EN, "B", 5, 0.82),
        (EN, "E1", 5, 1),
    ],
)
def test_a_column_takes_the_storey_factor(edition, category, storeys, alpha):
    values = run(edition, category, member="column", storeys=storeys).values
    assert values["alpha"] == values["alpha_n"] == pytest.approx(alpha)


@pytest.mark.parametrize(
    ("edition", "category", "area", "alpha"),
    [(DE, "B1", 100, 0.6), (DE, "B1", 25, 0.8), (DIN, "B1", 100, 0.6), (EN, "B", 100, 0.8)],
)
def test_the_factors_never_act_together(edition, category, area, alpha):
    values = run(edition, category, member="column", area=area, storeys=6).values
    assert values["alpha"] == pytest.approx(alpha)


@pytest.mark.parametrize(
    ("edition", "category", "alpha"), [(DE, "B1", 0.9), (DIN, "B1", 0.9), (EN, "B", 1)]
)
def test_psi_bars_the_storey_factor(edition, category, alpha):
    result = run(edition, category, member="column", area=25, storeys=6, accompanying=True)
    assert (result.values["alpha_n"], result.values["alpha"]) == (1, pytest.approx(alpha))
    assert any("ψ" in str(step) for step in result.steps if step.symbol == "α_n")


def test_the_allowance_is_reduced_with_the_load():
    values = run(DE, "B1", area=40, allowance="0,8").values
    assert (values["q_k"], values["q_red"]) == (2, pytest.approx(2.1))


@pytest.mark.parametrize("edition", [DE, DIN])
def test_footnote_c_is_offered_for_a3_and_used_on_request(edition):
    plain = run(edition, "A3", area=40)
    assert plain.values["q_red"] == 1.5
    assert any("1.50 kN/m²" in str(note) for note in plain.notes)
    assert run(edition, "A3", area=40, relief=True).values["q_red"] == 1.125


def test_the_working_has_formula_numbers_limit_and_source():
    steps = {step.symbol: step for step in run(DE, "B1", area="12,5").steps}
    assert steps["α_A"].equation("de") == (
        "α_A = min(0,5 + 10 / A; 1,0) = min(0,5 + 10 / 12,5; 1,0) = 1,000"
    )
    assert "upper limit of 1.0 governs (the formula gives 1.300)" in str(steps["α_A"])
    assert "(6.1a DE)" in str(steps["α_A"])
    assert steps["q_k"].source.path == "tables/de-6-1de.html#de-6-1de-b1"


def test_a_beam_needs_its_area():
    with pytest.raises(calc.InputError, match="area"):
        run(DE, "B1")


@pytest.mark.parametrize(
    "call",
    [
        lambda: area_factor("B1", -1),
        lambda: area_factor("B1", 40, "fr"),
        lambda: storey_factor("X", 3),
    ],
)
def test_the_rules_check_their_arguments(call):
    with pytest.raises(calc.InputError):
        call()


cases = st.sampled_from([(e, option.value) for e in (DE, EN, DIN) for option in categories(e)])


@given(cases, st.floats(0.01, 5e4), st.floats(1, 2))
def test_the_area_factor_is_bounded_and_never_rises(case, area, growth):
    edition, category = case
    assert (
        0.5
        < area_factor(category, area * growth, edition)
        <= area_factor(category, area, edition)
        <= 1
    )


@given(cases, st.integers(1, 199))
def test_the_storey_factor_is_bounded_and_never_rises(case, n):
    edition, category = case
    assert 0.7 < storey_factor(category, n + 1, edition) <= storey_factor(category, n, edition) <= 1
