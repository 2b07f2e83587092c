"""Lettering and small shapes that several drawings use."""

from __future__ import annotations

from calc.drawings.canvas import Canvas, Point
from calc.drawings.labels import stated
from generator import phrasebook
from generator.guide.examples import case
from norm_tables import Text

_LINE_HEIGHT = 17


def say(key: str, /, **values: Text | str | float) -> Text:
    return phrasebook.say(f"guide-drawings.{key}", **values)


def lettered(example: str, name: str) -> Text:
    """
    >>> lettered("slab", "g_area").en
    'g_k = 4.50 kN/m²'
    """
    return stated(case(example).quantity(name))


def lines(
    canvas: Canvas, at: Point, words: Text, style: str = "label", anchor: str = "middle"
) -> None:
    """SVG does not wrap text, so a phrase breaks where it has a "|"."""
    x, y = at
    for index, line in enumerate(words.get(canvas.lang).split("|")):
        canvas.text((x, y + index * _LINE_HEIGHT), Text.same(line), style, anchor)


def ground(canvas: Canvas, left: int, right: int, y: float) -> None:
    canvas.line((left, y), (right, y))
    for x in range(left + 7, right + 1, 9):
        canvas.line((x, y), (x - 7, y + 7), "thin")


def support(canvas: Canvas, x: float, y: float) -> None:
    canvas.polygon([(x, y), (x + 7, y + 12), (x - 7, y + 12)], "blank")


def person(canvas: Canvas, x: float, floor: float, hand: Point | None = None) -> None:
    """A figure 56 px tall, with an arm stretched out to `hand` if there is one."""
    shoulder, hip = (x, floor - 40), (x, floor - 22)
    canvas.circle((x, floor - 50), 6, "blank")
    canvas.line((x, floor - 44), hip)
    canvas.path([(x - 8, floor), hip, (x + 8, floor)])
    canvas.path([(x - 9, floor - 24), shoulder, hand or (x + 9, floor - 24)])


def box(canvas: Canvas, corner: Point, size: tuple[float, float, float], style: str) -> None:
    """A block in oblique view, from its front face's top left corner; width, height and depth."""
    (x, y), (width, height, depth) = corner, size
    right, back, up = x + width, depth, y - depth / 2
    canvas.polygon([(x, y), (x + back, up), (right + back, up), (right, y)], style)
    canvas.polygon(
        [(right, y), (right + back, up), (right + back, up + height), (right, y + height)], style
    )
    canvas.rect(x, y, width, height, style)
