"""Expected values are read from Tables 6.1DE, 6.1, 6.2 and DIN 1055-3's Table 1."""

import re

import pytest

import calc
from calc.inputs.editions import carry_over
from calc.rules.uses import use_rows

DE, EN, DIN = "de-2010", "en-2002", "din1055-2006"


def run(use, edition=DE):
    return calc.run("imposed-load", {"edition": edition, "use": use})


def numbered(result, name):
    return [value for key, value in result.values.items() if key.startswith(f"{name}.")]


@pytest.mark.parametrize(
    ("edition", "use", "category", "q_k", "Q_k"),
    [
        (DE, "Büro", "B1", 2.0, 2.0),
        (DE, "BUEROS", "B1", 2.0, 2.0),
        (DE, "Kita", "C1", 3.0, 4.0),
        (DE, "Lehrerzimmer", "C1", 3.0, 4.0),
        (DE, "gym", "C4", 5.0, 7.0),
        (DE, "Balkone", "Z", 4.0, 2.0),
        (DE, "e1,2", "E1.2", 6.0, 7.0),
        (DE, "de-6-1de-a2", "A2", 1.5, None),
        (DE, "E2.4", "E2.4", 17.5, None),
        (DE, "Dach", "H", None, 1.0),
        (EN, "office", "B", 3.0, 4.5),
        (EN, "A floors", "A-floors", 2.0, 2.0),
        (EN, "G", "G", 5.0, None),
        (DIN, "Bibliothek", "E2", 6.0, 7.0),
    ],
)
def test_a_use_leads_to_its_category_and_loads(edition, use, category, q_k, Q_k):
    values = run(use, edition).values
    assert [values.get(name) for name in ("category", "q_k", "Q_k")] == [category, q_k, Q_k]


@pytest.mark.parametrize(
    ("use", "candidates"),
    [
        ("Flur", {"A2", "A3", "B1", "B2", "C3"}),
        ("Küche", {"A2", "A3", "B2"}),
        ("stairs", {"T1", "T2", "T3"}),
        ("D", {"D1", "D2", "D3"}),
        ("E1", {"E1.1", "E1.2"}),
        ("Raumstation", set()),
        ("?", set()),
        ("büro " * 100, set()),
    ],
)
def test_an_unclear_use_is_refused_with_its_candidates(use, candidates):
    with pytest.raises(calc.InputError) as refusal:
        run(use)
    assert refusal.value.field == "use"
    assert set(re.findall(r"(\S+) – ", str(refusal.value))) == candidates


@pytest.mark.parametrize("row_id", ["en-6-2-b", "en-a-1-normalbeton", "de-6-1de-b"])
def test_rows_of_other_tables_and_headings_are_refused(row_id):
    with pytest.raises(calc.InputError, match="use"):
        run(row_id)


@pytest.mark.parametrize(
    ("edition", "use", "stairs", "corridor", "balcony", "railing"),
    [
        (DE, "A2", [3.0, 5.0], [1.5, 3.0], [4.0], [0.5, 1.0]),
        (DE, "C1", [5.0], [5.0], [4.0], [1.0]),
        (DE, "C6", [5.0, 7.5], [], [4.0, 5.0], [2.0]),
        (DE, "E1.2", [5.0], [6.0], [4.0], [1.0]),
        (DE, "Z", [], [], [], [0.5, 1.0]),
        (EN, "A-floors", [2.0], [5.0], [2.5], [0.5, 1.0]),
        (EN, "D1", [], [], [], [1.0]),
        (DIN, "B1", [3.0, 5.0], [2.0, 3.0], [4.0], [0.5, 1.0]),
        (DIN, "C1", [5.0], [], [4.0], [1.0]),
    ],
)
def test_what_goes_with_a_use(edition, use, stairs, corridor, balcony, railing):
    result = run(use, edition)
    found = [numbered(result, f"q_{kind}") for kind in ("stairs", "corridor", "balcony", "railing")]
    assert found == [stairs, corridor, balcony, railing]


def test_a_case_that_the_table_leaves_open_is_shown_as_open():
    assert "Corridors | open" in run("C1", DIN).to_text("en")


@pytest.mark.parametrize("edition", [DE, EN, DIN])
def test_every_category_is_found_by_its_code_and_has_the_usual_patch(edition):
    for row in use_rows(edition):
        values = run(row.code, edition).values
        assert (values["category"], values.get("side", 50)) == (row.code, 50)
    assert run("C3", edition).values["side"] == 50


@pytest.mark.parametrize(
    ("use", "kind", "words"),
    [
        ("A3", "footnote", "0.5 kN/m² lower"),
        ("E1.2", "warning", "minimum"),
        ("F2", "warning", "axle"),
        ("F2", "disagreement", "current national annex"),
        ("Büro", "info", "B3"),
    ],
)
def test_notes(use, kind, words):
    assert any(note.kind == kind and words in note.text.en for note in run(use).notes)


def test_a_code_is_carried_to_another_edition_by_its_meaning():
    typed = {"edition": DIN, "use": "E2"}
    carried = carry_over(calc.calculator("imposed-load").read(typed), typed, EN)
    assert calc.run("imposed-load", carried).values["category"] == "E1"
