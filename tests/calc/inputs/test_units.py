import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.inputs.choices import Choice
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number
from calc.inputs.reading import read
from calc.rules.reduction import say
from calc.web.inputs_table import inputs_html
from calc.web.services.calculator import answer
from calc.web.view import View
from calc.working.quantities import derive
from norm_tables import Text

CONCRETE = {"layers.1.material": "en-a-1-normalbeton+a"}


def field(unit, low=-500, high=500):
    return Number("area", say, "x", unit, Limits(low, high))


def refusal(number, typed):
    with pytest.raises(calc.InputError) as caught:
        number.check(typed)
    return caught.value.reason.en


def result_in(value, unit):
    return derive("y", value, unit, Text.same("earlier step"), None)


@pytest.mark.parametrize(
    ("typed", "unit", "meant"),
    [
        ("0,2 m", "cm", 20),
        ("200mm", "cm", 20),
        ("0.07 M", "cm", 7),
        ("1 250 mm", "m", 1.25),
        ("3500 kg", "kN", 35),
        ("4400 kg", "kN", 44),
        ("2,5 t", "kN", 25),
        ("2,500 t", "t", 2.5),
        ("35 kN", "t", 3.5),
        ("600 kg/m³", "kN/m³", 6),
        ("600 kg / m^3", "g/cm³", 0.6),
        ("2,4 t/m3", "kN/m³", 24),
        ("1,8 kg/dm³", "kN/m³", 18),
        ("150 kg/qm", "kN/m²", 1.5),
        ("200 kp/m²", "kN/m²", 2),
        ("750 Pa", "kN/m²", 0.75),
        ("-0,8 kPa", "kN/m²", -0.8),
        ("2 N/mm", "kN/m", 2),
        ("1200 kNcm", "kNm", 12),
        ("18 km/h", "m/s", 5),
        ("30 Grad", "°", 30),
        ("100 %", "°", 45),
        ("5*8", "m²", 40),
        ("4,5 x 6", "m²", 27),
        ("4,5×6 m²", "m²", 27),
        ("4mx6m", "m²", 24),
        ("24 x 30 cm", "m²", 0.072),
        ("100 x 20 x 50 cm", "m³", 0.1),
        ("2 x 12,5 mm", "cm", 2.5),
        ("=(5+7)/2 · 4", "m²", 24),
        ("2 + 3 * 4", "", 14),
        ("12 / 2 / 3 - 1 - 4", "", -3),
        ("-(2 + 1) * -2", "", 6),
        ("1/2 m", "cm", 50),
        ("(20 + 5) cm", "m", 0.25),
        ("18 + 2 cm", "cm", 20),
        ("1 m - 20 cm", "m", 0.8),
        ("20 cm * 25 kN/m³", "kN/m²", 5),
        ("600 kg / 2 m²", "kN/m²", 3),
    ],
)
def test_units_and_arithmetic_give_the_value_in_the_fields_unit(typed, unit, meant):
    value = field(unit).check(typed)
    assert (value, value.unit) == (meant, unit)


@pytest.mark.parametrize(
    ("typed", "unit", "said"),
    [
        ("20 kg", "cm", "cannot be converted to cm"),
        ("2 kN/m", "kN/m²", "cannot be converted"),
        ("5 m", "m²", "cannot be converted"),
        ("5 m + 2 kg", "m", "cannot be converted"),
        ("3 m", "", "without a unit"),
        ("8 inch", "cm", "known unit"),
        ("20 + 5 cm", "m", "each term"),
        ("4 / (2 - 2)", "m", "divides by zero"),
        ("5 *", "m", "not a number"),
        ("(5", "m", "not a number"),
        ("2 ** 3", "m", "not a number"),
        ("1 m 20", "m", "not a number"),
        ("(" * 119 + "1", "m", "not a number"),
        ("1e999 - 1e999", "m", "not a number"),
        ("6 m", "cm", "6 m = 600 cm. The value is too large"),
        ("3.500 kg", "kN", "ambiguous"),
        ("70.000 kg", "kN", "ambiguous"),
        ("1.250 * 0,1", "kN", "ambiguous"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(typed, unit, said):
    assert said in refusal(field(unit), typed)


@given(st.text("0123456789.,' e+-*x/()=mckgNt²^%°", max_size=14), st.sampled_from(["m", "°", ""]))
def test_any_text_is_a_number_within_the_limits_or_is_refused(typed, unit):
    try:
        assert abs(field(unit).check(typed)) <= 500
    except calc.InputError as error:
        assert error.field == "area"


def test_a_quotient_is_rounded_only_for_display():
    value = field("m").check("10/3")
    assert (value, value.text.de) == (pytest.approx(10 / 3, rel=1e-13), "3,3333 m")


def test_what_was_understood_shows_in_the_result_the_report_and_the_form():
    typed = {**CONCRETE, "layers.1.thickness": "0,2 m"}
    result = calc.run("build-up", typed)
    assert result.values["g_k"] == 5
    assert "Schicht 1, Dicke: 0,2 m = 20 cm" in result.to_text("de")
    assert "m/s²" not in result.to_text("de")
    stated = inputs_html(calc.calculator("build-up").read(typed), View("de"))
    assert "20 cm (aus 0,2 m)" in stated.replace("\u00a0", " ")
    reply = answer({"calculator": "build-up", "lang": "de", "inputs": typed})
    assert "= 20 cm" in reply["form"]
    assert reply["inputs"]["layers.1.thickness"] == "0,2 m"


def test_a_mass_taken_as_a_weight_names_g():
    result = calc.run("forklift", {"own_weight": "3500 kg", "lifting_load": "2,5 t"})
    assert result.values["class"] == "FL3"
    assert "g = 10 m/s²" in result.to_text()


def test_a_result_of_the_same_kind_is_converted_and_keeps_its_working():
    typed = {**CONCRETE, "layers.1.thickness": result_in(0.2, "m")}
    result = calc.run("build-up", typed)
    assert result.values["g_k"] == pytest.approx(5)
    as_text = calc.calculator("build-up").read(typed).as_typed("en")
    assert calc.run("build-up", as_text).values["g_k"] == pytest.approx(5)
    steps = calc.run("reduction", {"category": "B1", "area": result_in(400_000, "cm²")}).steps
    assert "earlier step" in [step.label.en for step in steps]
    assert 40 in [step.value for step in steps]


@pytest.mark.parametrize("unit", ["kN/m²", "m", ""])
def test_a_result_of_another_kind_is_refused(unit):
    assert "cannot be converted to m²" in refusal(field("m²"), result_in(40, unit))


def test_a_result_that_is_no_number_is_refused():
    broken = result_in(1, "m") * math.nan
    assert "not a number" in refusal(field("m"), broken)


def test_the_unit_may_follow_an_earlier_input():
    class Units(Choice):
        def read(self, typed, inputs):
            return typed

    unit = Units("member", say, ())
    fields = [unit, field(lambda inputs: inputs[unit])]
    for chosen, value in (("kN", -20), ("t", -2)):
        reading = read(fields, {"member": chosen, "area": "-2000 kg"}, Inputs())
        assert reading.entries[1].value.text.en == f"{value} {chosen}".replace("-", "−")
    assert read(fields, {"member": "kN/m", "area": "-2000 kg"}, Inputs()).errors()


@pytest.mark.parametrize(
    ("typed", "named"),
    [("0,2", "0.2 m, which is 20 cm"), (-300, "−300 mm"), ("0,2 cm", ""), (20, ""), (0, "")],
)
def test_only_a_bare_number_outside_the_usual_range_is_doubted(typed, named):
    notes = list(read([field("cm").usually(3, 100)], {"area": typed}, Inputs()).notes())
    assert [named in note.text.en and note.kind for note in notes] == ["warning"] * bool(named)


def test_a_refusal_names_the_probable_unit_too():
    assert "Did you mean 3500 kg, which is 35 kN?" in refusal(field("kN").usually(10, 100), 3500)
