"""Snow on the ground, on a plain slope and at its eaves, to the withdrawn DIN 1055-5."""

from __future__ import annotations

import norm_tables
from calc.inputs.choices import Choice, Flag
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number, positive
from calc.texts import phrases
from calc.working.formula import at_least, sine, squared
from calc.working.quantities import Quantity, derive, from_constant, given
from norm_tables import Clause

say = phrases("snow")

# The only edition whose snow loads we hold.
EDITION = "din1055-2006"
LONGEST = 1000
# Some land along the coast lies a few metres below sea level.
_LOWEST_ALTITUDE = -10


def rule(name: str) -> Clause:
    return norm_tables.clause(EDITION, f"snow.{name}")


def _altitudes(_: Inputs) -> Limits:
    return Limits(
        _LOWEST_ALTITUDE, rule("scope").constants["altitude"].value, beyond=say("too_high")
    )


ZONE = Choice("zone", say, ("1", "1a", "2", "2a", "3"), examples=("2",))
ALTITUDE = Number("altitude", say, "A", "m", _altitudes, example=400)
PITCH = Number("pitch", say, "α", "°", Limits(0, 90), default=0)
GUARD = Flag("guard", say)
GUARD_DISTANCE = Number("guard_distance", say, "b", "m", positive(LONGEST)).optional()
_GROUND_LOAD = Number("s_k", say, "s_k", "kN/m²", positive(100))
_ROOF_LOAD = Number("s", say, "s", "kN/m²", Limits(0, 100))


def ground_load(zone: str, altitude: float) -> Quantity:
    """s_k in kN/m² at an altitude in m.

    >>> round(ground_load("2", 620), 9), ground_load("1a", 0)
    (2.16, 0.8125)
    """
    zone, clause = ZONE.check(zone), rule("ground")
    main = zone.removesuffix("a")
    base, growth, minimum = (
        from_constant(clause, f"{name}_{main}") for name in ("base", "growth", "minimum")
    )
    height = (ALTITUDE.check(altitude) + from_constant(clause, "offset")) / from_constant(
        clause, "scale"
    )
    formula = at_least(base + growth * squared(height), minimum)
    symbol = "s_k" if zone == main else f"s_k,{main}"
    load = derive(symbol, formula, base.unit, say("s_k_in", zone=main), base.source, decimals=2)
    if zone == main:
        return load
    raised = from_constant(clause, "raised") * load
    return derive("s_k", raised, base.unit, say("s_k_in", zone=zone), clause, decimals=2)


def slope_coefficient(pitch: float = 0, *, guard: bool = False, symbol: str = "μ_1") -> Quantity:
    """μ_1 for a pitch in degrees. With a `guard`, the snow cannot slide off.

    >>> slope_coefficient(45), slope_coefficient(45, guard=True)
    (0.4, 0.8)
    """
    alpha, clause = PITCH.check(pitch), rule("slope")
    full, low, high = (from_constant(clause, name) for name in ("full", "full_up_to", "none_from"))
    formula: float
    if alpha <= low:
        formula, key = full, "shallow"
    elif guard:
        clause = rule("retained")
        formula, key = from_constant(clause, "minimum"), "retained"
    elif alpha <= high:
        formula, key = full * (high - alpha) / from_constant(clause, "falling_range"), "steep"
    else:
        formula, key = 0, "bare"
    reason = say(f"slope_{key}", pitch=alpha.text, low=low.text, high=high.text)
    return derive(symbol, formula, "", say("mu_1"), clause, reason=reason)


def checked_ground_load(s_k: float) -> Quantity:
    return _GROUND_LOAD.check(s_k)


def roof_load(mu: Quantity, s_k: float, symbol: str = "s", name: str = "s") -> Quantity:
    """μ · s_k in kN/m² of plan area. `name` is the phrase that labels it."""
    ground = checked_ground_load(s_k)
    return derive(
        symbol, mu * ground, ground.unit, say(name), rule("roof"), uses=(ground,), decimals=2
    )


def lighter_side(load: Quantity, pattern: str, symbol: str, name: str) -> Quantity:
    """What stays on the side of a roof that the wind has partly cleared."""
    clause = rule(pattern)
    return derive(
        symbol, from_constant(clause, "share") * load, load.unit, say(name), clause, decimals=2
    )


def overhang_load(s: float, symbol: str = "S_e") -> Quantity:
    """S_e in kN/m at the eaves of a roof that carries s in kN/m².

    >>> overhang_load(1.5)
    0.75
    """
    clause = rule("overhang")
    formula = squared(_ROOF_LOAD.check(s)) / from_constant(clause, "unit_weight", "γ")
    return derive(symbol, formula, "kN/m", say("S_e"), clause, decimals=2)


def guard_load(s_k: float, pitch: float, distance: float, symbol: str = "F_S") -> Quantity:
    """F_S in kN/m on a guard that holds back `distance` metres of roof, measured on plan.

    >>> round(guard_load(1.0, 30, 5), 9)
    2.0
    """
    alpha = PITCH.check(pitch)
    mu = given("μ_1", slope_coefficient(alpha, guard=True))
    formula = mu * checked_ground_load(s_k) * GUARD_DISTANCE.check(distance) * sine(alpha)
    return derive(symbol, formula, "kN/m", say("F_S"), rule("guard"), decimals=2)
