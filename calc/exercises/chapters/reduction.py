"""Reduction by area and by storeys."""

from __future__ import annotations

from calc.exercises.model import Solution, exercise, run, step
from calc.working.quantities import given


@exercise(
    "beam-reduction",
    use=("B1", "B2", "C1", "C2"),
    span=(8, 9, 10, 12),
    spacing=(5.0, 5.5, 6.0, 6.5),
)
def beam_reduction(use: str, span: float, spacing: float) -> Solution:
    width = given("e", spacing)
    area = step("A", given("l", span) * width, "m²", "tributary_area")
    beam = run("reduction", category=use, area=area)
    other_formula = beam.but(category="C1" if use.startswith("B") else "B1")["alpha"]
    slips = {
        "unreduced": beam["q_k"] * width,
        "other_area_formula": other_formula * beam["q_k"] * width,
        "width_forgotten": beam["q_red"],
    }
    return Solution(beam, step("p_k", beam["q_red"] * width, "kN/m", "line_load"), slips)


# These areas keep α_A clear of every α_n, so that the wrong choice shows in the answer.
@exercise(
    "column-reduction",
    use=("A2", "B1", "B2"),
    storeys=(3, 4, 5, 6),
    area=(22, 22.5, 40, 45, 50),
)
def column_reduction(use: str, storeys: int, area: float) -> Solution:
    column = run("reduction", category=use, member="column", area=area, storeys=storeys)
    force = given("n", storeys) * column["q_red"] * given("A", area)
    full = storeys * column["q_k"] * area
    slips = {
        "both_factors": column["alpha_A"] * column["alpha_n"] * full,
        "larger_factor": max(column["alpha_A"], column["alpha_n"]) * full,
        "unreduced": full,
        "one_storey": force / storeys,
        "areas_summed": column.but(area=storeys * area)["alpha_A"] * full,
    }
    return Solution(column, step("Q_k", force, "kN", "column_force"), slips)
