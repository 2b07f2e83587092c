"""Courtyard decks and similar slabs: the six cases of the checking engineers' note no. 134."""

from __future__ import annotations

import norm_tables
from calc.inputs.choices import Choice, Flag
from calc.rules.car_park import USE
from calc.texts import phrases
from calc.working.quantities import Code, Named, classify, from_cell
from calc.working.sources import cell_source
from norm_tables import Row, Text
from norm_tables.text import join

__all__ = ["deck_row"]

say = phrases("courtyard-deck")

TABLE = "de-note134-decks"

ACCESS = Choice("access", say, ("none", "fire-engines", "traffic"), examples=("traffic",))
PLANTED = Flag("planted", say)
VEHICLES = Choice(
    "vehicles", say, ("cars", "light-lorries", "heavy-lorries"), examples=("light-lorries",)
)

# The answers that lead to each row, by the row's key.
ANSWERS = {
    "1": {"access": "none", "planted": "false"},
    "2": {"access": "traffic", "vehicles": "light-lorries"},
    "3": {"access": "traffic", "vehicles": "heavy-lorries"},
    "4": {"access": "fire-engines"},
    "5": {"access": "traffic", "vehicles": "cars", "use": "parking"},
    "5-ramp": {"access": "traffic", "vehicles": "cars", "use": "ramp"},
    "6": {"access": "none", "planted": "true"},
}


def deck_row(
    access: str, vehicles: str | None = None, *, planted: bool = False, use: str = "parking"
) -> Row:
    """The note's row for a deck. Only a deck with traffic needs `vehicles`.

    >>> deck_row("none", planted=True).key, deck_row("traffic", "cars", use="ramp").key
    ('6', '5-ramp')
    """
    given = {"access": ACCESS.check(access), "use": USE.check(use)}
    given["planted"] = "true" if PLANTED.check(planted) else "false"
    if given["access"] == "traffic":
        given["vehicles"] = VEHICLES.check(vehicles)
    key = next(key for key, answers in ANSWERS.items() if answers.items() <= given.items())
    return norm_tables.row(f"{TABLE}-{key}")


def deck_case(row: Row) -> Code:
    number = row.citation.line
    text = join(" – ", [number, row.name])
    return classify(number, say("case"), row, text=text, reason=row.details)


def requirements(row: Row) -> dict[str, Named]:
    """The loads, the bridge class and the checks that a row has, by its columns."""
    found: dict[str, Named] = {}
    for key, cell in row.cells.items():
        if cell.text is not None:
            code = _code(cell.text)
            found[key] = classify(code, say(key), cell_source(row, key), text=cell.text)
        elif cell.figure is not None:
            found[key] = from_cell(row, key)
    return found


def _code(words: Text) -> str:
    """For scripts: a bridge class without the words around it, else "yes" or "no"."""
    return next((word.rstrip(",") for word in words.en.split() if "/" in word), words.en)
