"""A steel hall of 36 m × 20 m with a flat roof, and a mezzanine along one side."""

from __future__ import annotations

from calc.sheet.format import Link
from generator.guide.case import rows
from generator.projects.project import EDITIONS, Project, Step, build_up, forces, words

_SITE = {"snow_zone": "2", "altitude": "300", "wind_zone": "2", "terrain": "inland"}
_SPACING, _SPAN, _MEZZANINE = 6, 20, 5
_STEEL = {"material": "en-a-4-stahl", "shape": "section"}

HALL = Project(
    "hall",
    {**EDITIONS, **_SITE, "lowland": "false", "height": "8"},
    {
        "top": Step(),
        "roof": build_up("hall_roof"),
        "snow": Step("snow", {"pitch": 2}, has_note=True),
        "wind": Step("wind", {"direction": "all", "width": 36, "depth": _SPAN}),
        "section": Step("conversion", {**_STEEL, "section": 0.02, "length": _SPAN / 2}),
        "girder": Step(
            "beam",
            {
                "width": _SPACING,
                "span": _SPAN,
                "self_weight": Link("roof", "g_k"),
                "own_weight": Link("section", "g_line"),
                "category": "H",
                "snow": Link("snow", "s"),
                "wind": Link("wind", "w_roof_max"),
                "wind_2": Link("wind", "w_min.G"),
            },
            has_note=True,
        ),
        "floors": Step(),
        "floor": build_up("concrete_floor"),
        "use": Step("imposed-load", {"use": "E1.1"}),
        "forklift": Step("forklift", {"own_weight": 31, "lifting_load": 15}),
        "down": Step(),
        "column": Step("conversion", {**_STEEL, "section": 0.015, "length": 8}),
        "take-down": Step(
            "take-down",
            rows(
                "storeys",
                {
                    "name": words("roof"),
                    "area": _SPACING * _SPAN / 2,
                    "self_weight": Link("roof", "g_k"),
                    "column_weight": Link("section", "G_k"),
                    "category": "H",
                    "snow": Link("snow", "s"),
                },
                {
                    "name": words("mezzanine"),
                    "area": _SPACING * _MEZZANINE / 2,
                    "self_weight": Link("floor", "g_k"),
                    "column_weight": Link("column", "G_k"),
                    "category": Link("use", "category"),
                },
            ),
            has_note=True,
        ),
        "combination": forces(
            *(Link("take-down", force) for force in ("G_k", "Q_k", "S_k")),
            *(Link("girder", force) for force in ("W_support", "W2_support")),
            has_note=True,
        ),
    },
)
