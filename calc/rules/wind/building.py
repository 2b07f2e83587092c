"""A building in the wind from one direction: each of its zones with size and pressures."""

from __future__ import annotations

import math
from typing import NamedTuple

from calc.rules.wind.coefficients import Coefficients, roof_coefficients, wall_coefficients
from calc.rules.wind.fields import rule, say
from calc.rules.wind.pressure import surface_pressure
from calc.rules.wind.site import Site
from calc.rules.wind.zones import (
    Patch,
    Stretch,
    roof_zones,
    scale_length,
    wall_zones,
    windward_strips,
)
from calc.working.quantities import Quantity, from_constant, given

__all__: list[str] = []


class Building(NamedTuple):
    """`width` lies across the wind. `top` is the height with any parapet."""

    height: Quantity
    top: Quantity
    width: Quantity
    depth: Quantity
    roof: str
    pitch: float
    eaves: str
    eaves_measure: float
    direction: str

    def turned(self, direction: str) -> Building:
        """The same building, given for 0°, in the wind from another direction."""
        if direction != "90":
            return self._replace(direction=direction)
        width, depth = given("b", self.depth, "m"), given("d", self.width, "m")
        return self._replace(width=width, depth=depth, direction=direction)

    @property
    def rise(self) -> float:
        """From the lowest point of the roof to the highest."""
        span = float(self.width if self.direction == "90" else self.depth)
        run = {"flat": 0, "single-pitch": span, "gable": span / 2}[self.roof]
        return run * abs(math.tan(math.radians(self.pitch)))


class ZoneLoad(NamedTuple):
    c_min: Quantity
    c_max: Quantity
    w_min: Quantity
    w_max: Quantity


class Loading(NamedTuple):
    """`strips` are those of the windward wall: D at the top, and D_1, D_2 from the ground up."""

    building: Building
    e: Quantity
    sides: dict[str, Stretch]
    strips: dict[str, Stretch]
    patches: list[Patch]
    walls: dict[str, ZoneLoad]
    roof: dict[str, ZoneLoad]


def loading(
    building: Building, site: Site, q_p: Quantity, area: float, *, internal: bool, in_strips: bool
) -> Loading:
    h, b, d, edition = building.height, building.width, building.depth, site.edition
    inside = rule("internal", edition)

    def pressure(zone: str, c_pe: Quantity, peak: Quantity, c_pi: str, phrase: str) -> Quantity:
        return surface_pressure(
            c_pe,
            peak,
            from_constant(inside, c_pi, "c_pi") if internal else None,
            q_p_inside=q_p,
            symbol=f"w_{zone.replace('_', ',')}",
            label=say(phrase, zone=zone),
            edition=edition,
        )

    def load(zone: str, c_pe: Coefficients, peak: Quantity = q_p) -> ZoneLoad:
        least, greatest = c_pe
        # Each result is an object of its own, by which a grid's cell finds its name.
        if least is greatest and not internal:
            only = pressure(zone, least, peak, "", "w_in")
            return ZoneLoad(_twin(least), _twin(least), only, _twin(only))
        w_min = pressure(zone, least, peak, "pressure", "w_min_in")
        w_max = pressure(zone, greatest, peak, "suction", "w_max_in")
        return ZoneLoad(_twin(least), _twin(greatest), w_min, w_max)

    on_walls = wall_coefficients(h, d, area, edition)
    sides = wall_zones(h, b, d, edition)
    top = float(building.top)
    *lower, upper = windward_strips(top, b) if in_strips else [Stretch(0, top)]
    strips = {f"D_{number}": strip for number, strip in enumerate(lower, start=1)}
    walls = {zone: load(zone, on_walls[zone]) for zone in (*sides, "D")}
    for zone, strip in reversed(strips.items()):
        peak = site.pressure(strip.end)
        peak.symbol = f"q_p,{zone.removeprefix('D_')}"
        walls[zone] = load(zone, on_walls["D"], peak)
    walls["E"] = load("E", on_walls["E"])

    on_roof = roof_coefficients(
        building.roof,
        building.pitch,
        building.direction,
        area,
        eaves=building.eaves,
        eaves_measure=building.eaves_measure,
        edition=edition,
    )
    patches = roof_zones(building.roof, h, b, d, building.direction, edition)
    present = {patch.zone for patch in patches}
    roof = {zone: load(zone, c_pe) for zone, c_pe in on_roof.items() if zone in present}
    e = scale_length(h, b, edition)
    return Loading(building, e, sides, strips | {"D": upper}, patches, walls, roof)


def _twin(quantity: Quantity) -> Quantity:
    twin = Quantity(quantity)
    vars(twin).update(vars(quantity))
    return twin
