"""The governing load over the stacking height, with the reader's point."""

from __future__ import annotations

from calc.drawings.plot import Axis, plot
from calc.rules.stored_goods import say
from calc.working.quantities import Quantity

_HEADROOM = 1.1


def load_plot(
    gamma: float, least: float, height: float | None, q_k: Quantity | None, lang: str
) -> list[str]:
    gamma, least = float(gamma), float(least)
    kink = least / gamma
    highest = _HEADROOM * max(kink, float(height or 0))
    curve = [(0.0, least), (kink, least), (highest, gamma * highest)]
    axes = Axis(say("axis_height"), 0, highest), Axis(say("axis_load"), 0, gamma * highest)
    marked = None
    if height and q_k:
        marked = (float(height), float(q_k)), q_k.text
    return [plot(say("plot"), lang, axes, curve, marked)]
