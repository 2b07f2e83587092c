import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.rules.masonry import masonry_unit_weight

DE, EN, DIN = "de-2010", "en-2002", "din1055-2006"
WALL = {"wall": "masonry", "density": 1.2, "thickness": 11.5, "plaster": "de-na-a-17-5"}


def run(**inputs):
    return calc.run("partition", inputs)


def refusal(**inputs):
    with pytest.raises(calc.InputError) as error:
        run(**inputs)
    return error.value


@pytest.mark.parametrize(
    ("edition", "steps"),
    [
        (DE, {0.1: 0.8, 3: 0.8, 3.001: 1.2, 5: 1.2}),
        (DIN, {0.1: 0.8, 3: 0.8, 3.001: 1.2, 5: 1.2}),
        (EN, {0.1: 0.5, 1: 0.5, 1.001: 0.8, 2: 0.8, 2.001: 1.2, 3: 1.2}),
    ],
)
def test_the_steps_and_the_refusal_above_them(edition, steps):
    assert {g: run(edition=edition, wall_load=g).values["allowance"] for g in steps} == steps
    error = refusal(edition=edition, wall_load=max(steps) + 0.001)
    assert error.field == "wall_load"
    assert "line load" in error.reason.en


@pytest.mark.parametrize(
    ("edition", "category", "expected"),
    [(DE, "C2", 0.8), (DE, "C3", 0), (DE, "E1.2", 0), (DIN, "C3", 0), (EN, "C3", 0.8)],
)
def test_a_high_imposed_load_needs_none_only_where_the_edition_says_so(edition, category, expected):
    values = run(edition=edition, category=category, wall_load=2).values
    assert values["allowance"] == expected
    assert values["q_total"] == pytest.approx(values["q_k"] + expected)


def test_a_high_imposed_load_does_not_cover_an_excluded_wall():
    assert refusal(category="C3", wall_load=5.1).field == "wall_load"
    assert refusal(category="C3", wall_load=2, floor="along-joists").field == "floor"


@pytest.mark.parametrize(
    ("edition", "floor", "load", "expected"),
    [(DE, "across-joists", 5, 1.2), (DIN, "across-joists", 5, 1.2), (DIN, "along-joists", 3, 0.8)],
)
def test_walls_on_joists_that_are_covered(edition, floor, load, expected):
    assert run(edition=edition, floor=floor, wall_load=load).values["allowance"] == expected


@pytest.mark.parametrize(
    ("edition", "floor", "load"),
    [
        (DE, "along-joists", 0.5),
        (DIN, "along-joists", 3.001),
        (EN, "along-joists", 0.5),
        (EN, "across-joists", 0.5),
    ],
)
def test_walls_on_joists_that_are_not(edition, floor, load):
    error = refusal(edition=edition, floor=floor, wall_load=load)
    assert error.field == "floor"
    assert "line load" in error.reason.en


def test_both_readings_on_walls_along_joists_are_shown():
    assert "over 3 kN/m" in refusal(floor="along-joists", wall_load=2).reason.en
    notes = run(edition=DIN, floor="along-joists", wall_load=2).notes
    assert notes[0].remark == "partitions-along-joists"
    assert not any(note.remark for note in run(wall_load=2).notes)


@pytest.mark.parametrize(
    ("density", "mortar", "edition", "expected"),
    [
        (0.31, "normal", DE, 5.5),
        (0.35, "light", DE, 4.5),
        (0.355, "normal", DE, 6),
        (1.005, "light", DE, 13),
        (2.4, "light", DE, 24),
        (1.2, "light", DIN, 13),
        (1.0, "normal", DIN, 14),
        (1.8, "light", DIN, 18),
    ],
)
def test_masonry_by_density(density, mortar, edition, expected):
    assert masonry_unit_weight(density, mortar, edition) == expected


@pytest.mark.parametrize("density", [0.3, 2.41])
def test_a_density_outside_the_table_is_refused(density):
    assert refusal(**{**WALL, "density": density}, height=2).field == "density"


def test_a_density_in_a_gap_is_pointed_out():
    notes = run(**{**WALL, "density": 1.005}, height=2).notes
    assert "masonry-density-gaps" in [note.remark for note in notes]
    assert not any(note.remark for note in run(**WALL, height=2).notes)


def test_a_masonry_wall_and_its_greatest_heights():
    result = run(**WALL, height=2.5)
    assert result.values == pytest.approx(
        {
            "gamma": 14,
            "wall_weight": 1.97,
            "wall_load": 4.925,
            "allowance": 1.2,
            "h_max.1": 3 / 1.97,
            "h_max.2": 5 / 1.97,
        }
    )
    # 2.538 m would round to 2.54 m, at which the wall is too heavy.
    assert result.outputs["h_max.2"].text.en == "2.53 m"


def test_own_plaster_on_one_side():
    inputs = {**WALL, "plaster": "own", "plaster_load": 0.3, "plaster_sides": 1, "height": 1}
    assert run(**inputs).values["wall_weight"] == pytest.approx(1.91)


def test_a_wall_too_heavy_is_refused_at_its_height_with_the_height_that_would_do():
    error = refusal(**WALL, height=2.54)
    assert error.field == "height"
    assert "5.004 kN/m" in error.reason.en
    assert "2.53 m" in error.reason.en


@pytest.mark.parametrize("inputs", [{"density": 1.2}, {**WALL, "height": 2}])
def test_giving_both_wall_load_and_masonry_is_never_silent(inputs):
    notes = run(wall_load=2, **inputs).notes
    assert any(note.kind == "warning" and "no effect" in note.text.en for note in notes)


@given(st.floats(0.31, 2.4), st.floats(5, 24))
def test_a_wall_of_the_greatest_height_shown_or_exact_gets_that_allowance(density, thickness):
    wall = {**WALL, "density": density, "thickness": thickness}
    heights = run(**wall, height=0.1).outputs
    for name, expected in (("h_max.1", 0.8), ("h_max.2", 1.2)):
        for height in (float(heights[name]), heights[name].text.en):
            assert run(**wall, height=height).values["allowance"] == expected


@pytest.mark.parametrize("edition", [DE, EN, DIN])
def test_every_category_is_answered(edition):
    category = calc.calculator("partition").read({"edition": edition}).entries[1]
    for option in category.field.options(category.inputs):
        values = run(edition=edition, category=option.value, wall_load=3).values
        assert values["q_total"] >= values["q_k"] > 0
