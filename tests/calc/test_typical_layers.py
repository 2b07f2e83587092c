"""Typical weights in the calculators: the upper value, the marks, and the single-source rule."""

import pytest

import calc
import norm_tables
from calc.inputs.editions import carry_over
from calc.rules.materials import layer_weight, unit_weight
from calc.sheet.clipboard import item_copy
from calc.sheet.evaluation import evaluate
from calc.sheet.format import read_item

BUILD_UP = calc.calculator("build-up")
EDITIONS = [edition.id for edition in norm_tables.editions("imposed")]


def layer(material, edition="de-2010", **entries):
    return calc.run("build-up", {"edition": edition, "layers": [{"material": material, **entries}]})


def words(result, lang="en"):
    return " ".join(note.text.get(lang) for note in result.notes if note.kind != "info")


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_upper_value_is_taken_and_marked_in_every_edition(edition):
    result = layer("typ-1-brettsperrholz", edition, thickness=20)
    assert result.values["g_k"] == pytest.approx(0.98)
    for expected in ("not normative", "upper value", "maker’s figure governs", "the panel alone"):
        assert expected in words(result)
    assert "nicht genormt" in words(result, "de") and "Herstellers" in words(result, "de")
    assert "not from the chosen edition" not in words(result)
    assert "typical, not normative" in result.grids[0].rows[0][1].en


@pytest.mark.parametrize(
    ("material", "entries", "expected"),
    [
        ("typ-8-extensivbegruenung", {"chosen_load": "1,2"}, 1.2),
        ("typ-8-dachsubstrat", {"thickness": 10}, 1.56),
        ("typ-8-dachsubstrat", {"thickness": 10, "chosen_per_cm": 0.14}, 1.4),
        ("typ-3-leichtlehm", {"thickness": 10, "chosen": 8}, 0.8),
        ("typ-7-pe-folie", {"plies": 2}, 0.004),
    ],
)
def test_a_value_may_be_chosen_in_the_rows_own_unit(material, entries, expected):
    result = layer(material, **entries)
    assert result.values["g_k"] == pytest.approx(expected)
    assert "not normative" in words(result)


def test_a_choice_outside_the_range_is_refused_at_its_field():
    with pytest.raises(calc.InputError, match=r"0\.4 to 2\.25") as error:
        layer("typ-8-extensivbegruenung", chosen_load=0.3)
    assert error.value.field == "layers.1.chosen_load"


def test_a_single_source_never_lowers_a_load():
    assert layer("typ-7-sandwich-pir", chosen_load=0.11).values["g_k"] == pytest.approx(0.147)
    with pytest.raises(calc.InputError, match="one source only"):
        unit_weight("typ-2-lose-leichtschuettung", chosen=1)
    # Table NA.A.18: 5 cm of cast stone at 0.24, and cement screed.
    assert layer("typ-8-terrassenplatten").values["g_k"] == pytest.approx(5 * 0.24)
    assert layer("typ-6-ausgleichsmasse", thickness=2).values["g_k"] == pytest.approx(2 * 0.22)
    assert layer_weight("typ-6-ausgleichsmasse") == layer_weight("de-na-a-18-13")
    assert layer_weight("typ-8-terrassenplatten") == pytest.approx(5 * layer_weight("de-na-a-18-4"))


def test_a_value_that_may_be_too_low_warns_and_says_why():
    notes = layer("typ-5-mutterboden", thickness=30).notes
    assert any(n.kind == "warning" and "too light for a planted deck" in n.text.en for n in notes)


def test_the_standards_fibre_insulation_points_to_the_heavier_typical_one():
    assert "Table T2" in words(layer("de-na-a-19-5", thickness=20))


@pytest.mark.parametrize(
    ("preset", "loads"),
    [
        ("hall_roof", [0.35, 0.02, 0.18 * 1.6, 0.07, 0.22, 0.20]),
        ("green_roof", [2.25, 2 * 0.07, 18 * 0.004, 0.07, 0.20 * 25]),
        ("clt_floor", [0.11, 6 * 0.22, 0.002, 3 * 0.01, 0.08 * 15, 0.16 * 4.9]),
        (
            "old_joist_floor",
            [0.028 * 4.2, 0.24 * 4.2 * 0.2, 0.10 * 22 * 0.8, 0.024 * 4.2 * 0.8, 0.018 * 4.2, 0.30],
        ),
    ],
)
def test_starting_build_ups(preset, loads):
    result = calc.run("build-up", BUILD_UP.presets[preset]("de-2010"))
    assert [result.values[f"g_k.{n + 1}"] for n in range(len(loads))] == pytest.approx(loads)
    assert result.values["g_k"] == pytest.approx(sum(loads))
    assert result.outputs["g_k"].action == "permanent"


def test_the_other_material_calculators():
    pellets = calc.run("stored-goods", {"material": "typ-5-holzpellets", "height": 3})
    slab = calc.run("conversion", {"material": "typ-11-hohlplatte-bis-22", "width": 1.2})
    assert pellets.values["q_goods"] == pytest.approx(19.5)
    assert slab.values["g_line"] == pytest.approx(4.14)
    assert "not normative" in words(pellets) and "not normative" in words(slab)
    with pytest.raises(calc.InputError, match="not a material"):
        calc.run("bridge-weight", {"part": "ballast", "material": "typ-4-marmor", "thickness": 9})


def test_every_row_opens_a_material_calculator_and_no_other():
    calculators = list(map(calc.calculator, calc.calculator_ids()))
    for table in norm_tables.tables("typical"):
        for row in table.entries:
            opened = {each.id for each in calculators if each.inputs_for_row(row)}
            assert opened and opened <= {"build-up", "conversion", "stored-goods"}, row.id


def test_a_change_of_edition_keeps_the_row():
    typed = {"edition": "de-2010", "material": "typ-1-osb"}
    reading = calc.calculator("conversion").read(typed, form=True)
    assert carry_over(reading, typed, "din1055-2006")["material"] == "typ-1-osb"


@pytest.mark.parametrize(
    "item",
    [
        {"kind": "row", "row": "typ-9-fenster"},
        {
            "kind": "calculation",
            "calculator": "build-up",
            "inputs": {"layers.1.material": "typ-9-fenster"},
        },
    ],
)
def test_the_mark_and_the_sources_reach_the_clipboard(item):
    read = read_item({**item, "results": {}})
    for copied in item_copy(read, evaluate(read), "en"):
        assert "not normative" in copied and "figure governs" in copied and "Sky-Frame" in copied
