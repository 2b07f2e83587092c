"""Floors that do not spread load: the joist, and the beam beneath it."""

from __future__ import annotations

from calc.exercises.model import CM_PER_M, Solution, exercise, run, step
from calc.rules.floors import imposed_load
from calc.working.formula import largest, squared
from calc.working.quantities import given


@exercise("joist-moment", span=(3.2, 3.6, 4.0, 4.2, 4.5, 4.8), spacing=(50, 60, 62.5, 70, 80))
def joist_moment(span: float, spacing: float) -> Solution:
    floor = run("imposed-load", use="de-6-1de-a3")
    length, width = given("l", span), given("e", spacing / CM_PER_M)
    spread = step("M_q", floor["q_k"] * width * squared(length) / 8, "kNm", "moment_q")
    single = step("M_Q", floor["Q_k"] * length / 4, "kNm", "moment_Q")
    slips = {
        "a2_for_joists": spread / floor["q_k"] * imposed_load("A2"),
        "point_load_added": spread + single,
        "point_load_only": single,
        "width_forgotten": spread / width,
        "cm_for_m": spread * CM_PER_M,
    }
    return Solution(floor, step("M_k", largest(spread, single), "kNm", "moment"), slips)


@exercise("beam-under-joists", left=(3.0, 3.4, 3.8, 4.2), right=(3.2, 3.6, 4.0, 4.4, 4.8))
def beam_under_joists(left: float, right: float) -> Solution:
    span = 4
    width = step("e", (given("l_1", left) + given("l_2", right)) / 2, "m", "load_width")
    beam = run("reduction", category="A3", relief=True, area=round(width * span, 2))
    answer = step("p_k", beam["q_k"] * width, "kN/m", "line_load")
    relief = imposed_load("A3") - beam["q_k"]
    slips = {
        "relief_unused": imposed_load("A3") * width,
        "relief_twice": (beam["q_k"] - relief) * width,
        "whole_spans": answer * 2,
        "width_forgotten": beam["q_k"],
    }
    return Solution(beam, answer, slips)
