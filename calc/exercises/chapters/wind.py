"""Suction on a flat roof's corner, and the wind on a garden wall."""

from __future__ import annotations

from calc.exercises.model import Solution, exercise, run


@exercise("corner-suction", zone=("1", "2", "3", "4"), height=(6, 9, 12, 16, 21), area=(0.25, 0.5))
def corner_suction(zone: str, height: float, area: float) -> Solution:
    roof = run("wind", zone=zone, height=height, width=30, depth=30, loaded_area=area)
    lowest = roof.but(height=5)
    slips = {
        "large_area_coefficient": roof.but(loaded_area=10)["w_min.F"],
        "edge_for_corner": roof["w_min.G"],
        "suction_sign": -roof["w_min.F"],
        "lowest_wind_column": lowest["w_min.F"] if lowest["q_p"] != roof["q_p"] else None,
    }
    return Solution(roof, roof["w_min.F"], slips)


@exercise("garden-wall", zone=("1", "2", "3", "4"), height=(1.4, 1.6, 1.8), length=(20, 25, 30))
def garden_wall(zone: str, height: float, length: float) -> Solution:
    wall = run("free-wall", zone=zone, height=height, length=length)
    slips = {
        "middle_of_the_wall": wall["M.D"],
        "wind_at_the_top": 2 * wall["M.A"],
        "wind_force_for_moment": wall["H.A"],
        "pressure_coefficient_forgotten": wall["M.A"] / wall["c.A"],
    }
    return Solution(wall, wall["M.A"], slips)
