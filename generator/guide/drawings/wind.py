"""A section through the hall, with the wind pressing on one wall and sucking everywhere else."""

from __future__ import annotations

from calc.drawings.canvas import Canvas
from calc.rules.wind import roof_zones
from generator.guide.drawings._parts import ground, say
from generator.guide.examples import case

_LEFT, _RIGHT, _GROUND = 84, 334, 196
_PIXELS_PER_LOAD = 110


def draw(lang: str) -> Canvas:
    canvas, hall = Canvas(228, say("wind"), lang), case("hall")
    h, b, d = (float(hall.inputs[name]) for name in ("height", "width", "depth"))
    scale = (_RIGHT - _LEFT) / d
    roof = _GROUND - h * scale
    loads = hall.solve().quantities

    def length(zone: str) -> float:
        return abs(float(loads[f"w_min.{zone}"])) * _PIXELS_PER_LOAD

    ground(canvas, 4, 396, _GROUND)
    canvas.rect(_LEFT, roof, _RIGHT - _LEFT, _GROUND - roof)
    for zone, along, _ in roof_zones("flat", h, b, d):
        if zone == "F":
            continue
        left, width, tip = _LEFT + along.start * scale, along.length * scale, roof - length(zone)
        canvas.rect(left, tip, width, length(zone), "soft")
        count = max(1, round(width / 26))
        for x in (left + width * (number + 0.5) / count for number in range(count)):
            canvas.arrow((x, roof), (x, tip))
        canvas.text((left + width / 2, tip - 6), zone, "strong")
    for zone, left in (("D", _LEFT - length("D")), ("E", _RIGHT)):
        canvas.rect(left, roof, length(zone), _GROUND - roof, "soft")
        for y in (roof + (_GROUND - roof) * share for share in (0.2, 0.5, 0.8)):
            canvas.arrow((left, y), (left + length(zone), y))
    canvas.text((4, 222), say("wind_pressure"), "label", "start")
    canvas.text((396, 222), say("wind_suction"), "label", "end")
    canvas.arrow((8, 50), (58, 50))
    canvas.text((8, 40), say("wind_blows"), "accent", "start")
    return canvas
