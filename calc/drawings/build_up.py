"""A section through the layers, to scale, hatched and numbered."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from calc.drawings.canvas import WIDTH, Canvas, Point
from calc.drawings.hatching import hatching
from calc.rules.build_up import Layer, Members, carrying_layer, say
from norm_tables.wording import measure

_MARGIN = 16
_NUMBER_PITCH = 17
_LEADER = 30
# A layer without a stated thickness is a dashed line in a gap of this many pixels.
_GAP = 5
_MOST_MEMBERS = 40
# Beneath the hatching. A layer that has none is grey, so that it does not read as a gap.
_GROUNDS = {"plain": "solid", "metal": "dark"}


class _Band(NamedTuple):
    """Where a layer lies across the section, in pixels."""

    layer: Layer
    start: float
    end: float
    hatch: str


class _Sheet:
    """Draws in the section's own directions, so that a wall is a floor on its side."""

    def __init__(self, canvas: Canvas, origin: Point, *, upright: bool) -> None:
        self.canvas, self.origin, self.upright = canvas, origin, upright

    def at(self, along: float, across: float) -> Point:
        x, y = self.origin
        return (x + across, y + along) if self.upright else (x + along, y + across)

    def corners(self, first: float, last: float, band: _Band) -> list[Point]:
        corners = [(first, band.start), (last, band.start), (last, band.end), (first, band.end)]
        return [self.at(*corner) for corner in corners]

    def body(self, first: float, last: float, band: _Band) -> None:
        corners = self.corners(first, last, band)
        self.canvas.polygon(corners, _GROUNDS.get(band.hatch, "blank"))
        left, top = corners[0]
        for style, points in hatching(band.hatch, last - first, band.end - band.start):
            turned = [(y, x) for x, y in points] if self.upright else points
            self.canvas.path([(left + x, top + y) for x, y in turned], style)
        self.canvas.path([*corners, corners[0]])


def section(
    layers: Sequence[Layer], lang: str, *, upright: bool, hatches: Sequence[str] = ()
) -> list[str]:
    length, room = (260, 300) if upright else (290, 170)
    carrier = carrying_layer(layers)
    scale = _scale(layers, carrier and carrier.members, length, room)
    bands = _bands(layers, hatches, scale)
    depth = max(band.end for band in bands)
    numbers = _spread(len(bands), depth, upright=upright)
    if upright:
        origin, height = ((WIDTH - depth) / 2, 2.0 * _MARGIN), 2 * _MARGIN + length + _LEADER + 16.0
    else:
        origin = (2.5 * _MARGIN, _MARGIN - min(0, numbers[0]))
        height = origin[1] + max(depth, numbers[-1]) + _MARGIN
    has_gaps = any(layer.thickness is None for layer in layers)
    canvas = Canvas(height + (18 if has_gaps else 0), say("drawing"), lang)
    sheet = _Sheet(canvas, origin, upright=upright)
    # Members go on top of their infill.
    for band in sorted(bands, key=lambda band: band.layer.layout == "members"):
        _draw(sheet, band, length, scale)
    for band, place in zip(bands, numbers, strict=True):
        _number(sheet, band, length, place, scale)
    if known := _known_thickness(layers):
        words = measure(round(known, 2), "cm")
        words = say("at_least", thickness=words) if has_gaps else words
        canvas.dimension(sheet.at(-10, 0), sheet.at(-10, depth), words)
    if has_gaps:
        canvas.text((WIDTH / 2, height + 10), say("dashed"), "small")
    return [canvas.svg()]


def _known_thickness(layers: Sequence[Layer]) -> float:
    return math.fsum(layer.thickness or 0 for layer in layers if layer.layout != "infill")


def _scale(layers: Sequence[Layer], members: Members | None, length: float, room: float) -> float:
    """Pixels per cm, the same both ways, so that two of the members fit."""
    shown = 1.15 * float(members.spacing) + float(members.width) if members else 0
    return min(room / max(_known_thickness(layers), 10), length / max(shown, 1))


def _bands(layers: Sequence[Layer], hatches: Sequence[str], scale: float) -> list[_Band]:
    bands, reached, filled = [], 0.0, 0.0
    for layer, hatch in zip(layers, hatches or ["plain"] * len(layers), strict=True):
        size = _GAP if layer.thickness is None else float(layer.thickness) * scale
        if layer.layout == "infill":
            bands.append(_Band(layer, filled, filled + size, hatch))
            filled += size
        else:
            bands.append(_Band(layer, reached, reached + size, hatch))
            filled, reached = reached, reached + size
    return bands


def _spread(count: int, depth: float, *, upright: bool) -> list[float]:
    """Evenly spaced places for the numbers, in the layers' order and clear of each other."""
    pitch = max(_NUMBER_PITCH, depth / count)
    pitch = min(pitch, (WIDTH - _MARGIN) / count) if upright else pitch
    return [depth / 2 + (index - (count - 1) / 2) * pitch for index in range(count)]


def _member_centres(members: Members, length: float, scale: float) -> list[float]:
    step, half = float(members.spacing) * scale, float(members.width) * scale / 2
    first = length / 2 - step / 2 if step + 2 * half <= length else length / 2
    reach = min(_MOST_MEMBERS, math.ceil(length / step))
    centres = (first + step * index for index in range(-reach, reach + 1))
    return [centre for centre in centres if 0 <= centre <= length] or [length / 2]


def _draw(sheet: _Sheet, band: _Band, length: float, scale: float) -> None:
    layer = band.layer
    if layer.thickness is None:
        middle = (band.start + band.end) / 2
        sheet.canvas.line(sheet.at(0, middle), sheet.at(length, middle), "dashed")
    elif layer.members and layer.layout == "members":
        half = float(layer.members.width) * scale / 2
        for centre in _member_centres(layer.members, length, scale):
            first, last = max(0, centre - half), min(length, centre + half)
            if band.hatch not in ("timber", "plain"):
                sheet.body(first, last, band)
                continue
            # Timber that is cut across its grain is crossed.
            sheet.canvas.polygon(sheet.corners(first, last, band), "blank")
            for start, end in ((first, last), (last, first)):
                sheet.canvas.line(sheet.at(start, band.start), sheet.at(end, band.end), "thin")
    else:
        sheet.body(0, length, band)


def _number(sheet: _Sheet, band: _Band, length: float, place: float, scale: float) -> None:
    layer, canvas = band.layer, sheet.canvas
    along, across = length - 4, (band.start + band.end) / 2
    if layer.members and layer.layout == "members":
        # Near the edge, clear of the line to an infill.
        along = _member_centres(layer.members, length, scale)[-1]
        across = min(across, band.start + 5)
    start = sheet.at(along, across)
    canvas.path(
        [start, sheet.at(length + 4, across), sheet.at(length + _LEADER - 9, place)], "thin"
    )
    canvas.circle(start, 1.6)
    x, y = sheet.at(length + _LEADER, place)
    canvas.text((x, y + 4), str(layer.number), "strong")
