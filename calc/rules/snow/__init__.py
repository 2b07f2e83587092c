"""Snow to DIN EN 1991-1-3 with the German annex, or to the withdrawn DIN 1055-5.

Without an `edition`, a rule that both have follows DIN 1055-5.

>>> overhang_load(1.5), round(overhang_load(1.5, edition="de-snow-2019"), 9)
(0.75, 0.3)
"""

from calc.rules.snow.drifts import (
    barrel_coefficient,
    barrel_loaded_width,
    drift_length,
    solar_coefficient,
    step_coefficients,
    valley_coefficient,
    wall_coefficient,
)
from calc.rules.snow.ground import ALTITUDE as ALTITUDE
from calc.rules.snow.ground import EDITION as EDITION
from calc.rules.snow.ground import LONGEST as LONGEST
from calc.rules.snow.ground import ZONE as ZONE
from calc.rules.snow.ground import accidental_ground_load, ground_load
from calc.rules.snow.ground import checked_ground_load as checked_ground_load
from calc.rules.snow.ground import rule as rule
from calc.rules.snow.ground import say as say
from calc.rules.snow.slopes import GUARD as GUARD
from calc.rules.snow.slopes import GUARD_DISTANCE as GUARD_DISTANCE
from calc.rules.snow.slopes import PITCH as PITCH
from calc.rules.snow.slopes import guard_load, overhang_load, roof_load, slope_coefficient
from calc.rules.snow.slopes import lighter_side as lighter_side

__all__ = [
    "accidental_ground_load",
    "barrel_coefficient",
    "barrel_loaded_width",
    "drift_length",
    "ground_load",
    "guard_load",
    "overhang_load",
    "roof_load",
    "slope_coefficient",
    "solar_coefficient",
    "step_coefficients",
    "valley_coefficient",
    "wall_coefficient",
]
