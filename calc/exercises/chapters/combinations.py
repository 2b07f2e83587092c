"""Which action leads, and what is left of a light roof's weight under suction."""

from __future__ import annotations

from calc.exercises.model import Run, Solution, exercise, run
from calc.rules.combination import clause


def _combined(permanent: float, unit: str, **loads: float) -> Run:
    actions = [{"kind": kind, "value": value} for kind, value in loads.items()]
    return run("combination", unit=unit, permanent=permanent, actions=actions)


def _factor(situation: str, name: str) -> float:
    return clause(situation).constants[name].value


@exercise(
    "leading-action",
    permanent=(60, 80, 100),
    imposed=(30, 40, 90, 100),
    snow=(50, 55, 60),
)
def leading_action(permanent: float, imposed: float, snow: float) -> Solution:
    column = _combined(permanent, "kN", B=imposed, snow=snow)
    gamma_G, gamma_Q = _factor("fundamental", "gamma_g"), _factor("fundamental", "gamma_q")
    slips = {
        "psi_forgotten": gamma_G * permanent + gamma_Q * (imposed + snow),
        "accompanying_forgotten": gamma_G * permanent + gamma_Q * max(imposed, snow),
        "characteristic_for_design": column["E_characteristic"],
    }
    return Solution(column, column["E_d"], slips)


@exercise(
    "roof-uplift",
    self_weight=(0.4, 0.45, 0.5),
    suction=(0.8, 0.9, 1.0, 1.1),
    snow=(0.52, 0.68, 0.88),
)
def roof_uplift(self_weight: float, suction: float, snow: float) -> Solution:
    roof = _combined(self_weight, "kN/m²", wind=-suction, snow=snow)
    answer, holding = roof["E_equilibrium_min"], _factor("equilibrium", "gamma_g_inf")
    slips = {
        "self_weight_raised": answer + (_factor("fundamental", "gamma_g") - holding) * self_weight,
        "snow_holds_down": answer + snow,
        "characteristic_for_design": roof["E_characteristic_min"],
        "suction_sign": -answer,
    }
    return Solution(roof, answer, slips)
