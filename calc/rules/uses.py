"""From a use, in plain words or as a code, to its row in the load tables."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import norm_tables
from calc.errors import echo
from calc.inputs import use_words
from calc.inputs.choices import edition_field
from calc.inputs.counterparts import counterpart
from calc.inputs.field import Inputs
from calc.inputs.field import say as say_input
from calc.inputs.row_pick import Picked, RowPick
from calc.rules import floors, unlisted_rooms
from calc.rules.load_actions import action_of
from calc.rules.railing_categories import entries_of
from calc.texts import phrases
from calc.working.quantities import Quantity, acting, from_cell
from norm_tables import DEFAULT_EDITION, Row, Text
from norm_tables.text import join
from norm_tables.wording import cell_text

__all__ = ["find_use"]

say = phrases("imposed-load")

_ROLES = (*floors.ROLES, "storage-categories", "roof-loads", "car-parks")
_LONGEST_USE = 120
_EXAMPLES = ("B1", "B")


class Use(Picked):
    @property
    def name(self) -> Text:
        """Without the long group heading, so that it fits the field."""
        return join(" – ", [self.row.code, self.row.name])


class MatchedUse(Use):
    """A row that was found by the reader's words, with the other rows that those touch."""

    others: tuple[Row, ...] = ()


def use_rows(edition: str) -> tuple[Row, ...]:
    return entries_of(_ROLES, edition)


def listing(rows: Sequence[Row]) -> Text:
    """Each row with what tells it from the others."""
    return join("; ", map(_entry, rows))


def _entry(row: Row) -> Text:
    load = row.cells.get("q_k") or next(iter(row.cells.values()))
    return join("", [row.code, " – ", row.name, " (", cell_text(load), ")"])


@cache
def _table_ids(edition: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(row.table for row in use_rows(edition)))


def _example(inputs: Inputs) -> str:
    rows = use_rows(inputs.edition)
    return next((row for row in rows if row.code in _EXAMPLES), rows[0]).id


def _is_row_id(words: str) -> bool:
    try:
        norm_tables.row(words.lower())
    except KeyError:
        return False
    return True


def _equipment_rule(words: str, edition: str) -> Text | None:
    """The EN has no row for a commercial kitchen, but says what to do about one."""
    clause = norm_tables.find_clause(edition, "imposed.equipment")
    if clause is None or len(words) > _LONGEST_USE:
        return None
    row = use_words.by_words(words, use_rows(DEFAULT_EDITION)).row
    return clause.text if row and floors.has_heavy_equipment(row) else None


class UsePick(RowPick):
    """Besides a row's id, takes a category's code or an everyday word."""

    def read(self, typed: object, inputs: Inputs) -> Picked:
        words, rows = str(typed).strip(), use_rows(inputs.edition)
        if _is_row_id(words):
            picked = super().read(words, inputs)
            if picked.row.is_heading or picked.row.table not in self.tables(inputs.edition):
                raise self.refuse(say_input("foreign_row", name=picked.name))
            # A table of categories repeats the rows of the table of loads.
            return Use(next(row for row in rows if row.code == picked.row.code), None)
        coded = use_words.by_code(words, rows)
        if len(coded) == 1:
            return Use(coded[0], None)
        if coded or len(words) > _LONGEST_USE:
            raise self.refuse(self._unsettled(words, coded, inputs))
        if room := unlisted_rooms.find_room(words):
            nearest = listing(room.nearest_among(rows))
            no_row = unlisted_rooms.say("no_row", typed=echo(words), nearest=nearest)
            raise self.refuse(join(" ", [no_row, room.advice, unlisted_rooms.say("next_step")]))
        match = use_words.by_words(words, rows)
        if match.row is None:
            raise self.refuse(self._unsettled(words, match.others, inputs))
        found = MatchedUse(match.row, None)
        found.others = match.others
        return found

    def _unsettled(self, words: str, candidates: Sequence[Row], inputs: Inputs) -> Text:
        if not candidates:
            advice = _equipment_rule(words, inputs.edition) or self.allowed(inputs)
            return join(" ", [say("unknown_use", typed=echo(words)), advice])
        key = "several_uses" if len(candidates) > 1 else "perhaps"
        return say(key, typed=echo(words), candidates=listing(candidates))

    def carry_over(self, typed: str, before: Inputs, after: Inputs) -> str:
        # By its row, since the same code may mean another use there.
        row = self.read(typed, before).row
        return (counterpart(row, use_rows(after.edition)) or row).id

    def allowed(self, inputs: Inputs) -> Text:
        return say("allowed_use")


EDITION = edition_field("imposed.local")
USE = UsePick("use", say, _table_ids, example=_example)


def find_use(use: str, edition: str = DEFAULT_EDITION) -> Row:
    """The row for an everyday word, a code or a row's id. Refuses a word that fits several.

    >>> find_use("Kita").code, find_use("office", "en-2002").code, find_use("e1,2").code
    ('C1', 'B', 'E1.2')
    """
    return USE.check(use, EDITION.check(edition)).row


def has_vehicles(row: Row, edition: str) -> bool:
    roles = ("car-parks", "forklift-floors")
    return row.table in (norm_tables.role_table_id(edition, role) for role in roles)


def table_loads(row: Row, edition: str) -> dict[str, Quantity]:
    """q_k and Q_k as far as the row has figures. An axle load must not pass for a floor's Q_k."""
    keys = ("q_k",) if has_vehicles(row, edition) else ("q_k", "Q_k")
    return {
        key: acting(
            from_cell(row, key, key, say("load_of", load=say(key), category=row.code)),
            action_of(row.code),
        )
        for key in keys
        if key in row.cells and row.cells[key].figure is not None
    }


Worded = MatchedUse  # its released name
