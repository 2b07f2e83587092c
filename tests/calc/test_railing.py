"""Expected values are those of Tables 6.12DE, 6.12 and 7."""

import pytest

import calc
from calc.inputs.editions import carry_over

DE, EN, DIN = "de-2010", "en-2002", "din1055-2006"
TABLES = {
    (DE, 0.5, 0.5): "A A1 A2 A3 B1 H F F1 F2 F3 F4 T1",
    (DE, 1.0, 0.5): "B2 B3 C1 C2 C3 C4 D D1 D2 D3 E E1.1 E1.2 E2.1 E2.2 E2.5 FL FL1 FL6 HC HC3 T2",
    (DE, 2.0, 1.0): "C5 C6 T3",
    (EN, 0.5, None): "A A-floors A-stairs A-balconies B C1",
    (EN, 1.0, None): "C2 C3 C4 D D1 D2",
    (EN, 2.0, None): "E E1",
    (EN, 3.0, None): "C5",
    (DIN, 0.5, 0.5): "A A1 A2 A3 H F F1 F5 T1",
    (DIN, 1.0, 0.5): "B2 B3 C1 C2 C3 C4 D D3 E1 E2 G G1 G6 K K2 T2",
    (DIN, 2.0, 1.0): "C5 E3 T3",
}


def run(category, edition=DE, **inputs):
    return calc.run("railing", {"edition": edition, "category": category, **inputs})


def notes(result, kind):
    return " ".join(note.text.en for note in result.notes if note.kind == kind)


@pytest.mark.parametrize(
    ("edition", "category", "q_k", "opposite"),
    [(e, code, q, o) for (e, q, o), codes in TABLES.items() for code in codes.split()],
)
def test_every_plain_category(edition, category, q_k, opposite):
    expected = {"q_k": q_k} if opposite is None else {"q_k": q_k, "q_opposite": opposite}
    assert run(category, edition).values == expected


@pytest.mark.parametrize(
    ("edition", "inputs", "q_k"),
    [
        (DE, {"building": "A2"}, 0.5),
        (DE, {"building": "B1"}, 0.5),
        (DE, {"building": "C1"}, 1.0),
        (DIN, {"building": "B1"}, 1.0),
        (DIN, {"building": "B1", "public": False}, 0.5),
    ],
)
def test_a_balcony_follows_its_building(edition, inputs, q_k):
    result = run("Z", edition, **inputs)
    assert (result.values["q_k"], notes(result, "warning")) == (q_k, "")


@pytest.mark.parametrize("edition", [DE, DIN])
def test_a_balcony_of_an_unknown_or_crowded_building_is_never_light(edition):
    unknown, crowded = run("Z", edition), run("Z", edition, building="C5")
    assert (unknown.values["q_k"], crowded.values["q_k"]) == (1.0, 2.0)
    assert "0.5 kN/m" in notes(unknown, "caution")
    assert "only in rows 1 and 2" in notes(crowded, "warning")


def test_offices_in_din_1055_depend_on_public_use():
    assumed = run("B1", DIN)
    assert (assumed.values["q_k"], run("B1", DIN, public=False).values["q_k"]) == (1.0, 0.5)
    assert "0.5 kN/m" in notes(assumed, "info")


def test_maintenance_only():
    least = run("E2.1", maintenance=True)
    assert least.values["q_k"] == 0.5
    assert "client" in notes(least, "warning")
    assert run("E2.1", maintenance=True, agreed=1.4).values == {"q_k": 1.4, "q_opposite": 0.7}
    assert run("C1", maintenance=True).values["q_k"] == 1.0
    assert run("E2", DIN, maintenance=True).values["q_k"] == 1.0


@pytest.mark.parametrize(
    ("edition", "height", "h"), [(DE, 1.5, 1.5), (EN, 1.5, 1.2), (DIN, 1.5, 1.2), (DIN, 1.1, 1.1)]
)
def test_moment_at_the_foot(edition, height, h):
    values = run("C3", edition, height=height, spacing=2, fixing=0.2).values
    assert (values["h"], values["H"], values["M"]) == pytest.approx((h, 2, 2 * (h + 0.2)))
    assert values.get("M_opposite") == (None if edition == EN else pytest.approx(h + 0.2))


def test_only_the_en_raises_railings_at_public_events():
    assert "C5" in notes(run("C2", EN), "warning")
    assert notes(run("C2"), "warning") == ""


@pytest.mark.parametrize(
    ("category", "inputs", "field", "words"),
    [
        ("F", {"edition": EN}, "category", "barrier-impact"),
        ("G", {"edition": EN}, "category", "barrier-impact"),
        ("H", {"edition": EN}, "category", "does not exist"),
        ("B", {}, "category", "B1, B2"),
        ("E", {"edition": DIN}, "category", "E1, E2, E3"),
        ("E1.1", {"maintenance": True, "agreed": 0.49}, "agreed", "0.5 kN/m"),
        ("Z", {"building": "Z"}, "building", "does not exist"),
        ("A2", {"spacing": 0}, "spacing", "too small"),
    ],
)
def test_refusals(category, inputs, field, words):
    with pytest.raises(calc.InputError, match=words) as refusal:
        run(category, **inputs)
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("before", "code", "after", "twin"),
    [
        (DE, "A2", EN, "A-floors"),
        (EN, "A", DE, "A2"),
        (DE, "C6", DIN, "E3"),
        (DE, "HC", DIN, "K"),
        (DE, "FL3", DIN, "G3"),
        (EN, "G", DIN, ""),
    ],
)
def test_a_category_keeps_its_meaning_in_another_edition(before, code, after, twin):
    typed = {"edition": before, "category": code}
    assert carry_over(calc.calculator("railing").read(typed), typed, after)["category"] == twin
