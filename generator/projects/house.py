"""A detached house of 11 m × 8.5 m with a purlin roof and two concrete floors."""

from __future__ import annotations

from calc.rules.typical_build_ups import REINFORCED_CONCRETE
from calc.sheet.format import Link
from generator.guide.case import rows
from generator.projects.project import EDITIONS, ROOF_PITCH, Project, Step, build_up, forces, words

_SITE = {"snow_zone": "2", "altitude": "350", "wind_zone": "2", "terrain": "inland"}
# Half the house's depth, and that times the distance between the columns.
_BAY = 4.25
_AREA = 17
_USE = {"category": Link("use", "category"), "allowance": Link("partitions", "allowance")}
_FLOOR = {"self_weight": Link("floor", "g_k"), **_USE}
_STOREY = {"area": _AREA, "column_weight": Link("column", "G_k"), **_FLOOR}

HOUSE = Project(
    "house",
    {**EDITIONS, **_SITE, "lowland": "false", "height": "8.6", "pitch": "35"},
    {
        "top": Step(),
        "roof": build_up("tiled_roof", pitch=ROOF_PITCH),
        "snow": Step("snow", {"shape": "gable"}),
        "wind": Step(
            "wind",
            {"roof": "gable", "direction": "all", "width": 11, "depth": 8.5, "loaded_area": 3.5},
            has_note=True,
        ),
        "rafter": Step(
            "beam",
            {
                "width": 0.75,
                "span": _BAY,
                "pitch": ROOF_PITCH,
                "self_weight": Link("roof", "g_k"),
                "category": "H",
                "snow": Link("snow", "s"),
                "wind": Link("wind", "w_roof_max"),
                "wind_2": Link("wind", "w_roof_min"),
            },
            has_note=True,
        ),
        "floors": Step(),
        "floor": build_up("concrete_floor"),
        "use": Step("imposed-load", {"use": "A2"}),
        "partitions": Step(
            "partition",
            {
                "category": Link("use", "category"),
                "wall": "masonry",
                "density": 0.8,
                "thickness": 11.5,
                "height": 2.6,
                "plaster": "de-na-a-17-5",
            },
        ),
        "slab": Step("beam", {"member": "slab", **_FLOOR}),
        "wall": build_up("masonry_wall", height=2.6),
        "down": Step(),
        "column": Step(
            "conversion",
            {
                "material": REINFORCED_CONCRETE[0],
                "shape": "section",
                "section": 0.0625,
                "length": 2.6,
            },
        ),
        "take-down": Step(
            "take-down",
            rows(
                "storeys",
                {
                    "name": words("roof"),
                    "area": _AREA,
                    "self_weight": Link("roof", "g_plan"),
                    "column_weight": 1.5,
                    "category": "H",
                    "snow": Link("snow", "s"),
                },
                {"name": words("over_first"), **_STOREY},
                {"name": words("over_ground"), **_STOREY},
            ),
            has_note=True,
        ),
        "combination": forces(*(Link("take-down", force) for force in ("G_k", "Q_k", "S_k"))),
    },
)
