"""Takes area loads to a joist, rafter, purlin or beam, or combines them for a slab."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial

from calc.definition import Calculator
from calc.drawings.beam import member_drawing
from calc.inputs.choices import Flag
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number
from calc.rules import beam, beam_imposed
from calc.rules.beam import MEMBER, PITCH, LineLoad, line_load, resolved, say
from calc.rules.combination import SNOW as SNOW_KINDS
from calc.rules.combination import (
    Variable,
    combinations,
    low_site,
    own_roof_load_apart,
    rules_applied,
    under_symbol,
    unshaped_wind,
)
from calc.rules.floors import EDITION
from calc.working.formula import cosine
from calc.working.outcome import Outcome
from calc.working.quantities import Named, Quantity, acting, derive, given
from calc.working.result import Grid, GridCell, Note, caution, info, warning
from norm_tables import Text

_PARTS = ("line", "across", "along", "support")


def _is_member(inputs: Inputs) -> bool:
    return inputs.get(MEMBER) != "slab"


def _area_load(name: str, symbol: str, low: float, *actions: str) -> Number:
    field = Number(name, say, symbol, "kN/m²", Limits(low, 100))
    return field.usually(0.02, 15).taking(*actions).optional()


WIDTH, FACTOR, SPAN = (field.when(_is_member) for field in (beam.WIDTH, beam.FACTOR, beam.SPAN))
SELF_WEIGHT = Number("self_weight", say, "g_k", "kN/m²", Limits(0, 100), default=0, example=6.5)
SELF_WEIGHT = SELF_WEIGHT.usually(0.05, 30).taking("permanent")
OWN_WEIGHT = Number("own_weight", say, "g_0", "kN/m", Limits(0, 200), default=0)
OWN_WEIGHT = OWN_WEIGHT.usually(0.01, 30).taking("permanent").when(_is_member)
SNOW = _area_load("snow", "s_i", 0, *SNOW_KINDS)
HIGH_SITE = Flag("snow_high", say).when(lambda inputs: inputs.get(SNOW) is not None)
WIND = _area_load("wind", "w_k", -100, "wind")
OTHER_WIND = _area_load("wind_2", "w_k,2", -100, "wind").when(lambda i: i.get(WIND) is not None)


def compute(inputs: Inputs) -> Outcome:
    imposed = beam_imposed.imposed(inputs, _tributary_area(inputs))
    snow = inputs.get(SNOW)
    is_high = inputs.get(HIGH_SITE) or (snow is not None and snow.action == SNOW_KINDS[1])
    entered = {
        "g": ("permanent", inputs[SELF_WEIGHT]),
        "q": (imposed.load.action if imposed.load is not None else "", imposed.load),
        "s": (SNOW_KINDS[bool(is_high)], snow),
        "w": ("wind", inputs.get(WIND)),
        "w2": ("wind", inputs.get(OTHER_WIND)),
    }
    loads = {key: (kind, load) for key, (kind, load) in entered.items() if load is not None}
    outcome = _member(inputs, loads) if _is_member(inputs) else _slab(inputs, loads)
    variables = [Variable(kind, load) for kind, load in (loads[k] for k in "qsw" if k in loads)]
    notes = [*imposed.notes, *outcome.notes, *rules_applied(variables), *_notes(inputs, outcome)]
    notes += _weather_notes(inputs, variables)
    return outcome._replace(results={**imposed.results, **outcome.results}, notes=notes)


def _tributary_area(inputs: Inputs) -> Quantity | None:
    span = inputs.get(SPAN)
    if span is None:
        return None
    # A factor above 1 is no larger floor; one below 1 is a narrower strip.
    area = inputs[WIDTH] * span * inputs[FACTOR] if inputs[FACTOR] < 1 else inputs[WIDTH] * span
    if inputs[PITCH] and inputs[MEMBER] == "purlin":
        area = area * cosine(inputs[PITCH])
    return derive("A", area, "m²", say("area"), None)


def _member(inputs: Inputs, loads: Mapping[str, tuple[str, Quantity]]) -> Outcome:
    pitch, is_purlin = inputs[PITCH], inputs[MEMBER] == "purlin"
    found = {
        key: line_load(
            key,
            load,
            inputs[WIDTH],
            factor=inputs[FACTOR],
            pitch=pitch,
            span=inputs.get(SPAN),
            purlin=is_purlin,
            own_weight=inputs[OWN_WEIGHT] if key == "g" else 0,
            action=kind,
        )
        for key, (kind, load) in loads.items()
    }
    results: dict[str, Named] = {}
    for key, line in found.items():
        for part, value in zip(_PARTS, line, strict=True):
            if value is not None and not (part == "across" and value is line.line):
                results[_result_name(key, part)] = value
    results |= _design("E_d", "kN/m", [line.across for line in found.values()])
    supports = [line.support for line in found.values() if line.support is not None]
    # On a slope, wind and weight reach the support in different directions.
    if supports and not (pitch and "w" in found):
        results |= _design("R_d", "kN", supports)
    draw = partial(member_drawing, found, pitch, inputs.get(SPAN), inputs[WIDTH], is_purlin)
    return Outcome(results, draw=draw, grids=[_grid(found, results)])


def _slab(inputs: Inputs, loads: Mapping[str, tuple[str, Quantity]]) -> Outcome:
    across = []
    for key, (kind, load) in loads.items():
        if inputs[PITCH] and kind != "wind":
            share = resolved(load, inputs[PITCH], on_plan=key != "g")[0]
            across.append(
                derive(f"{key}_⊥", share, "kN/m²", say(f"{key}_across"), None, action=kind)
            )
        else:
            across.append(acting(under_symbol(load.symbol, load), kind))
    return Outcome(_design("p_d", "kN/m²", across))


def _design(name: str, unit: str, loads: list[Quantity]) -> dict[str, Named]:
    """The largest design value, and the smallest where a load works against the self-weight."""
    permanent, *others = loads
    variables = [Variable(load.action, load) for load in others]
    results: dict[str, Named] = {}
    for smallest in (False, True)[: 1 + any(load < 0 for load in others)]:
        governing, *lesser = combinations(permanent, variables, smallest=smallest)
        value = governing.result(unit, lesser, name + ",min" * smallest)
        value.label = say(name + "_min" * smallest)
        results[name + "_min" * smallest] = value
    return results


def _result_name(key: str, part: str) -> str:
    return f"{key.upper() if part == 'support' else key}_{part}"


def _grid(found: Mapping[str, LineLoad], results: Mapping[str, Named]) -> Grid:
    parts = [part for part in _PARTS if _result_name("g", part) in results]
    rows: list[list[GridCell]] = [
        [
            say(f"action_{key}"),
            *(results.get(_result_name(key, p), _absent(line, p)) for p in parts),
        ]
        for key, line in found.items()
    ]
    headings = [say("action"), *(say(f"part_{part}") for part in parts)]
    return Grid(say("by_action"), headings, rows, states_results=True)


def _absent(line: LineLoad, part: str) -> GridCell:
    """Wind acts across the slope as it is."""
    return given("", line.line.plain, line.line.unit) if part == "across" else Text.same("–")


def _notes(inputs: Inputs, outcome: Outcome) -> Iterator[Note]:
    if not inputs[SELF_WEIGHT] and not inputs.get(OWN_WEIGHT):
        yield warning(say("no_self_weight"))
    elif _is_member(inputs) and not inputs[OWN_WEIGHT]:
        yield caution(say("no_own_weight"))
    smallest = outcome.results.get("E_d_min", outcome.results.get("p_d_min"))
    if smallest is not None:
        yield warning(say("uplift")) if float(smallest) < 0 else info(say("no_uplift"))
    if inputs[PITCH]:
        yield info(say(f"sloped_{inputs[MEMBER]}"))
        if "W_support" in outcome.results:
            yield caution(say("wind_support"))
    if "G_support" in outcome.results:
        yield info(say("single_span"))


def _weather_notes(inputs: Inputs, variables: Sequence[Variable]) -> Iterator[Note]:
    kinds, snow = [variable.kind for variable in variables if variable.value], inputs.get(SNOW)
    if "H" in kinds and len(kinds) > 1 and inputs.get(beam_imposed.LOAD) is not None:
        yield own_roof_load_apart()
    # A load from the snow calculator knows its site, and snow that acts alone takes no ψ.
    if snow and not snow.action and "snow" in kinds and {*kinds} - {"snow", "H"}:
        yield low_site()
    yield from unshaped_wind([inputs.get(WIND), inputs.get(OTHER_WIND)])


CALCULATOR = Calculator(
    id="beam",
    topic="combinations",
    action="imposed",
    words=say,
    fields=(
        *(EDITION, MEMBER, WIDTH, FACTOR, SPAN, PITCH, SELF_WEIGHT, OWN_WEIGHT),
        *(*beam_imposed.FIELDS, SNOW, HIGH_SITE, WIND, OTHER_WIND),
    ),
    results={
        **dict.fromkeys(("q_k", "q_k_table", "p_d", "p_d_min"), "kN/m²"),
        "alpha_A": "",
        **{f"{key}_line": "kN/m" for key in ("g", "q", "s", "w", "w2")},
        **{f"{key}_{part}": "kN/m" for key in "gqs" for part in ("across", "along")},
        **{f"{key}_support": "kN" for key in ("G", "Q", "S", "W", "W2")},
        **dict.fromkeys(("E_d", "E_d_min"), "kN/m"),
        **dict.fromkeys(("R_d", "R_d_min"), "kN"),
    },
    headline=("E_d", "E_d_min", "p_d", "p_d_min"),
    compute=compute,
)
