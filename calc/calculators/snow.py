"""Snow on a roof, to DIN EN 1991-1-3 with the German annex or to DIN 1055-5."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from calc.calculators._snow_fields import ALTITUDE, FIELDS, LEAST_WIDTH, LOWLAND, S_K, SHAPE, ZONE
from calc.calculators._snow_shapes import SHAPES, Roof
from calc.definition import Calculator
from calc.inputs.field import Inputs
from calc.rules import combination
from calc.rules.load_actions import all_acting
from calc.rules.own_values import own_alone
from calc.rules.snow import ground
from calc.rules.snow.ground import has_rule, rule, say
from calc.working.formula import exceeds
from calc.working.outcome import Outcome
from calc.working.quantities import Named, Quantity, derive, for_display, from_constant, given
from calc.working.result import Note, caution, info, quote, warning

_LOWLAND_ZONES = ("1", "2")
_ACCIDENTAL = {"s": "s_A", "s_right": "s_A,r", "s_max": "s_A,max", "s_parapet": "s_A,p"}


def compute(inputs: Inputs) -> Outcome:
    edition, own = inputs.edition, inputs.get(S_K)
    if own is None:
        s_k = ground.ground_load(inputs[ZONE], inputs[ALTITUDE], edition)
    else:
        s_k = own_alone("s_k", own, "kN/m²", say("s_k"))
    roof = Roof(inputs, s_k)
    outcome = SHAPES[inputs[SHAPE]](roof)
    results = {"s_k": s_k, **outcome.results}
    kind, notes = _kind(inputs, s_k)
    all_acting(results, kind)
    if inputs.get(LOWLAND):
        results |= _accidental(roof, results)
    notes += [*outcome.notes, *_notes(inputs, s_k, results), quote(rule("roof", edition))]
    return outcome._replace(results=results, notes=notes)


def _kind(inputs: Inputs, s_k: Quantity) -> tuple[str, list[Note]]:
    """ψ goes by the altitude. Without one, a light s_k shows that the site is low."""
    altitude = inputs.get(ALTITUDE)
    if altitude is not None:
        return combination.snow_kind(altitude), []
    limit = from_constant(combination.kinds(combination.GERMAN)["snow"], "altitude")
    if s_k <= ground.ground_load("1", float(limit), inputs.edition):
        return "snow", []
    return "snow-high", [caution(say("altitude_unknown", limit=limit.text))]


def _accidental(roof: Roof, results: Mapping[str, Named]) -> dict[str, Named]:
    """The shape coefficients are those of the ordinary case, but for the cap at a step."""
    if roof.inputs.get(ZONE) not in (None, *_LOWLAND_ZONES):
        raise roof.inputs.refuse(LOWLAND, say("not_lowland"))
    s_Ad = ground.accidental_ground_load(roof.s_k, roof.edition)
    clause = rule("lowland", roof.edition)
    step = roof.step_coefficients(accidental=True) if "mu_4" in results else None
    loads: dict[str, Named] = {"s_Ad": s_Ad}
    for name, symbol in _ACCIDENTAL.items():
        if isinstance(load := results.get(name), Quantity):
            mu = given("μ", for_display(float(load) / float(roof.s_k)))
            if name == "s_max" and step and step.mu_4 > mu:
                mu = step.mu_4
            label = say(f"{name}_accidental")
            loads[f"{name}_accidental"] = derive(
                symbol, mu * s_Ad, "kN/m²", label, clause, decimals=2, action="accidental"
            )
    return loads


def _notes(inputs: Inputs, s_k: Quantity, results: Mapping[str, Named]) -> Iterator[Note]:
    edition = inputs.edition
    zones = rule("ground", edition)
    if inputs.get(S_K) is not None:
        least = from_constant(zones, "minimum_1")
        if exceeds(least, s_k):
            yield warning(say("below_every_zone", least=least.text), zones)
        elif not has_rule("lowland", edition):
            yield caution(say("own_ground_load"), zones)
    if inputs.get(LOWLAND):
        yield caution(say("accidental_apart"), rule("lowland", edition))
        if "mu_4" in results:
            yield caution(rule("step-accidental", edition).text, rule("step-accidental", edition))
    if has_rule("wide", edition) and inputs[SHAPE] != "barrel":
        wide, width = rule("wide", edition), inputs.get(LEAST_WIDTH)
        if width is None:
            yield info(say("width_unknown", width=from_constant(wide, "least_width").text), wide)
        elif width > from_constant(wide, "least_width"):
            yield caution(wide.text, wide)


_AREA_LOADS = (
    *("s", "s_right", "s_max", "s_parapet", "s_k", "s_half", "s_half_right", "s_edge", "s_Ad"),
    *(f"{name}_accidental" for name in _ACCIDENTAL),
)
_COEFFICIENTS = ("mu_1", "mu_1_right", "mu_2", "mu_3", "mu_4", "mu_5", "mu_W", "mu_S", "mu_parapet")

CALCULATOR = Calculator(
    id="snow",
    topic="snow",
    action="snow",
    words=say,
    fields=FIELDS,
    results={
        **dict.fromkeys(_AREA_LOADS, "kN/m²"),
        **dict.fromkeys(_COEFFICIENTS, ""),
        **dict.fromkeys(("l_S", "l_parapet"), "m"),
        **dict.fromkeys(("S_e", "S_e_right", "F_S", "F_S_right"), "kN/m"),
    },
    headline=("s", "s_right", "s_max", "s_parapet", "s_accidental", "s_max_accidental"),
    compute=compute,
    unnamed_edition=ground.EDITION,
)
