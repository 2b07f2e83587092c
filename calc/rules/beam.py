"""From area loads to the line loads on a member, and to its supports. This is plain statics.

Self-weight is given on the slope, snow and imposed loads on plan, wind at right angles to the
surface. A rafter runs up the slope; a purlin lies level, and its width is measured on the slope.
"""

from __future__ import annotations

from typing import NamedTuple

from calc.inputs.arguments import check_finite
from calc.inputs.choices import Choice
from calc.inputs.number import Limits, Number, positive
from calc.texts import phrases
from calc.working.formula import Term, as_term, cosine, sine, squared
from calc.working.quantities import Quantity, derive, given

__all__ = ["LineLoad", "line_load"]

say = phrases("beam")

MEMBER = Choice("member", say, ("beam", "purlin", "slab"), default="beam")
WIDTH = Number("width", say, "b", "m", positive(50), example=4).usually(0.2, 15)
FACTOR = Number("factor", say, "k", "", Limits(0.25, 3), default=1)
SPAN = Number("span", say, "l", "m", positive(100), example=6).usually(0.5, 40).optional()
PITCH = Number("pitch", say, "α", "°", Limits(0, 85), default=0)
LOAD = Choice("action", say, ("g", "q", "s", "w", "w2"))

_ON_PLAN = ("q", "s")
_SUPPORTS = {"g": "G_k", "q": "Q_k", "s": "S_k", "w": "W_k", "w2": "W_k,2"}


class LineLoad(NamedTuple):
    """`line` is vertical, but for wind. `across` and `along` are per metre of member."""

    line: Quantity
    across: Quantity
    along: Quantity | None
    support: Quantity | None


def line_load(
    letter: str,
    area_load: float,
    width: float,
    *,
    factor: float = 1,
    pitch: float = 0,
    span: float | None = None,
    purlin: bool = False,
    own_weight: float = 0,
    action: str = "",
) -> LineLoad:
    """The loads in kN/m and kN from one area load: `letter` is "g", "q", "s", "w" or "w2".

    `factor` is for the continuity of what rests on the member, and `span` is measured on plan.

    >>> line_load("g", 5, 4, factor=1.25, span=6)[::3]
    (25.0, 75.0)
    >>> round(line_load("s", 0.8, 1, pitch=60).across, 9)
    0.2
    """
    check_finite(area_load=area_load, own_weight=own_weight)
    letter, k, alpha = LOAD.check(letter), FACTOR.check(factor), PITCH.check(pitch)
    load = area_load if isinstance(area_load, Quantity) else given(f"{letter}_k", area_load)
    formula: Term = WIDTH.check(width) * load if float(k) == 1 else k * WIDTH.check(width) * load
    if alpha and purlin and letter in _ON_PLAN:
        formula = formula * cosine(alpha)
    if own_weight:
        formula = formula + own_weight

    def named(symbol: str, name: str, value: float, unit: str = "kN/m") -> Quantity:
        result = derive(symbol, value, unit, say(name), None, action=action)
        result.is_reduced = load.is_reduced
        return result

    line = named(letter.replace("2", "_2"), f"{letter}_line", formula)
    across, along = line, None
    if alpha and letter in ("g", *_ON_PLAN):
        shares = resolved(line, alpha, on_plan=letter in _ON_PLAN and not purlin)
        across = named(f"{letter}_⊥", f"{letter}_across", shares[0])
        along = named(f"{letter}_∥", f"{letter}_along", shares[1])
    if span is None:
        return LineLoad(line, across, along, None)
    length = as_term(SPAN.check(span))
    if alpha and not purlin and letter not in _ON_PLAN:
        length = length / cosine(alpha)
    support = named(_SUPPORTS[letter], f"{letter.upper()}_support", line * length / 2, "kN")
    return LineLoad(line, across, along, support)


def resolved(load: Quantity, pitch: Quantity, *, on_plan: bool) -> tuple[Term, Term]:
    """A vertical load's parts across and along the slope, each per length of slope."""
    if on_plan:
        return load * squared(cosine(pitch)), load * cosine(pitch) * sine(pitch)
    return load * cosine(pitch), load * sine(pitch)
