"""The weight of layers: from a material's weight to a load per square metre."""

from __future__ import annotations

import math
from collections.abc import Callable

from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number, count, positive
from calc.rules import materials
from calc.rules.material_rows import stated_centimetres
from calc.rules.materials import MATERIAL, SOURCE, basis_of, is_from, say
from calc.rules.substances import usual_thickness
from calc.working.formula import Term, cosine, exceeds
from calc.working.quantities import Quantity, derive, given
from norm_tables import Text

__all__ = ["infill_load", "layer_load", "member_load", "on_plan"]

_CENTIMETRES_PER_METRE = 100


def _example_thickness(inputs: Inputs) -> float:
    """A thickness that the picked row holds for."""
    picked = inputs.get(MATERIAL)
    above = picked and stated_centimetres(picked.row, "thickness_above")
    return above + 2 if above else 20 if basis_of(inputs) == "volume" else 5


class _Thickness(Number):
    """A script must not get the weight of 5 cm of gravel when it asks for 10 cm."""

    def read(self, typed: object, inputs: Inputs) -> Quantity:
        thickness, picked = super().read(typed, inputs), inputs.get(MATERIAL)
        stated = picked and stated_centimetres(picked.row, "thickness")
        if picked and stated and not math.isclose(thickness, stated):
            raise self.refuse(say("outside_band", name=picked.name, thickness=thickness.text))
        return thickness


class _Plies(Number):
    """A script must not get the weight of one board when it asks for two."""

    def read(self, typed: object, inputs: Inputs) -> Quantity:
        plies = super().read(typed, inputs)
        # A rule's own check of its argument comes without a source.
        if plies > 1 and SOURCE.name in inputs.values and basis_of(inputs) not in ("ply", ""):
            raise self.refuse(say("not_per_ply"))
        return plies


THICKNESS = _Thickness(
    "thickness", say, "d", "cm", positive(500), example=_example_thickness
).usually_by(usual_thickness)
PLIES = _Plies("plies", say, "n", "", count(1, 20), default=1)
WIDTH = Number("width", say, "b", "cm", positive(200), example=8).usually(1.5, 50)
DEPTH = Number("depth", say, "h", "cm", positive(300), example=20).usually(1.5, 100)
SPACING = Number("spacing", say, "e", "cm", positive(900), example=62.5).usually(8, 400)
PITCH = Number("pitch", say, "α", "°", Limits(0, 85, beyond=say("steeper")), default=0)
AREA_LOAD = (
    Number("area_load", say, "g", "kN/m²", positive(500))
    .usually(0.0005, 15)
    .when(is_from("area-load"))
)


def is_per(*bases: str) -> Callable[[Inputs], bool]:
    return lambda inputs: basis_of(inputs) in bases


def weight_of(inputs: Inputs) -> Quantity:
    return inputs[AREA_LOAD] if inputs[SOURCE] == "area-load" else materials.weight_of(inputs)


def in_metres(length: Quantity) -> Quantity:
    return given(length.symbol, float(length) / _CENTIMETRES_PER_METRE, "m")


def layer_load(weight: float, thickness: float) -> Term:
    """kN/m² of a layer so many cm thick, from a weight per m³ or per cm. A plain number is kN/m³.

    >>> layer_load(materials.unit_weight("en-a-1-normalbeton+a"), 20)
    5.0
    >>> layer_load(22, 50)
    11.0
    """
    d = THICKNESS.check(thickness)
    weight = weight if isinstance(weight, Quantity) else materials.UNIT_WEIGHT.check(weight)
    return weight * (in_metres(d) if weight.unit == "kN/m³" else d)


def member_load(weight: float, width: float, depth: float, spacing: float) -> Term:
    """kN/m² of joists, rafters or studs, spread over their spacing. Lengths in cm.

    >>> round(member_load(materials.unit_weight("din1-2-4-6-2"), 6, 12, 62.5), 9)
    0.0576
    """
    b, e = _width_and_spacing(width, spacing)
    return layer_load(weight, DEPTH.check(depth)) * b / e


def infill_load(weight: float, thickness: float, width: float, spacing: float) -> Term:
    """kN/m² of a layer that fills only the gaps between members, from kN/m³. Lengths in cm.

    >>> round(infill_load(1.0, 20, 10, 50), 9)
    0.16
    """
    b, e = _width_and_spacing(width, spacing)
    return layer_load(weight, thickness) * (e - b) / e


def _width_and_spacing(width: float, spacing: float) -> tuple[Quantity, Quantity]:
    b, e = WIDTH.check(width), SPACING.check(spacing)
    if exceeds(b, e):
        raise SPACING.refuse(say("overlapping", width=b.text))
    return in_metres(b), in_metres(e)


def full_layer_load(weight: Quantity, inputs: Inputs) -> Term:
    """kN/m² of a layer without gaps, whatever its weight is per."""
    basis = basis_of(inputs)
    if basis == "fixed":
        return weight
    if basis == "ply":
        return inputs[PLIES] * weight
    return layer_load(weight, checked_thickness(THICKNESS, inputs))


def unscaled_reason(inputs: Inputs) -> Text | None:
    """Why a row's value goes in without a thickness."""
    return say("as_tabulated") if inputs.get(MATERIAL) and basis_of(inputs) == "fixed" else None


def checked_thickness(field: Number, inputs: Inputs) -> Quantity:
    """Some rows hold only for a band of thicknesses."""
    thickness, picked = inputs[field], inputs.get(MATERIAL)
    if picked is None or not picked.row.constants:
        return thickness
    above, least, most = (
        stated_centimetres(picked.row, f"thickness_{end}") for end in ("above", "from", "up_to")
    )
    if (
        (above and not exceeds(thickness, above))
        or (least and exceeds(least, thickness))
        or (most and exceeds(thickness, most))
    ):
        raise field.refuse(say("outside_band", name=picked.name, thickness=thickness.text))
    return thickness


def on_plan(load: float, pitch: float) -> Quantity:
    """A load per m² of a sloping surface, as a load per m² of plan.

    >>> round(on_plan(1.0, 60), 9)
    2.0
    """
    load = load if isinstance(load, Quantity) else AREA_LOAD.check(load)
    formula = load / cosine(PITCH.check(pitch))
    return derive(f"{load.symbol},H", formula, load.unit, say("on_plan"), None, action=load.action)
