"""Snow on a plain slope and at its eaves."""

from __future__ import annotations

from calc.inputs.arguments import check_not_negative
from calc.inputs.choices import Flag
from calc.inputs.number import Limits, Number, positive
from calc.rules.snow.ground import EDITION, LONGEST, checked_ground_load, has_rule, rule, say
from calc.working.formula import at_most, sine, squared
from calc.working.quantities import Quantity, derive, from_constant, given

__all__ = ["guard_load", "overhang_load", "roof_load", "slope_coefficient"]

PITCH = Number("pitch", say, "α", "°", Limits(0, 90), default=0)
LEAST_WIDTH = Number("least_width", say, "B", "m", positive(LONGEST)).usually(2, 400).optional()
GUARD = Flag("guard", say)
GUARD_DISTANCE = (
    Number("guard_distance", say, "b", "m", positive(LONGEST)).usually(0.3, 30).optional()
)
_ROOF_LOAD = Number("s", say, "s", "kN/m²", Limits(0, 100))


def slope_coefficient(
    pitch: float = 0,
    *,
    guard: bool = False,
    symbol: str = "μ_1",
    least_width: float | None = None,
    edition: str = EDITION,
) -> Quantity:
    """μ_1 for a pitch in degrees. With a `guard`, the snow cannot slide off.

    >>> slope_coefficient(45), slope_coefficient(45, guard=True)
    (0.4, 0.8)
    """
    alpha, clause = PITCH.check(pitch), rule("slope", edition)
    if (wide := wide_coefficient(alpha, least_width, symbol, edition)) is not None:
        return wide
    full, low, high = (from_constant(clause, name) for name in ("full", "full_up_to", "none_from"))
    formula: float
    if alpha <= low:
        formula, key = full, "shallow"
    elif guard:
        clause = rule("retained", edition)
        formula, key = from_constant(clause, "minimum"), "retained"
    elif alpha <= high:
        formula, key = full * (high - alpha) / from_constant(clause, "falling_range"), "steep"
    else:
        formula, key = 0, "bare"
    reason = say(f"slope_{key}", pitch=alpha.text, low=low.text, high=high.text)
    return derive(symbol, formula, "", say("mu_1"), clause, reason=reason)


def wide_coefficient(
    pitch: float, least_width: float | None, symbol: str, edition: str
) -> Quantity | None:
    """μ_1 of a roof too wide for the wind to clear it; None for any other."""
    if least_width is None or not has_rule("wide", edition):
        return None
    clause, width = rule("wide", edition), LEAST_WIDTH.check(least_width)
    steepest, least, base, growth, spread, maximum = (
        from_constant(clause, name)
        for name in ("pitch", "least_width", "base", "growth", "range", "maximum")
    )
    if pitch > steepest or width <= least:
        return None
    formula = at_most(base + growth * (width - least) / spread, maximum)
    return derive(symbol, formula, "", say("mu_1"), clause)


def roof_load(
    mu: float, s_k: float, symbol: str = "s", name: str = "s", edition: str = EDITION
) -> Quantity:
    """μ · s_k in kN/m² of plan area. `name` is the phrase that labels it.

    >>> roof_load(0.8, 1.25)
    1.0
    """
    check_not_negative(mu=mu)
    ground = checked_ground_load(s_k)
    return derive(
        symbol,
        mu * ground,
        ground.unit,
        say(name),
        rule("roof", edition),
        uses=(ground,),
        decimals=2,
    )


def lighter_side(
    load: Quantity, pattern: str, symbol: str, name: str, edition: str = EDITION
) -> Quantity:
    """What stays on the side of a roof that the wind has partly cleared."""
    clause = rule(pattern, edition)
    return derive(
        symbol, from_constant(clause, "share") * load, load.unit, say(name), clause, decimals=2
    )


def overhang_load(s: float, symbol: str = "S_e", edition: str = EDITION) -> Quantity:
    """S_e in kN/m at the eaves of a roof that carries s in kN/m².

    >>> overhang_load(1.5)
    0.75
    """
    clause = rule("overhang", edition)
    formula = squared(_ROOF_LOAD.check(s)) / from_constant(clause, "unit_weight", "γ")
    if "factor" in clause.constants:
        formula = from_constant(clause, "factor") * formula
    return derive(symbol, formula, "kN/m", say("S_e"), clause, decimals=2)


def guard_load(
    s_k: float,
    pitch: float,
    distance: float,
    symbol: str = "F_S",
    *,
    least_width: float | None = None,
    edition: str = EDITION,
) -> Quantity:
    """F_S in kN/m on a guard that holds back `distance` metres of roof, measured on plan.

    >>> round(guard_load(1.0, 30, 5), 9)
    2.0
    """
    alpha = PITCH.check(pitch)
    mu = given(
        "μ_1", slope_coefficient(alpha, guard=True, least_width=least_width, edition=edition)
    )
    formula = mu * checked_ground_load(s_k) * GUARD_DISTANCE.check(distance) * sine(alpha)
    return derive(symbol, formula, "kN/m", say("F_S"), rule("guard", edition), decimals=2)
