import pytest

import calc
import norm_tables

ASPHALT = {"material": "en-a-6-walzasphalt", "thickness": 10}


def run(**inputs):
    return calc.run("bridge-weight", inputs)


@pytest.mark.parametrize(
    ("inputs", "nominal", "upper", "lower"),
    [
        ({"material": "en-a-6-normaler-schotter", "thickness": 50}, 10, 13, 7),
        ({"part": "surfacing", **ASPHALT}, 2.3, 3.22, 1.84),
        ({"part": "surfacing-recoated", **ASPHALT}, 2.3, 2.76, 1.84),
        ({"source": "unit-weight", "unit_weight": 18, "thickness": 100}, 18, 23.4, 12.6),
        ({"part": "services", "weight": 2}, 2, 2.4, 1.6),
        ({"part": "fittings", "weight": 2}, 2, 2, 2),
    ],
)
def test_the_tolerances(inputs, nominal, upper, lower):
    assert run(**inputs).values == pytest.approx({"g_k": nominal, "g_sup": upper, "g_inf": lower})


def test_a_range_gives_its_ends_unless_the_reader_chooses():
    mastic = {"part": "surfacing", "material": "en-a-6-asphaltmastix", "thickness": 10}
    assert run(**mastic).values == pytest.approx({"g_k": 2.2, "g_sup": 3.08, "g_inf": 1.44})
    assert run(**mastic, chosen=20).values == pytest.approx({"g_k": 2, "g_sup": 2.8, "g_inf": 1.6})


def test_the_german_annex_sets_the_rules_aside():
    with pytest.raises(calc.InputError, match="DIN EN 1991-2") as refusal:
        run(edition="de-2010", part="services", weight=1)
    assert refusal.value.field == "edition"
    assert "not applied in Germany" in run(part="services", weight=1).notes[0].text.en
    keys = [clause.key for clause in norm_tables.clauses() if clause.key.startswith("bridge.")]
    assert keys
    assert not any(norm_tables.clause("de-2010", key).applies for key in keys)


@pytest.mark.parametrize(
    ("row", "part"),
    [
        ("basaltschotter", "ballast"),
        ("gussasphalt", "surfacing"),
        ("lehm", None),
        ("schienen", None),
    ],
)
def test_rows_lead_to_their_part(row, part):
    inputs = calc.calculator("bridge-weight").inputs_for_row(norm_tables.row(f"en-a-6-{row}"))
    assert (inputs and inputs["part"]) == part
