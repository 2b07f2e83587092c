"""The worked examples, stated once for text, drawing and live calculator in both languages."""

from __future__ import annotations

from functools import cache

from calc import Result
from generator.guide import building, statics
from generator.guide.case import Case, rows

_OFFICE_BEAM: dict[str, str | float] = {"category": "B1", "area": 40}

_CHAPTER_CASES = {
    "one-floor": Case(
        "take-down", rows("storeys", {"area": 16, "self_weight": 6, "category": "B1"})
    ),
    "slab": Case(
        "conversion", {"material": building.CONCRETE, "thickness": 18, "width": 4, "length": 5}
    ),
    "classroom": Case("imposed-load", {"use": "C1"}),
    "beam-under-joists": Case("reduction", {"category": "A3", "relief": "true", "area": 12}),
    "light-wall": Case(
        "partition",
        {
            "category": "A2",
            "wall": "masonry",
            "density": 0.8,
            "thickness": 11.5,
            "height": 2.6,
            "plaster": building.PLASTER,
        },
    ),
    "office-beam": Case("reduction", _OFFICE_BEAM),
    "office-beam-en": Case("reduction", {**_OFFICE_BEAM, "edition": "en-2002", "category": "B"}),
    "balcony-en": Case("imposed-load", {"edition": "en-2002", "use": "A-balconies"}),
    "office-column": Case(
        "reduction", {"category": "B1", "member": "column", "area": 25, "storeys": 5}
    ),
    "forklift": Case("forklift", {"own_weight": 40, "lifting_load": 20}),
    "helicopter": Case("helicopter", {"mass": 5}),
    "school-railing": Case("railing", {"category": "C3", "height": 1.1, "spacing": 1.5}),
    "barrier": Case("barrier-impact", {"gross_mass": 2500}),
    "gable": Case(
        "snow",
        {"edition": "de-snow-2019", "zone": "2", "altitude": 500, "shape": "gable", "pitch": 40},
    ),
}
_CHAPTER_CASES["gable-guarded"] = Case("snow", {**_CHAPTER_CASES["gable"].inputs, "guard": "true"})

_HALL = Case("wind", {"zone": "1", "height": 8, "width": 30, "depth": 20})
_LEAKY_HALL = Case("wind", {**_HALL.inputs, "internal": "true"})
_SUCTION = {"kind": "wind", "value": round(float(_LEAKY_HALL.quantity("w_min.H")), 2)}
_CHAPTER_CASES |= {
    "hall": _HALL,
    "hall-leaky": _LEAKY_HALL,
    "hall-uplift": Case("combination", {"permanent": 0.3, **rows("actions", _SUCTION)}),
}

_RAFTER = {"width": 0.8, "span": 4, "pitch": 30, "self_weight": 1.0, "snow": 0.8, "wind": 0.5}
_ON_COLUMN = rows("actions", {"kind": "B", "value": 80}, {"kind": "snow", "value": 40})
_CHAPTER_CASES |= {
    "rafter": Case("beam", _RAFTER),
    "snowy-column": Case("combination", {"unit": "kN", "permanent": 200, **_ON_COLUMN}),
}

_STATICS = {
    "long-joist": lambda: statics.joist(span=4, spacing=0.6),
    "short-joist": lambda: statics.joist(span=1.2, spacing=0.6),
    "building": building.dimensions,
    "building.ground": building.ground,
}


def case(name: str) -> Case:
    """A chapter's case, or with "building." in front a step of the worked building."""
    step = name.removeprefix("building.")
    return _CHAPTER_CASES[name] if step == name else building.cases()[step]


@cache
def solved(name: str) -> Result:
    return _STATICS[name]() if name in _STATICS else case(name).solve()
