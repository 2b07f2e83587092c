"""Picking a material: supplements, ranges, refusals and the change of edition."""

import pytest

import calc
import norm_tables
from calc.inputs.editions import carry_over
from calc.inputs.row_pick import Picked
from calc.rules.material_pick import material_tables
from calc.rules.material_rows import traits
from calc.rules.materials import is_material, unit_weight

EDITIONS = [edition.id for edition in norm_tables.editions("imposed")]


def carried(typed, source, target):
    typed = {"edition": source, **typed}
    reading = calc.calculator("conversion").read(typed, form=True)
    return carry_over(reading, typed, target)["material"]


@pytest.mark.parametrize("edition", EDITIONS)
def test_the_roles_name_every_material_table(edition):
    tables = norm_tables.tables(edition) + norm_tables.tables("typical")
    assert set(material_tables(edition)) == {t.id for t in tables if t.topic == "materials"}


@pytest.mark.parametrize(
    ("material", "options", "expected"),
    [
        ("en-a-1-normalbeton", {}, 24),
        ("en-a-1-normalbeton", {"supplements": ["reinforced", "fresh"]}, 26),
        ("en-a-1-normalbeton+a", {}, 25),
        ("en-a-1-normalbeton+b", {"supplements": ["reinforced"]}, 26),
        ("en-a-1-lc-1-4+a", {}, 15),
        ("en-a-1-lc-1-4+a", {"chosen": 12}, 13),
        ("din1-2-4-1-22", {"supplements": ["fresh"]}, 26),
        ("din1-2-5-1-20", {"supplements": ["wet"]}, 20),
        ("en-a-4-stahl", {}, 78.5),
        ("en-a-4-stahl", {"chosen": 77}, 77),
        ("de-na-a-13-bis-1-40", {}, 16),
        ("de-na-a-13-bis-1-40", {"mortar": "light"}, 15),
        ("de-na-a-13-bis-1-60", {"mortar": "light"}, 16),
        ("de-na-a-14-4", {"mortar": "light"}, 5.5),
        ("din1-2-4-2-12", {"mortar": "light"}, 13),
        ("din1-2-4-2-14", {"mortar": "light"}, 16),
    ],
)
def test_unit_weights(material, options, expected):
    assert unit_weight(material, **options) == expected


@pytest.mark.parametrize(
    ("material", "options", "field"),
    [
        ("en-a-1-normalbeton+a", {"supplements": ["reinforced"]}, "reinforced"),
        ("en-a-1-normalbeton+b", {"supplements": ["fresh"]}, "fresh"),
        ("din1-2-4-1-22", {"supplements": ["reinforced"]}, "reinforced"),
        ("en-a-1-zementmoertel", {"supplements": ["fresh"]}, "fresh"),
        ("en-a-4-stahl", {"chosen": 76.9}, "chosen"),
        ("en-a-4-stahl", {"chosen": 78.6}, "chosen"),
        ("en-a-4-aluminium", {"chosen": 27}, "chosen"),
        ("de-na-a-18-13", {}, "material"),
        ("de-6-1de-b1", {}, "material"),
        ("en-a-1-beton", {}, "material"),
        ("en-a-1-normalbeton+c", {}, "material"),
    ],
)
def test_refusals_name_their_field(material, options, field):
    with pytest.raises(calc.InputError) as refusal:
        unit_weight(material, **options)
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("material", "hint"),
    [
        ("en-a-1-schwerbeton", "DIN 1055-1"),
        ("din1-2-4-1-23", "> 28.0"),
        ("en-a-2-kalksandsteine", "NA.A.13"),
        ("de-na-a-21-11", "rows 1 to 9"),
        ("de-na-a-23-7", "manufacturer"),
        ("en-a-6-schienen", "per metre of track"),
    ],
)
def test_a_row_without_a_usable_figure_says_where_to_look(material, hint):
    with pytest.raises(calc.InputError, match=hint):
        calc.run("conversion", {"material": material, "thickness": 10})


@pytest.mark.parametrize(
    ("typed", "source", "target", "expected"),
    [
        ({"material": "en-a-1-normalbeton+a"}, "de-2010", "din1055-2006", "din1-2-4-1-22"),
        ({"material": "din1-2-4-1-22"}, "din1055-2006", "en-2002", "en-a-1-normalbeton+a"),
        ({"material": "de-na-a-18-13"}, "de-2010", "din1055-2006", "din1-2-4-7-13"),
        ({"material": "en-a-3-c24"}, "de-2010", "din1055-2006", "din1-2-4-6-2"),
    ],
)
def test_a_change_of_edition_finds_the_same_material(typed, source, target, expected):
    assert carried(typed, source, target) == expected


@pytest.mark.parametrize(
    ("typed", "source", "target"),
    [
        pytest.param({"material": "din1-2-4-6-2"}, "din1055-2006", "de-2010", id="nine classes"),
        pytest.param({"material": "din1-2-5-1-3"}, "din1055-2006", "de-2010", id="other unit"),
        pytest.param({"material": "de-na-a-18-13"}, "de-2010", "en-2002", id="no such row"),
        pytest.param(
            {"material": "en-a-1-normalbeton", "reinforced": "true"},
            "de-2010",
            "din1055-2006",
            id="would lose its reinforcement",
        ),
    ],
)
def test_a_row_without_a_safe_twin_stays_and_is_flagged(typed, source, target):
    assert carried(typed, source, target) == typed["material"]
    result = calc.run("conversion", {**typed, "edition": target, "thickness": 10})
    assert [n.kind for n in result.notes if "not from the chosen" in n.text.en] == ["warning"]


@pytest.mark.parametrize(
    ("source", "target"), [("de-2010", "din1055-2006"), ("din1055-2006", "de-2010")]
)
def test_no_change_of_edition_changes_what_a_weight_is_per(source, target):
    tables = material_tables(source)
    rows = [r for t in tables for r in norm_tables.table(t).entries if is_material(r, tables)]
    assert len(rows) > 100
    for row in rows:
        twin = norm_tables.row(carried({"material": row.id}, source, target).partition("+")[0])
        assert traits(Picked(twin, None)).basis == traits(Picked(row, None)).basis
