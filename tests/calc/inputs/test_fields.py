import math
from decimal import Decimal

import pytest

import calc
from calc.inputs.numerals import readings

OFFICE = {"category": "B1", "area": 40}


def refusal(calculator="reduction", **inputs):
    with pytest.raises(calc.InputError) as caught:
        calc.run(calculator, {**OFFICE, **inputs} if calculator == "reduction" else inputs)
    return caught.value


@pytest.mark.parametrize(
    "typed",
    [
        "40",
        " 40 ",
        "40,0",
        "40.0",
        "40 ,0",
        "+40",
        "40 m²",
        "40m2",
        "4e1",
        "40.",
        "\u00a040",
        40,
        40.0,
        Decimal(40),
    ],
)
def test_a_number_may_be_written_in_many_ways(typed):
    assert calc.run("reduction", {**OFFICE, "area": typed}).values["alpha"] == 0.75


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("1 250", 1250),
        ("1.250,5", 1250.5),
        ("1,250.5", 1250.5),
        ("1.250.000", 1250000),
        ("0,125", 0.125),
        (",5", 0.5),
        ("1250.125", 1250.125),
        ("−3", -3),
    ],
)
def test_unambiguous_separators_have_one_reading(typed, meant):
    assert readings(typed) == [meant]


@pytest.mark.parametrize(
    "typed",
    [
        "",
        " ",
        "abc",
        "4 0",
        "1,2,3",
        "1_000",
        "nan",
        "inf",
        "-1",
        "0",
        "1e999",
        "٤٠",
        "40 kN",
        "9" * 5000,
        math.nan,
        math.inf,
        -math.inf,
        10**400,
        1e-300,
        True,
        [40],
        1j,
    ],
    ids=lambda typed: str(typed)[:12],
)
def test_anything_else_is_refused_at_its_field_with_what_is_allowed(typed):
    error = refusal(area=typed)
    assert error.field == "area"
    assert "Einzugsfläche (area)" in error.message.de
    assert "Allowed: above 0 and up to 100000 m²" in str(error)
    assert len(str(error)) < 200


@pytest.mark.parametrize("typed", ["2.500", "2,500"])
def test_an_ambiguous_separator_is_not_guessed(typed):
    assert "Bitte 2500 oder 2,5 schreiben" in refusal(area=typed).message.de


def test_a_thousands_reading_beyond_the_limits_is_no_ambiguity():
    values = calc.run("reduction", {**OFFICE, "allowance": "1,125"}).values
    assert values["q_red"] == pytest.approx(0.75 * 3.125)


def test_a_number_shown_in_a_form_reads_back_as_itself():
    calculator = calc.calculator("reduction")
    shown = calculator.read({**OFFICE, "area": 12.125}).as_typed("de")
    assert shown["area"] == "12,1250"
    assert calculator.run(shown).values["alpha"] == 1


@pytest.mark.parametrize("typed", ["2.5", 0, 201])
def test_storeys_are_whole_and_limited(typed):
    assert "whole numbers from 1 to 200" in str(refusal(storeys=typed))


@pytest.mark.parametrize(("typed", "q_k"), [("b1", 2), (" B 2 ", 3), ("e1,2", 6)])
def test_codes_ignore_case_and_spaces(typed, q_k):
    assert calc.run("reduction", {**OFFICE, "category": typed}).values["q_k"] == q_k


def test_an_unknown_code_lists_those_of_the_edition():
    error = refusal(edition="en-2002")
    assert error.field == "category"
    assert "A-floors" in str(error)


def test_an_unknown_name_or_calculator_is_an_error():
    assert refusal(aera=3).field == "aera"
    assert refusal("../reduction").field == "calculator"


def test_an_input_without_effect_is_pointed_out():
    notes = calc.run("reduction", {**OFFICE, "relief": "ja"}).notes
    assert [note.kind for note in notes if "(relief) has no effect" in str(note)] == ["warning"]


def test_rows_may_be_a_list_or_numbered_names():
    listed = {"spans": [{"length": 8, "width": 5}, {"length": 5, "width": 5}]}
    named = {
        "spans.7.length": "5",
        "spans.7.width": "5",
        "spans.2.length": "8",
        "spans.2.width": "5",
    }
    first, second = (calc.run("span-reduction", {"category": "B1", **s}) for s in (listed, named))
    assert first.values == second.values
    assert first.values["alpha.2"] == pytest.approx(0.9)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({}, "spans"),
        ({"spans": "8"}, "spans"),
        ({"spans.x.length": 8}, "spans"),
        ({"spans": [{"length": 8, "width": 5}] * 13}, "spans"),
        ({"spans": [{"length": 8, "width": 5}, {"length": 8}]}, "spans.2.width"),
        ({"spans": [{"length": 8, "width": 5, "depth": 1}]}, "spans.1.depth"),
    ],
)
def test_a_faulty_list_names_its_row_and_field(inputs, field):
    assert refusal("span-reduction", category="B1", **inputs).field == field
