"""Snow on a roof of any of the shapes in DIN 1055-5."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial

from calc.definition import Calculator
from calc.drawings import snow as drawings
from calc.inputs.choices import Choice
from calc.inputs.field import Inputs
from calc.inputs.number import Number
from calc.rules import snow
from calc.rules import snow_drifts as drifts
from calc.rules.snow import ALTITUDE, GUARD, GUARD_DISTANCE, ZONE, roof_load, rule, say
from calc.working.outcome import Outcome
from calc.working.quantities import Quantity
from calc.working.result import Grid, Note, info, quote, warning

_Loads = dict[str, Quantity]

_VALLEYS = ("multi-span", "shed")
_TWO_SLOPES = ("gable", *_VALLEYS)
_WITH_EAVES = ("single-pitch", *_TWO_SLOPES)

SHAPE = Choice("shape", say, (*_WITH_EAVES, "barrel", "step", "wall"), default="single-pitch")


def _for(field: Number, *shapes: str) -> Number:
    return field.when(lambda inputs: inputs[SHAPE] in shapes)


def compute(inputs: Inputs) -> Outcome:
    s_k = snow.ground_load(inputs[ZONE], inputs[ALTITUDE])
    outcome = _SHAPES[inputs[SHAPE]](inputs, s_k)
    return outcome._replace(
        results={"s_k": s_k, **outcome.results}, notes=[*outcome.notes, quote(rule("roof"))]
    )


def _slope(inputs: Inputs, s_k: Quantity, pitch: Quantity, side: str = "") -> _Loads:
    """One slope's results. Those of the right-hand slope carry an index and a suffix."""
    index, suffix = (",r", f"_{side}") if side else ("", "")
    mu = snow.slope_coefficient(pitch, guard=inputs[GUARD], symbol=f"μ_1{index}")
    s = roof_load(mu, s_k, "s_r" if side else "s", f"s{suffix}")
    loads = {"mu_1": mu, "s": s}
    if side and inputs[SHAPE] == "shed":
        return {name + suffix: load for name, load in loads.items()}
    loads["S_e"] = snow.overhang_load(s, f"S_e{index}")
    if distance := inputs.get(GUARD_DISTANCE):
        loads["F_S"] = snow.guard_load(s_k, pitch, distance, f"F_S{index}")
    return {name + suffix: load for name, load in loads.items()}


def _eaves_notes(inputs: Inputs) -> list[Note]:
    return [quote(rule("overhang")), *([quote(rule("guard"))] if inputs[GUARD] else [])]


def _single_pitch(inputs: Inputs, s_k: Quantity) -> Outcome:
    pitch = inputs[snow.PITCH]
    loads = _slope(inputs, s_k, pitch)
    draw = partial(drawings.single_pitch, loads, pitch, inputs[GUARD])
    return Outcome(loads, _eaves_notes(inputs), draw)


def _two_slopes(inputs: Inputs, s_k: Quantity) -> tuple[_Loads, tuple[Quantity, Quantity]]:
    left, right = inputs[snow.PITCH], inputs.get(drifts.PITCH_RIGHT)
    if right is None and inputs[SHAPE] == "shed":
        right = drifts.PITCH_RIGHT.check(90)
    loads = _slope(inputs, s_k, left)
    if right is None:
        return loads, (left, left)
    return loads | _slope(inputs, s_k, right, "right"), (left, right)


def _gable(inputs: Inputs, s_k: Quantity) -> Outcome:
    loads, pitches = _two_slopes(inputs, s_k)
    left, right = loads["s"], loads.get("s_right", loads["s"])
    half = loads["s_half"] = snow.lighter_side(left, "gable-pattern", "s_h", "s_half")
    if right is not left:
        loads["s_half_right"] = snow.lighter_side(right, "gable-pattern", "s_h,r", "s_half_right")
    cases = [(left, right), (half, right), (left, loads.get("s_half_right", half))]
    grid = Grid(
        say("cases"),
        [say("case"), say("left"), say("right")],
        [(say(f"case_{letter}"), *case) for letter, case in zip("abc", cases, strict=True)],
    )
    draw = partial(drawings.gable, loads, cases, pitches, inputs[GUARD])
    return Outcome(loads, [quote(rule("gable")), *_eaves_notes(inputs)], draw, [grid])


def _valley(inputs: Inputs, s_k: Quantity) -> Outcome:
    loads, pitches = _two_slopes(inputs, s_k)
    height = inputs.get(drifts.RIDGE_HEIGHT)
    right = None if pitches[1] is pitches[0] else pitches[1]
    mu_2 = drifts.valley_coefficient(s_k, pitches[0], right, height, guard=inputs[GUARD])
    loads |= {"mu_2": mu_2, "s_max": _peak(mu_2, s_k)}
    notes = [quote(rule("valley-pattern")), *_eaves_notes(inputs)]
    return Outcome(loads, notes, partial(drawings.valley, loads, pitches, inputs[GUARD]))


def _barrel(inputs: Inputs, s_k: Quantity) -> Outcome:
    width, rise = inputs[drifts.WIDTH], inputs[drifts.RISE]
    loads = _undrifted("barrel-pattern", "uniform", s_k)
    loads["mu_3"] = drifts.barrel_coefficient(width, rise)
    loads["s_max"] = _peak(loads["mu_3"], s_k)
    loads["s_half"] = snow.lighter_side(loads["s_max"], "barrel-pattern", "s_h", "s_half")
    loads["l_S"] = drifts.barrel_loaded_width(width, rise)
    return Outcome(loads, _unused_slope(inputs), partial(drawings.barrel, loads, width, rise))


def _step(inputs: Inputs, s_k: Quantity) -> Outcome:
    height, pitch = inputs[drifts.HEIGHT], inputs[snow.PITCH]
    upper, lower = inputs[drifts.UPPER_WIDTH], inputs[drifts.LOWER_WIDTH]
    slope = inputs.get(drifts.SLOPE_WIDTH)
    step = drifts.step_coefficients(s_k, height, upper, lower, pitch, slope, guard=inputs[GUARD])
    loads = _undrifted("step", "flat", s_k)
    if step:
        loads |= {**step._asdict(), "s_max": _peak(step.mu_4, s_k)}
        if lower < step.l_S:
            loads["s_edge"] = drifts.cut_off_load(loads["s"], loads["s_max"], step.l_S, lower)
    notes = _step_notes(step, inputs) if step else [_no_drift("step")]
    return Outcome(loads, notes, partial(drawings.step, loads, height, (upper, lower), pitch))


def _step_notes(step: drifts.Step, inputs: Inputs) -> list[Note]:
    clause, pitch = rule("step"), inputs[snow.PITCH]
    notes = []
    if pitch > clause.constants["sliding_from"].value:
        notes.append(warning(say("sliding_impact"), clause))
        if snow.slope_coefficient(pitch, guard=inputs[GUARD]) < snow.slope_coefficient():
            notes.append(warning(say("steep_upper_roof")))
    if step.mu_W < 0:
        notes.append(warning(say("negative_wind_share", sliding=step.mu_S.text), clause))
    return notes


def _wall(inputs: Inputs, s_k: Quantity) -> Outcome:
    height = inputs[drifts.HEIGHT]
    mu_2 = drifts.wall_coefficient(s_k, height, inputs.get(drifts.FACE_AREA))
    loads, notes = _undrifted("wall", "flat", s_k), _unused_slope(inputs)
    if mu_2 is None:
        notes.append(_no_drift("wall"))
    else:
        loads |= {"mu_2": mu_2, "l_S": drifts.drift_length(height), "s_max": _peak(mu_2, s_k)}
    return Outcome(loads, notes, partial(drawings.wall, loads, height))


def _undrifted(clause_name: str, constant: str, s_k: Quantity) -> _Loads:
    mu_1 = drifts.fixed_coefficient(clause_name, constant)
    return {"mu_1": mu_1, "s": roof_load(mu_1, s_k)}


def _peak(mu: Quantity, s_k: Quantity) -> Quantity:
    return roof_load(mu, s_k, "s_max", "s_max")


def _no_drift(clause_name: str) -> Note:
    clause = rule(clause_name)
    figures = {name: constant.value for name, constant in clause.constants.items()}
    return info(say(f"no_drift_{clause_name}", **figures), clause)


def _unused_slope(inputs: Inputs) -> list[Note]:
    return [info(say("slope_unused"))] if inputs[snow.PITCH] or inputs[GUARD] else []


_SHAPES: dict[str, Callable[[Inputs, Quantity], Outcome]] = {
    "single-pitch": _single_pitch,
    "gable": _gable,
    "multi-span": _valley,
    "shed": _valley,
    "barrel": _barrel,
    "step": _step,
    "wall": _wall,
}

_AREA_LOADS = ("s", "s_right", "s_max", "s_k", "s_half", "s_half_right", "s_edge")
_COEFFICIENTS = ("mu_1", "mu_1_right", "mu_2", "mu_3", "mu_4", "mu_W", "mu_S")

CALCULATOR = Calculator(
    id="snow",
    topic="snow",
    words=say,
    fields=(
        ZONE,
        ALTITUDE,
        SHAPE,
        snow.PITCH,
        _for(drifts.PITCH_RIGHT, *_TWO_SLOPES),
        _for(drifts.RIDGE_HEIGHT, *_VALLEYS),
        _for(drifts.WIDTH, "barrel"),
        _for(drifts.RISE, "barrel"),
        _for(drifts.HEIGHT, "step", "wall"),
        _for(drifts.UPPER_WIDTH, "step"),
        _for(drifts.LOWER_WIDTH, "step"),
        _for(drifts.SLOPE_WIDTH, "step"),
        _for(drifts.FACE_AREA, "wall"),
        GUARD,
        GUARD_DISTANCE.when(lambda inputs: inputs[GUARD] and inputs[SHAPE] in _WITH_EAVES),
    ),
    results={
        **dict.fromkeys(_AREA_LOADS, "kN/m²"),
        **dict.fromkeys(_COEFFICIENTS, ""),
        "l_S": "m",
        **dict.fromkeys(("S_e", "S_e_right", "F_S", "F_S_right"), "kN/m"),
    },
    headline=("s", "s_right", "s_max"),
    compute=compute,
    edition=snow.EDITION,
)
