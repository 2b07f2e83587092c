"""The allowance in steps over the wall load, with the reader's wall."""

from __future__ import annotations

from collections.abc import Sequence

from calc.drawings.plot import Axis, plot
from calc.rules.partition import WallClass, say
from calc.working.quantities import Quantity


def allowance_plot(
    classes: Sequence[WallClass], load: Quantity, allowance: Quantity, lang: str
) -> list[str]:
    ends = [float(wall_class.load) for wall_class in classes]
    steps = [
        (x, float(wall_class.allowance))
        for start, end, wall_class in zip([0.0, *ends], ends, classes, strict=False)
        for x in (start, end)
    ]
    axes = Axis(say("axis_load"), 0, ends[-1]), Axis(say("axis_allowance"), 0, steps[-1][1] * 1.25)
    marked = (float(load), float(allowance)), allowance.text
    return [plot(say("plot"), lang, axes, steps, marked)]
