"""The class of a forklift: chosen, or found from its weights."""

from __future__ import annotations

from functools import cache

import norm_tables
from calc.inputs.choices import Choice, Option, applies, edition_field
from calc.inputs.field import Inputs
from calc.inputs.number import Limits, Number, positive
from calc.texts import phrases
from calc.working.formula import exceeds
from calc.working.quantities import Code, Quantity, classify, derive, from_cell
from norm_tables import DEFAULT_EDITION, Row, Text
from norm_tables.text import join
from norm_tables.wording import cell_text, place_text

__all__ = ["chosen_class", "class_by_gross_weight", "class_by_weights"]

say = phrases("forklift")


def class_rows(edition: str) -> tuple[Row, ...]:
    """The classes, the lightest first."""
    return norm_tables.table_for(edition, "forklift-classes").entries


def _weight_column(edition: str) -> str:
    """Beside the lifting load, a table limits either the own weight or the gross load."""
    method = norm_tables.clause(edition, "forklift.classes").method
    return {"by-own-weight": "own_weight", "by-gross-load": "gross_load"}[method]


def _limits_text(row: Row, column: str) -> Text:
    weight, lifting = cell_text(row.cells[column]), cell_text(row.cells["lifting_load"])
    return say(f"limits_{column}", weight=weight, lifting=lifting)


def truck_options(inputs: Inputs) -> list[Option]:
    return _trucks(inputs.edition)


@cache
def _trucks(edition: str) -> list[Option]:
    return [
        Option(
            row.code, say("option", code=row.code, load=cell_text(row.cells["lifting_load"])), row
        )
        for row in class_rows(edition)
    ]


def _own_weight_limits(inputs: Inputs) -> Limits:
    if applies(inputs.edition, "forklift.heavy"):
        clause = norm_tables.clause(inputs.edition, "forklift.heavy")
        beyond = join(" ", [clause.text, join("", ["(", place_text(clause.citation), ")"])])
        return positive(clause.constants["own_weight"].value, beyond)
    last = class_rows(inputs.edition)[-1]
    heaviest = from_cell(last, "gross_load") - from_cell(last, "lifting_load")
    return positive(float(heaviest), say("beyond_last", truck=last.code))


def _lifting_limits(inputs: Inputs) -> Limits:
    last = class_rows(inputs.edition)[-1]
    beyond = say("beyond_last", truck=last.code)
    return Limits(0, from_cell(last, "lifting_load").plain, beyond=beyond)


def _gross_limit(row: Row) -> float:
    """Where a table states no gross load, it is the own weight and the lifting load together."""
    keys = ("gross_load",) if "gross_load" in row.cells else ("own_weight", "lifting_load")
    return sum(float(from_cell(row, key)) for key in keys)


def _gross_limits(inputs: Inputs) -> Limits:
    last = class_rows(inputs.edition)[-1]
    return positive(_gross_limit(last), say("beyond_last", truck=last.code))


EDITION = edition_field("forklift.classes")
TRUCK = Choice("truck", say, truck_options, examples=("FL3", "G3"))
OWN_WEIGHT = Number("own_weight", say, "G", "kN", _own_weight_limits).usually(12, 110).optional()
LIFTING_LOAD = Number("lifting_load", say, "Q_h", "kN", _lifting_limits).usually(9, 80).optional()
GROSS_WEIGHT = Number("gross_weight", say, "G_tot", "kN", _gross_limits).usually(20, 190).optional()


def chosen_class(truck: str, edition: str = DEFAULT_EDITION) -> Code:
    """A class by its code, with its limits as the reason.

    >>> chosen_class("fl 3")
    'FL3'
    """
    edition = EDITION.check(edition)
    row = TRUCK.row(truck, edition)
    reason = say("chosen", limits=_limits_text(row, _weight_column(edition)))
    return classify(row.code, say("class"), row, reason=reason)


def class_by_weights(
    own_weight: float, lifting_load: float, edition: str = DEFAULT_EDITION
) -> Code:
    """The lightest class within both of whose limits a forklift stays. Loads in kN.

    >>> class_by_weights(44, 25), class_by_weights(44, 26), class_by_weights(45, 10)
    ('FL3', 'FL4', 'FL4')
    """
    edition = EDITION.check(edition)
    weight = OWN_WEIGHT.check(own_weight, edition)
    lifting = LIFTING_LOAD.check(lifting_load, edition)
    column = _weight_column(edition)
    if column == "gross_load":
        weight = derive("G_tot", weight + lifting, "kN", say("actual_gross"), None)
    row = next(row for row in class_rows(edition) if _fits(row, column, weight, lifting))
    actual = say(f"limits_{column}", weight=weight.text, lifting=lifting.text)
    reason = say("by_weights", actual=actual, limits=_limits_text(row, column))
    return classify(row.code, say("class"), row, reason=reason, uses=[weight])


def class_by_gross_weight(gross_weight: float, edition: str = DEFAULT_EDITION) -> Code:
    """The lightest class that is as heavy as a forklift with its load, in kN.

    It holds only if the own weight and the lifting load each stay within the class too.

    >>> class_by_gross_weight(69), class_by_gross_weight(70)
    ('FL3', 'FL4')
    """
    edition = EDITION.check(edition)
    gross = GROSS_WEIGHT.check(gross_weight, edition)
    row = next(row for row in class_rows(edition) if not exceeds(gross, _gross_limit(row)))
    limits = _limits_text(row, _weight_column(edition))
    reason = say("by_gross_weight", actual=gross.text, most=_gross_limit(row), limits=limits)
    return classify(row.code, say("class"), row, reason=reason, uses=[gross])


def heavier_class(chosen: Code, by_weights: Code, edition: str = DEFAULT_EDITION) -> Code:
    """Of a chosen class and the one that the weights need, the heavier governs."""
    codes = [row.code for row in class_rows(edition)]
    return chosen if codes.index(chosen) > codes.index(by_weights) else by_weights


def _fits(row: Row, column: str, weight: Quantity, lifting: Quantity) -> bool:
    too_heavy = exceeds(weight, from_cell(row, column))
    return not too_heavy and not exceeds(lifting, from_cell(row, "lifting_load"))
