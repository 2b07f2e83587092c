"""α over area and over storeys, with the reader's point."""

from __future__ import annotations

from functools import lru_cache

from calc.drawings.canvas import Point
from calc.drawings.plot import Axis, plot, round_up
from calc.rules.reduction import Factors, area_factor, say, storey_factor
from calc.working.quantities import Quantity
from norm_tables import Text
from norm_tables.text import join

_SAMPLES = 30


def factor_plots(
    category: str, edition: str, area: float | None, storeys: float, found: Factors, lang: str
) -> list[str]:
    """The reader's point is left off a curve whose factor the member may not use."""
    widest = round_up(max(100.0, float(area or 0)))
    tallest = int(round_up(max(10.0, float(storeys))))
    on_area = area and found.alpha_A == area_factor(category, area, edition)
    on_storeys = found.alpha_n == storey_factor(category, storeys, edition)
    return [
        plot(
            say("plot_area"),
            lang,
            (Axis(say("axis_area"), 0, widest), Axis(Text.same("α_A"), 0.4, 1.0)),
            _area_curve(category, edition, widest),
            _point(area, found.alpha_A) if area and on_area else None,
        ),
        plot(
            say("plot_storeys"),
            lang,
            (Axis(say("axis_storeys"), 0, tallest), Axis(Text.same("α_n"), 0.4, 1.0)),
            _storey_curve(category, edition, tallest),
            _point(storeys, found.alpha_n) if on_storeys else None,
        ),
    ]


def _point(position: float, factor: Quantity) -> tuple[Point, Text]:
    return (float(position), float(factor)), join(" = ", [factor.symbol, factor.text])


# The curves stay the same while the reader types, so they are worth keeping.
@lru_cache(maxsize=16)
def _area_curve(category: str, edition: str, widest: float) -> list[Point]:
    areas = (widest ** (step / _SAMPLES) for step in range(_SAMPLES + 1))
    return [(area, float(area_factor(category, min(area, widest), edition))) for area in areas]


@lru_cache(maxsize=16)
def _storey_curve(category: str, edition: str, tallest: int) -> list[Point]:
    counts = sorted({round(tallest ** (step / _SAMPLES)) for step in range(_SAMPLES + 1)})
    return [(n, float(storey_factor(category, n, edition))) for n in counts]
