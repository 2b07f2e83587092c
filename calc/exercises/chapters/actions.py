"""Permanent and variable actions, characteristic and design values."""

from __future__ import annotations

from calc.exercises.model import Solution, exercise, run, say, step
from calc.rules.floors import imposed_load
from calc.rules.take_down import combination_clause
from calc.working.quantities import derive, from_constant, given
from norm_tables import DEFAULT_EDITION


@exercise(
    "variable-share",
    area=(12, 14, 15, 16, 18, 20),
    self_weight=(5.5, 6.0, 6.5, 7.0, 7.5),
    use=("B1", "B2", "C1"),
    wall_load=(2.0, 2.5, 3.5, 4.5),
)
def variable_share(area: float, self_weight: float, use: str, wall_load: float) -> Solution:
    floor = run("partition", category=use, wall_load=wall_load)
    answer = step("Q_k", floor["q_total"] * given("A", area), "kN", "variable_force")
    gamma_Q = combination_clause(DEFAULT_EDITION).constants["gamma_q"].value
    slips = {
        "allowance_as_permanent": floor["q_k"] * area,
        "self_weight_as_variable": answer + self_weight * area,
        "design_for_characteristic": gamma_Q * answer,
        "area_forgotten": floor["q_total"],
    }
    return Solution(floor, answer, slips)


@exercise(
    "design-force",
    area=(12, 14, 15, 16, 18, 20),
    self_weight=(5.5, 6.0, 6.5, 7.0, 7.5),
    use=("B1", "B2", "C1"),
)
def design_force(area: float, self_weight: float, use: str) -> Solution:
    storey = {"area": area, "self_weight": self_weight, "category": use}
    column = run("take-down", **{f"storeys.1.{name}": value for name, value in storey.items()})
    # The calculator's own working tries α_A and α_n, which this chapter has not met. Both are 1.
    G_k = step("G_k", given("g_k", self_weight) * given("A", area), "kN", "permanent_force")
    Q_k = step("Q_k", imposed_load(use) * given("A", area), "kN", "variable_force")
    rule = combination_clause(DEFAULT_EDITION)
    gamma_G, gamma_Q = from_constant(rule, "gamma_g", "γ_G"), from_constant(rule, "gamma_q", "γ_Q")
    answer = derive("N_d", gamma_G * G_k + gamma_Q * Q_k, "kN", say("step_design_force"), rule)
    slips = {
        "characteristic_for_design": G_k + Q_k,
        "factors_swapped": gamma_Q * G_k + gamma_G * Q_k,
        "gamma_g_throughout": gamma_G * (G_k + Q_k),
        "gamma_q_throughout": gamma_Q * (G_k + Q_k),
        "imposed_load_forgotten": gamma_G * G_k,
    }
    return Solution(column, answer, slips)
