"""A line plot with the reader's own point on it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from calc.drawings.canvas import WIDTH, Canvas, Point
from norm_tables import Text
from norm_tables.text import as_text

_HEIGHT = 230
_ROOM_FOR_WORDS = 110
_LEFT, _RIGHT, _TOP, _BOTTOM = 46, WIDTH - 18, 38, _HEIGHT - 42


class Axis(NamedTuple):
    label: Text
    low: float
    high: float

    def ticks(self) -> list[float]:
        step = round_up((self.high - self.low) / 6)
        first, last = math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9)
        return [step * index for index in range(first, last + 1)]

    def share(self, value: float) -> float:
        return (float(value) - self.low) / (self.high - self.low)


def round_up(value: float) -> float:
    """The next of 1, 2, 5, 10, 20 and so on.

    >>> round_up(130), round_up(0.2)
    (200.0, 0.2)
    """
    magnitude = 10.0 ** math.floor(math.log10(value))
    return next(
        magnitude * factor for factor in (1, 2, 5, 10) if magnitude * factor >= value * 0.999999
    )


def plot(
    title: Text,
    lang: str,
    axes: tuple[Axis, Axis],
    curve: Sequence[Point],
    marked: tuple[Point, Text] | None = None,
) -> str:
    canvas = _unmarked(title, lang, axes, tuple((float(x), float(y)) for x, y in curve)).copy()
    if marked:
        _mark(canvas, _place(axes, *marked[0]), marked[1], rising=curve[-1][1] > curve[0][1])
    return canvas.svg()


def _place(axes: tuple[Axis, Axis], x: float, y: float) -> Point:
    across, up = axes
    return _LEFT + across.share(x) * (_RIGHT - _LEFT), _BOTTOM - up.share(y) * (_BOTTOM - _TOP)


# Mostly only the reader's point moves while they type.
@lru_cache(maxsize=16)
def _unmarked(title: Text, lang: str, axes: tuple[Axis, Axis], curve: tuple[Point, ...]) -> Canvas:
    across, up = axes
    canvas = Canvas(_HEIGHT, title, lang)
    place = partial(_place, axes)
    for tick in across.ticks():
        x, _ = place(tick, up.low)
        canvas.line((x, _TOP), (x, _BOTTOM), "grid")
        canvas.text((x, _BOTTOM + 16), as_text(tick), "small")
    for tick in up.ticks():
        _, y = place(across.low, tick)
        canvas.line((_LEFT, y), (_RIGHT, y), "grid")
        canvas.text((_LEFT - 6, y + 4), as_text(tick), "small", "end")
    canvas.path([(_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)], "thin")
    canvas.text((4, 14), up.label, "label", "start")
    canvas.text((_RIGHT, _HEIGHT - 6), across.label, "label", "end")
    canvas.path([place(*point) for point in curve], "curve")
    return canvas


def _mark(canvas: Canvas, at: Point, words: Text, *, rising: bool) -> None:
    x, y = at
    canvas.path([(_LEFT, y), at, (x, _BOTTOM)], "dashed")
    canvas.circle(at, 4.5)
    # Above the point, a rising curve leaves room on the left and a falling one on the right.
    if rising and x > _LEFT + _ROOM_FOR_WORDS:
        canvas.text((x - 8, y - 9), words, "accent", "end")
    elif x < _RIGHT - _ROOM_FOR_WORDS:
        canvas.text((x + 8, y - 9), words, "accent", "start")
    else:
        canvas.text((_RIGHT, y - 14), words, "accent", "end")
