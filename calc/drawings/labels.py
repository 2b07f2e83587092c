"""How a result is lettered on a drawing."""

from __future__ import annotations

from calc.working.quantities import Quantity
from norm_tables import Text
from norm_tables.text import join


def stated(quantity: Quantity) -> Text:
    """
    >>> from calc.working.quantities import given
    >>> stated(given("a", 1.2, "m")).de
    'a = 1,2 m'
    """
    return join(" = ", [quantity.symbol, quantity.text])
