"""The snow calculator's inputs. Which of them count depends on the edition and the roof's shape."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from calc.inputs.choices import Choice, Flag
from calc.inputs.field import Field, Inputs
from calc.inputs.number import Limits, Number, positive
from calc.rules.snow import drifts, ground, slopes
from calc.rules.snow.ground import has_rule, rule, say
from calc.rules.snow.slopes import GUARD

VALLEYS = ("multi-span", "shed")
_TWO_SLOPES = ("gable", *VALLEYS)
_WITH_EAVES = ("single-pitch", *_TWO_SLOPES)
_HIGHEST_SITE = 3000


def _shapes(inputs: Inputs) -> list[str]:
    solar = ["solar"] if has_rule("solar", inputs.edition) else []
    return [*_WITH_EAVES, "barrel", "step", "wall", *solar]


def _on(*shapes: str) -> Callable[[Inputs], bool]:
    return lambda inputs: inputs[SHAPE] in shapes


def _at_eaves(inputs: Inputs) -> bool:
    return inputs[GUARD] and inputs[SHAPE] in _WITH_EAVES


def _by_zone(inputs: Inputs) -> bool:
    return inputs.get(S_K) is None


def worst_valley_pitch(edition: str) -> float:
    return rule("valley", edition).constants["pitch"].value


def _usual_pitch(inputs: Inputs) -> float | None:
    """A valley has no neutral pitch: a flat one would be the least case."""
    return None if inputs[SHAPE] == "multi-span" else 0


def _example_pitch(inputs: Inputs) -> float:
    return worst_valley_pitch(inputs.edition) if inputs[SHAPE] == "multi-span" else 0


def _altitudes(inputs: Inputs) -> Limits:
    """An s_k from the authority also holds above the formula's reach."""
    limits = ground.altitude_limits(inputs)
    return limits if _by_zone(inputs) else Limits(limits.low, _HIGHEST_SITE)


def _example_altitude(inputs: Inputs) -> float | None:
    return 400 if _by_zone(inputs) else None


S_K = ground.GROUND_LOAD.taking("snow", "snow-high").optional()
ZONE = ground.ZONE.when(_by_zone)
ALTITUDE = Number("altitude", say, "A", "m", _altitudes, example=_example_altitude).optional()
LOWLAND = Flag("lowland", say).when(lambda inputs: has_rule("lowland", inputs.edition))
SHAPE = Choice("shape", say, _shapes, default="single-pitch")
PITCH = Number("pitch", say, "α", "°", Limits(0, 90), default=_usual_pitch, example=_example_pitch)
LEAST_WIDTH = slopes.LEAST_WIDTH.when(
    lambda i: has_rule("wide", i.edition) and i[SHAPE] != "barrel"
)
CANOPY = Flag("canopy", say).when(lambda i: has_rule("canopy", i.edition) and i[SHAPE] == "step")
FIELD_LENGTH = Number("field_length", say, "l_1", "m", positive(ground.LONGEST)).usually(1, 300)
PARAPET = Number("parapet_height", say, "h_p", "m", positive(20)).usually(0.1, 5)

FIELDS: tuple[Field[Any], ...] = (
    *(S_K, ZONE, ALTITUDE, LOWLAND, SHAPE, PITCH, LEAST_WIDTH),
    drifts.PITCH_RIGHT.when(_on(*_TWO_SLOPES)),
    drifts.RIDGE_HEIGHT.when(_on(*VALLEYS)),
    *(field.when(_on("barrel")) for field in (drifts.WIDTH, drifts.RISE)),
    drifts.HEIGHT.when(_on("step", "wall", "solar")),
    *(f.when(_on("step")) for f in (drifts.UPPER_WIDTH, drifts.LOWER_WIDTH, drifts.SLOPE_WIDTH)),
    CANOPY,
    drifts.FACE_AREA.when(_on("wall")),
    FIELD_LENGTH.optional().when(_on("solar")),
    GUARD,
    slopes.GUARD_DISTANCE.when(_at_eaves),
    PARAPET.optional().when(_at_eaves),
)
