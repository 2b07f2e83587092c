"""A field that takes a table row by its id. On the site, the reader picks it by search."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import norm_tables
from calc.errors import echo
from calc.inputs.counterparts import counterpart
from calc.inputs.field import Field, Inputs, say
from norm_tables import Row, Text
from norm_tables.model import Variant
from norm_tables.phrases import Phrases
from norm_tables.text import join
from norm_tables.wording import row_path


class Picked(NamedTuple):
    row: Row
    variant: Variant | None

    @property
    def name(self) -> Text:
        if self.variant is None:
            return row_path(self.row)
        return join("", [self.variant.name, " (", self.row.name, ")"])


class RowPick(Field[Picked]):
    """Takes `row-id`, or `row-id+a` for the variant that footnote a makes of the row.

    `tables` gives the ids of the tables that may be picked from in an edition.
    """

    kind = "row"

    def __init__(
        self,
        name: str,
        words: Phrases,
        tables: Callable[[str], Sequence[str]],
        *,
        example: str | Callable[[Inputs], str] | None = None,
    ) -> None:
        super().__init__(name, words, None, example)
        self.tables = tables

    def read(self, typed: object, inputs: Inputs) -> Picked:
        # An address turns a bare plus into a space.
        row_id, _, footnote = str(typed).strip().lower().replace(" ", "+").partition("+")
        try:
            row = norm_tables.row(row_id)
            variants = {variant.footnote: variant for variant in row.variants}
            picked = Picked(row, variants[footnote] if footnote else None)
        except KeyError:
            reason = say("unknown_row", typed=echo(typed))
            raise self.refuse(join(" ", [reason, self.allowed(inputs)])) from None
        if row.is_heading or row.table not in self.tables(inputs.edition):
            raise self.refuse(say("foreign_row", name=picked.name))
        return picked

    def carry_over(self, typed: str, before: Inputs, after: Inputs) -> str:
        picked, tables = self.read(typed, before), self.tables(after.edition)
        if picked.row.table in tables:
            return typed
        rows = [row for table_id in tables for row in norm_tables.table(table_id).entries]
        if picked.variant:
            # A variant weighs more than its row, so only a row of its own name will do.
            namesakes = [row for row in rows if row.name == picked.variant.name]
            return namesakes[0].id if namesakes else typed
        twin = counterpart(picked.row, rows)
        if twin is None:
            return typed
        variants = [
            v.footnote for v in twin.variants if v.name in (picked.row.name, *picked.row.groups)
        ]
        return "+".join([twin.id, *variants[:1]])

    def allowed(self, inputs: Inputs) -> Text:
        return say("allowed_row")

    def describe(self, value: Picked, inputs: Inputs) -> Text:
        return value.name
