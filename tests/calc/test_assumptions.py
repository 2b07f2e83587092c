"""No assumption or misreading may lower a load without the reader being told."""

import pytest

import calc
import norm_tables
from calc.inputs.editions import carry_over
from calc.working.outcome import Outcome, result_of
from calc.working.quantities import from_cell
from calc.working.result import warning

DE, EN, DIN = "de-2010", "en-2002", "din1055-2006"


def prominent(calculator, **inputs):
    """The notes that stand right below the values."""
    notes = calc.run(calculator, inputs).notes
    return " ".join(note.text.en for note in notes if note.kind not in ("info", "footnote"))


def all_notes(calculator, **inputs):
    return " ".join(map(str, calc.run(calculator, inputs).notes))


def refusal(calculator, **inputs):
    with pytest.raises(calc.InputError) as refused:
        calc.run(calculator, inputs)
    return refused.value


def test_a_warning_outlasts_a_footnote_with_the_same_words():
    row, footnote = norm_tables.row("de-6-1de-a3"), norm_tables.table("de-6-1de").footnotes["c"]
    outcome = Outcome({"q_k": from_cell(row, "q_k")}, [warning(footnote.text, footnote)])
    assert [note.kind for note in result_of(outcome, "test", DE).notes] == ["warning"]


@pytest.mark.parametrize("typed", ["1.800", "2,000", "1.200"])
def test_an_altitude_with_a_thousands_mark_is_not_read_as_sea_level(typed):
    assert "ambiguous" in str(refusal("snow", zone=3, altitude=typed))


def test_three_decimals_are_plain_where_thousands_make_no_sense():
    assert calc.run("helicopter", {"mass": "3.175"}).values["Q_k"] == 60


@pytest.mark.parametrize(("material", "thickness"), [("de-na-a-27-14", 10), ("de-na-a-17-5", 3)])
def test_a_row_for_one_thickness_does_not_answer_for_another(material, thickness):
    layer = {"material": material, "thickness": thickness}
    assert refusal("build-up", layers=[layer]).field == "layers.1.thickness"
    assert refusal("conversion", **layer).field == "thickness"


def test_the_stated_thickness_may_be_given():
    result = calc.run("conversion", {"material": "de-na-a-17-5", "thickness": 1.5})
    assert result.values["g_area"] == 0.18
    assert "not scaled" in result.to_text()


def test_two_boards_are_not_weighed_as_one():
    layer = {"material": "de-na-a-16-3", "thickness": 1.25, "plies": 2}
    assert refusal("build-up", layers=[layer]).field == "layers.1.plies"


def test_an_own_weight_needs_its_source_and_the_refusal_says_so():
    assert "(source)" in str(refusal("conversion", unit_weight=25, thickness=20))


@pytest.mark.parametrize(("edition", "shares"), [(DE, (1, 5)), (DIN, (1, 5)), (EN, (None, None))])
def test_gravel_stands_apart_where_it_is_a_variable_action(edition, shares):
    layers = [{"material": "de-na-a-27-14"}, {"material": "din1-2-4-1-22", "thickness": 20}]
    values = calc.run("build-up", {"edition": edition, "layers": layers}).values
    assert (values["g_k"], values.get("g_fill"), values.get("g_rest")) == (6, *shares)


def test_a_wall_thickness_in_metres_is_refused():
    wall = {"wall": "masonry", "density": 1.8, "thickness": 0.175, "height": 2.5}
    assert refusal("partition", **wall).field == "thickness"


def test_a_wall_without_plaster_is_pointed_out():
    wall = {"wall": "masonry", "density": 1.2, "thickness": 11.5, "height": 2.5}
    assert "No plaster" in prominent("partition", **wall)


@pytest.mark.parametrize("edition", [DE, DIN])
def test_a_partition_s_floor_is_checked_against_the_category(edition):
    wall = {"edition": edition, "wall_load": 2}
    assert "floor" in prominent("partition", **wall, category="A3")
    assert "A3" in prominent("partition", **wall, category="A2", floor="across-joists")
    assert not prominent("partition", **wall, category="A2")
    assert not prominent("partition", **wall, category="A3", floor="across-joists")
    assert "Floor that spreads load" in calc.run("partition", wall).to_text()


@pytest.mark.parametrize("edition", [DE, DIN])
@pytest.mark.parametrize(
    ("calculator", "inputs"),
    [
        ("imposed-load", {"use": "A2"}),
        ("reduction", {"category": "A2", "area": 30}),
        ("span-reduction", {"category": "A2", "spans": [{"length": 5, "width": 5}]}),
        ("take-down", {"storeys": [{"category": "A2", "area": 30, "self_weight": 5}]}),
    ],
)
def test_a2_says_that_it_presumes_load_spreading(edition, calculator, inputs):
    assert "higher load of category A3" in prominent(calculator, edition=edition, **inputs)


def test_a_light_workshop_does_not_turn_into_the_en_s_store():
    typed = {"edition": DIN, "category": "E1", "area": "40"}
    reading = calc.calculator("reduction").read(typed)
    assert carry_over(reading, typed, EN)["category"] == ""
    assert carry_over(reading, typed, DIN)["category"] == "E1"


@pytest.mark.parametrize(
    ("edition", "use", "loads"),
    [(DE, "A2", [0.5, 1]), (DE, "C6", [2]), (EN, "C1", [0.5, 1, 3]), (DE, "T1", [0.5])],
)
def test_the_finder_gives_the_railings_of_stairs_and_corridors_too(edition, use, loads):
    values = calc.run("imposed-load", {"edition": edition, "use": use}).values
    assert [value for name, value in values.items() if name.startswith("q_railing")] == loads


def test_a_use_is_shown_by_its_code():
    entry = calc.calculator("imposed-load").read({"use": "Büro"}).entries[1]
    assert entry.description.de.startswith("B1 – Büros")


def test_a_store_has_to_post_its_load():
    assert "NA.5" in all_notes("imposed-load", use="E1.2")
    assert "NA.5" not in all_notes("imposed-load", use="B1")
    assert "NA.5" in all_notes("stored-goods", material="en-a-12-salz")


@pytest.mark.parametrize(
    ("edition", "code", "marks"),
    [(DE, "C1", ""), (DE, "Z", "a"), (DE, "F2", "b"), (DE, "E1.2", "c"), (DIN, "T2", "a")],
)
def test_a_railing_quotes_only_its_own_footnotes(edition, code, marks):
    notes = calc.run("railing", {"edition": edition, "category": code}).notes
    assert "".join(n.source.citation.footnote for n in notes if n.kind == "footnote") == marks
    assert not any(note.remark for note in notes)


def test_a_balcony_takes_a_building_s_family():
    assert calc.run("railing", {"category": "Z", "building": "A"}).values["q_k"] == 0.5


def test_an_escape_route_lighter_than_an_escape_walkway_is_questioned():
    assert "less than the 3.0" in prominent("roof", part="escape", category="A2")
    assert not prominent("roof", part="escape", category="T1")


def test_the_loads_on_battens_and_bars_come_with_their_conditions():
    assert "two concentrated loads" in prominent("roof", part="batten")
    assert "planks and ladders" in prominent("roof", part="bar")


def test_a_roof_cites_the_annex_s_own_rule_on_snow():
    assert "whichever of the two is the leading action" in all_notes("roof")


def test_light_vehicles_are_assumed_aloud():
    assert "up to 2500 kg is assumed" in prominent("barrier-impact")
    assert "assumed" not in prominent("barrier-impact", gross_mass=2500)


@pytest.mark.parametrize(
    ("calculator", "inputs"),
    [("courtyard-deck", {"access": "none"}), ("forklift-fatigue", {"truck": "FL1", "cycles": 9})],
)
def test_an_opinion_does_not_pass_for_the_annex(calculator, inputs):
    assert "not a standard" in prominent(calculator, **inputs)


@pytest.mark.parametrize("calculator", ["horizontal-load", "span-reduction"])
def test_an_edition_without_the_rule_says_so(calculator):
    assert "has no rule for this" in str(refusal(calculator, edition=EN))


def test_a_bridge_cites_its_own_part_and_claims_no_choice():
    inputs = {"part": "surfacing", "material": "en-a-6-gussasphalt", "thickness": 8}
    text = calc.run("bridge-weight", inputs).to_text()
    assert "NDP 5.2.3(3)" in text
    assert "Chosen within" not in text
