import pytest

import calc
import norm_tables

STATIC = {"dynamic_factor": "no", "stress_range": "no"}
DYNAMIC = {"dynamic_factor": "yes", "stress_range": "yes"}


def run(**inputs):
    return calc.run("courtyard-deck", inputs)


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        ({"access": "none"}, {"case": "1", "q_k": 5.0, "Q_k": 4.0, **STATIC}),
        (
            {"access": "traffic", "vehicles": "light-lorries"},
            {"case": "2", "bridge_class": "16/16", **DYNAMIC},
        ),
        (
            {"access": "traffic", "vehicles": "heavy lorries"},
            {"case": "3", "bridge_class": "30/30", **DYNAMIC},
        ),
        ({"access": "fire-engines"}, {"case": "4", "bridge_class": "16/16", **STATIC}),
        (
            {"access": "traffic", "vehicles": "cars"},
            {"case": "5", "q_k": 3.0, "q_k_annex": 3.5, "axle": 20, **STATIC},
        ),
        (
            {"access": "traffic", "vehicles": "cars", "use": "ramp"},
            {"case": "5", "q_k": 5.0, "q_k_annex": 5.0, "axle": 20, **STATIC},
        ),
        (
            {"access": "none", "planted": True},
            {"case": "6", "q_k": 4.0, "Q_k": 2.0, "q_k_annex": 5.0, "Q_k_annex": 4.0, **STATIC},
        ),
    ],
)
def test_the_six_cases(answers, expected):
    result = run(**answers)
    assert result.values == expected
    assert "not a standard" in result.to_text()


def test_planting_does_not_lower_the_load_where_fire_engines_drive():
    result = run(access="fire-engines", planted=True)
    assert result.values["case"] == "4"
    assert "has no effect" in result.to_text()


def test_fire_engines_must_be_agreed_locally():
    note, _ = [note for note in run(access="fire-engines").notes if note.kind == "warning"]
    assert "local building authority" in note.text.en


def test_cars_bring_the_disagreement_along():
    assert run(access="traffic", vehicles="cars").notes[0].remark == "car-park-amendment"


@pytest.mark.parametrize(
    ("answers", "field"),
    [({}, "access"), ({"access": "traffic"}, "vehicles"), ({"access": "tram"}, "access")],
)
def test_an_open_question_is_refused(answers, field):
    with pytest.raises(calc.InputError) as refusal:
        run(**answers)
    assert refusal.value.field == field


def test_each_row_leads_to_its_case():
    deck = calc.calculator("courtyard-deck")
    for row in norm_tables.table("de-note134-decks").entries:
        assert deck.run(deck.inputs_for_row(row)).outputs["case"].source.path.endswith(row.id)
