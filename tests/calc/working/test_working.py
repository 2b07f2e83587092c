import re
from pathlib import Path

import pytest
from hypothesis import given as for_all
from hypothesis import strategies as st

import calc.calculators
import calc.rules
import norm_tables
from calc.working.formula import as_term, at_least, at_most, ln, log10, squared
from calc.working.notation import Notation
from calc.working.outcome import Outcome, result_of
from calc.working.quantities import derive, from_cell, given
from calc.working.sources import cell_source, source_of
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


@pytest.mark.parametrize(
    ("operation", "value", "written"),
    [
        (lambda q: -q, -2, "−q_k"),
        (lambda q: 1 - -q, 3, "1 − (−q_k)"),
        (lambda q: -(q + 1) * 2, -6, "(−(q_k + 1)) · 2"),
        (lambda q: abs(1 - q), 1, "abs(1 − q_k)"),
        (lambda q: q**3, 8, "q_k^3"),
        (lambda q: 3**q, 9, "3^q_k"),
        (lambda q: log10(q * 50), 2, "lg(q_k · 50)"),
        (lambda q: ln(q / 2), 0, "ln(q_k / 2)"),
    ],
)
def test_every_operation_keeps_the_working_and_the_footnotes(operation, value, written):
    load = from_cell(norm_tables.row("de-6-1de-a3"), "q_k")
    outcome = Outcome({"x": derive("x", operation(load), "", Text.same("x"), None)})
    result = result_of(outcome, "test", "de-2010")
    assert result.values["x"] == pytest.approx(value)
    assert result.steps[-1].equation("en").split(" = ")[1] == written
    assert any("0.5 kN/m² lower" in note.text.en for note in result.notes)


def test_no_rule_takes_a_root_or_logarithm_that_would_lose_its_working():
    rounding = Path(calc.rules.__path__[0], "display_rounding.py")
    for folder in (*calc.rules.__path__, *calc.calculators.__path__):
        for file in set(Path(folder).rglob("*.py")) - {rounding}:
            assert not re.search(r"math\.(log|sqrt|pow|exp|fabs)", file.read_text("utf-8")), file


def test_a_changed_copy_of_a_row_is_not_cited_like_the_original():
    row = norm_tables.row("de-6-1de-b1")
    copy = row._replace(citation=row.citation._replace(line="99"))
    for find in (source_of, lambda record: cell_source(record, "q_k")):
        assert [find(record).citation.line for record in (row, copy, row)] == ["4", "99", "4"]
