"""The snow on each shape of roof."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import partial

from calc.calculators import _snow_fields as fields
from calc.drawings import snow as drawings
from calc.inputs.field import Inputs
from calc.rules.snow import drifts, slopes
from calc.rules.snow.ground import rule, say
from calc.rules.snow.slopes import GUARD, GUARD_DISTANCE
from calc.working.formula import at_least
from calc.working.outcome import Outcome
from calc.working.quantities import Named, Quantity, derive, from_constant
from calc.working.result import Grid, Note, caution, info, quote, warning
from norm_tables import Clause

_Loads = dict[str, Quantity]


class Roof:
    """One case. Each public method gives the outcome for a shape."""

    def __init__(self, inputs: Inputs, s_k: Quantity) -> None:
        self.inputs, self.s_k, self.edition = inputs, s_k, inputs.edition
        self.guard, self.least_width = inputs[GUARD], inputs.get(fields.LEAST_WIDTH)
        pitch = inputs.get(fields.PITCH)
        self.pitch = (
            slopes.PITCH.check(fields.worst_valley_pitch(self.edition)) if pitch is None else pitch
        )

    def single_pitch(self) -> Outcome:
        loads = self._slope(self.pitch)
        draw = partial(drawings.single_pitch, loads, self.pitch, self.guard)
        return self._with_eaves(Outcome(loads, (), draw))

    def gable(self) -> Outcome:
        loads, pitches = self._two_slopes()
        left, right = loads["s"], loads.get("s_right", loads["s"])
        half = loads["s_half"] = self._lighter(left, "gable-pattern", "s_h", "s_half")
        if right is not left:
            loads["s_half_right"] = self._lighter(right, "gable-pattern", "s_h,r", "s_half_right")
        cases = [(left, right), (half, right), (left, loads.get("s_half_right", half))]
        grid = Grid(
            say("cases"),
            [say("case"), say("left"), say("right")],
            [(say(f"case_{letter}"), *case) for letter, case in zip("abc", cases, strict=True)],
        )
        draw = partial(drawings.gable, loads, cases, pitches, self.guard)
        return self._with_eaves(Outcome(loads, [quote(self._rule("gable"))], draw, [grid]))

    def valley(self) -> Outcome:
        loads, pitches = self._two_slopes()
        right = None if pitches[1] is pitches[0] else pitches[1]
        height = self.inputs.get(drifts.RIDGE_HEIGHT)
        loads["mu_2"] = drifts.valley_coefficient(
            *(self.s_k, pitches[0], right, height),
            guard=self.guard,
            least_width=self.least_width,
            edition=self.edition,
        )
        loads["s_max"] = self._peak(loads["mu_2"], loads)
        notes = [quote(self._rule("valley-pattern"))]
        if self.inputs.get(fields.PITCH) is None:
            notes.append(warning(say("valley_pitch_assumed", pitch=self.pitch.text)))
        elif not any(pitches):
            notes.append(warning(say("valley_flat"), self._rule("valley")))
        draw = partial(drawings.valley, loads, pitches, self.guard)
        return self._with_eaves(Outcome(loads, notes, draw))

    def barrel(self) -> Outcome:
        width, rise = self.inputs[drifts.WIDTH], self.inputs[drifts.RISE]
        loads = self._undrifted("barrel-pattern", "uniform")
        loads["mu_3"] = drifts.barrel_coefficient(width, rise, self.edition)
        loads["s_max"] = self._load(loads["mu_3"], "s_max", "s_max")
        loads["s_half"] = self._lighter(loads["s_max"], "barrel-pattern", "s_h", "s_half")
        loads["l_S"] = drifts.barrel_loaded_width(width, rise, self.edition)
        return Outcome(loads, self._unused_slope(), partial(drawings.barrel, loads, width, rise))

    def step(self) -> Outcome:
        height = self.inputs[drifts.HEIGHT]
        lower = self.inputs[drifts.LOWER_WIDTH]
        widths = self.inputs[drifts.UPPER_WIDTH], lower
        step, loads = self.step_coefficients(), self._undrifted("step", "flat")
        if step:
            loads |= {**step._asdict(), "s_max": self._peak(step.mu_4, loads)}
            if lower < step.l_S:
                edge = drifts.cut_off_load(
                    loads["s"], loads["s_max"], step.l_S, lower, self.edition
                )
                loads["s_edge"] = edge
        notes = list(self._step_notes(step)) if step else [self._no_drift("step")]
        return Outcome(loads, notes, partial(drawings.step, loads, height, widths, self.pitch))

    def step_coefficients(self, *, accidental: bool = False) -> drifts.Step | None:
        sizes = (self.inputs[f] for f in (drifts.HEIGHT, drifts.UPPER_WIDTH, drifts.LOWER_WIDTH))
        height, upper, lower = sizes
        return drifts.step_coefficients(
            *(self.s_k, height, upper, lower, self.pitch, self.inputs.get(drifts.SLOPE_WIDTH)),
            guard=self.guard,
            canopy=bool(self.inputs.get(fields.CANOPY)),
            accidental=accidental,
            edition=self.edition,
        )

    def wall(self) -> Outcome:
        height, face = self.inputs[drifts.HEIGHT], self.inputs.get(drifts.FACE_AREA)
        mu_2 = drifts.wall_coefficient(self.s_k, height, face, self.edition)
        loads, notes = self._undrifted("wall", "flat"), self._unused_slope()
        if mu_2 is None:
            notes.append(self._no_drift("wall"))
        else:
            loads |= {"mu_2": mu_2, "l_S": drifts.drift_length(height, self.edition)}
            loads["s_max"] = self._peak(mu_2, loads)
        return Outcome(loads, notes, partial(drawings.wall, loads, height))

    def solar(self) -> Outcome:
        clause, height = self._rule("solar"), self.inputs[drifts.HEIGHT]
        if self.pitch > (steepest := from_constant(clause, "pitch")):
            raise self.inputs.refuse(fields.PITCH, say("solar_too_steep", pitch=steepest.text))
        loads = self._undrifted("slope", "full")
        loads["mu_5"] = drifts.solar_coefficient(self.s_k, height, loads["mu_1"], self.edition)
        loads["s_max"] = self._load(loads["mu_5"], "s_max", "s_max")
        if length := self.inputs.get(fields.FIELD_LENGTH):
            reach = length + from_constant(clause, "reach") * height
            loads["l_S"] = derive("l_S", reach, "m", say("l_S"), clause)
        notes = [caution(clause.text, clause), *([warning(say("parapet_apart"))] * self.guard)]
        return Outcome(loads, notes, partial(drawings.solar, loads, height))

    def _slope(self, pitch: Quantity, side: str = "") -> _Loads:
        """One slope's results. Those of the right-hand slope carry an index and a suffix."""
        index, suffix = (",r", f"_{side}") if side else ("", "")
        width, edition = self.least_width, self.edition
        mu = slopes.slope_coefficient(
            pitch, guard=self.guard, symbol=f"μ_1{index}", least_width=width, edition=edition
        )
        loads = {"mu_1": mu, "s": self._load(mu, "s_r" if side else "s", f"s{suffix}")}
        if not (side and self.inputs[fields.SHAPE] == "shed"):
            loads["S_e"] = slopes.overhang_load(loads["s"], f"S_e{index}", edition)
            if distance := self.inputs.get(GUARD_DISTANCE):
                loads["F_S"] = slopes.guard_load(
                    self.s_k, pitch, distance, f"F_S{index}", least_width=width, edition=edition
                )
        return {name + suffix: load for name, load in loads.items()}

    def _two_slopes(self) -> tuple[_Loads, tuple[Quantity, Quantity]]:
        left, right = self.pitch, self.inputs.get(drifts.PITCH_RIGHT)
        if right is None and self.inputs[fields.SHAPE] == "shed":
            right = drifts.PITCH_RIGHT.check(90)
        if right is None:
            return self._slope(left), (left, left)
        return self._slope(left) | self._slope(right, "right"), (left, right)

    def _with_eaves(self, outcome: Outcome) -> Outcome:
        """Snow drifts against a parapet, which the same tick as a guard stands for."""
        results, notes = dict(outcome.results), [*outcome.notes, quote(self._rule("overhang"))]
        wall = self._rule("wall")
        if height := self.inputs.get(fields.PARAPET):
            mu = drifts.wall_coefficient(self.s_k, height, None, self.edition)
            assert mu is not None
            results["mu_parapet"] = mu
            results["s_parapet"] = self._peak(mu, results, "s_p", "s_parapet")
            results["l_parapet"] = drifts.drift_length(height, self.edition)
        elif self.guard:
            most = self._load(from_constant(wall, "maximum"), "s_p", "s_parapet")
            notes.append(warning(say("parapet_drift", most=most.text), wall))
        if self.guard:
            notes.append(quote(self._rule("guard")))
        if "F_S" in results and not self.pitch:
            notes.append(warning(say("guard_without_pitch")))
        return outcome._replace(results=results, notes=notes)

    def _step_notes(self, step: drifts.Step) -> Iterator[Note]:
        clause = self._rule("step")
        if drifts.is_disputed(self.inputs[drifts.HEIGHT], self.edition):
            said = say("step_disputed", height=self.inputs[drifts.HEIGHT].text)
            yield warning(said, clause)._replace(kind="disagreement")
        if self.pitch > clause.constants["sliding_from"].value:
            yield warning(say("sliding_impact"), clause)
            if slopes.slope_coefficient(self.pitch, guard=self.guard) < slopes.slope_coefficient():
                yield warning(say("steep_upper_roof"))
        elif not self.pitch:
            yield caution(say("upper_roof_flat"))
        if step.mu_W < 0:
            yield warning(say("negative_wind_share", sliding=step.mu_S.text), clause)
        if drifts.is_alpine(self.s_k, self.edition):
            yield caution(self._rule("alpine").text, self._rule("alpine"))

    def _undrifted(self, clause_name: str, constant: str) -> _Loads:
        mu_1 = slopes.wide_coefficient(0, self.least_width, "μ_1", self.edition)
        mu_1 = mu_1 or drifts.fixed_coefficient(clause_name, constant, self.edition)
        return {"mu_1": mu_1, "s": self._load(mu_1, "s", "s")}

    def _peak(
        self, mu: Quantity, loads: Mapping[str, Named], symbol: str = "s_max", name: str = "s_max"
    ) -> Quantity:
        """On a wide roof the plain snow may be deeper than the least drift."""
        plain = (loads.get(key) for key in ("mu_1", "mu_1_right"))
        mu_1 = max(each for each in plain if isinstance(each, Quantity))
        is_lower = self.least_width is not None and mu < mu_1
        return self._load(at_least(mu, mu_1) if is_lower else mu, symbol, name)

    def _load(self, mu: float, symbol: str, name: str) -> Quantity:
        return slopes.roof_load(mu, self.s_k, symbol, name, self.edition)

    def _lighter(self, load: Quantity, pattern: str, symbol: str, name: str) -> Quantity:
        return slopes.lighter_side(load, pattern, symbol, name, self.edition)

    def _no_drift(self, clause_name: str) -> Note:
        clause = self._rule(clause_name)
        figures = {name: constant.value for name, constant in clause.constants.items()}
        return info(say(f"no_drift_{clause_name}", **figures), clause)

    def _unused_slope(self) -> list[Note]:
        return [info(say("slope_unused"))] if self.pitch or self.guard else []

    def _rule(self, name: str) -> Clause:
        return rule(name, self.edition)


SHAPES: dict[str, Callable[[Roof], Outcome]] = {
    "single-pitch": Roof.single_pitch,
    "gable": Roof.gable,
    "multi-span": Roof.valley,
    "shed": Roof.valley,
    "barrel": Roof.barrel,
    "step": Roof.step,
    "wall": Roof.wall,
    "solar": Roof.solar,
}
