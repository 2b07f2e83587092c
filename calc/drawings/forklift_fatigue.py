"""λ over the working cycles a day, with the reader's point."""

from __future__ import annotations

from calc.drawings.labels import stated
from calc.drawings.plot import Axis, plot, round_up
from calc.rules.forklift_fatigue import cycles_of, damage_factor, factor_table, say
from norm_tables import Text


def factor_plot(cycles: float, check: str, lang: str) -> list[str]:
    corners = [float(cycles_of(row)) for row in factor_table().entries]
    widest = round_up(max(*corners, float(cycles)))
    curve = [(n, float(damage_factor(n, check))) for n in (0, *corners, widest)]
    factor = damage_factor(cycles, check)
    axes = (Axis(say("axis_cycles"), 0, widest), Axis(Text.same("λ"), 0.8, 1.8))
    return [plot(say("plot"), lang, axes, curve, ((float(cycles), float(factor)), stated(factor)))]
