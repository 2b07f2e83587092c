"""The units that a number may be given in, and how they convert."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

# m/s². The tables round it so too: they give 10 kN for a tonne and for a cubic metre of water.
GRAVITY = 10


class Unit(NamedTuple):
    """`size` is in kN, m, s and degrees, whose exponents are the `kind`.

    A mass counts as its weight. `mass` tells the two apart, so that a result can say so.
    """

    size: float = 1.0
    kind: tuple[int, ...] = (0, 0, 0, 0)
    mass: int = 0

    def times(self, other: Unit, power: int = 1) -> Unit:
        kind = tuple(a + b * power for a, b in zip(self.kind, other.kind, strict=True))
        return Unit(self.size * other.size**power, kind, self.mass + other.mass * power)


def _family(kind: tuple[int, ...], sizes: dict[str, float], mass: int = 0) -> dict[str, Unit]:
    return {name: Unit(size, kind, mass) for name, size in sizes.items()}


_KILOGRAM = GRAVITY / 1000
_TONNES = dict.fromkeys(("t", "to", "tonne", "tonnen", "tonnes"), GRAVITY)
_NAMED = {
    **_family((1, 0, 0, 0), {"n": 1e-3, "dan": 1e-2, "kn": 1, "mn": 1e3}),
    **_family((1, 0, 0, 0), {"g": _KILOGRAM / 1000, "kg": _KILOGRAM, **_TONNES}, mass=1),
    **_family((1, 0, 0, 0), {"kp": _KILOGRAM, "mp": GRAVITY}, mass=1),
    **_family((0, 1, 0, 0), {"µm": 1e-6, "mm": 1e-3, "cm": 1e-2, "dm": 0.1, "km": 1e3}),
    **_family((0, 1, 0, 0), dict.fromkeys(("m", "lfm", "meter", "metre", "metres"), 1)),
    **_family((0, 2, 0, 0), {"qm": 1}),
    **_family((0, 3, 0, 0), {"l": 1e-3, "cbm": 1}),
    **_family((1, 1, 0, 0), {"nm": 1e-3, "kncm": 1e-2, "knm": 1, "mnm": 1e3}),
    **_family((1, -2, 0, 0), {"pa": 1e-3, "kpa": 1, "mpa": 1e3}),
    **_family((0, 0, 1, 0), {"s": 1, "h": 3600}),
    **_family((0, 0, 0, 1), dict.fromkeys(("°", "º", "grad", "deg"), 1)),
}
_POWERS = {"": 1, "2": 2, "²": 2, "3": 3, "³": 3}
_PART = rf"({'|'.join(sorted(_NAMED, key=len, reverse=True))})(?:\^?([23²³])(?![0-9.,]))?"

# One unit in lower case, such as "kg/m^3". The x of "4 m x 6 m" may follow without a space.
PATTERN = rf"{_PART}(?: ?/ ?{_PART})*(?![a-wyz])"


@lru_cache(maxsize=128)
def unit_of(name: str) -> Unit | None:
    """None for a unit that converts into no other."""
    if name and not re.fullmatch(PATTERN, name.lower()):
        return None
    unit = Unit()
    for place, (part, power) in enumerate(re.findall(_PART, name.lower())):
        unit = unit.times(_NAMED[part], _POWERS[power] * (-1 if place else 1))
    return unit


def factor(source: str, target: str) -> float | None:
    """What turns a number in one unit into another. None if they are not of one kind.

    >>> factor("m", "cm"), factor("kg/m³", "kN/m³"), factor("kN/m", "kN/m²")
    (100.0, 0.01, None)
    """
    if source == target:
        return 1.0
    old, new = unit_of(source), unit_of(target)
    return without_noise(old.size / new.size) if old and new and old.kind == new.kind else None


def without_noise(value: float) -> float:
    """4400 kg must be 44 kN exactly, or it would miss a class that ends there."""
    return float(f"{value:.14g}")
