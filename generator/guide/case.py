"""One run of a calculator that a page tells about."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import calc
from calc.working.quantities import Quantity
from norm_tables import Text
from norm_tables.text import as_text, format_number


class Case(NamedTuple):
    calculator: str
    inputs: Mapping[str, str | float]

    def solve(self) -> calc.Result:
        return calc.run(self.calculator, self.inputs)

    def given(self, name: str) -> Text:
        """An input as the form describes it.

        >>> Case("reduction", {"category": "B1", "area": 12.5}).given("area").de
        'A = 12,5 m²'
        """
        reading = calc.calculator(self.calculator).read(self.inputs)
        return as_text({entry.name: entry for entry in reading.walk()}[name].description)

    def quantity(self, name: str) -> Quantity:
        value = self.solve().outputs[name]
        if not isinstance(value, Quantity):
            raise TypeError(f"{self.calculator}: {name} is not a number")
        return value

    def shown(self, name: str) -> float:
        """A result with the digits that the page shows, as a reader would type it in again."""
        return float(format_number(self.quantity(name).plain, "en"))


def rows(name: str, *entries: Mapping[str, Any]) -> dict[str, Any]:
    """
    >>> rows("layers", {"thickness": 4}, {"thickness": 6})
    {'layers.1.thickness': 4, 'layers.2.thickness': 6}
    """
    return {
        f"{name}.{number}.{key}": value
        for number, entry in enumerate(entries, start=1)
        for key, value in entry.items()
    }
