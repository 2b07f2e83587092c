"""From unit weights to area and point loads."""

from __future__ import annotations

from calc.exercises.model import CM_PER_M, Solution, exercise, run

_PLAIN_CONCRETE = "en-a-1-normalbeton"
_REINFORCED_CONCRETE = f"{_PLAIN_CONCRETE}+a"
_CEMENT_SCREED = "de-na-a-18-13"
_FLOOR_TILES = "de-na-a-18-17"


@exercise(
    "beam-weight",
    width=(20, 25, 30, 35, 40),
    depth=(40, 45, 50, 60, 70),
    length=(4.5, 5.0, 5.5, 6.0, 6.5, 7.0),
)
def beam_weight(width: float, depth: float, length: float) -> Solution:
    beam = run(
        "conversion",
        material=_REINFORCED_CONCRETE,
        thickness=depth,
        width=width / CM_PER_M,
        length=length,
    )
    slips = {
        "plain_concrete": beam.but(material=_PLAIN_CONCRETE)["G_k"],
        "cm_for_m": beam["G_k"] * CM_PER_M,
        "cm2_for_m2": beam["G_k"] * CM_PER_M**2,
        "length_forgotten": beam["g_line"],
    }
    return Solution(beam, beam["G_k"], slips)


@exercise(
    "floor-build-up",
    tiles=(1.5, 2),
    screed=(4.5, 5, 5.5, 6, 6.5, 7),
    slab=(16, 18, 20, 22, 24, 25),
)
def floor_build_up(tiles: float, screed: float, slab: float) -> Solution:
    layers = ((_FLOOR_TILES, tiles), (_CEMENT_SCREED, screed), (_REINFORCED_CONCRETE, slab))
    inputs: dict[str, object] = {}
    for number, (material, thickness) in enumerate(layers, start=1):
        inputs |= {f"layers.{number}.material": material, f"layers.{number}.thickness": thickness}
    floor = run("build-up", **inputs)
    finishes, concrete = floor["g_k.1"] + floor["g_k.2"], floor["g_k.3"]
    slips = {
        "plain_concrete": floor.but(**{"layers.3.material": _PLAIN_CONCRETE})["g_k"],
        "cm_for_m": finishes + concrete * CM_PER_M,
        "per_cm_unmultiplied": floor["g_k.1"] / tiles + floor["g_k.2"] / screed + concrete,
        "per_cm_times_metres": finishes / CM_PER_M + concrete,
    }
    return Solution(floor, floor["g_k"], slips)
