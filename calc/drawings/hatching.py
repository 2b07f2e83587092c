"""The hatching of construction drawings, for a rectangle from (0, 0) to (length, depth).

Each hatch is one or two unbroken lines whose turns lie on the rectangle's outline. That keeps a
drawing small, and lets it be printed or converted without SVG patterns.
"""

from __future__ import annotations

import math

from calc.drawings.canvas import Point

Strokes = list[tuple[str, list[Point]]]

_PITCH = 9
_THINNEST = 2.5


def hatching(kind: str, length: float, depth: float) -> Strokes:
    """The lines with their styles. `kind` is a substance's hatch."""
    if min(length, depth) < _THINNEST:
        return []
    match kind:
        case "reinforced":
            return [
                ("thin", _diagonals(length, depth, 2 * _PITCH, 0)),
                ("dashed", _diagonals(length, depth, 2 * _PITCH, _PITCH)),
            ]
        case "concrete":
            return [("dashed", _diagonals(length, depth, _PITCH, 0))]
        case "masonry":
            return [("thin", _diagonals(length, depth, _PITCH, 0))]
        case "insulation":
            return [("thin", _loops(length, depth))]
        case "timber":
            return [("thin", _courses(length, depth, 5, wave=min(1.2, depth / 8)))]
        case "screed":
            return [("dots", _courses(length, depth, 4))]
        case "fill":
            return [("grains", _courses(length, depth, 8, wave=min(2, depth / 8)))]
    return []


def _diagonals(length: float, depth: float, pitch: float, offset: float) -> list[Point]:
    """Lines at 45°, joined in turn along the near and the far edges."""
    points: list[Point] = []
    for index in range(math.ceil((length + depth - offset) / pitch)):
        reach = offset + index * pitch
        near = (min(reach, length), max(0, reach - length))
        far = (max(0, reach - depth), min(reach, depth))
        start, end, corner = (near, far, (length, 0)) if index % 2 else (far, near, (0, depth))
        if points and points[-1][0] != start[0] and points[-1][1] != start[1]:
            points.append(corner)
        points += [start, end]
    return points


def _courses(length: float, depth: float, pitch: float, wave: float = 0) -> list[Point]:
    """Lines along the layer, there and back."""
    count, steps = max(1, round(depth / pitch)), 12 if wave else 1
    points: list[Point] = []
    for course in range(count):
        middle = depth * (course + 0.5) / count
        line = [
            (length * step / steps, middle + wave * math.sin(step * 1.1 + course * 0.9))
            for step in range(steps + 1)
        ]
        points += reversed(line) if course % 2 else line
    return points


def _loops(length: float, depth: float) -> list[Point]:
    """The meander of insulation: half circles at both faces, joined by slanting lines."""
    count = max(1, round(length / min(16, max(6, depth / 2.5))))
    half = length / count / 2
    bend = min(half, depth / 2.5)
    arc = [(-math.cos(turn * math.pi / 4), math.sin(turn * math.pi / 4)) for turn in range(5)]
    near = [(0.85 * half * along, bend * (1 - across)) for along, across in arc]
    far = [(x, depth - y) for x, y in near]
    arcs = enumerate([near, far] * count + [near])
    # It begins and ends at the middle of an arc.
    return [(half * index + x, y) for index, points in arcs for x, y in points][2:-2]
