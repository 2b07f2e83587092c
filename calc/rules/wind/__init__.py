"""Wind to EN 1991-1-4 with the German annex of 2010, from secondary sources. Plus is pressure.

>>> q_p = peak_pressure("2", "inland", 8)
>>> corner = roof_coefficients("flat")["F"].least
>>> round(surface_pressure(corner, q_p), 9)
-1.17
"""

from calc.rules.wind.coefficients import roof_coefficients, wall_coefficients
from calc.rules.wind.free_walls import free_wall_coefficients, free_wall_zones
from calc.rules.wind.pressure import (
    altitude_factor,
    peak_pressure,
    profile_pressure,
    simplified_pressure,
    surface_pressure,
    temporary_factor,
)
from calc.rules.wind.zones import roof_zones, scale_length, wall_zones, windward_strips

__all__ = [
    "altitude_factor",
    "free_wall_coefficients",
    "free_wall_zones",
    "peak_pressure",
    "profile_pressure",
    "roof_coefficients",
    "roof_zones",
    "scale_length",
    "simplified_pressure",
    "surface_pressure",
    "temporary_factor",
    "wall_coefficients",
    "wall_zones",
    "windward_strips",
]
