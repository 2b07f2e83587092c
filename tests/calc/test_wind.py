"""The wind calculators at each boundary. Expected values are worked out here, not by the rules."""

import inspect
import math
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calc
import norm_tables
from calc.errors import InputError
from calc.rules import wind

HOUSE = {"zone": "2", "height": 8, "width": 20, "depth": 12}
WALL = {"zone": "2", "height": 2, "length": 20}


def house(**changes):
    return calc.run("wind", HOUSE | changes)


def free_wall(**changes):
    return calc.run("free-wall", WALL | changes)


def zones(result):
    return " ".join(name[6:] for name in result.values if name.startswith("w_min."))


def span(result, zone, of="c"):
    return pytest.approx((result.values[f"{of}_min.{zone}"], result.values[f"{of}_max.{zone}"]))


def said(result, *kinds):
    return " ".join(note.text.en for note in result.notes if not kinds or note.kind in kinds)


@pytest.mark.parametrize(
    ("changes", "q_p"),
    [
        ({"height": 10}, 0.65),
        ({"height": 10.01}, 0.80),
        ({"height": 18}, 0.80),
        ({"height": 18.01}, 0.90),
        ({"height": 25}, 0.90),
        ({"height": 25.01}, 1.7 * 0.39 * 2.501**0.37),
        ({"zone": "4", "site": "north-sea-island", "height": 10}, 1.40),
        ({"zone": "4", "site": "north-sea-island", "height": 10.01}, 1.5 * 1.001**0.19),
        ({"altitude": 800}, 0.65),
        ({"altitude": 801}, 0.65 * 1.001),
        ({"altitude": 1100}, 0.65 * 1.3),
        ({"duration": "24-months"}, 0.65 * 0.7),
        ({"duration": "3-days", "measures": "protective", "altitude": 900}, 0.65 * 0.1 * 1.1),
        ({"height": 9.8, "eaves": "parapet", "parapet_height": 0.2}, 0.65),
        ({"height": 9.8, "eaves": "parapet", "parapet_height": 0.3}, 0.80),
    ],
)
def test_the_peak_pressure(changes, q_p):
    assert house(**changes).values["q_p"] == pytest.approx(q_p)


@pytest.mark.parametrize(
    ("site", "z", "q_p", "equation"),
    [
        ("inland", 7, 1.5 * 0.56, 1),
        ("inland", 7.01, 1.7 * 0.56 * 0.701**0.37, 2),
        ("inland", 50, 1.7 * 0.56 * 5**0.37, 2),
        ("inland", 50.1, 2.1 * 0.56 * 5.01**0.24, 3),
        ("inland", 300, 2.1 * 0.56 * 30**0.24, 3),
        ("coast", 4, 1.8 * 0.56, 4),
        ("coast", 4.01, 2.3 * 0.56 * 0.401**0.27, 5),
        ("coast", 50, 2.3 * 0.56 * 5**0.27, 5),
        ("coast", 50.1, 2.6 * 0.56 * 5.01**0.19, 6),
        ("coast", 300, 2.6 * 0.56 * 30**0.19, 6),
        ("north-sea-island", 2, 1.1, 7),
        ("north-sea-island", 2.01, 1.5 * 0.201**0.19, 8),
        ("north-sea-island", 300, 1.5 * 30**0.19, 8),
    ],
)
def test_the_profiles(site, z, q_p, equation):
    found = wind.profile_pressure("4", site, z)
    assert found == pytest.approx(q_p)
    assert found.source.citation.equation == f"NA.B.{equation}"


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"altitude": 1101}, "altitude", "NA.A"),
        ({"height": 301, "depth": 100}, "height", "NA.B.3.3"),
        ({"height": 60.1}, "height", "7.6"),
        ({"height": 30, "width": 5, "direction": "all"}, "height", "7.6"),
        ({"height": 25.1, "method": "simplified"}, "method", "25 m"),
        (
            {"zone": "4", "site": "north-sea-island", "height": 11, "method": "simplified"},
            "method",
            "10 m",
        ),
        ({"zone": "1", "site": "coast"}, "site", "NA.B.3"),
        ({"zone": "3", "site": "north-sea-island"}, "site", "NA.B.3"),
        ({"roof": "hipped"}, "roof", "7.2.6"),
        ({"roof": "canopy"}, "roof", "7.3"),
        ({"roof": "gable"}, "pitch", "needed"),
        ({"roof": "gable", "pitch": 75.1}, "pitch", "−45° to 75°"),
        ({"roof": "gable", "pitch": -45.1}, "pitch", "−45° to 75°"),
        ({"roof": "single-pitch", "pitch": -1}, "pitch", "5° to 75°"),
        ({"eaves": "curved", "eaves_radius": 0.39}, "eaves_radius", "0.05 to 0.20"),
        ({"eaves": "curved", "eaves_radius": 1.61}, "eaves_radius", "0.05 to 0.20"),
        ({"eaves": "mansard", "mansard_angle": 61}, "mansard_angle", "30° to 60°"),
        ({"edition": "de-2010"}, "edition", "de-wind-2010"),
    ],
)
def test_what_is_not_held_is_refused_with_what_to_look_up(changes, field, words):
    with pytest.raises(InputError, match=re.escape(words)) as refusal:
        house(**changes)
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("changes", "zone", "least", "greatest"),
    [
        ({"height": 2}, "D", 0.7, 0.7),
        ({"height": 7.5}, "D", 0.75, 0.75),
        ({"height": 7.5}, "E", -0.4, -0.4),
        ({"height": 36}, "A", -1.3, -1.3),
        ({"height": 60}, "A", -1.4, -1.4),
        ({"loaded_area": 0.2}, "F", -2.5, -2.5),
        ({"loaded_area": 4}, "F", -2.5 + 0.7 * math.log10(4), -2.5 + 0.7 * math.log10(4)),
        ({"loaded_area": 400}, "F", -1.8, -1.8),
        ({"loaded_area": 1}, "I", -0.6, 0.2),
        ({"eaves": "parapet", "parapet_height": 0.19}, "F", -1.8, -1.8),
        ({"eaves": "parapet", "parapet_height": 0.2}, "F", -1.6, -1.6),
        ({"eaves": "parapet", "parapet_height": 0.6}, "F", -1.3, -1.3),
        ({"eaves": "parapet", "parapet_height": 1.5}, "F", -1.2, -1.2),
        ({"eaves": "curved", "eaves_radius": 1.2}, "G", -0.65, -0.65),
        ({"eaves": "mansard", "mansard_angle": 37.5}, "H", -0.35, -0.35),
        # A published example.
        ({"roof": "single-pitch", "pitch": 10, "direction": 180}, "F", -2.4, -2.4),
        ({"roof": "single-pitch", "pitch": 10, "direction": 180}, "G", -1.3, -1.3),
        ({"roof": "single-pitch", "pitch": 10, "direction": 90}, "F_up", -2.25, -2.25),
        ({"roof": "single-pitch", "pitch": 10, "direction": 90}, "F_low", -1.85, -1.85),
        ({"roof": "gable", "pitch": 4.9}, "F", -1.8, -1.8),
        ({"roof": "gable", "pitch": -4.9}, "I", -0.6, 0.2),
        ({"roof": "gable", "pitch": 5}, "F", -1.7, 0),
        ({"roof": "gable", "pitch": 10}, "F", -1.3, 0.1),
        ({"roof": "gable", "pitch": 10}, "J", -0.8, 0.1),
        ({"roof": "gable", "pitch": 10}, "I", -0.5, 0),
        ({"roof": "gable", "pitch": -10}, "I", -0.55, 0.2),
        ({"roof": "gable", "pitch": 37.5}, "F", -0.25, 0.7),
        ({"roof": "gable", "pitch": 37.5, "direction": 180}, "H", -0.1, 0.5),
        ({"roof": "gable", "pitch": 37.5, "loaded_area": 10**0.5}, "F", -0.5, 0.7),
        ({"roof": "gable", "pitch": 45}, "H", 0, 0.6),
        ({"roof": "gable", "pitch": 52.5}, "H", 0.65, 0.65),
        ({"roof": "gable", "pitch": 52.5}, "I", -0.2, -0.2),
    ],
)
def test_the_coefficients(changes, zone, least, greatest):
    result = house(**changes)
    assert (least, greatest) == span(result, zone)
    q_p = result.values["q_p"]
    assert (least * q_p, greatest * q_p) == span(result, zone, "w")


def test_no_result_is_a_negative_zero():
    values = house(roof="gable", pitch=45).values
    assert [str(values[f"{of}_min.F"]) for of in "cw"] == ["0.0", "0.0"]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        # e = min(20; 2 · 8) = 16
        ({"depth": 16.1}, "A B C D E F G H I"),
        ({"depth": 16}, "A B D E F G H I"),
        ({"depth": 8}, "A B D E F G H"),
        ({"depth": 3.2}, "A D E F G H"),
        ({"depth": 1.6}, "A D E F G"),
        ({"roof": "gable", "pitch": 30}, "A B D E F G H I J"),
        ({"roof": "gable", "pitch": 30, "depth": 3.2}, "A D E F G J"),
        ({"roof": "gable", "pitch": 30, "direction": 90}, "A B D E F G H I"),
        ({"roof": "single-pitch", "pitch": 10}, "A B D E F G H"),
        ({"roof": "single-pitch", "pitch": 10, "direction": 90}, "A B D E F_low F_up G H I"),
    ],
)
def test_zones_that_the_building_is_too_short_for_are_absent(changes, expected):
    assert zones(house(**changes)) == expected


def test_the_grid_gives_each_zones_size():
    sizes = [" ".join(row[-1].en.split()) for row in house(roof="gable", pitch=30).grids[0].rows]
    assert sizes == [
        *("3.20 m", "8.80 m", "20.00 m", "20.00 m", "4.00 × 1.60 m", "12.00 × 1.60 m"),
        *("20.00 × 4.40 m", "20.00 × 4.40 m", "20.00 × 1.60 m"),
    ]


@given(
    st.sampled_from(["flat", "single-pitch", "gable"]),
    st.sampled_from([0, 90, 180]),
    *[st.floats(0.5, 200)] * 3,
)
def test_the_zones_cover_the_roof(roof, direction, height, width, depth):
    patches = wind.roof_zones(roof, height, width, depth, direction)
    assert all(p.along.length > 0 and p.across.length > 0 for p in patches)
    assert sum(p.along.length * p.across.length for p in patches) == pytest.approx(width * depth)


@pytest.mark.parametrize(
    ("height", "tops"),
    [(10, [10]), (10.5, [10, 10.5]), (20, [10, 20]), (21, [10, 11, 21]), (36, [10, 18, 26, 36])],
)
def test_the_strips_of_the_windward_wall(height, tops):
    assert [strip.end for strip in wind.windward_strips(height, 10)] == pytest.approx(tops)


def test_a_lower_strip_has_its_own_pressure_outside_and_the_buildings_inside():
    foot, top = 1.7 * 0.39 * 2**0.37, 1.7 * 0.39 * 3**0.37
    assert (0.8 * foot, 0.8 * foot) == span(house(height=30), "D_1", "w")
    net = house(height=30, internal=True)
    assert (0.8 * foot - 0.2 * top, 0.8 * foot + 0.3 * top) == span(net, "D_1", "w")
    assert "D_1" not in zones(house(height=24))


def test_internal_pressure_widens_the_pressures_and_leaves_the_coefficients():
    result = house(internal=True)
    assert span(result, "I") == (-0.6, 0.2)
    assert span(result, "I", "w") == (-0.8 * 0.65, 0.5 * 0.65)
    assert span(result, "F", "w") == (-2.0 * 0.65, -1.5 * 0.65)
    assert "without internal pressure" in house().grids[0].title.en


def test_all_directions_give_the_worst_of_each_zone():
    result = house(roof="gable", pitch=30, direction="all")
    assert zones(result) == "A B C D E F G H I J"
    assert span(result, "G") == (-1.4, 0.7)
    assert span(result, "H", "w") == (-0.8 * 0.65, 0.4 * 0.65)
    # h/d is 8/12 across the ridge and 8/20 along it.
    assert span(result, "D") == (0.7 + 0.1 * 0.15 / 0.75, 0.7 + 0.1 * (8 / 12 - 0.25) / 0.75)
    assert result.values["w_roof_min"] == pytest.approx(-1.4 * 0.65)
    assert result.values["w_roof_max"] == pytest.approx(0.7 * 0.65)
    directions = {row[0].en[0]: row[-1].en for row in result.grids[0].rows}
    assert [directions[zone] for zone in "CGJ"] == ["90°", "90° / 0°", "0°"]
    single = house(roof="single-pitch", pitch=15, direction="all")
    assert span(single, "F") == (-2.5, 0.2)
    assert span(single, "F_up") == (-2.4, -2.4)


@pytest.mark.parametrize(
    ("quiet", "loud", "words"),
    [
        ({"height": 14.9}, {"height": 15}, "structural factor"),
        ({"height": 12}, {"height": 12.1}, "−0.7"),
        ({"roof": "gable", "pitch": 53}, {"roof": "gable", "pitch": 54}, "roof alone"),
        ({"roof": "gable", "pitch": 5}, {"roof": "gable", "pitch": 4}, "counts as flat"),
        ({}, {"duration": "3-days"}, "finished structure"),
        ({}, {"internal": True}, "open gate"),
        (
            {"eaves": "parapet", "parapet_height": 0.8},
            {"eaves": "parapet", "parapet_height": 0.81},
            "table ends",
        ),
    ],
)
def test_doubts_stand_beside_the_result(quiet, loud, words):
    assert words not in said(house(**quiet))
    assert words in said(house(**loud), "warning", "caution", "doubtful")


def test_each_result_and_table_names_the_annex_once():
    island = {"zone": "4", "site": "north-sea-island", "method": "profile"}
    for result in (house(), house(**island), free_wall(), free_wall(**island)):
        assert result.to_text("de").count("2024") == 1
        assert "secondary sources" in said(result, "caution")
    tables = [table for table in norm_tables.tables() if table.topic == "wind"]
    assert {table.remarks for table in tables} == {("wind-annex-2024",)}


def test_the_working_has_each_step_once_and_pressures_know_their_action():
    result = house(roof="gable", pitch=35)
    steps = [(step.label, step.symbol) for step in result.steps]
    assert len(steps) == len(set(steps))
    assert {q.action for name, q in result.quantities.items() if name[0] == "w"} == {"wind"}


def test_the_plan_is_to_scale_and_hatches_pressure():
    plan = house(depth=30).draw("en")[0]
    shapes = re.findall(r'<polygon class="d-fill-\d" points="([^"]+)"', plan)
    boxes = [[float(n) for n in re.split("[ ,]", points)] for points in shapes]
    sizes = [side for x, y, _, _, right, low, _, _ in boxes for side in (right - x, low - y)]
    metres = [side * 20 / sizes[-1] for side in sizes]
    assert metres == pytest.approx([1.6, 4, 1.6, 12, 1.6, 4, 6.4, 20, 22, 20], abs=0.05)
    assert plan.count("d-hatch") == 1
    assert "d-hatch" not in house(depth=8).draw("en")[0]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"length": 0.6}, {"A": 2.3}),
        ({"length": 4}, {"A": 2.3, "B": 1.4}),
        ({"length": 8}, {"A": 2.6, "B": 1.6, "C": 1.3}),
        ({"length": 15}, {"A": 3.15, "B": 1.95, "C": 1.55, "D": 1.2}),
        ({"length": 200}, {"A": 3.4, "B": 2.1, "C": 1.7, "D": 1.2}),
        ({"length": 4.1, "kind": "corner"}, {"A": 2.1, "B": 1.8, "C": 1.4}),
    ],
)
def test_a_free_standing_wall(changes, expected):
    values = free_wall(**changes).values
    assert {name[2:]: v for name, v in values.items() if name[:2] == "c."} == pytest.approx(
        expected
    )
    assert values["w_max"] == pytest.approx(expected["A"] * 0.65)


def test_a_parapet_takes_the_pressure_at_its_top():
    values = free_wall(height=1.2, base=9).values
    assert values["w.B"] == pytest.approx(2.1 * 0.80)
    assert values["H.B"] == pytest.approx(2.1 * 0.80 * 1.2)
    assert values["M.B"] == pytest.approx(2.1 * 0.80 * 1.2 * 0.6)
    with pytest.raises(InputError, match="wind study"):
        free_wall(base=299)


def test_each_public_rule_has_an_example():
    assert all(">>>" in inspect.getdoc(getattr(wind, name)) for name in wind.__all__)


@pytest.mark.parametrize(
    ("row", "building", "wall"),
    [
        ("wind-pressures-3-coast", {"zone": "3", "site": "coast"}, None),
        ("wind-gable-90-minus-15", {"roof": "gable", "direction": "90", "pitch": "-15"}, None),
        ("wind-free-walls-solid-5", None, {"kind": "solid"}),
        ("wind-flat-roofs-sharp", None, None),
    ],
)
def test_a_row_opens_only_the_calculator_that_takes_it(row, building, wall):
    offers = [
        calc.calculator(n).inputs_for_row(norm_tables.row(row)) for n in ("wind", "free-wall")
    ]
    assert offers == [building, wall]


def test_suction_lifts_a_light_roof_against_its_unfactored_weight():
    suction = house().outputs["w_min.H"]
    uplift = 0.25 - 1.5 * 0.7 * 0.65
    both = calc.run("combination", {"permanent": 0.25, "actions.1.value": suction})
    assert both.values["E_d_min"] == pytest.approx(uplift)
    joist = calc.run("beam", {"width": 0.8, "self_weight": 0.25, "wind": suction})
    assert joist.values["E_d_min"] == pytest.approx(0.8 * uplift)
    assert "2024" in said(both, "caution")
    assert "2024" in said(joist, "caution")


def test_a_gable_roof_has_up_to_four_cases_across_the_ridge():
    _, cases = house(roof="gable", pitch=30).grids
    assert [heading.en for heading in cases.headings[1:]] == list("FGHIJ")
    suction, pressure = [-0.5, -0.5, -0.2], [0.7, 0.7, 0.4]
    expected = [[*w, *lee] for w in (suction, pressure) for lee in ([-0.4, -0.5], [0, 0])]
    for row, coefficients in zip(cases.rows, expected, strict=True):
        assert row[1:] == pytest.approx([0.65 * c for c in coefficients])
    assert len(house(roof="gable", pitch=-5).grids[1].rows) == 2
    assert len(house(roof="gable", pitch=60).grids) == 1
    assert len(house(roof="gable", pitch=30, direction=90).grids) == 1


def test_one_direction_on_a_pitched_roof_is_named_as_such():
    def is_said(**changes):
        notes = house(roof="gable", pitch=30, **changes).notes
        return any("only the wind from 0°" in note.text.en for note in notes)

    assert is_said()
    assert not is_said(direction="all")


def test_without_a_plan_there_is_the_pressure_alone():
    result = calc.run("wind", {"zone": "2", "height": 100})
    assert result.values == pytest.approx({"q_p": 2.1 * 0.39 * 10**0.24})
    assert any(note.remark == "wind-annex-2024" for note in result.notes)
    with pytest.raises(InputError, match="depth"):
        calc.run("wind", {"zone": "2", "height": 8, "width": 10})
