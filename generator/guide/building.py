"""The worked building: one inner column of a small office, from the roof to the ground."""

from __future__ import annotations

from functools import cache

from calc import Result
from calc.working.formula import squared
from calc.working.quantities import derive, given
from generator.guide.case import Case, rows
from generator.guide.statics import as_result
from generator.phrasebook import say

CONCRETE = "en-a-1-normalbeton+a"
PLASTER = "de-na-a-17-5"

OFFICE_FLOORS = 3
_CATEGORY = "B1"
_SLAB_CM = 20
_GRID = given("l_x", 4.8, "m"), given("l_y", 5, "m")
_HEIGHT = given("h", 2.8, "m")
_COLUMN_SIDE = given("b", 0.3, "m")
_FOOTING_SIDE, _FOOTING_DEPTH = given("b_F", 2, "m"), given("d_F", 0.6, "m")
_AREA = derive("A", _GRID[0] * _GRID[1], "m²", say("guide.area"), None)

_ROOF_LAYERS = rows(
    "layers",
    {"material": "de-na-a-27-7", "plies": 2},
    {"material": "de-na-a-20-14", "thickness": 18},
    {"material": "de-na-a-27-11"},
    {"material": CONCRETE, "thickness": _SLAB_CM},
    {"material": PLASTER},
)
_FLOOR_LAYERS = rows(
    "layers",
    {"material": "de-na-a-18-17", "thickness": 1},
    {"material": "de-na-a-18-13", "thickness": 6},
    {"material": "de-na-a-19-5", "thickness": 4},
    {"material": CONCRETE, "thickness": _SLAB_CM},
    {"material": PLASTER},
)
_WALL: dict[str, str | float] = {
    "wall": "masonry",
    "density": 0.9,
    "thickness": 11.5,
    "height": float(_HEIGHT),
    "plaster": PLASTER,
}


@cache
def cases() -> dict[str, Case]:
    """In the order of the page. Later steps take their inputs from the results of earlier ones."""
    steps = {
        "roof": Case("build-up", _ROOF_LAYERS),
        "snow": Case("snow", {"zone": "2", "altitude": 400, "pitch": 2}),
        "floor": Case("build-up", _FLOOR_LAYERS),
        "partition": Case("partition", {"category": _CATEGORY, **_WALL}),
    }
    steps["reduction"] = Case(
        "reduction",
        {
            "category": _CATEGORY,
            "member": "column",
            "area": float(_AREA),
            "storeys": OFFICE_FLOORS,
            "allowance": steps["partition"].shown("allowance"),
        },
    )
    steps["column"] = _concrete(
        shape="section", section=float(_COLUMN_SIDE**2), length=float(_HEIGHT)
    )
    steps["take-down"] = _take_down(steps)
    steps["footing"] = _concrete(shape="volume", volume=float(_FOOTING_SIDE**2 * _FOOTING_DEPTH))
    return steps


def _concrete(**dimensions: str | float) -> Case:
    return Case("conversion", {"material": CONCRETE, **dimensions})


def _take_down(steps: dict[str, Case]) -> Case:
    every = {"area": float(_AREA), "column_weight": steps["column"].shown("G_k")}
    roof: dict[str, str | float] = {
        "self_weight": steps["roof"].shown("g_k"),
        "category": "other",
        "load": steps["snow"].shown("s"),
    }
    office: dict[str, str | float] = {
        "self_weight": steps["floor"].shown("g_k"),
        "category": _CATEGORY,
        "allowance": steps["partition"].shown("allowance"),
    }
    return Case("take-down", rows("storeys", every | roof, *[every | office] * OFFICE_FLOORS))


def dimensions() -> Result:
    return as_result(
        l_x=_GRID[0],
        l_y=_GRID[1],
        area=_AREA,
        height=_HEIGHT,
        floors=given("n", OFFICE_FLOORS),
        column=_COLUMN_SIDE,
        footing=_FOOTING_SIDE,
        footing_depth=_FOOTING_DEPTH,
    )


def ground() -> Result:
    """The characteristic force under the footing, and its mean pressure on the soil."""
    column, footing = cases()["take-down"], cases()["footing"]
    G_k, Q_k, G_F = (
        given(symbol, source.quantity(name).plain, "kN")
        for symbol, source, name in (
            ("G_k", column, "G_k"),
            ("Q_k", column, "Q_k"),
            ("G_F", footing, "G_k"),
        )
    )
    force = derive("N_k", G_k + G_F + Q_k, "kN", say("guide.ground_force"), None)
    pressure = derive("σ_k", force / squared(_FOOTING_SIDE), "kN/m²", say("guide.pressure"), None)
    return as_result(N_k=force, pressure=pressure)
