import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
import norm_tables

EN, DE, DIN = "en-2002", "de-2010", "din1055-2006"


def run(mass, edition=DE):
    return calc.run("helicopter", {"edition": edition, "mass": mass})


@pytest.mark.parametrize(
    ("edition", "masses", "code", "load", "side"),
    [
        (DE, (0.5, 3), "HC1", 30, 0.2),
        (DE, (3.001, 6), "HC2", 60, 0.3),
        (DE, (6.001, 12), "HC3", 120, 0.3),
        (EN, (0.5, 2), "HC1", 20, 0.2),
        (EN, (2.001, 6), "HC2", 60, 0.3),
        (DIN, (0.5, 3), "K1", 30, 0.2),
        (DIN, (3.001, 6), "K2", 60, 0.3),
        (DIN, (6.001, 12), "K3", 120, 0.3),
    ],
)
def test_each_class_at_both_ends(edition, masses, code, load, side):
    expected = {"class": code, "Q_k": load, "phi": 1.4, "Q_dyn": 1.4 * load, "side": side}
    expected |= {"pressure": load / side**2, "pressure_dyn": 1.4 * load / side**2}
    expected |= {EN: {}, DE: {"q_k": 5, "H": load}, DIN: {"q_k": 5, "q_h": 1, "H_guard": 10}}[
        edition
    ]
    for mass in masses:
        assert run(mass, edition).values == pytest.approx(expected)


@pytest.mark.parametrize(
    ("edition", "mass", "limit"), [(DE, 13, "12 t"), (DIN, 12.001, "12 t"), (EN, 6.001, "6 t")]
)
def test_a_helicopter_beyond_the_table_is_refused(edition, mass, limit):
    with pytest.raises(calc.InputError, match=f"up to {limit}.*individual case") as refusal:
        run(mass, edition)
    assert refusal.value.field == "mass"


@pytest.mark.parametrize("mass", [0, -1, "", None, "nan"])
def test_a_mass_is_needed(mass):
    with pytest.raises(calc.InputError) as refusal:
        run(mass)
    assert refusal.value.field == "mass"


@pytest.mark.parametrize(
    ("edition", "remarks"),
    [
        (DE, {"helipad-horizontal-load"}),
        (DIN, {"helipad-horizontal-load", "helipad-dynamic-reference"}),
        (EN, set()),
    ],
)
def test_doubts_about_the_sources_stand_beside_the_result(edition, remarks):
    assert {note.remark for note in run(3, edition).notes if note.remark} == remarks


def test_the_annex_takes_its_factor_from_the_en():
    citation = run(3).outputs["phi"].source.citation
    assert (citation.document, citation.clause) == ("en", "6.3.4.2(6)")


def test_the_conversion_of_mass_is_called_a_convention():
    assert "Q = 10 · m = 10 · 1.5 = 15.00 kN\n    Converted at 10 kN/t" in run(1.5, EN).to_text()


@pytest.mark.parametrize("table", ["de-6-11de", "en-6-11", "din3-6"])
def test_each_row_leads_to_its_class(table):
    helicopter = calc.calculator("helicopter")
    for row in norm_tables.table(table).entries:
        assert helicopter.run(helicopter.inputs_for_row(row)).values["class"] == row.code


@pytest.mark.parametrize(("edition", "count"), [(EN, 1), (DE, 3), (DIN, 3)])
def test_one_drawing_for_each_load_case(edition, count):
    assert len(run(3, edition).draw("en")) == count


@given(st.sampled_from([DE, EN, DIN]), st.lists(st.floats(0.1, 6), min_size=2, max_size=2))
def test_the_load_covers_the_weight_and_grows_with_it(edition, masses):
    light, heavy = (run(mass, edition).values["Q_k"] for mass in sorted(masses))
    assert 10 * min(masses) <= light + 1e-9
    assert light <= heavy
