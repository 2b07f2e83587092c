"""A small SVG canvas. Styles are classes, so drawings follow the theme and a strict policy.

Shapes: `line`, `thin`, `dashed`, `grid`, `solid` (a grey body), `blank`, `soft` (a tinted area),
`dark`, `load`, `curve`, `point`, `fill-1` to `fill-6`, and the lines of hatching `dots`, `grains`.
Text: `label`, `small`, `strong`, `accent`.
"""

from __future__ import annotations

import math
from collections.abc import Iterable

from calc.web.markup import SYMBOL, escape
from norm_tables import Text

Point = tuple[float, float]

WIDTH = 400
_ARROW_LENGTH = 7
_TICK = 3.5


class Canvas:
    """Coordinates are in pixels at a width of 400, with y downwards."""

    def __init__(self, height: float, title: Text, lang: str) -> None:
        self.height = height
        self.title = title
        self.lang = lang
        self._shapes: list[str] = []

    def copy(self) -> Canvas:
        twin = Canvas(self.height, self.title, self.lang)
        twin._shapes = [*self._shapes]
        return twin

    def line(self, start: Point, end: Point, style: str = "line") -> None:
        self.path([start, end], style)

    def path(self, points: Iterable[Point], style: str = "line") -> None:
        self._shapes.append(f'<polyline class="d-{style} d-open" points="{_points(points)}"/>')

    def polygon(self, points: Iterable[Point], style: str = "solid") -> None:
        self._shapes.append(f'<polygon class="d-{style}" points="{_points(points)}"/>')

    def rect(self, x: float, y: float, width: float, height: float, style: str = "solid") -> None:
        x, y = float(x), float(y)
        right, bottom = x + float(width), y + float(height)
        self.polygon([(x, y), (right, y), (right, bottom), (x, bottom)], style)

    def hatch(self, x: float, y: float, width: float, height: float, gap: float) -> None:
        """Slanted lines over a rectangle, which tell it apart without colour."""
        strokes = (
            f"M{x + max(0, reach - height):.1f} {y + min(reach, height):.1f}"
            f"L{x + min(reach, width):.1f} {y + max(0, reach - width):.1f}"
            for reach in (gap * step for step in range(1, math.ceil((width + height) / gap)))
        )
        self._shapes.append(f'<path class="d-hatch" d="{"".join(strokes)}"/>')

    def circle(self, centre: Point, radius: float, style: str = "point") -> None:
        x, y = centre
        self._shapes.append(
            f'<circle class="d-{style}" cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}"/>'
        )

    def text(
        self,
        at: Point,
        words: Text | str,
        style: str = "label",
        anchor: str = "middle",
        *,
        upright: bool = False,
    ) -> None:
        """A plain string is the reader's own text and is not typeset."""
        content = escape(words if isinstance(words, str) else words.get(self.lang))
        if isinstance(words, Text):
            index = r'\1<tspan class="d-index" dy="3">\2</tspan><tspan dy="-3">&#8203;</tspan>'
            content = SYMBOL.sub(index, content)
        x, y = at
        turn = f' transform="rotate(-90 {x:.1f} {y:.1f})"' if upright else ""
        place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}"{turn}'
        self._shapes.append(f'<text class="d-text d-{style}" {place}>{content}</text>')

    def arrow(self, start: Point, tip: Point) -> None:
        x, y = float(tip[0]), float(tip[1])
        angle = math.atan2(y - float(start[1]), x - float(start[0]))
        barbs = [
            (
                x - _ARROW_LENGTH * math.cos(angle + spread),
                y - _ARROW_LENGTH * math.sin(angle + spread),
            )
            for spread in (-0.4, 0.4)
        ]
        self.line(start, tip, "load")
        self.polygon([tip, *barbs], "point")

    def line_load(self, left: float, right: float, base: float, height: float) -> None:
        """A uniform load that presses down on the line y = base."""
        self.rect(left, base - height, right - left, height, "soft")
        gaps = max(1, round((right - left) / 24))
        for gap in range(gaps + 1):
            x = left + (right - left) * gap / gaps
            self.arrow((x, base - height), (x, base))

    def dimension(self, start: Point, end: Point, words: Text | str) -> None:
        """A level or upright dimension line with slanted ticks, as on a structural drawing."""
        self.line(start, end, "thin")
        for x, y in (start, end):
            self.line((x - _TICK, y + _TICK), (x + _TICK, y - _TICK))
        x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        upright = abs(start[0] - end[0]) < abs(start[1] - end[1])
        self.text((x - 6, y) if upright else (x, y - 6), words, "small", upright=upright)

    def svg(self) -> str:
        title = escape(self.title.get(self.lang))
        box = f'viewBox="0 0 {WIDTH} {self.height:.0f}"'
        shapes = "".join(self._shapes)
        return f'<svg class="la-drawing" {box} role="img" aria-label="{title}">{shapes}</svg>'


def _points(points: Iterable[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
