import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
from calc.rules.take_down import Storey, take_down


def storey(category, area=10, **more):
    return {"category": category, "area": area, "self_weight": 5, **more}


def run(*storeys, edition="de-2010"):
    return calc.run("take-down", {"edition": edition, "storeys": list(storeys)})


def test_each_level_has_its_forces():
    values = run(storey("H", column_weight=4), *[storey("B1", allowance=0.8)] * 4).values
    assert [values[f"G_k.{n}"] for n in range(1, 6)] == [54, 104, 154, 204, 254]
    # 28 kN a floor; α_n is 0.9 under three floors and 0.85 under four.
    assert [values[f"Q_k.{n}"] for n in range(1, 6)] == pytest.approx([0, 28, 56, 75.6, 95.2])
    assert values["N_d"] == pytest.approx(1.35 * 254 + 1.5 * 95.2)


def test_mixed_uses_are_counted_apart():
    values = run(*[storey("A2")] * 3, *[storey("B1")] * 2, storey("E1.2")).values
    assert values["Q_k"] == pytest.approx(0.9 * 45 + 40 + 60)


def test_one_column_never_mixes_the_two_factors():
    # α_A: 45 + 0.6 · 200 = 165. α_n: 0.9 · 45 + 200. A mixture would give 160.5.
    assert run(*[storey("A2")] * 3, storey("B1", 100)).values["Q_k"] == pytest.approx(165)


def test_the_en_gives_a_column_only_the_storey_factor_and_a_roof_its_area_load():
    values = run(storey("H", 100), *[storey("B", 100)] * 5, edition="en-2002").values
    assert values["Q_k"] == pytest.approx(40 + 0.82 * 1500)


def test_another_load_is_never_reduced():
    assert run(*[storey("other", 100, load=2.5)] * 4).values["Q_k"] == 1000


def test_footnote_c_is_used_on_request():
    assert run(storey("A3", relief=True), storey("A3")).values["Q_k"] == 35


def test_a_load_that_falls_on_the_way_down_is_flagged():
    result = run(storey("B1", 20), storey("B1", 20), storey("B1", 1))
    assert result.values["Q_k"] == pytest.approx(0.9 * 82)
    assert any("falls on the way down" in str(note) for note in result.notes)


def test_the_limit_is_two_hundred_storeys():
    assert run(*[storey("B1")] * 200).values["Q_k"] == pytest.approx(0.703 * 4000)
    with pytest.raises(calc.InputError, match="up to 200"):
        run(*[storey("B1")] * 201)


def test_a_refusal_names_the_storey():
    with pytest.raises(calc.InputError, match="Storey 2, Own load") as caught:
        run(storey("B1"), storey("other"))
    assert caught.value.field == "storeys.2.load"


@pytest.mark.parametrize(
    ("row", "edition", "Q_k"),
    [
        (storey("E1.2", 30, load=9), "de-2010", 270),
        (storey("E1.2", 30, load=4), "de-2010", 180),
        (storey("B1", 40, load=3, allowance=0.8), "de-2010", 0.75 * 3.8 * 40),
        (storey("B1", 10, allowance=0.5), "de-2010", 28),
        (storey("H", 30, load=0.75), "de-2010", 22.5),
        (storey("H", 30, load=0.75), "en-2002", 22.5),
    ],
)
def test_an_own_load_counts_with_any_category(row, edition, Q_k):
    assert run(row, edition=edition).values["Q_k"] == pytest.approx(Q_k)


def test_an_own_load_that_is_too_low_names_its_storey():
    notes = run(storey("B1"), storey("E1.2", load=4, name="Archiv")).notes
    assert any(n.kind == "warning" and n.text.en.startswith("Archiv: ") for n in notes)


def test_finishes_are_permanent_and_snow_is_kept_apart():
    values = run(storey("H", 40, snow=0.68), storey("B1", 40, finishes=1.5)).values
    assert [values[key] for key in ("G_k", "Q_k", "S_k")] == pytest.approx([460, 60, 27.2])
    assert values["N_d"] == pytest.approx(1.35 * 460 + 1.5 * 87.2)


def test_rows_of_one_name_are_one_storey():
    names = ["3. OG", "3.og", "2. OG", "2. OG", "1. OG", "3. OG"]
    result = run(*[storey("B1", name=name) for name in names])
    assert [result.values[f"Q_k.{n}"] for n in (4, 6)] == pytest.approx([80, 0.9 * 120])
    assert any("count as one storey" in str(note) for note in result.notes)


def test_parts_of_a_small_shop_add_up_to_its_limit():
    notes = run(storey("D1", 30, name="EG"), storey("D1", 30, name="EG")).notes
    assert any("60 m² is too large for D1" in str(note) for note in notes)


@pytest.mark.parametrize(
    ("storeys", "more", "variable"),
    [
        # Six offices of 20 kN each, α_n = 0.8. Leading, they take α_n; accompanying, only ψ_0.
        ([storey("H", snow=1), *[storey("B1")] * 6], {}, 96 + 0.5 * 10),
        ([storey("H", snow=1), *[storey("B1")] * 6], {"high_site": True}, 96 + 0.7 * 10),
        ([storey("H", snow=8), *[storey("B1")] * 6], {}, 80 + 0.7 * 120),
        # α_A = 0.75 goes with ψ_0; the EN gives a column none.
        ([storey("H", 40, snow=2), storey("B1", 40)], {}, 80 + 0.7 * 60),
        ([storey("H", 40, snow=2), storey("B", 40)], {"edition": "en-2002"}, 80 + 0.7 * 120),
        # The roof's load or the snow, whichever is worse.
        ([storey("H", snow=0.3)], {"edition": "en-2002"}, 4),
        ([storey("H", snow=0.5, load=1), storey("B1")], {}, 10 + 20),
        # Stairs follow their building, and a load of unknown use counts in full.
        ([storey("H", snow=9), storey("T1"), storey("B1")], {}, 90 + 0.7 * 50),
        ([storey("H", snow=9), storey("T1"), storey("E1.1")], {}, 90 + 80),
        ([storey("other", snow=2, load=2.5)], {}, 20 + 25),
        ([storey("H"), *[storey("B1")] * 6], {}, 96),
    ],
)
def test_the_governing_combination(storeys, more, variable):
    values = calc.run("take-down", {"storeys": storeys, **more}).values
    permanent = 1.35 * sum(5 * row["area"] for row in storeys)
    assert values["E_d"] == pytest.approx(permanent + 1.5 * variable)
    assert values["N_d"] == pytest.approx(permanent + 1.5 * (values["Q_k"] + values["S_k"]))


def test_the_forces_know_how_they_combine():
    found = run(storey("H", snow=1), *[storey("B1")] * 6, storey("C1")).outputs
    actions = [found[key].action for key in ("G_k", "Q_k", "S_k", "E_d")]
    assert actions == ["permanent", "C", "snow", "design"]
    assert (found["Q_k"], found["Q_k"].without_alpha_n) == pytest.approx((126, 150))


LOADS = {"A2": 1.5, "B1": 2, "C3": 5, "E1.2": 6, "T1": 3}


@given(
    st.lists(st.tuples(st.sampled_from(list(LOADS)), st.floats(1, 500)), min_size=1, max_size=12)
)
def test_the_reduced_load_lies_between_half_and_all_of_the_full_one(floors):
    foot = take_down([Storey(area, 5, category) for category, area in floors])[-1]
    full = sum(LOADS[category] * area for category, area in floors)
    assert 0.5 * full < foot.Q_k <= full * (1 + 1e-12)


@pytest.mark.parametrize(
    ("use", "Q_k"), [({"category": "other", "load": 3}, 38), ({"category": "H"}, 8)]
)
def test_an_allowance_counts_in_every_category(use, Q_k):
    storey = {"area": 10, "self_weight": 5, "allowance": 0.8, **use}
    assert calc.run("take-down", {"storeys": [storey]}).values["Q_k"] == pytest.approx(Q_k)


def test_an_own_roof_load_is_said_to_act_apart_from_snow():
    roof = {"area": 30, "self_weight": 7, "category": "H", "load": 2, "snow": 1}
    result = calc.run("take-down", {"storeys": [roof]})
    assert result.values["E_d"] == pytest.approx(1.35 * 210 + 1.5 * 60)
    assert any("never acts together" in note.text.en for note in result.notes)
