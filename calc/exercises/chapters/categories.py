"""Finding the category of a use, and the load where the table gives only a minimum."""

from __future__ import annotations

from calc.exercises.model import Solution, exercise, run, step
from calc.rules.floors import imposed_load
from calc.working.quantities import given

# Each room's row in Table 6.1DE, and the category that it is easily mistaken for.
_ROOMS = {
    "classroom": ("de-6-1de-c1", "C2"),
    "school-corridor": ("de-6-1de-c3", "C1"),
    "lecture-hall": ("de-6-1de-c2", "C1"),
    "cellar": ("de-6-1de-b2", "A2"),
    "hotel-kitchen": ("de-6-1de-b2", "A2"),
    "roof-terrace": ("de-6-1de-z", "A2"),
}


@exercise("room-load", room=tuple(_ROOMS), length=(7, 8, 9, 10), width=(3.5, 4.0, 4.5, 5.0))
def room_load(room: str, length: float, width: float) -> Solution:
    row, mistaken = _ROOMS[room]
    use = run("imposed-load", use=row)
    area = step("A", given("l", length) * given("b", width), "m²", "floor_area")
    answer = step("F_k", use["q_k"] * area, "kN", "resultant")
    slips = {
        f"category_of_{room}": imposed_load(mistaken) * area,
        "point_load_column": use["Q_k"] * area if use["Q_k"] != use["q_k"] else None,
        "area_forgotten": use["q_k"],
    }
    return Solution(use, answer, slips)


@exercise("archive", height=(1.2, 1.4, 1.5, 1.6, 1.8, 2.0, 2.2, 2.4, 2.5))
def archive(height: float) -> Solution:
    store = run(
        "stored-goods", category="E1.2", material="en-a-12-buecher-dicht-gelagert", height=height
    )
    slips = {
        "minimum_only": store["q_min"],
        "minimum_added": store["q_min"] + store["q_goods"],
        "loose_books": store.but(material="en-a-12-buecher-und-akten")["q_k"],
        "height_forgotten": store["gamma"],
    }
    return Solution(store, store["q_k"], slips)
