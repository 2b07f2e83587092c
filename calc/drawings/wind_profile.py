"""The peak velocity pressure over height, with the reader's structure marked."""

from __future__ import annotations

from functools import lru_cache

from calc.drawings.canvas import Point
from calc.drawings.labels import stated
from calc.drawings.plot import Axis, plot, round_up
from calc.rules.wind.fields import rule, say
from calc.rules.wind.pressure import simplified_steps
from calc.rules.wind.site import Site
from calc.working.quantities import Quantity

_POINTS = 30
_LOWEST_TOP = 20


def draw(site: Site, height: float, q_p: Quantity, lang: str) -> str:
    highest = rule("scope", site.edition).constants["height"].value
    curve = _curve(site, min(round_up(max(float(height) * 1.1, _LOWEST_TOP)), highest))
    pressure, top = curve[-1]
    axes = (
        Axis(say("axis_pressure"), 0, pressure * 1.15),
        Axis(say(f"axis_{site.method}"), 0, top),
    )
    return plot(say("plot"), lang, axes, curve, ((q_p, height), stated(q_p)))


@lru_cache(maxsize=16)
def _curve(site: Site, top: float) -> list[Point]:
    if site.method == "profile":
        heights = [top * (number / _POINTS) ** 2 for number in range(1, _POINTS + 1)]
        return [(float(site.pressure(z)), z) for z in heights]
    curve: list[Point] = []
    below = 0.0
    for limit in simplified_steps(site.zone, site.site, site.edition).values():
        pressure = float(site.pressure(limit))
        curve += [(pressure, below), (pressure, float(limit))]
        below = float(limit)
    return curve
