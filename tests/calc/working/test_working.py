import pytest
from hypothesis import given as for_all
from hypothesis import strategies as st

from calc.working.formula import as_term, at_least, at_most, squared
from calc.working.notation import Notation
from calc.working.quantities import derive, given
from norm_tables import Figure, Text
from norm_tables.text import format_number

a, b, c = given("a", 6), given("b", 3), given("c", 2)


@pytest.mark.parametrize(
    ("term", "written"),
    [
        (a - (b - c), "a − (b − c)"),
        (a - b - c, "a − b − c"),
        (a / (b * c), "a / (b · c)"),
        ((a + b) / c, "(a + b) / c"),
        (squared(a / b), "(a / b)²"),
        (Figure("0.50") + a, "0.50 + a"),
    ],
)
def test_formulas_keep_the_brackets_they_need(term, written):
    assert Notation("en").write(term) == written


terms = st.recursive(
    st.integers(-9, 9).map(as_term),
    lambda inner: st.one_of(
        st.builds(lambda x, y: x + y, inner, inner),
        st.builds(lambda x, y: x - y, inner, inner),
        st.builds(lambda x, y: x * y, inner, inner),
        st.builds(lambda x, y: x / y, inner, inner.filter(lambda y: abs(y) > 0.01)),
        st.builds(squared, inner),
    ),
    max_leaves=8,
)


@for_all(terms)
def test_the_printed_formula_gives_the_value(term):
    printed = Notation("en", numbers=True).write(term)
    python = printed.replace("−", "-").replace("·", "*").replace("²", "**2")
    assert eval(python) == pytest.approx(float(term), abs=1e-6)


@pytest.mark.parametrize(
    ("term", "reasons"),
    [
        (at_most(a / b, 1), ["The upper limit of 1 governs (the formula gives 2.000)."]),
        (at_least(a / b, 3), ["The lower limit of 3 governs (the formula gives 2.000)."]),
        (at_most(a / b, 2), []),
    ],
)
def test_a_limit_is_named_when_it_governs(term, reasons):
    assert [text.en for text in derive("x", term, "", Text.same("x"), None).reasons] == reasons


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (0.125, "0,13"),
        (2.675, "2,68"),
        (1.005, "1,01"),
        (0.75 * 3.5, "2,63"),
        (-0.001, "0,00"),
        (1e9, "1000000000,00"),
    ],
)
def test_display_rounds_half_up(value, shown):
    assert format_number(value, "de", 2) == shown


def test_nothing_is_rounded_in_between():
    third = derive("t", a / 18, "kN", Text.same("t"), None)
    assert third.text.en == "0.333 kN"
    assert third * 3 == 1
