"""Wind on a free-standing wall or a parapet."""

from __future__ import annotations

from functools import partial

from calc.definition import Calculator
from calc.drawings import wind as drawings
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number
from calc.rules.wind import fields, free_wall_coefficients, free_wall_zones, surface_pressure
from calc.rules.wind.fields import rule
from calc.rules.wind.free_walls import HEIGHT, KIND, LENGTH, say
from calc.rules.wind.site import site_of
from calc.working.formula import squared
from calc.working.outcome import Outcome
from calc.working.quantities import derive, for_display
from calc.working.result import Grid, GridCell, quote
from norm_tables import Row

BASE = Number(
    "base", say, "z_0", "m", lambda i: Limits(0, fields.heights(i).high), default=0
).usually(0.1, 100)


def compute(inputs: Inputs) -> Outcome:
    h, length, base, edition = inputs[HEIGHT], inputs[LENGTH], inputs[BASE], inputs.edition
    clause = rule("free-wall", edition)
    top = derive("z_e", base + h, "m", say("z_e"), clause, decimals=2) if base else h
    site = site_of(inputs, top)
    q_p = site.pressure(top)
    zones = free_wall_zones(h, length, edition)
    coefficients = free_wall_coefficients(h, length, inputs[KIND], edition)

    results = {"q_p": q_p}
    rows: list[list[GridCell]] = []
    for zone, stretch in zones.items():
        c, label = coefficients[zone], say("w_in", zone=zone)
        w = surface_pressure(c, q_p, symbol=f"w_{zone}", label=label, edition=edition)
        at_foot = partial(derive, source=None, decimals=2, action="wind")
        force = at_foot(f"H_{zone}", w * h, "kN/m", say("H_in", zone=zone))
        moment = at_foot(f"M_{zone}", w * squared(h) / 2, "kNm/m", say("M_in", zone=zone))
        results |= {f"c.{zone}": c, f"w.{zone}": w, f"H.{zone}": force, f"M.{zone}": moment}
        start, end = (for_display(each, "m", 2) for each in stretch)
        rows.append([zone, say("stretch", start=start, end=end), c, w, force, moment])
    pressures = {zone: results[f"w.{zone}"] for zone in zones}
    results["w_max"] = max(pressures.values())

    headings = [say(f"column_{key}") for key in ("zone", "stretch", "c", "w", "H", "M")]
    draw = partial(drawings.free_wall, zones, pressures, h, top, site, q_p)
    notes = [quote(clause), *site.notes()]
    return Outcome(results, notes, draw, [Grid(say("grid"), headings, rows)])


def _link(row: Row, _: str) -> dict[str, str] | None:
    return {"kind": row.key.partition("-")[0]} if row.table == "wind-free-walls" else None


CALCULATOR = Calculator(
    id="free-wall",
    topic="wind",
    action="wind",
    words=say,
    fields=(
        *(fields.ZONE, fields.SITE, fields.ALTITUDE),
        *(KIND, HEIGHT, LENGTH, BASE),
        *(fields.METHOD, fields.DURATION, fields.MEASURES),
    ),
    results={
        "w_max": "kN/m²",
        "q_p": "kN/m²",
        "c.N": "",
        "w.N": "kN/m²",
        "H.N": "kN/m",
        "M.N": "kNm/m",
    },
    headline=("w_max", "q_p"),
    compute=compute,
    roles=("wind-free-walls",),
    link_row=_link,
)
