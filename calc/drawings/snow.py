"""Each roof shape with its load cases stacked above it. Loads are to scale, roofs schematic."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from calc.drawings.canvas import Canvas, Point
from calc.drawings.labels import stated
from calc.rules.snow.ground import say
from calc.working.quantities import Quantity
from norm_tables import Text
from norm_tables.text import as_text

Loads = Mapping[str, Quantity]
Pitches = tuple[Quantity, Quantity]

_LEFT, _RIGHT = 50, 350
_SPAN = _RIGHT - _LEFT
_TALLEST_LOAD = 34
_CASE_HEIGHT = 58
_ROOF_HEIGHT = 70
_WALL_HEIGHT = 22


class Piece(NamedTuple):
    """A load that runs straight between two shares of the roof's width."""

    start: float
    end: float
    first: Quantity
    last: Quantity
    style: str = "soft"


class _Sheet(Canvas):
    """The load cases, with room below them for the roof. `eaves` is the roof's base line."""

    def __init__(self, shape: str, cases: Sequence[Sequence[Piece]], lang: str) -> None:
        self.eaves = 34 + _CASE_HEIGHT * len(cases) + _ROOF_HEIGHT
        super().__init__(
            self.eaves + _WALL_HEIGHT + 30, say("drawing", shape=say(f"shape_{shape}")), lang
        )
        self.text((4, 14), say("drawing_unit"), "small", "start")
        peak = max(float(load) for case in cases for p in case for load in (p.first, p.last))
        for number, case in enumerate(cases, start=1):
            base = 18 + _CASE_HEIGHT * number
            if len(cases) > 1:
                self.text((4, base), f"({'abc'[number - 1]})", "strong", "start")
            self.line((_LEFT, base), (_RIGHT, base), "thin")
            self._case(case, base, _TALLEST_LOAD / peak if peak else 0)

    def _case(self, pieces: Sequence[Piece], base: float, scale: float) -> None:
        labels: dict[float, tuple[float, Quantity]] = {}
        for piece in pieces:
            left, right = (
                (_x(piece.start), base - scale * float(piece.first)),
                (_x(piece.end), base - scale * float(piece.last)),
            )
            self.polygon([(left[0], base), left, right, (right[0], base)], piece.style)
            if piece.first is piece.last:
                labels.setdefault(float(piece.first), ((left[0] + right[0]) / 2, piece.first))
        for piece in pieces:
            labels.setdefault(float(piece.first), (_x(piece.start), piece.first))
            labels.setdefault(float(piece.last), (_x(piece.end), piece.last))
        for value, (x, load) in labels.items():
            self.text((x, base - scale * value - 5), as_text(load.plain), "accent")

    def building(self, roof: Sequence[Point]) -> None:
        ground = self.eaves + _WALL_HEIGHT
        self.polygon([(roof[0][0], ground), *roof, (roof[-1][0], ground)])

    def width(self, start: float, end: float, length: Quantity) -> None:
        y = self.eaves + _WALL_HEIGHT + 22
        self.dimension((_x(start), y), (_x(end), y), stated(length))

    def pitch(self, share: float, pitch: Quantity) -> None:
        self.text((_x(share), self.eaves + 15), stated(pitch), "small")

    def eaves_loads(self, loads: Loads, guard: bool, towards: Point) -> None:
        """The overhang and the guard at the left eaves; `towards` is the ridge."""
        overhang = loads["S_e"]
        if overhang:
            self.arrow((_LEFT - 6, self.eaves - 30), (_LEFT - 6, self.eaves))
            self.text((_LEFT - 12, self.eaves - 14), Text.same(overhang.symbol), "accent", "end")
        if not guard:
            return
        angle = math.atan2(self.eaves - towards[1], towards[0] - _LEFT)

        def at(along: float, above: float) -> Point:
            cos, sin = math.cos(angle), math.sin(angle)
            return _LEFT + along * cos - above * sin, self.eaves - along * sin - above * cos

        self.line(at(14, 0), at(14, 14))
        if force := loads.get("F_S"):
            self.arrow(at(52, 8), at(16, 8))
            self.text(at(40, 16), Text.same(force.symbol), "accent")


def single_pitch(loads: Loads, pitch: Quantity, guard: bool, lang: str) -> list[str]:
    sheet = _Sheet("single-pitch", [[_uniform(0, 1, loads["s"])]], lang)
    top = (_RIGHT, sheet.eaves - _rise(pitch, _SPAN))
    sheet.building([(_LEFT, sheet.eaves), top])
    sheet.pitch(0.5, pitch)
    sheet.eaves_loads(loads, guard, top)
    return [sheet.svg()]


def gable(
    loads: Loads,
    cases: Sequence[tuple[Quantity, Quantity]],
    pitches: Pitches,
    guard: bool,
    lang: str,
) -> list[str]:
    ridge = _ridge(pitches)
    pieces = [[_uniform(0, ridge, left), _uniform(ridge, 1, right)] for left, right in cases]
    sheet = _Sheet("gable", pieces, lang)
    top = (_x(ridge), sheet.eaves - _rise(pitches[0], ridge * _SPAN))
    sheet.building([(_LEFT, sheet.eaves), top, (_RIGHT, sheet.eaves)])
    sheet.pitch(0.25, pitches[0])
    sheet.pitch(0.75, pitches[1])
    sheet.eaves_loads(loads, guard, top)
    return [sheet.svg()]


def valley(loads: Loads, pitches: Pitches, guard: bool, lang: str) -> list[str]:
    first, second = _ridge(pitches) / 2, 0.5 + _ridge(pitches) / 2
    left, right, peak = loads["s"], loads.get("s_right", loads["s"]), loads["s_max"]
    outer = [_uniform(0, first, left), _uniform(second, 1, right)]
    calm = [*outer, _uniform(first, 0.5, right), _uniform(0.5, second, left)]
    drifted = [*outer, Piece(first, 0.5, right, peak), Piece(0.5, second, peak, left)]
    sheet = _Sheet("multi-span", [calm, drifted], lang)
    eaves, top = sheet.eaves, sheet.eaves - _rise(pitches[0], first * _SPAN)
    corners = [(0, eaves), (first, top), (0.5, eaves), (second, top), (1, eaves)]
    sheet.building([(_x(share), y) for share, y in corners])
    sheet.pitch(0.15, pitches[0])
    sheet.pitch(0.85, pitches[1])
    sheet.eaves_loads(loads, guard, (_x(first), top))
    return [sheet.svg()]


def barrel(loads: Loads, width: Quantity, rise: Quantity, lang: str) -> list[str]:
    start = (1 - float(loads["l_S"] / width)) / 2
    halves = [_uniform(start, 0.5, loads["s_half"]), _uniform(0.5, 1 - start, loads["s_max"])]
    peaks = [piece._replace(style="dashed") for piece in halves]
    sheet = _Sheet("barrel", [[_uniform(start, 1 - start, loads["s"])], peaks], lang)
    sheet.text((_x(0.75), 12 + 2 * _CASE_HEIGHT), say("peaks_only"), "small")
    opening = 2 * math.atan(float(2 * rise / width))
    height = min(_ROOF_HEIGHT, float(rise / width) * _SPAN)
    angles = (opening * (index / 12 - 1) for index in range(25))
    sheet.building(
        [
            (
                _x(0.5 + math.sin(angle) / math.sin(opening) / 2),
                sheet.eaves - height * (1 - (math.sin(angle / 2) / math.sin(opening / 2)) ** 2),
            )
            for angle in angles
        ]
    )
    sheet.dimension((_RIGHT + 30, sheet.eaves - height), (_RIGHT + 30, sheet.eaves), stated(rise))
    sheet.width(start, 1 - start, loads["l_S"])
    return [sheet.svg()]


def step(
    loads: Loads, height: Quantity, widths: tuple[Quantity, Quantity], pitch: Quantity, lang: str
) -> list[str]:
    face, (upper, lower) = 0.33, widths
    reach = min(1.0, float(loads["l_S"] / lower)) if "l_S" in loads else 0
    end = face + (1 - face) * reach
    sheet = _Sheet("step", [_wedge(loads, face, end)], lang)
    eaves, top = sheet.eaves, sheet.eaves - 46
    ridge = (_LEFT, top - min(30, _rise(pitch, face * _SPAN)))
    sheet.building([ridge, (_x(face), top), (_x(face), eaves), (_RIGHT, eaves)])
    sheet.text((_x(face) - 8, eaves - 18), stated(height), "small", "end")
    sheet.pitch(face / 2, pitch)
    if 0 < reach < 1:
        sheet.dimension((_x(face), top - 4), (_x(end), top - 4), "")
        sheet.text((_x(face) + 4, top - 12), stated(loads["l_S"]), "small", "start")
    sheet.width(0, face, upper)
    sheet.width(face, 1, lower)
    return [sheet.svg()]


def wall(loads: Loads, height: Quantity, lang: str) -> list[str]:
    face, end = 0.08, 0.6
    sheet = _Sheet("wall", [_wedge(loads, face, end)], lang)
    eaves, top = sheet.eaves, sheet.eaves - 56
    sheet.building([(_LEFT, top), (_x(face), top), (_x(face), eaves), (_RIGHT, eaves)])
    sheet.dimension((_LEFT - 12, top), (_LEFT - 12, eaves), stated(height))
    if "l_S" in loads:
        sheet.width(face, end, loads["l_S"])
    return [sheet.svg()]


def solar(loads: Loads, height: Quantity, lang: str) -> list[str]:
    start, end, plain = 0.2, 0.8, loads["s"]
    pieces = [
        _uniform(0, start, plain),
        _uniform(start, end, loads["s_max"]),
        _uniform(end, 1, plain),
    ]
    sheet = _Sheet("solar", [pieces], lang)
    eaves, top = sheet.eaves, sheet.eaves - 24
    sheet.building([(_LEFT, eaves), (_RIGHT, eaves)])
    for row in (0.27, 0.44, 0.61):
        sheet.path([(_x(row), eaves), (_x(row + 0.12), top), (_x(row + 0.12), eaves)])
    sheet.text((_x(0.75), eaves - 8), stated(height), "small", "start")
    if "l_S" in loads:
        sheet.width(start, end, loads["l_S"])
    return [sheet.svg()]


def _wedge(loads: Loads, start: float, end: float) -> list[Piece]:
    if "s_max" not in loads:
        return [_uniform(start, 1, loads["s"])]
    wedge = Piece(start, end, loads["s_max"], loads.get("s_edge", loads["s"]))
    return [wedge, _uniform(end, 1, loads["s"])] if end < 0.999 else [wedge]


def _uniform(start: float, end: float, load: Quantity) -> Piece:
    return Piece(start, end, load, load)


def _x(share: float) -> float:
    return _LEFT + share * _SPAN


def _rise(pitch: float, run: float) -> float:
    return min(_ROOF_HEIGHT, run * math.tan(math.radians(pitch)))


def _ridge(pitches: Pitches) -> float:
    """Where two slopes from level eaves meet, as a share of the width that leaves both visible."""
    left, right = (math.tan(math.radians(pitch)) for pitch in pitches)
    return min(0.95, max(0.15, right / (left + right))) if left + right else 0.5
