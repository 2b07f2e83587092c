"""A partition's line load, and the allowance that stands in for it."""

from __future__ import annotations

from calc.exercises.model import CM_PER_M, Solution, exercise, run
from calc.rules.partition import wall_classes
from calc.rules.vehicles import load_per_tonne
from norm_tables import DEFAULT_EDITION

_GYPSUM_PLASTER = "de-na-a-17-5"


@exercise(
    "wall-load",
    density=(0.5, 0.6, 0.7, 0.8),
    thickness=(7.5, 10, 11.5),
    height=(2.5, 2.6, 2.75, 2.9, 3.0),
)
def wall_load(density: float, thickness: float, height: float) -> Solution:
    wall = run(
        "partition",
        wall="masonry",
        density=density,
        thickness=thickness,
        height=height,
        plaster=_GYPSUM_PLASTER,
    )
    answer, bare = wall["wall_load"], wall.but(plaster="none")["wall_load"]
    plaster, of_the_blocks = answer - bare, density * load_per_tonne(DEFAULT_EDITION)
    slips = {
        "plaster_forgotten": bare,
        "plaster_one_side": wall.but(plaster_sides=1)["wall_load"],
        "light_mortar": wall.but(mortar="light")["wall_load"],
        "density_for_unit_weight": bare / wall["gamma"] * of_the_blocks + plaster,
        "cm_for_m": bare * CM_PER_M + plaster,
        "height_forgotten": wall["wall_weight"],
    }
    return Solution(wall, answer, slips)


@exercise(
    "floor-with-partitions",
    use=("A2", "B1", "B2", "C1", "D2"),
    wall_load=(2.2, 2.6, 3.0, 3.2, 3.8, 4.5, 5.0),
)
def floor_with_partitions(use: str, wall_load: float) -> Solution:
    floor = run("partition", category=use, wall_load=wall_load)
    q_k, needed = floor["q_k"], floor["allowance"]
    tabled = run("partition", wall_load=wall_load)["allowance"]
    other = next(each.allowance for each in wall_classes() if each.allowance != tabled)
    slips = {
        "allowance_forgotten": q_k if needed else None,
        "other_wall_class": q_k + other if needed else None,
        "allowance_not_needed": None if needed else q_k + tabled,
        "wall_load_added": q_k + wall_load,
        "allowance_only": tabled,
    }
    return Solution(floor, floor["q_total"], slips)
