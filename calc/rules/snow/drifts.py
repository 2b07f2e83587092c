"""Snow that gathers in valleys, on barrel roofs, below steps and at walls or panels."""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

from calc.inputs.arguments import check_not_negative
from calc.inputs.number import Limits, Number, positive
from calc.rules.snow.ground import EDITION, LONGEST, checked_ground_load, has_rule, rule, say
from calc.rules.snow.slopes import PITCH, slope_coefficient
from calc.working.formula import Term, at_least, at_most, exceeds, largest, sine, squared
from calc.working.quantities import Quantity, derive, from_constant, given
from norm_tables import Clause

__all__ = [
    "barrel_coefficient",
    "barrel_loaded_width",
    "drift_length",
    "solar_coefficient",
    "step_coefficients",
    "valley_coefficient",
    "wall_coefficient",
]

_HEIGHT = positive(200)
_LENGTH = positive(LONGEST)

PITCH_RIGHT = Number("pitch_right", say, "α_r", "°", Limits(0, 90)).optional()
RIDGE_HEIGHT = Number("ridge_height", say, "h", "m", _HEIGHT).usually(0.1, 15).optional()
WIDTH = Number("width", say, "b", "m", _LENGTH, example=20).usually(2, 100)
RISE = Number("rise", say, "h", "m", _HEIGHT, example=3).usually(0.2, 30)
HEIGHT = Number("height", say, "h", "m", _HEIGHT, example=2).usually(0.1, 20)
UPPER_WIDTH = Number("upper_width", say, "b_1", "m", _LENGTH, example=10).usually(1, 200)
LOWER_WIDTH = Number("lower_width", say, "b_2", "m", _LENGTH, example=8).usually(0.5, 200)
SLOPE_WIDTH = Number("slope_width", say, "b_S", "m", _LENGTH).usually(0.5, 100).optional()
FACE_AREA = Number("face_area", say, "A_W", "m²", positive(100_000)).optional()


class Step(NamedTuple):
    mu_S: Quantity
    mu_W: Quantity
    mu_4: Quantity
    l_S: Quantity


def fixed_coefficient(clause_name: str, constant: str, edition: str = EDITION) -> Quantity:
    """μ_1 of a shape that has one value for its undrifted snow."""
    clause = rule(clause_name, edition)
    reason = say(f"mu_1_{constant}")
    return derive("μ_1", from_constant(clause, constant), "", say("mu_1"), clause, reason=reason)


def valley_coefficient(
    s_k: float,
    pitch: float,
    pitch_right: float | None = None,
    ridge_height: float | None = None,
    *,
    guard: bool = False,
    least_width: float | None = None,
    edition: str = EDITION,
) -> Quantity:
    """μ_2 between two slopes. Without the ridge's height it is not capped by the valley's depth.

    >>> round(valley_coefficient(1.0, 10, 20), 9), valley_coefficient(2.0, 30, ridge_height=0.2)
    (1.2, 1.0)
    """
    check_not_negative(s_k=s_k)
    clause, left = rule("valley", edition), PITCH.check(pitch)
    right = PITCH_RIGHT.check(float(left) if pitch_right is None else pitch_right)
    mean = derive(
        "α_m",
        (left + right) / 2,
        "°",
        say("mean_pitch"),
        rule("valley-pattern", edition),
        decimals=1,
    )
    base, growth, reference, maximum = _constants(clause, "base", "growth", "pitch", "maximum")
    formula = at_most(base + growth * mean / reference, maximum)
    if ridge_height is None:
        return derive("μ_2", formula, "", say("mu_2"), clause, reason=say("valley_uncapped"))
    # The source does not say which slope's μ_1 it means; the larger one is on the safe side.
    on_slope = partial(slope_coefficient, guard=guard, least_width=least_width, edition=edition)
    mu_1 = largest(float(on_slope(left)), float(on_slope(right)))
    depth = _filled(clause, RIDGE_HEIGHT.check(ridge_height), s_k)
    cap = derive(
        "μ_2,max",
        depth + given("μ_1", mu_1),
        "",
        say("valley_cap"),
        clause,
        reason=say("larger_mu_1"),
    )
    return derive("μ_2", at_most(formula, cap), "", say("mu_2"), clause)


def barrel_coefficient(width: float, rise: float, edition: str = EDITION) -> Quantity:
    """μ_3 for a width and a rise in m.

    >>> barrel_coefficient(20, 2), barrel_coefficient(20, 5)
    (1.2, 2.0)
    """
    clause, (b, h) = rule("barrel", edition), _arc(width, rise)
    base, growth, maximum = _constants(clause, "base", "growth", "maximum")
    return derive("μ_3", at_most(base + growth * h / b, maximum), "", say("mu_3"), clause)


def barrel_loaded_width(width: float, rise: float, edition: str = EDITION) -> Quantity:
    """The part of a circular arc, in m on plan, that is shallow enough to hold snow.

    >>> barrel_loaded_width(20, 2), round(barrel_loaded_width(20, 10), 2)
    (20.0, 17.32)
    """
    clause, (b, h) = rule("barrel", edition), _arc(width, rise)
    radius = derive("r", squared(b) / (8 * h) + h / 2, "m", say("radius"), None)
    chord = 2 * radius * sine(from_constant(clause, "steepest"))
    if chord >= b:
        return derive("l_S", b, "m", say("l_S"), clause, reason=say("all_loaded"), uses=(radius,))
    return derive("l_S", chord, "m", say("l_S"), clause, reason=say("flanks_bare"))


def drift_length(height: float, edition: str = EDITION) -> Quantity:
    """l_S in m at a step or wall.

    >>> drift_length(1), drift_length(4), drift_length(9)
    (5.0, 8.0, 15.0)
    """
    clause = rule("wedge", edition)
    formula = _within(from_constant(clause, "factor") * HEIGHT.check(height), clause)
    return derive("l_S", formula, "m", say("l_S"), clause)


def step_coefficients(
    s_k: float,
    height: float,
    upper_width: float,
    lower_width: float,
    pitch: float = 0,
    slope_width: float | None = None,
    *,
    guard: bool = False,
    canopy: bool = False,
    accidental: bool = False,
    edition: str = EDITION,
) -> Step | None:
    """The drift below a step, or None if the step is too low to gather one.

    `pitch`, `slope_width` and `guard` describe the upper roof's slope that falls towards the step.

    >>> step_coefficients(1.0, 3, 10, 8).mu_4
    3.0
    """
    clause, h = rule("step", edition), HEIGHT.check(height)
    b_1, b_2 = UPPER_WIDTH.check(upper_width), LOWER_WIDTH.check(lower_width)
    slope = b_1 if slope_width is None else SLOPE_WIDTH.check(slope_width)
    if exceeds(slope, b_1):
        raise SLOPE_WIDTH.refuse(say("slope_too_wide", width=b_1.text))
    if h <= clause.constants["least_height"].value and not is_disputed(h, edition):
        return None
    l_S = drift_length(h, edition)
    mu_S = _sliding(PITCH.check(pitch), slope, l_S, guard, edition)
    blown = (b_1 + b_2) / (from_constant(clause, "height_factor") * h)
    mu_W = derive("μ_W", at_most(blown, _filled(clause, h, s_k) - mu_S), "", say("mu_W"), clause)
    floor = rule("alpine", edition) if is_alpine(s_k, edition) else clause
    cap = rule("step-accidental", edition) if accidental else _step_cap(b_2, canopy, edition)
    formula = at_least(mu_W + mu_S, from_constant(floor, "minimum"))
    formula = at_most(formula, from_constant(cap, "maximum"))
    mu_4 = derive("μ_4,A" if accidental else "μ_4", formula, "", say("mu_4"), cap)
    return Step(mu_S, mu_W, mu_4, l_S)


def is_disputed(height: float, edition: str) -> bool:
    """Whether the source's figure asks for a drift at this step, although its text does not."""
    in_figure = rule("step", edition).constants.get("least_height_in_figure")
    return in_figure is not None and float(height) == in_figure.value


def is_alpine(s_k: float, edition: str) -> bool:
    if not has_rule("alpine", edition):
        return False
    return not exceeds(rule("alpine", edition).constants["least_load"].value, s_k)


def _step_cap(depth: Quantity, canopy: bool, edition: str) -> Clause:
    if not canopy:
        return rule("step", edition)
    clause = rule("canopy", edition)
    if exceeds(depth, deepest := from_constant(clause, "depth")):
        raise LOWER_WIDTH.refuse(say("canopy_too_deep", depth=deepest.text))
    return clause


def cut_off_load(
    s: Quantity, s_max: Quantity, l_S: Quantity, lower_width: float, edition: str = EDITION
) -> Quantity:
    """The load at the edge of a lower roof that is shorter than the drift."""
    formula = s_max - (s_max - s) * LOWER_WIDTH.check(lower_width) / l_S
    return derive("s_R", formula, s.unit, say("s_edge"), rule("wedge", edition), decimals=2)


def wall_coefficient(
    s_k: float, height: float, face_area: float | None = None, edition: str = EDITION
) -> Quantity | None:
    """μ_2 at a wall or upstand, or None if it is too small. An unknown face counts as large.

    >>> wall_coefficient(1.0, 0.6), wall_coefficient(1.0, 0.5, face_area=0.9)
    (1.2, None)
    """
    check_not_negative(s_k=s_k)
    clause, h = rule("wall", edition), HEIGHT.check(height)
    least_height, least_face = _constants(clause, "least_height", "least_face")
    if face_area is not None and FACE_AREA.check(face_area) < least_face and h <= least_height:
        return None
    return derive("μ_2", _within(_filled(clause, h, s_k), clause), "", say("mu_2"), clause)


def solar_coefficient(
    s_k: float, height: float, mu_roof: float, edition: str = "de-snow-2019"
) -> Quantity:
    """μ_5 among rows of raised panels of a height in m, on a roof whose own μ is `mu_roof`.

    >>> [solar_coefficient(1.0, height, 0.8) for height in (0.3, 0.45, 0.5, 0.6)]
    [0.8, 0.9, 1.0, 1.1]
    """
    check_not_negative(s_k=s_k, mu_roof=mu_roof)
    clause, h = rule("solar", edition), HEIGHT.check(height)
    low, raised, maximum = _constants(clause, "low_height", "raised", "maximum")
    formula = raised if h > low else at_least(at_most(_filled(clause, h, s_k), maximum), mu_roof)
    return derive("μ_5", formula, "", say("mu_5"), clause)


def _sliding(
    pitch: Quantity, slope: Quantity, l_S: Quantity, guard: bool, edition: str
) -> Quantity:
    clause = rule("step", edition)
    limit, share = _constants(clause, "sliding_from", "sliding_share")
    if pitch <= limit:
        return derive("μ_S", 0, "", say("mu_S"), clause, reason=say("no_sliding", limit=limit.text))
    upper = slope_coefficient(pitch, guard=guard, symbol="μ_1,o", edition=edition)
    # A triangle's peak is twice its mean.
    formula = 2 * (float(share) / 100 * upper * slope) / l_S
    return derive("μ_S", formula, "", say("mu_S"), clause, reason=say("sliding", share=share.text))


def _arc(width: float, rise: float) -> tuple[Quantity, Quantity]:
    b, h = WIDTH.check(width), RISE.check(rise)
    if exceeds(h, b / 2):
        raise RISE.refuse(say("more_than_semicircle", half=float(b) / 2))
    return b, h


def _filled(clause: Clause, height: Quantity, s_k: float) -> Term:
    """The coefficient of snow that lies as deep as `height`."""
    return from_constant(clause, "unit_weight", "γ") * height / checked_ground_load(s_k)


def _within(formula: float, clause: Clause) -> Term:
    minimum, maximum = _constants(clause, "minimum", "maximum")
    return at_most(at_least(formula, minimum), maximum)


def _constants(clause: Clause, *names: str) -> list[Quantity]:
    return [from_constant(clause, name) for name in names]
