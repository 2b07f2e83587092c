"""What the EN recommends, and what the German annex makes of it."""

from __future__ import annotations

from calc.exercises.chapters.vehicles import TRUCKS
from calc.exercises.model import Solution, exercise, run
from calc.rules.floors import CATEGORY

_EN = "en-2002"
_IN_GERMANY = {"B": "B1", "C1": "C1", "C2": "C2"}


@exercise("recommended-values", use=tuple(_IN_GERMANY), area=(25, 32, 40, 45, 50, 60, 80))
def recommended_values(use: str, area: float) -> Solution:
    beam = run("reduction", edition=_EN, category=use, area=area)
    lowest = CATEGORY.row(use, _EN).cells["q_k"].low or 0
    slips = {
        "annex_for_en": run("reduction", category=_IN_GERMANY[use], area=area)["q_red"],
        "lower_end_of_range": beam["alpha"] * lowest,
        "unreduced": beam["q_k"],
    }
    return Solution(beam, beam["q_red"], slips)


@exercise("solid-tyres", truck=TRUCKS)
def solid_tyres(truck: str) -> Solution:
    forklift = run("forklift", truck=truck, tyres="solid")
    slips = {
        "en_tyre_factor": forklift.but(edition=_EN)["wheel_dyn"],
        "axle_for_wheel": forklift["Q_dyn"],
        "dynamic_factor_forgotten": forklift["wheel"],
    }
    return Solution(forklift, forklift["wheel_dyn"], slips)
