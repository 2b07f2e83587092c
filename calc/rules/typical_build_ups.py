"""Typical floors, roofs and walls to start from. Their dimensions are examples, not rules."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from calc.rules.material_pick import first_in_edition

__all__: list[str] = []


class _Layer(NamedTuple):
    """`material` lists the same material in each edition that has it."""

    material: tuple[str, ...]
    dimensions: Mapping[str, object]


class BuildUp(NamedTuple):
    """The inputs of the build-up calculator: its `settings`, and `rows` of layers by edition."""

    settings: Mapping[str, object]
    layers: tuple[_Layer, ...]

    def rows(self, edition: str) -> list[dict[str, object]]:
        return [
            {"material": first_in_edition(layer.material, edition), **layer.dimensions}
            for layer in self.layers
        ]


def _layer(material: tuple[str, ...], **dimensions: object) -> _Layer:
    return _Layer(material, dimensions)


def _members(width: float, depth: float, spacing: float) -> _Layer:
    return _layer(_SOFTWOOD, layout="members", width=width, depth=depth, spacing=spacing)


REINFORCED_CONCRETE = ("en-a-1-normalbeton+a", "din1-2-4-1-22")
_SOFTWOOD = ("en-a-3-c24", "din1-2-4-6-2")
_CHIPBOARD = ("en-a-3-spanplatten", "din1-2-4-6-8")
_FLOOR_TILES = ("de-na-a-18-17", "din1-2-4-7-17")
_SCREED = ("de-na-a-18-13", "din1-2-4-7-13")
_FIBRE = ("de-na-a-19-5", "din1-2-4-8-5")
_FOAM = ("de-na-a-20-14", "din1-2-4-9-14")
_WOOD_WOOL = ("de-na-a-20-3", "din1-2-4-9-3")
_PLASTERBOARD = ("de-na-a-16-3", "din1-2-4-3-3")
_GYPSUM_PLASTER = ("de-na-a-17-5", "din1-2-4-4-9")
_RENDER = ("de-na-a-17-7", "din1-2-4-4-11")
_INSULATED_RENDER = ("de-na-a-17-19", "din1-2-4-4-23")
_MASONRY = ("de-na-a-13-bis-1-80", "din1-2-4-2-15")
_ROOF_TILES = ("de-na-a-21-10", "din1-2-4-10-10")
_BITUMEN_SHEET = ("de-na-a-27-7", "din1-2-4-16-7")
_VAPOUR_BARRIER = ("de-na-a-27-11", "din1-2-4-16-11")
_PLASTIC_SHEET = ("de-na-a-27-13", "din1-2-4-16-13")
_GRAVEL = ("de-na-a-27-14", "din1-2-4-16-14")
_ROOF_WOOL = ("typ-2-mineralwolle-flachdach",)
# The heaviest earth that is listed, since nobody knows what lies in an old floor.
_CLAY_FILL = ("typ-3-stampflehm",)
_REED_PLASTER = ("de-na-a-17-10", "din1-2-4-4-14")

BUILD_UPS = {
    "concrete_floor": BuildUp(
        {},
        (
            _layer(_FLOOR_TILES, thickness=1.5),
            _layer(_SCREED, thickness=6),
            _layer(_FIBRE, thickness=4),
            _layer(REINFORCED_CONCRETE, thickness=20),
            _layer(_GYPSUM_PLASTER),
        ),
    ),
    "timber_floor": BuildUp(
        {},
        (
            _layer(_SCREED, thickness=5),
            _layer(_FIBRE, thickness=3),
            _layer(_CHIPBOARD, thickness=2.2),
            _members(10, 24, 62.5),
            _layer(_FIBRE, layout="infill", thickness=10),
            _members(5, 3, 40),
            _layer(_PLASTERBOARD, thickness=1.25),
        ),
    ),
    "clt_floor": BuildUp(
        {},
        (
            _layer(("typ-6-mehrschichtparkett",)),
            _layer(_SCREED, thickness=6),
            _layer(("typ-7-pe-folie",)),
            _layer(_FIBRE, thickness=3),
            _layer(("typ-2-splittschuettung",), thickness=8),
            _layer(("typ-1-brettsperrholz",), thickness=16),
        ),
    ),
    "old_joist_floor": BuildUp(
        {},
        (
            _layer(_SOFTWOOD, thickness=2.8),
            _members(18, 24, 90),
            _layer(_CLAY_FILL, layout="infill", thickness=10),
            _layer(_SOFTWOOD, layout="infill", thickness=2.4),
            _layer(_SOFTWOOD, thickness=1.8),
            _layer(_REED_PLASTER),
        ),
    ),
    "tiled_roof": BuildUp(
        {"pitch": 35},
        (
            _layer(_ROOF_TILES),
            _members(5, 3, 75),
            _layer(_PLASTIC_SHEET),
            _members(8, 20, 75),
            _layer(_FIBRE, layout="infill", thickness=20),
            _layer(_PLASTIC_SHEET),
            _members(5, 3, 40),
            _layer(_PLASTERBOARD, thickness=1.25),
        ),
    ),
    "flat_roof": BuildUp(
        {},
        (
            _layer(_GRAVEL),
            _layer(_BITUMEN_SHEET, plies=2),
            _layer(_FOAM, thickness=18),
            _layer(_VAPOUR_BARRIER),
            _layer(REINFORCED_CONCRETE, thickness=20),
        ),
    ),
    "hall_roof": BuildUp(
        {},
        (
            _layer(("typ-8-pv-flachdach",)),
            _layer(_PLASTIC_SHEET),
            _layer(_ROOF_WOOL, thickness=18),
            _layer(_VAPOUR_BARRIER),
            _layer(("typ-7-trapezblech",)),
            _layer(("typ-10-installationen",)),
        ),
    ),
    "green_roof": BuildUp(
        {},
        (
            _layer(("typ-8-extensivbegruenung",)),
            _layer(_BITUMEN_SHEET, plies=2),
            _layer(_FOAM, thickness=18),
            _layer(_VAPOUR_BARRIER),
            _layer(REINFORCED_CONCRETE, thickness=20),
        ),
    ),
    "masonry_wall": BuildUp(
        {"element": "wall", "height": 2.75},
        (_layer(_GYPSUM_PLASTER), _layer(_MASONRY, thickness=17.5), _layer(_INSULATED_RENDER)),
    ),
    "timber_wall": BuildUp(
        {"element": "wall", "height": 2.75},
        (
            _layer(_PLASTERBOARD, thickness=1.25),
            _layer(_CHIPBOARD, thickness=1.3),
            _layer(_PLASTIC_SHEET),
            _members(6, 12, 62.5),
            _layer(_FIBRE, layout="infill", thickness=12),
            _layer(_CHIPBOARD, thickness=1.9),
            _layer(_WOOD_WOOL, thickness=3.5),
            _layer(_RENDER),
        ),
    ),
}
