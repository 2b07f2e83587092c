"""A section through a railing at the edge of a slab."""

from __future__ import annotations

from collections.abc import Mapping

from calc.drawings.canvas import Canvas
from calc.drawings.labels import stated
from calc.rules.railing_categories import say
from calc.working.quantities import Quantity

_POST, _TOP, _FLOOR, _FOOT = 220, 34, 154, 176


def railing_drawing(
    results: Mapping[str, Quantity], handrail: Quantity | None, fixing: Quantity, lang: str
) -> list[str]:
    canvas = Canvas(222, say("drawing"), lang)
    foot = _FOOT if fixing else _FLOOR
    canvas.rect(20, _FLOOR, _POST - 20 + (-3 if fixing else 14), 34)
    canvas.rect(_POST - 3, _TOP, 6, foot - _TOP, "dark")
    canvas.circle((_POST, _TOP), 6, "dark")
    canvas.text((380, 212), say("drop"), "small", "end")

    h = results.get("h")
    level = _FLOOR - (_FLOOR - _TOP) * (float(h / handrail) if h and handrail else 1)
    canvas.arrow((_POST + 9, level), (_POST + 85, level))
    canvas.text((_POST + 14, level - 11), stated(results["q_k"]), "accent", "start")
    if opposite := results.get("q_opposite"):
        canvas.arrow((_POST - 9, level), (_POST - 9 - 76 * float(opposite / results["q_k"]), level))
        canvas.text((_POST - 14, level - 11), stated(opposite), "accent", "end")
    if h:
        canvas.dimension((60, level), (60, _FLOOR), stated(h))
    if moment := results.get("M"):
        canvas.circle((_POST, foot), 4.5)
        canvas.text((_POST + 22, foot + 5), stated(moment), "accent", "start")
    if fixing:
        canvas.text((_POST - 10, _FOOT), stated(fixing), "small", "end")
    return [canvas.svg()]
