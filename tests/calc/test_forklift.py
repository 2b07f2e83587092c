import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
import norm_tables
from calc.rules.forklift import dynamic_factor
from calc.rules.forklift_classes import class_by_weights

EN, DE, DIN = "en-2002", "de-2010", "din1055-2006"

# Number, own weight, lifting load, axle, q_k, category, a, b, l, as the sources print them.
CLASSES = [
    (1, 21, 10, 26, 12.5, "E2.2", 0.85, 1.00, 2.60),
    (2, 31, 15, 40, 15.0, "E2.3", 0.95, 1.10, 3.00),
    (3, 44, 25, 63, 17.5, "E2.4", 1.00, 1.20, 3.30),
    (4, 60, 40, 90, 20.0, "E2.5", 1.20, 1.40, 4.00),
    (5, 90, 60, 140, 20.0, "E2.5", 1.50, 1.90, 4.60),
    (6, 110, 80, 170, 20.0, "E2.5", 1.80, 2.30, 5.10),
]


def run(**inputs):
    return calc.run("forklift", inputs)


def warnings(result):
    return [note.text.en for note in result.notes if note.kind == "warning"]


@pytest.mark.parametrize("printed", CLASSES)
def test_each_class_in_each_edition(printed):
    number, own, lifting, axle, q_k, category, *sizes = printed
    common = dict(zip("abl", sizes, strict=True))
    common |= {"Q_k": axle, "phi": 1.4, "Q_dyn": 1.4 * axle}
    common |= {"wheel": axle / 2, "wheel_dyn": 0.7 * axle}
    en = common | {"class": f"FL{number}", "H": 0.3 * axle}
    national = {"q_k": q_k, "gross_load": own + lifting}

    assert run(edition=EN, truck=f"FL{number}").values == pytest.approx(en)
    assert run(truck=f"fl {number}").values == pytest.approx(en | national | {"category": category})
    assert run(edition=DIN, truck=f"g{number}").values == pytest.approx(
        common | national | {"class": f"G{number}", "category": f"G{number}"}
    )


def test_solid_tyres_count_only_in_the_en():
    en = run(edition=EN, truck="FL3", tyres="solid")
    assert (en.values["Q_dyn"], en.values["H"]) == pytest.approx((126, 18.9))
    assert not warnings(en)
    for edition, truck in ((DE, "FL3"), (DIN, "G3")):
        result = run(edition=edition, truck=truck, tyres="solid")
        assert result.values["phi"] == 1.4
        assert "(tyres) has no effect" in warnings(result)[0]


@pytest.mark.parametrize(("edition", "truck"), [(DE, "FL3"), (DIN, "G3")])
@pytest.mark.parametrize(("cover", "phi"), [(0, 1.4), ("1,5", 1.25), (4, 1.0), (9, 1.0)])
def test_cover_lowers_only_the_vertical_wheel_loads(edition, truck, cover, phi):
    values = run(edition=edition, truck=truck, cover=cover).values
    assert (values["phi"], values["Q_dyn"]) == pytest.approx((phi, 63 * phi))
    assert (values["q_k"], values.get("H", 18.9)) == pytest.approx((17.5, 18.9))


def test_the_lower_limit_is_named_when_it_governs():
    assert "lower limit of 1.0" in dynamic_factor(cover=6).reasons[0].en
    assert not dynamic_factor(cover=4).reasons


def test_cover_has_no_effect_in_the_en():
    result = run(edition=EN, truck="FL3", cover=2)
    assert result.values["phi"] == 1.4
    assert "(cover) has no effect" in warnings(result)[0]


@pytest.mark.parametrize(("number", "own", "lifting"), [row[:3] for row in CLASSES])
def test_both_limits_of_a_class_must_hold(number, own, lifting):
    for edition, prefix in ((DE, "FL"), (EN, "FL"), (DIN, "G")):
        assert class_by_weights(own, lifting, edition) == f"{prefix}{number}"
        if number < 6:
            assert class_by_weights(own + 0.01, lifting, edition) == f"{prefix}{number + 1}"
            assert class_by_weights(1, lifting + 0.01, edition) == f"{prefix}{number + 1}"


def test_din_goes_by_gross_load_and_the_en_by_own_weight():
    assert class_by_weights(25, 5, DIN) == "G1"
    assert class_by_weights(25, 5, EN) == "FL2"


@pytest.mark.parametrize(("number", "own", "lifting"), [row[:3] for row in CLASSES])
def test_the_gross_weight_alone_gives_the_lightest_class_that_covers_it(number, own, lifting):
    for edition, prefix in ((DE, "FL"), (EN, "FL"), (DIN, "G")):
        result = run(edition=edition, gross_weight=f"{(own + lifting) * 100} kg")
        assert result.values["class"] == f"{prefix}{number}"
        assert any("gross weight alone" in str(n) for n in result.notes if n.kind == "caution")
        if number < 6:
            heavier = run(edition=edition, gross_weight=own + lifting + 0.01)
            assert heavier.values["class"] == f"{prefix}{number + 1}"


@pytest.mark.parametrize(
    "known", [{"lifting_load": "3 t"}, {"own_weight": 39}, {"own_weight": 39, "lifting_load": 30}]
)
def test_with_a_second_weight_both_limits_are_checked(known):
    assert run(gross_weight=69, **known).values["class"] == "FL4"


def test_only_the_field_that_sets_phi_is_asked_for_and_saved_defaults_are_quiet():
    forklift = calc.calculator("forklift")
    for edition, asked in ((DE, {"cover"}), (DIN, {"cover"}), (EN, {"tyres"})):
        entries = forklift.read({"edition": edition}, form=True).entries
        assert {entry.name for entry in entries if entry.active} & {"cover", "tyres"} == asked
        assert not warnings(run(edition=edition, gross_weight=60, tyres="pneumatic", cover="0"))


def test_a_forklift_below_the_din_table_is_flagged():
    assert "above 25 kN" in warnings(run(edition=DIN, own_weight=15, lifting_load=10))[0]
    assert not warnings(run(edition=DIN, own_weight=15.1, lifting_load=10))


@pytest.mark.parametrize(
    ("truck", "taken", "said"), [("FL1", "FL3", "too light"), ("FL5", "FL5", "FL3 is enough")]
)
def test_of_class_and_weights_the_heavier_governs_and_the_reader_is_told(truck, taken, said):
    result = run(truck=truck, own_weight=40, lifting_load=20)
    assert result.values["class"] == taken
    assert said in warnings(result)[0]


def test_class_and_weights_that_agree_need_no_warning():
    assert not warnings(run(truck="FL3", own_weight=40, lifting_load=20))


@pytest.mark.parametrize("edition", [DE, EN, DIN])
@pytest.mark.parametrize(
    ("inputs", "field", "said"),
    [
        ({"own_weight": 110.1, "lifting_load": 10}, "own_weight", "more accurate analysis"),
        ({"own_weight": 50, "lifting_load": 80.1}, "lifting_load", "more accurate analysis"),
        ({"own_weight": 50}, "lifting_load", "both"),
        ({"lifting_load": 20}, "own_weight", "both"),
        ({"own_weight": 0, "lifting_load": 10}, "own_weight", "too small"),
        ({"own_weight": 20, "lifting_load": 10, "cover": -1}, "cover", "negative"),
        ({"gross_weight": 191}, "gross_weight", "table ends"),
        ({"gross_weight": 20, "lifting_load": 25}, "gross_weight", "Own weight = −5"),
        ({"gross_weight": 70, "own_weight": 40, "lifting_load": 25}, "gross_weight", "65 kN"),
        ({"truck": "FL7"}, "truck", "Allowed"),
        ({}, "truck", "Choose a class"),
    ],
)
def test_refusals(edition, inputs, field, said):
    with pytest.raises(calc.InputError, match=said) as refusal:
        run(edition=edition, **inputs)
    assert refusal.value.field == field


def test_the_example_class_does_not_change_a_link_with_weights():
    forklift = calc.calculator("forklift")
    reading = forklift.read({"own_weight": "20", "lifting_load": "10"}, form=True)
    assert forklift.solve(reading).values["class"] == "FL1"


@pytest.mark.parametrize(
    ("row", "truck"),
    [("en-6-6-fl2", "FL2"), ("de-6-4de-e2-5", "FL6"), ("din3-5-g4", "G4"), ("en-6-8-g", None)],
)
def test_rows_lead_to_their_class(row, truck):
    inputs = calc.calculator("forklift").inputs_for_row(norm_tables.row(row))
    assert (inputs and inputs["truck"]) == truck


def test_the_plan_is_dimensioned():
    (plan,) = run(truck="FL4").draw("de")
    assert all(size in plan for size in ("a = 1,20 m", "b = 1,40 m", "l = 4,00 m"))


@given(
    st.sampled_from([DE, EN, DIN]),
    st.lists(st.floats(1, 110), min_size=2, max_size=2).map(sorted),
    st.lists(st.floats(0, 80), min_size=2, max_size=2).map(sorted),
)
def test_a_heavier_forklift_never_gets_a_lighter_class(edition, own, lifting):
    assert class_by_weights(own[0], lifting[0], edition) <= class_by_weights(
        own[1], lifting[1], edition
    )


@given(st.lists(st.floats(0, 50), min_size=2, max_size=2).map(sorted))
def test_phi_falls_with_cover_within_its_bounds(covers):
    shallow, deep = (dynamic_factor(cover=cover) for cover in covers)
    assert 1.0 <= deep <= shallow <= 1.4
