"""The load of stacked or heaped goods, against the least load of a storage category."""

from __future__ import annotations

import norm_tables
from calc.inputs.arguments import check_not_negative
from calc.inputs.choices import Choice, Option
from calc.inputs.field import Inputs
from calc.inputs.number import Number, positive
from calc.rules import floors
from calc.rules.display_rounding import rounded_down
from calc.rules.materials import UNIT_WEIGHT
from calc.rules.own_values import (
    with_own,
)
from calc.texts import phrases
from calc.working.formula import exceeds, largest
from calc.working.quantities import Quantity, derive
from norm_tables import DEFAULT_EDITION, family

__all__ = ["category_load", "goods_load", "governing_load", "greatest_height"]

say = phrases("stored-goods")


def storage_categories(edition: str) -> list[Option]:
    return [option for option in floors.categories(edition) if family(option.value) == "E"]


def _general_storage(inputs: Inputs) -> str:
    """The first category whose load is a minimum, as that of general storage is."""
    options = storage_categories(inputs.edition)
    open_ended = (o for o in options if o.row and o.row.cells["q_k"].kind == "minimum")
    return next(open_ended, options[0]).value


CATEGORY = Choice(
    "category",
    floors.say,
    lambda inputs: storage_categories(inputs.edition),
    default=_general_storage,
)
HEIGHT = Number("height", say, "h", "m", positive(50), example=1.5).usually(0.1, 50)
FLOOR_LOAD = Number("floor_load", say, "q_D", "kN/m²", positive(900)).usually(0.5, 100)


def goods_load(unit_weight: float, height: float, edition: str = DEFAULT_EDITION) -> Quantity:
    """kN/m² under goods of a unit weight in kN/m³, stacked so many m high.

    >>> goods_load(8.5, 2)
    17.0
    """
    clause = norm_tables.find_clause(floors.EDITION.check(edition), "stored-goods.load")
    formula = UNIT_WEIGHT.check(unit_weight) * HEIGHT.check(height)
    return derive("q_L", formula, "kN/m²", say("q_goods"), clause)


def category_load(
    category: str, edition: str = DEFAULT_EDITION, *, load: float | None = None
) -> Quantity:
    """The least q_k in kN/m²: the category's, or the project's own `load` if that is higher.

    >>> category_load("E1.2"), category_load("E1.2", load=9)
    (6.0, 9.0)
    """
    edition = floors.EDITION.check(edition)
    least = floors.imposed_load(CATEGORY.check(category, edition), edition)
    least.symbol = "q_min"
    return with_own(least, None if load is None else floors.LOAD.check(load))


def governing_load(goods: float, least: float) -> Quantity:
    """q_k in kN/m²: the goods' load, but no less than the category's.

    >>> governing_load(goods_load(6, 0.5), category_load("E1.2"))
    6.0
    """
    check_not_negative(goods=goods, least=least)
    source = least.source if isinstance(least, Quantity) else None
    reason = say("goods_govern" if exceeds(goods, least) else "category_governs")
    return derive("q_k", largest(goods, least), "kN/m²", say("q_k"), source, reason=reason)


def greatest_height(unit_weight: float, floor_load: float, name: str = "h_max") -> Quantity:
    """The stacking height in m that uses up a floor's imposed load in kN/m².

    >>> greatest_height(6, 7.5)
    1.25
    """
    formula = FLOOR_LOAD.check(floor_load) / UNIT_WEIGHT.check(unit_weight)
    return rounded_down(derive(name, formula, "m", say(name), None, reason=say("cut_off")))
