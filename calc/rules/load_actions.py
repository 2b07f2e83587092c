"""Which action a category's loads belong to when they are combined."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TypeVar

from calc.working.quantities import Named, Quantity
from norm_tables import family

__all__ = ["action_of"]

IMPOSED = tuple("ABCDEFGH")
# Its ψ factors are the highest, so it stands in for a use that is not known.
UNKNOWN_USE = "E"
_LOAD_UNITS = ("kN", "kN/m", "kN/m²", "kNm")
_Results = TypeVar("_Results", bound=Mapping[str, Named])


def action_of(category: str) -> str:
    """The category's letter, or "other" for one without a ψ of its own, as stairs and balconies.

    >>> action_of("E1.2"), action_of("A-stairs"), action_of("Z")
    ('E', 'A', 'other')
    """
    letters = family(category)
    return letters if letters in IMPOSED else "other"


def all_acting(results: _Results, action: str) -> _Results:
    """The results, with the action marked on each load that has none yet."""
    for result in results.values():
        if isinstance(result, Quantity) and result.unit in _LOAD_UNITS:
            result.action = result.action or action
    return results
