"""Snow on a pitched roof, free to slide and held back."""

from __future__ import annotations

from calc.exercises.model import CM_PER_M, Solution, exercise, run, step
from calc.working.formula import cosine
from calc.working.quantities import given

_EDITION = "de-snow-2019"


# The altitudes stay away from where each zone's formula meets its minimum.
@exercise(
    "roof-snow",
    zone=("1", "2", "3"),
    altitude=(80, 120, 160, 200, 500, 560, 620, 700, 780),
    pitch=(33, 36, 39, 42, 45),
)
def roof_snow(zone: str, altitude: float, pitch: float) -> Solution:
    roof = run("snow", edition=_EDITION, zone=zone, altitude=altitude, pitch=pitch)
    by_formula, minimum = (roof["s_k"].formula or roof["s_k"]).operands
    is_low = by_formula < minimum
    slips = {
        "shape_coefficient_forgotten": roof["s_k"],
        "pitch_ignored": roof.but(pitch=0)["s"],
        "snow_minimum_ignored": roof["mu_1"] * by_formula if is_low else None,
        "snow_minimum_only": None if is_low else roof["mu_1"] * minimum,
    }
    return Solution(roof, roof["s"], slips)


@exercise(
    "rafter-snow",
    zone=("2", "2a", "3"),
    altitude=(450, 520, 600, 680, 750),
    pitch=(36, 39, 42, 45, 48),
    spacing=(70, 75, 80, 90),
)
def rafter_snow(zone: str, altitude: float, pitch: float, spacing: float) -> Solution:
    roof = run("snow", edition=_EDITION, zone=zone, altitude=altitude, pitch=pitch, guard=True)
    width = given("e", spacing / CM_PER_M)
    answer = step("p_k", roof["s"] * width, "kN/m", "line_load")
    main_zone = zone.removesuffix("a")
    slips = {
        "guard_ignored": roof.but(guard=False)["s"] * width,
        "shape_coefficient_forgotten": roof["s_k"] * width,
        "zone_a_ignored": roof.but(zone=main_zone)["s"] * width if zone != main_zone else None,
        "along_the_slope": answer * cosine(pitch),
        "width_forgotten": roof["s"],
        "cm_for_m": answer * CM_PER_M,
    }
    return Solution(roof, answer, slips)
