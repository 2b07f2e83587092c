"""Forklifts and helicopters."""

from __future__ import annotations

import norm_tables
from calc.exercises.model import Solution, exercise, run
from calc.rules.vehicles import load_per_tonne

TRUCKS = ("FL1", "FL2", "FL3", "FL4", "FL5", "FL6")


@exercise("forklift-axle", truck=TRUCKS, cover=(0.5, 0.6, 0.8, 1.0, 1.2, 1.5, 2.0))
def forklift_axle(truck: str, cover: float) -> Solution:
    forklift = run("forklift", truck=truck, cover=cover)
    cells = norm_tables.table("en-6-5").by_code(truck).cells
    gross = sum(cells[key].value or 0 for key in ("own_weight", "lifting_load"))
    slips = {
        "dynamic_factor_forgotten": forklift["Q_k"],
        "wheel_for_axle": forklift["wheel_dyn"],
        "axle_doubled": forklift["Q_dyn"] * 2,
        "cover_ignored": forklift.but(cover=0)["Q_dyn"],
        "gross_for_axle": forklift["phi"] * gross,
    }
    return Solution(forklift, forklift["Q_dyn"], slips)


@exercise("forklift-braking", truck=TRUCKS)
def forklift_braking(truck: str) -> Solution:
    forklift = run("forklift", truck=truck)
    slips = {
        "dynamic_factor_on_braking": forklift["phi"] * forklift["H"],
        "wheel_for_axle": forklift["H"] / 2,
        "share_forgotten": forklift["Q_k"],
    }
    return Solution(forklift, forklift["H"], slips)


@exercise("helipad", mass=(2.2, 2.5, 2.8, 3.2, 3.7, 4.3, 5.4, 6.4, 7.0, 8.6, 9.2, 11.0))
def helipad(mass: float) -> Solution:
    pad = run("helicopter", mass=mass)
    slips = {
        "dynamic_factor_forgotten": pad["Q_k"],
        "own_mass_for_class": pad["phi"] * mass * load_per_tonne(pad.result.edition),
        "wheel_for_helicopter": pad["Q_dyn"] / 2,
    }
    return Solution(pad, pad["Q_dyn"], slips)
