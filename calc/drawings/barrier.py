"""The impact force over the barrier's deformation, and where it acts."""

from __future__ import annotations

from collections.abc import Callable

from calc.drawings.canvas import Canvas
from calc.drawings.labels import stated
from calc.drawings.plot import Axis, plot, round_up
from calc.rules.barrier import say
from calc.working.quantities import Quantity
from norm_tables import Text

_SAMPLES = 20
_LEAST_RANGE = 200.0

_HEIGHT = 230
_FLOOR, _FACE = 190, 250
_PIXELS_PER_METRE = 150
_UNSTATED_HEIGHT = 0.5


def force_plot(
    force_at: Callable[[float], Quantity], vehicle_deformation: float, own: float, lang: str
) -> str:
    """`own` is the reader's barrier deformation in mm."""
    widest = round_up(max(_LEAST_RANGE, own))
    # With a very stiff vehicle the curve has a pole at zero; keep clear of it.
    first = 0.0 if vehicle_deformation >= widest / _SAMPLES else min(own, widest / _SAMPLES)
    positions = (first + (widest - first) * (n / _SAMPLES) ** 2 for n in range(_SAMPLES + 1))
    curve = [(x, float(force_at(x))) for x in positions]
    force = force_at(own)
    axes = (
        Axis(say("axis_deformation"), 0, widest),
        Axis(Text.same(f"{force.symbol} in kN"), 0, round_up(curve[0][1])),
    )
    return plot(say("plot"), lang, axes, curve, ((own, float(force)), stated(force)))


def section(force: Quantity, height: Quantity | None, lang: str) -> str:
    canvas = Canvas(_HEIGHT, say("section"), lang)
    level = _FLOOR - _PIXELS_PER_METRE * float(height or _UNSTATED_HEIGHT)
    canvas.rect(30, _FLOOR, _FACE - 8, 16)
    canvas.rect(_FACE, 40, 22, _FLOOR - 40)
    canvas.arrow((_FACE - 170, level), (_FACE - 2, level))
    canvas.text((_FACE - 170, level - 10), stated(force), "accent", "start")
    x = _FACE + 62
    for y in (level, _FLOOR):
        canvas.line((_FACE + 26, y), (x + 5, y), "thin")
    canvas.dimension((x, level), (x, _FLOOR), "")
    words = height.text if height else say("bumper")
    canvas.text((x + 8, (level + _FLOOR) / 2 + 4), words, "small", "start")
    canvas.text((30, _HEIGHT - 6), say("section_caption"), "small", "start")
    return canvas.svg()
