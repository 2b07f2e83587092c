"""The site of a structure, as both wind calculators ask for it."""

from __future__ import annotations

from typing import NamedTuple

from calc.inputs.field import Inputs
from calc.rules.wind import fields
from calc.rules.wind.fields import rule, say
from calc.rules.wind.pressure import peak_pressure, usual_method
from calc.working.quantities import Quantity, from_constant
from calc.working.result import Note, caution, info, quote

__all__: list[str] = []


class Site(NamedTuple):
    zone: str
    site: str
    altitude: float
    method: str
    duration: str | None
    measures: str
    edition: str

    def pressure(self, height: float) -> Quantity:
        return peak_pressure(height=height, **self._asdict())

    def notes(self) -> list[Note]:
        notes = [quote(rule("scope", self.edition))]
        if not self.altitude:
            clause = rule("altitude", self.edition)
            limit = from_constant(clause, "raised_above")
            notes.append(info(say("no_altitude", limit=limit.text), clause))
        if self.duration:
            notes.append(caution(say("temporary" if self.measures == "none" else "with_measures")))
        return notes


def site_of(inputs: Inputs, height: float) -> Site:
    """`height` is that of the structure's top, which decides the method if none is chosen."""
    zone, site, edition = inputs[fields.ZONE], inputs[fields.SITE], inputs.edition
    return Site(
        zone,
        site,
        inputs[fields.ALTITUDE],
        inputs.get(fields.METHOD) or usual_method(zone, site, height, edition),
        inputs.get(fields.DURATION),
        inputs.get(fields.MEASURES) or "none",
        edition,
    )
