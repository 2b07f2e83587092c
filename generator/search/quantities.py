"""What the browser needs to answer a query that holds a quantity, all of it taken from `calc`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any, cast

import calc
import norm_tables
from calc.inputs.number import Limits
from calc.inputs.row_pick import Picked
from calc.rules import car_park, forklift, helicopter, materials, self_weight
from calc.rules.forklift_classes import class_rows
from calc.rules.material_rows import stated_centimetres, traits
from generator.search.entry import Band, Layer, Weight, say
from norm_tables import DEFAULT_EDITION, Row, wording
from norm_tables.text import join

# The calculators that search/cases.js opens on a row.
_OPENED = ("reduction", "car-park", "stored-goods", "forklift", "helicopter")
# "24er" and "d = 20" mean centimetres for these, but millimetres for a board.
_MASSIVE = (
    "unit-weights-concrete",
    "unit-weights-masonry",
    "unit-weights-aerated",
    "area-loads-precast",
)
_LENGTH_OF = {"volume": "m", "thickness": "cm"}
_KILONEWTONS_PER_TONNE = 10
# A band's lower end is outside it, so a least thickness is lowered by a hair.
_HAIR = 1e-9


def has_role(row: Row, *prefixes: str) -> bool:
    roles = norm_tables.edition(norm_tables.table(row.table).edition).roles
    return any(table == row.table and role.startswith(prefixes) for role, table in roles.items())


def layer_of(picked: Picked, lang: str) -> Layer | None:
    """How a thickness turns a row into a load, as the calculators do it."""
    row = picked.row
    if not has_role(row, "unit-weights", "area-loads"):
        return None
    if not materials.is_material(row, [row.table]):
        return None
    found = traits(picked)
    layer = Layer(thickest=cast(Limits, self_weight.THICKNESS.limits).high)
    layer["massive"] = has_role(row, *_MASSIVE)
    if stated := stated_centimetres(row, "thickness"):
        layer["stated"] = round(stated, 9)
    if found.basis in _LENGTH_OF:
        layer["per"] = _LENGTH_OF[found.basis]
        layer["weights"] = list(_weights(picked, lang))
        if "taken" in row.constants:
            layer["reason"] = join(" ", materials.row_weight(picked).reasons).get(lang)
        elif found.cell.kind == "range":
            layer["reason"] = say("upper_taken", range=wording.cell_text(found.cell)).get(lang)
    return layer


def _weights(picked: Picked, lang: str) -> Iterator[Weight]:
    by_mortar = {
        mortar: materials.row_weight(picked, mortar=mortar) for mortar in ("normal", "light")
    }
    if by_mortar["normal"] == by_mortar["light"]:
        del by_mortar["light"]
    for mortar, weight in by_mortar.items():
        label = say(f"mortar_{mortar}").get(lang) if len(by_mortar) > 1 else ""
        text = wording.measure(weight.plain, weight.unit).get(lang)
        yield Weight(label=label, value=float(weight), text=text)


def limits_of(row: Row) -> dict[str, Band]:
    """The bands that a row holds for, by the name that search/measures.js gives the quantity."""
    return dict(_limits(row))


def _limits(row: Row) -> Iterator[tuple[str, Band]]:
    above, least, most = (
        stated_centimetres(row, f"thickness_{end}") for end in ("above", "from", "up_to")
    )
    if named := re.search(r"(\d+) bis (\d+) cm dick", row.name.de):
        least, most = map(float, named.groups())
    if above or least or most:
        yield "thickness", (above or (least - _HAIR if least else 0), most)
    if has_role(row, "unit-weights") and "density" in row.cells:
        yield from _density_band(row)
    if "area" in row.cells:
        yield "area", (row.cells["area"].low or 0, row.cells["area"].high)
    elif has_role(row, "floor-loads") and "area" in row.constants:
        yield "area", (0, row.constants["area"].value)
    if zone := re.match(r"Windzone (\d)", row.name.de):
        yield "zone", (int(zone[1]) - 1, int(zone[1]))
    yield from _vehicle_limits(row)


def _density_band(row: Row) -> Iterator[tuple[str, Band]]:
    """A density between two rows takes the heavier."""

    def highest(other: Row) -> float:
        return other.cells["density"].high or other.cells["density"].value or 0

    rows = [other for other in norm_tables.table(row.table).entries if other.parent == row.parent]
    lighter = [highest(other) for other in rows if 0 < highest(other) < highest(row)]
    lowest = row.cells["density"].low
    if highest(row):
        yield "density", (max(lighter, default=lowest - _HAIR if lowest else 0), highest(row))


def _vehicle_limits(row: Row) -> Iterator[tuple[str, Band]]:
    table = norm_tables.table(row.table)
    if has_role(row, "helicopters"):
        masses = [helicopter.greatest_mass(each, table.edition) for each in table.entries]
        at = table.entries.index(row)
        low, high = [0, *masses][at], masses[at]
        yield "weight", (low * _KILONEWTONS_PER_TONNE, high * _KILONEWTONS_PER_TONNE)
    elif has_role(row, "car-parks"):
        classes = car_park.weight_classes(table.edition)
        own = row if row in classes else classes[-1]
        yield "weight", (0, own.constants["gross_load"].value)
    elif has_role(row, "courtyard-decks"):
        bridge_class = re.search(r"(\d+)/\d+", wording.cell_text(row.cells["bridge_class"]).de)
        mass = row.constants["mass"].value if "mass" in row.constants else None
        if tonnes := int(bridge_class[1]) if bridge_class else mass:
            yield "weight", (0, tonnes * _KILONEWTONS_PER_TONNE)
    elif has_role(row, "forklift") and (codes := forklift.trucks_on(row, table.edition)):
        classes_here = forklift_classes(table.edition)
        order = [truck["code"] for truck in classes_here]
        first, last = order.index(codes[0]), order.index(codes[-1])
        for name in ("lifting_load", "own_weight", "gross_weight"):
            yield name, (classes_here[first - 1][name] if first else 0, classes_here[last][name])


def forklift_classes(edition: str = DEFAULT_EDITION) -> list[dict[str, Any]]:
    """Each class with its greatest weights in kN, the lightest first."""
    classes = []
    for row in class_rows(edition):
        figures = {key: cell.value or 0 for key, cell in row.cells.items()}
        lifting = figures["lifting_load"]
        gross = figures.get("gross_load") or figures["own_weight"] + lifting
        weights = {"lifting_load": lifting, "own_weight": gross - lifting, "gross_weight": gross}
        classes.append({"code": row.code, **weights})
    return classes


def calculators_for(row: Row) -> dict[str, dict[str, str]]:
    """The inputs that open each calculator on this row."""
    found = {name: calc.calculator(name).inputs_for_row(row) for name in _OPENED}
    return {name: inputs for name, inputs in found.items() if inputs}
