"""The worked building: one inner column of a small office, from the roof to the ground."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import Any

from calc import Result
from calc.sheet.format import Link
from calc.sheet.linking import resolve
from calc.working.formula import squared
from calc.working.quantities import Quantity, derive, given
from generator.guide.case import Case, rows
from generator.guide.statics import as_result
from generator.phrasebook import say
from generator.projects.project import EDITIONS, Project, Step, forces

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


def project() -> Project:
    """The building as a load sheet. The guide tells of most of its steps."""
    site = {"snow_zone": "2", "lowland": "false", "altitude": "400", "wind_zone": "1"}
    use = {"category": Link("use", "category"), "allowance": Link("partition", "allowance")}
    floor = {"self_weight": Link("floor", "g_k"), **use}
    every = {"area": float(_AREA), "column_weight": Link("column", "G_k")}
    roof = {"self_weight": Link("roof", "g_k"), "category": "H", "snow": Link("snow", "s")}
    column = {"member": "column", "area": float(_AREA), "storeys": OFFICE_FLOORS}
    steps = {
        "top": Step(),
        "roof": Step("build-up", _ROOF_LAYERS),
        "snow": Step("snow", {"pitch": 2}),
        "wind": Step("wind", {"direction": "all", "width": 24, "depth": 15}),
        "floors": Step(),
        "floor": Step("build-up", _FLOOR_LAYERS),
        "use": Step("imposed-load", {"use": _CATEGORY}),
        "partition": Step("partition", {"category": use["category"], **_WALL}),
        "slab": Step("beam", {"member": "slab", **floor}),
        "down": Step(),
        "reduction": Step("reduction", use | column),
        "column": _concrete(shape="section", section=float(_COLUMN_SIDE**2), length=float(_HEIGHT)),
        "take-down": Step(
            "take-down", rows("storeys", every | roof, *[every | floor] * OFFICE_FLOORS)
        ),
        "footing": _concrete(shape="volume", volume=float(_FOOTING_SIDE**2 * _FOOTING_DEPTH)),
        "combination": forces(
            Link("take-down", "G_k"),
            Link("footing", "G_k"),
            Link("take-down", "Q_k"),
            Link("take-down", "S_k"),
        ),
    }
    return Project("office", {**EDITIONS, **site, "terrain": "inland", "height": "12.5"}, steps)


def _concrete(**dimensions: str | float) -> Step:
    return Step("conversion", {"material": CONCRETE, **dimensions})


@cache
def cases() -> dict[str, Case]:
    """The project's calculations, each with values in place of its links."""
    office = project()
    placed = {entry.item.id: entry for entry in office.evaluated("en")}
    return {
        key: Case(step.calculator, _bare(resolve(placed[key].item, placed, office.site).typed))
        for key, step in office.steps.items()
        if step.calculator
    }


def _bare(inputs: Mapping[str, Any]) -> dict[str, Any]:
    """The guide numbers its steps in its own way, so a value must not name its item."""
    return {
        name: given(value.symbol, value.plain, value.unit) if isinstance(value, Quantity) else value
        for name, value in inputs.items()
    }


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
    G_k, Q_k, S_k, G_F = (
        given(symbol, source.quantity(name).plain, "kN")
        for symbol, source, name in (
            ("G_k", column, "G_k"),
            ("Q_k", column, "Q_k"),
            ("S_k", column, "S_k"),
            ("G_F", footing, "G_k"),
        )
    )
    force = derive("N_k", G_k + G_F + Q_k + S_k, "kN", say("guide.ground_force"), None)
    pressure = derive("σ_k", force / squared(_FOOTING_SIDE), "kN/m²", say("guide.pressure"), None)
    return as_result(N_k=force, pressure=pressure)
