"""Railings, and the impact of a car."""

from __future__ import annotations

from calc.exercises.model import CM_PER_M, Solution, exercise, run
from calc.rules.barrier import assumptions, design_mass

# The category whose railing load a use is easily given instead of its own.
_MISTAKEN = {"B1": "C1", "B2": "B1", "C1": "B1", "D2": "C5", "C5": "C1"}
_LIGHT_CAR = 2000


@exercise(
    "railing-post",
    use=tuple(_MISTAKEN),
    height=(90, 110, 120),
    spacing=(1.2, 1.3, 1.4, 1.5, 1.6, 1.8),
)
def railing_post(use: str, height: float, spacing: float) -> Solution:
    post = run("railing", category=use, height=height / CM_PER_M, spacing=spacing)
    slips = {
        "other_railing_row": post.but(category=_MISTAKEN[use])["M"],
        "both_directions": post["M"] + post["M_opposite"],
        "spacing_forgotten": post["M"] / spacing,
        "lever_forgotten": post["H"],
        "cm_for_m": post["M"] * CM_PER_M,
    }
    return Solution(post, post["M"], slips)


@exercise(
    "barrier-impact",
    gross_mass=(2000, 2200, 2500, 2800, 3000, 3500),
    yielding=(20, 40, 50, 60, 80, 120, 150),
)
def barrier_impact(gross_mass: float, yielding: float) -> Solution:
    barrier = run("barrier-impact", gross_mass=gross_mass, barrier_deformation=yielding)
    force, mass = barrier["F"], barrier["mass"]
    is_light = mass != gross_mass
    speed = assumptions(gross_mass, barrier.result.edition).constants["speed"].value
    slips = {
        "gross_mass_for_light": force / mass * gross_mass if is_light else None,
        "light_mass_for_heavy": None if is_light else force / mass * design_mass(_LIGHT_CAR),
        "barrier_rigid": barrier.but(barrier_deformation=0)["F"],
        "speed_unsquared": force / speed,
        "half_forgotten": force * 2,
    }
    return Solution(barrier, force, slips)
