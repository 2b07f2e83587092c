"""Wind on the walls and the roof of a rectangular building."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from itertools import product

from calc.definition import Calculator
from calc.drawings import wind as drawings
from calc.drawings import wind_profile
from calc.inputs.choices import Choice, Flag
from calc.inputs.field import Inputs
from calc.inputs.number import Number
from calc.rules.wind import fields
from calc.rules.wind.building import Building, Loading, ZoneLoad, loading
from calc.rules.wind.coefficients import counts_as_flat, eaves_rows
from calc.rules.wind.fields import EAVES, HEIGHT, LOADED_AREA, PITCH, ROOF, rule, say
from calc.rules.wind.interpolation import ends, position
from calc.rules.wind.site import site_of
from calc.working.formula import exceeds
from calc.working.outcome import Outcome, Section
from calc.working.quantities import Quantity, derive, for_display, given
from calc.working.result import Grid, GridCell, Note, caution, info, quote, warning
from norm_tables import Row, Text
from norm_tables.text import join

DIRECTION = Choice("direction", say, ("0", "90", "180", "all"), default="0")
INTERNAL = Flag("internal", say)
_LEEWARD = ("I", "J")


def compute(inputs: Inputs) -> Outcome:
    if inputs.get(fields.WIDTH) is None and inputs.get(fields.DEPTH) is None:
        return _pressure_only(inputs)
    building, everywhere = _building(inputs), inputs[DIRECTION] == "all"
    site = site_of(inputs, building.top)
    q_p = site.pressure(building.top)
    load = partial(
        loading,
        site=site,
        q_p=q_p,
        area=inputs[LOADED_AREA],
        internal=inputs[INTERNAL],
        in_strips=site.method == "profile" and not everywhere,
    )
    directions = ("0", "90", "180") if building.roof == "single-pitch" else ("0", "90")
    cases = [load(building.turned(each)) for each in directions] if everywhere else [load(building)]
    walls, roof = _worst([case.walls for case in cases]), _worst([case.roof for case in cases])

    results = {
        "q_p": q_p,
        "w_roof_min": min(zone.w_min for zone in roof.values()),
        "w_roof_max": max(zone.w_max for zone in roof.values()),
        **({} if everywhere else {"e": cases[0].e}),
    }
    for zone, found in (walls | roof).items():
        results |= {f"{name}.{zone}": value for name, value in found._asdict().items()}
    sections = [Section(say("section_site"), [q_p])]
    sections += [_section(case, walls | roof) for case in cases]
    notes = [*site.notes(), *_notes(inputs, building, roof), *_eaves_notes(building, site.edition)]
    grids = [_grid(cases, walls | roof, inputs), *_gable_cases(cases[0], q_p)]
    return Outcome(results, notes, partial(drawings.building, cases, site, q_p), grids, sections)


def _pressure_only(inputs: Inputs) -> Outcome:
    top = _top(inputs)
    site = site_of(inputs, top)
    q_p = site.pressure(top)
    notes = [info(say("pressure_only")), *site.notes()]
    return Outcome({"q_p": q_p}, notes, lambda lang: [wind_profile.draw(site, top, q_p, lang)])


def _top(inputs: Inputs) -> Quantity:
    if inputs.get(EAVES) != "parapet":
        return inputs[HEIGHT]
    height = inputs[HEIGHT] + inputs[fields.PARAPET_HEIGHT]
    return derive("z_e", height, "m", say("z_e"), rule("flat", inputs.edition), decimals=2)


def _building(inputs: Inputs) -> Building:
    h, roof, eaves = inputs[HEIGHT], inputs[ROOF], inputs.get(EAVES) or "sharp"
    pitch = 0 if roof == "flat" else inputs[PITCH]
    measure: float = 0
    if eaves == "parapet":
        parapet = inputs[fields.PARAPET_HEIGHT]
        measure = derive("h_p/h", parapet / h, "", say("eaves_measure"), None)
    elif eaves == "curved":
        measure = derive("r/h", inputs[fields.EAVES_RADIUS] / h, "", say("eaves_measure"), None)
    elif eaves == "mansard":
        measure = inputs[fields.MANSARD_ANGLE]
    roof = "flat" if counts_as_flat(roof, pitch, inputs.edition) else roof
    width, depth = inputs[fields.WIDTH], inputs[fields.DEPTH]
    return Building(h, _top(inputs), width, depth, roof, pitch, eaves, measure, inputs[DIRECTION])


def _worst(cases: Sequence[Mapping[str, ZoneLoad]]) -> dict[str, ZoneLoad]:
    worst = {}
    for zone in sorted({zone for case in cases for zone in case}):
        loads = [case[zone] for case in cases if zone in case]
        low = min(loads, key=lambda load: load.w_min)
        high = max(loads, key=lambda load: load.w_max)
        worst[zone] = ZoneLoad(low.c_min, high.c_max, low.w_min, high.w_max)
    return worst


def _load_in(case: Loading, zone: str) -> Sequence[Quantity]:
    return case.walls.get(zone) or case.roof.get(zone) or ()


def _governs(case: Loading, zone: str, worst: ZoneLoad) -> list[Quantity]:
    """Those of a zone's worst values that come from this direction."""
    own = _load_in(case, zone)
    return [value for value in worst if any(value is each for each in own)]


def _section(case: Loading, zones: Mapping[str, ZoneLoad]) -> Section:
    values = [value for zone, worst in zones.items() for value in _governs(case, zone, worst)]
    title = say("section_direction", direction=case.building.direction)
    return Section(title, [case.e, *values])


def _grid(cases: Sequence[Loading], zones: Mapping[str, ZoneLoad], inputs: Inputs) -> Grid:
    def place(zone: str) -> Text:
        if len(cases) == 1:
            return _size(cases[0], zone)
        loads = [(case.building.direction, _load_in(case, zone)) for case in cases]
        extremes = (zones[zone].w_min, zones[zone].w_max)
        governing = [f"{at}°" for w in extremes for at, own in loads if any(w is v for v in own)]
        return join(" / ", dict.fromkeys(governing))

    def name(zone: str) -> Text:
        key = "windward" if zone[0] == "D" else "leeward" if zone == "E" else "side"
        return say("name_roof" if zone[0] > "E" else f"name_{key}", zone=zone)

    rows: list[Sequence[GridCell]] = [
        (name(zone), load.w_min, load.w_max, load.c_min, load.c_max, place(zone))
        for zone, load in zones.items()
    ]
    title = say(
        "grid_net" if inputs[INTERNAL] else "grid_external",
        cases=say("grid_all") if len(cases) > 1 else say("grid_one", direction=inputs[DIRECTION]),
        area=inputs[LOADED_AREA].text,
    )
    columns = ("zone", "w_min", "w_max", "c_min", "c_max", "direction" if cases[1:] else "size")
    return Grid(title, [say(f"column_{key}") for key in columns], rows)


def _gable_cases(case: Loading, q_p: Quantity) -> Iterator[Grid]:
    """Across the ridge, each slope has its lowest values throughout, or its highest."""
    if case.building.roof != "gable" or case.building.direction == "90":
        return
    rows: dict[tuple[float, ...], list[GridCell]] = {}
    for windward, leeward in product(("min", "max"), repeat=2):
        chosen = (
            getattr(load, f"c_{leeward if zone in _LEEWARD else windward}")
            for zone, load in case.roof.items()
        )
        figures = [given("", for_display(float(c * q_p), q_p.unit, 2)) for c in chosen]
        rows.setdefault((*map(float, figures),), [Text.same(f"{windward} / {leeward}"), *figures])
    if len(rows) > 1:
        headings = [say("column_case"), *map(Text.same, case.roof)]
        yield Grid(say("gable_cases"), headings, list(rows.values()))


def _size(case: Loading, zone: str) -> Text:
    def metres(length: float) -> float:
        return for_display(length, "m", 2)

    if zone in case.roof:
        patch = next(patch for patch in case.patches if patch.zone == zone)
        return say("size_patch", b=metres(patch.across.length), d=metres(patch.along.length))
    if zone in case.strips and len(case.strips) > 1:
        strip = case.strips[zone]
        return say("size_strip", low=metres(strip.start), high=metres(strip.end))
    length = case.sides[zone].length if zone in case.sides else case.building.width
    return say("size_wall", length=metres(length))


def _notes(inputs: Inputs, building: Building, roof: Mapping[str, ZoneLoad]) -> Iterator[Note]:
    edition = inputs.edition
    yield quote(rule("pressure", edition))
    if inputs[INTERNAL]:
        yield caution(rule("internal", edition).text, rule("internal", edition))
    if building.roof != inputs[ROOF]:
        flat = rule("flat", edition)
        yield caution(say("counts_as_flat", limit=flat.constants["pitch"].value), flat)
    if building.roof != "flat" and any(load.c_min != load.c_max for load in roof.values()):
        yield quote(rule("signs", edition))
    if inputs[DIRECTION] == "all":
        yield info(say("envelope"))
    elif building.roof != "flat":
        yield caution(say("one_direction", direction=building.direction))
    if exceeds(building.rise, building.height):
        yield warning(say("roof_too_high", rise=for_display(building.rise, "m", 2)))
    structural = rule("structural-factor", edition)
    if building.top >= structural.constants["height"].value:
        yield caution(structural.text, structural)


def _eaves_notes(building: Building, edition: str) -> Iterator[Note]:
    if building.eaves == "parapet":
        low, high = ends(eaves_rows("parapet", edition))
        yield info(say("parapet_itself"))
        if exceeds(low, building.eaves_measure):
            yield caution(say("low_parapet", low=low))
        if exceeds(building.eaves_measure, high):
            yield caution(say("high_parapet", high=high))
    elif building.eaves != "sharp":
        yield caution(say("eaves_themselves"))


def _with_eaves(field: Number, eaves: str) -> Number:
    return field.when(lambda inputs: inputs.get(EAVES) == eaves)


def _link(row: Row, _: str) -> dict[str, str] | None:
    subject = row.table.removeprefix("wind-")
    if subject in ("zones", "pressures"):
        zone, _, site = row.key.partition("-")
        return {"zone": zone, "site": site or "inland"}
    roof, _, direction = subject.rpartition("-")
    if roof in ("single-pitch", "gable"):
        return {"roof": roof, "direction": direction, "pitch": f"{position(row):g}"}
    return {"duration": row.key} if subject == "temporary" else None


CALCULATOR = Calculator(
    id="wind",
    topic="wind",
    action="wind",
    words=say,
    fields=(
        fields.ZONE,
        fields.SITE,
        fields.ALTITUDE,
        ROOF,
        PITCH.when(lambda inputs: inputs[ROOF] != "flat"),
        EAVES.when(lambda inputs: inputs[ROOF] == "flat"),
        _with_eaves(fields.PARAPET_HEIGHT, "parapet"),
        _with_eaves(fields.EAVES_RADIUS, "curved"),
        _with_eaves(fields.MANSARD_ANGLE, "mansard"),
        DIRECTION,
        HEIGHT,
        fields.WIDTH.optional(),
        fields.DEPTH.optional(),
        LOADED_AREA,
        INTERNAL,
        fields.METHOD,
        fields.DURATION,
        fields.MEASURES,
    ),
    results={
        **dict.fromkeys(("q_p", "w_roof_min", "w_roof_max"), "kN/m²"),
        "e": "m",
        **dict.fromkeys(("c_min.N", "c_max.N"), ""),
        **dict.fromkeys(("w_min.N", "w_max.N"), "kN/m²"),
    },
    headline=("q_p",),
    compute=compute,
    roles=(
        *("wind-zones", "wind-pressures", "wind-temporary", "wind-walls", "wind-flat-roofs"),
        *("wind-single-pitch-0", "wind-single-pitch-90", "wind-single-pitch-180"),
        *("wind-gable-0", "wind-gable-90"),
    ),
    link_row=_link,
)
