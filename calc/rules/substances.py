"""What a layer is made of, told from its name: how it is hatched, and how thick it usually is.

Nothing here changes a load. The thicknesses only decide when a unit is doubted.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import norm_tables
from calc.inputs.field import Inputs
from calc.inputs.number import Usual
from calc.rules.materials import MATERIAL, UNIT_WEIGHT

__all__: list[str] = []


class Substance(NamedTuple):
    """`thickness` is in cm. `words` are parts of names; a "_" stands for the edge of a word."""

    hatch: str
    thickness: Usual
    words: str = ""


_FILM = Substance("plain", Usual(0.002, 6), "folie bahn_ bahnen foil membran linoleum teppich")
_METAL = Substance("metal", Usual(0.003, 10), "blech metal stahl steel alumin kupfer zink _blei")
_OTHER = Substance("plain", Usual(0.4, 500))
_REINFORCED = Substance("reinforced", Usual(2.5, 120), "stahlbeton stahlleichtbeton _reinforced")

# The first match counts, so "Schaumglas" comes before "Glas" and "Stahlbeton" before "Stahl".
_SUBSTANCES = (
    _FILM,
    Substance("screed", Usual(1, 15), "estrich screed"),
    Substance(
        "insulation",
        Usual(0.5, 50),
        "dämm insulation mineralwolle steinwolle glaswolle holzwolle _wool schaum schäumt foam "
        "_eps_ _xps_ _pur_ _pir_ kork perlit fasermatte leichtfaser",
    ),
    Substance("plain", Usual(0.5, 60), "asphalt"),
    Substance("masonry", Usual(2, 100), "mauer kalksand porenbeton wandbauplatt masonry brick"),
    Substance("plain", Usual(0.3, 100), "fliese _tile naturstein werkstein marmor _stone"),
    Substance(
        "fill",
        Usual(1.5, 500),
        "schütt kies _sand_ schotter splitt körnung substrat _boden_ mutterboden stampflehm "
        "leichtlehm gravel soil _fill",
    ),
    Substance("screed", Usual(0.1, 8), "putz mörtel ausgleich mortar _plaster_ render"),
    Substance("plain", Usual(0.3, 8), "gips lehmplatte mineralfaser gypsum plasterboard"),
    _REINFORCED,
    Substance("concrete", Usual(2.5, 120), "beton concrete"),
    Substance("timber", Usual(0.8, 50), "brettsperrholz schichtholz"),
    Substance(
        "timber",
        Usual(0.25, 8),
        "_osb spanplatte sperrholz faserplatte parkett parquet plywood chipboard",
    ),
    Substance("timber", Usual(0.8, 50), "holz diele balken sparren latt timber wood joist rafter"),
    Substance("plain", Usual(0.05, 6), "glas carbonat acryl"),
    _FILM._replace(words="kunststoff gummi _pvc vinyl bitum belag plastic rubber carpet"),
    _METAL,
)

# In kN/m³, for a layer whose name says nothing: plastics and bitumen, and all from aluminium up.
_FILM_WEIGHTS = (9, 15)
_LIGHTEST_METAL = 27


# In kN/m³ by hatch, so that 2.5 for concrete or 30 for mineral wool is known for a density.
_UNIT_WEIGHTS = {
    "reinforced": Usual(8, 60),
    "concrete": Usual(3, 60),
    "masonry": Usual(2.6, 30),
    "screed": Usual(3, 30),
    "timber": Usual(1, 15),
    "insulation": Usual(0.05, 8),
}


def usual_thickness(layer: Inputs) -> Usual:
    return substance_of(layer).thickness


def usual_unit_weight(layer: Inputs) -> Usual:
    return _UNIT_WEIGHTS.get(substance_of(layer).hatch, Usual(0.1, 120))


def substance_of(layer: Inputs) -> Substance:
    if picked := layer.get(MATERIAL):
        row = picked.row
        name = " ".join(part.de for part in (*row.groups, picked.name))
        found = _named(name, norm_tables.table(row.table).title.de) or _OTHER
        is_reinforced = found.hatch == "concrete" and layer.values.get("reinforced")
        return _REINFORCED if is_reinforced else found
    if found_by_name := _named(str(layer.values.get("name") or "")):
        return found_by_name
    weight = layer.get(UNIT_WEIGHT) or 0
    if weight >= _LIGHTEST_METAL:
        return _METAL
    return _FILM if _FILM_WEIGHTS[0] <= weight <= _FILM_WEIGHTS[1] else _OTHER


@lru_cache(maxsize=256)
def _named(*names: str) -> Substance | None:
    for name in names:
        edged = "".join(letter if letter.isalpha() else "_" for letter in f" {name.lower()} ")
        for substance in _SUBSTANCES:
            if any(word in edged for word in substance.words.split()):
                return substance
    return None
