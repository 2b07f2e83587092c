"""A result names the conditions of its rule, and the loads that it leaves out."""

import pytest

import calc
import norm_tables

EN = {"edition": "en-2002"}
ASPHALT = {"material": "en-a-6-walzasphalt", "thickness": 10}


@pytest.mark.parametrize(
    ("name", "inputs", "kind", "words"),
    [
        ("reduction", {"category": "D1", "area": 200}, "warning", "D2 applies, with 5.0"),
        ("reduction", {"category": "D1", "area": 50}, "caution", "up to 50 m²"),
        (
            "span-reduction",
            {"category": "D1", "spans": [{"length": 6, "width": 5}] * 2},
            "warning",
            "60 m² is too large",
        ),
        ("reduction", {"category": "E1.2", "area": 20}, "warning", "is a minimum"),
        ("reduction", {"category": "E2.2", "area": 20}, "warning", "axle load acts as well"),
        ("reduction", {"category": "C4", "area": 20}, "info", "vibrat"),
        ("reduction", {"category": "B3", "area": 20}, "warning", "X-ray"),
        ("imposed-load", {"use": "Großküche"}, "warning", "Agree their loads"),
        ("imposed-load", {"use": "Röntgenraum"}, "warning", "Agree their loads"),
        ("imposed-load", {"use": "D1"}, "caution", "up to 50 m²"),
        ("imposed-load", {"use": "Bühne", **EN}, "warning", "That is 3.0 kN/m"),
        ("railing", {"category": "C2", **EN}, "warning", "That is 3.0 kN/m"),
        ("roof", {}, "info", "1.5 kN on 50 mm"),
        ("car-park", {"area": 40}, "info", "impact of vehicles"),
        ("courtyard-deck", {"access": "none", "planted": True}, "warning", "q_k = 5.0 kN/m²"),
        ("courtyard-deck", {"access": "none", "planted": True}, "warning", "Q_k = 4.0 kN"),
        ("courtyard-deck", {"access": "none"}, "info", "variable"),
        ("bridge-weight", {"part": "ballast", **ASPHALT}, "warning", "not track ballast"),
        (
            "stored-goods",
            {"category": "E2.2", "material": "en-a-7-zement-geschuettet"},
            "warning",
            "axle load acts as well",
        ),
    ],
)
def test_the_result_says(name, inputs, kind, words):
    notes = calc.run(name, inputs).notes
    assert [note.kind for note in notes if words in note.text.en] == [kind]


def test_the_en_has_no_row_for_heavy_equipment_but_a_rule():
    with pytest.raises(calc.InputError, match="Agree their loads with the client"):
        calc.run("imposed-load", {"use": "Großküche", **EN})


def test_a_stage_takes_the_railing_load_for_crowds_in_the_en_only():
    found = calc.run("imposed-load", {"use": "Bühne", **EN}).values
    assert (found["q_railing.1"], found["q_railing.2"]) == (1, 3)
    assert calc.run("railing", {"category": "C4", "crowd": True, **EN}).values["q_k"] == 3
    assert calc.run("railing", {"category": "C4", "crowd": True}).values["q_k"] == 1


@pytest.mark.parametrize(
    ("inputs", "q_red"),
    [
        ({"category": "B1", "allowance": 0.5}, 2.8),
        ({"category": "B1", "allowance": 0.5, "edition": "din1055-2006"}, 2.8),
        ({"category": "B", "allowance": 0.5, **EN}, 3.5),
        ({"category": "B", "allowance": 0.3, **EN}, 3.5),
        ({"category": "C3", "allowance": 0.5}, 5.5),
    ],
)
def test_an_allowance_is_at_least_that_of_the_lightest_partitions(inputs, q_red):
    assert calc.run("reduction", {"area": 10, **inputs}).values["q_red"] == pytest.approx(q_red)


def test_asphalt_is_a_surfacing_unless_the_reader_says_otherwise():
    assert calc.run("bridge-weight", ASPHALT).values["g_sup"] == pytest.approx(1.4 * 2.3)


@pytest.mark.parametrize(
    "number", ["2.1(3)P", "2.2(2)", "2.2(3)", "2.2(4)", "5.1(5)P", "5.2.2(2)P"]
)
def test_what_the_annex_only_supplements_holds_in_germany(number):
    clauses = [c for c in norm_tables.clauses() if c.citation.document == "en"]
    citing = [clause for clause in clauses if number in clause.citation.clause.split(", ")]
    assert citing
    assert all(map(norm_tables.in_force, citing))


@pytest.mark.parametrize("row", ["de-6-1de-z", "din3-1-z"])
def test_balconies_have_a_heading_of_their_own(row):
    assert [group.en for group in norm_tables.row(row).groups] == [
        "Access ways, balconies and the like"
    ]
