"""The wind rules find each figure of the secondary sources, listed as they are written there.

"x/y" is c_pe,10 and c_pe,1; "or" parts suction from pressure.
"""

import pytest

import norm_tables
from calc.rules import wind

SIMPLIFIED = """
Zone, site|h ≤ 10 m|≤ 18 m|≤ 25 m
1 inland|0.50|0.65|0.75
2 inland|0.65|0.80|0.90
2 coast, Baltic islands|0.85|1.00|1.10
3 inland|0.80|0.95|1.10
3 coast, Baltic islands|1.05|1.20|1.30
4 inland|0.95|1.15|1.30
4 both coasts, Baltic islands|1.25|1.40|1.55
4 North Sea islands|1.40|none|none
"""
TEMPORARY = """
Duration up to|Protective measures|Strengthening measures|None
3 days|0.1|0.2|0.5
3 months, May to August|0.2|0.3|0.5
12 months|0.2|0.3|0.6
24 months|0.2|0.4|0.7
"""
WALLS = """
h/d|A|B|C|D|E
≥ 5|−1.4/−1.7|−0.8/−1.1|−0.5/−0.7|+0.8/+1.0|−0.5/−0.7
1|−1.2/−1.4|−0.8/−1.1|−0.5|+0.8/+1.0|−0.5
≤ 0.25|−1.2/−1.4|−0.8/−1.1|−0.5|+0.7/+1.0|−0.3/−0.5
"""
FLAT = """
Eaves|F|G|H
sharp|−1.8/−2.5|−1.2/−2.0|−0.7/−1.2
parapet h_p/h 0.025|−1.6/−2.2|−1.1/−1.8|−0.7/−1.2
parapet 0.05|−1.4/−2.0|−0.9/−1.6|−0.7/−1.2
parapet 0.10|−1.2/−1.8|−0.8/−1.4|−0.7/−1.2
curved r/h 0.05|−1.0/−1.5|−1.2/−1.8|−0.4
curved 0.10|−0.7/−1.2|−0.8/−1.4|−0.3
curved 0.20|−0.5/−0.8|−0.5/−0.8|−0.3
mansard 30°|−1.0/−1.5|−1.0/−1.5|−0.3
mansard 45°|−1.2/−1.8|−1.3/−1.9|−0.4
mansard 60°|−1.3/−1.9|−1.3/−1.9|−0.5
"""
SINGLE_PITCH_0 = """
Pitch|F|G|H
5°|−1.7/−2.5 or +0.0|−1.2/−2.0 or +0.0|−0.6/−1.2 or +0.0
15°|−0.9/−2.0 or +0.2|−0.8/−1.5 or +0.2|−0.3 or +0.2
30°|−0.5/−1.5 or +0.7|−0.5/−1.5 or +0.7|−0.2 or +0.4
45°|−0.0 or +0.7|−0.0 or +0.7|−0.0 or +0.6
60°|+0.7|+0.7|+0.7
75°|+0.8|+0.8|+0.8
"""
SINGLE_PITCH_180 = """
Pitch|F|G|H
5°|−2.3/−2.5|−1.3/−2.0|−0.8/−1.2
15°|−2.5/−2.8|−1.3/−2.0|−0.9/−1.2
30°|−1.1/−2.3|−0.8/−1.5|−0.8
45°|−0.6/−1.3|−0.5|−0.7
60°|−0.5/−1.0|−0.5|−0.5
75°|−0.5/−1.0|−0.5|−0.5
"""
SINGLE_PITCH_90 = """
Pitch|F_up|F_low|G|H|I
5°|−2.1/−2.6|−2.1/−2.4|−1.8/−2.0|−0.6/−1.2|−0.5
15°|−2.4/−2.9|−1.6/−2.4|−1.9/−2.5|−0.8/−1.2|−0.7/−1.2
30°|−2.1/−2.9|−1.3/−2.0|−1.5/−2.0|−1.0/−1.3|−0.8/−1.2
45°|−1.5/−2.4|−1.3/−2.0|−1.4/−2.0|−1.0/−1.3|−0.9/−1.2
60°|−1.2/−2.0|−1.2/−2.0|−1.2/−2.0|−1.0/−1.3|−0.7/−1.2
75°|−1.2/−2.0|−1.2/−2.0|−1.2/−2.0|−1.0/−1.3|−0.5
"""
GABLE_0 = """
Pitch|F|G|H|I|J
−45°|−0.6|−0.6|−0.8|−0.7|−1.0/−1.5
−30°|−1.1/−2.0|−0.8/−1.5|−0.8|−0.6|−0.8/−1.4
−15°|−2.5/−2.8|−1.3/−2.0|−0.9/−1.2|−0.5|−0.7/−1.2
−5°|−2.3/−2.5|−1.2/−2.0|−0.8/−1.2|−0.6 or +0.2|−0.6 or +0.2
5°|−1.7/−2.5 or +0.0|−1.2/−2.0 or +0.0|−0.6/−1.2 or +0.0|−0.6|−0.6 or +0.2
15°|−0.9/−2.0 or +0.2|−0.8/−1.5 or +0.2|−0.3 or +0.2|−0.4 or +0.0|−1.0/−1.5 or +0.0
30°|−0.5/−1.5 or +0.7|−0.5/−1.5 or +0.7|−0.2 or +0.4|−0.4 or +0.0|−0.5 or +0.0
45°|−0.0 or +0.7|−0.0 or +0.7|−0.0 or +0.6|−0.2 or +0.0|−0.3 or +0.0
60°|+0.7|+0.7|+0.7|−0.2|−0.3
75°|+0.8|+0.8|+0.8|−0.2|−0.3
"""
GABLE_90 = """
Pitch|F|G|H|I
−45°|−1.4/−2.0|−1.2/−2.0|−1.0/−1.3|−0.9/−1.2
−30°|−1.5/−2.1|−1.2/−2.0|−1.0/−1.3|−0.9/−1.2
−15°|−1.9/−2.5|−1.2/−2.0|−0.8/−1.2|−0.8/−1.2
−5°|−1.8/−2.5|−1.2/−2.0|−0.7/−1.2|−0.6/−1.2
5°|−1.6/−2.2|−1.3/−2.0|−0.7/−1.2|−0.6
15°|−1.3/−2.0|−1.3/−2.0|−0.6/−1.2|−0.5
30°|−1.1/−1.5|−1.4/−2.0|−0.8/−1.2|−0.5
45°|−1.1/−1.5|−1.4/−2.0|−0.9/−1.2|−0.5
60°|−1.1/−1.5|−1.2/−2.0|−0.8/−1.0|−0.5
75°|−1.1/−1.5|−1.2/−2.0|−0.8/−1.0|−0.5
"""
FREE_WALLS = """
Case|A|B|C|D
solid, l/h ≤ 3|2.3|1.4|1.2|1.2
solid, l/h = 5|2.9|1.8|1.4|1.2
solid, l/h ≥ 10|3.4|2.1|1.7|1.2
solid, return corner at least h long|2.1|1.8|1.4|1.2
solidity 0.8|1.2|1.2|1.2|1.2
"""

PITCHED = {
    ("single-pitch", 0): SINGLE_PITCH_0,
    ("single-pitch", 180): SINGLE_PITCH_180,
    ("single-pitch", 90): SINGLE_PITCH_90,
    ("gable", 0): GABLE_0,
    ("gable", 90): GABLE_90,
}


def number(text):
    return float(text.replace("−", "-").rstrip("°"))


def lines(table):
    (_, *heads), *rows = (line.split("|") for line in table.strip().splitlines())
    return [(name, dict(zip(heads, cells, strict=True))) for name, *cells in rows]


def listed(cell, area):
    return [number(part.split("/")[0 if area == 10 else -1]) for part in cell.split(" or ")]


def check(found, cells, area):
    for zone, cell in cells.items():
        values = listed(cell, area)
        assert tuple(found[zone]) == (values[0], values[-1]), zone


def test_the_simplified_pressures():
    rows = norm_tables.table("wind-pressures").entries
    for row, (name, cells) in zip(rows, lines(SIMPLIFIED), strict=True):
        site = "inland" if "inland" in name else "coast" if "coast" in name else "north-sea-island"
        for height, cell, text in zip(
            (10, 18, 25), row.cells.values(), cells.values(), strict=True
        ):
            if text == "none":
                assert cell.kind == "none"
            else:
                assert wind.simplified_pressure(name[0], site, height) == number(text)


def test_the_temporary_states():
    durations = ("3-days", "3-months", "12-months", "24-months")
    for duration, (_, cells) in zip(durations, lines(TEMPORARY), strict=True):
        found = [
            wind.temporary_factor(duration, m) for m in ("protective", "strengthening", "none")
        ]
        assert found == [number(text) for text in cells.values()]


@pytest.mark.parametrize("area", [10, 1])
def test_the_walls(area):
    for name, cells in lines(WALLS):
        check(wind.wall_coefficients(8 * number(name.split()[-1]), 8, area), cells, area)


@pytest.mark.parametrize("area", [10, 1])
def test_the_flat_roofs(area):
    for name, cells in lines(FLAT):
        eaves, *rest = name.split()
        measure = number(rest[-1]) if rest else 0
        found = wind.roof_coefficients("flat", 0, 0, area, eaves=eaves, eaves_measure=measure)
        check(found, cells | {"I": "−0.6 or +0.2"}, area)


@pytest.mark.parametrize("area", [10, 1])
@pytest.mark.parametrize(("roof", "direction"), PITCHED)
def test_the_pitched_roofs(roof, direction, area):
    for pitch, cells in lines(PITCHED[roof, direction]):
        found = wind.roof_coefficients(roof, number(pitch), direction, area)
        assert list(found) == list(cells)
        check(found, cells, area)


def test_the_free_standing_walls():
    cases = [(3, "solid"), (5, "solid"), (10, "solid"), (7, "corner"), (7, "open")]
    for (length, kind), (_, cells) in zip(cases, lines(FREE_WALLS), strict=True):
        expected = {zone: number(text) for zone, text in cells.items()}
        assert wind.free_wall_coefficients(1, length, kind) == expected
