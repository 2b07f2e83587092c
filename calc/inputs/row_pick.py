"""A field that takes a table row by its id. On the site, the reader picks it by search."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import norm_tables
from calc.errors import echo
from calc.inputs.field import Field, Inputs, say
from norm_tables import Row, Text
from norm_tables.model import Variant
from norm_tables.phrases import Phrases
from norm_tables.text import join
from norm_tables.wording import full_name


class Picked(NamedTuple):
    row: Row
    variant: Variant | None

    @property
    def name(self) -> Text:
        if self.variant is None:
            return full_name(self.row)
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
        """Any row that exists. A subclass refuses those that it cannot use."""
        # An address turns a bare plus into a space.
        row_id, _, footnote = str(typed).strip().lower().replace(" ", "+").partition("+")
        try:
            row = norm_tables.row(row_id)
            variants = {variant.footnote: variant for variant in row.variants}
            return Picked(row, variants[footnote] if footnote else None)
        except KeyError:
            reason = say("unknown_row", typed=echo(typed))
            raise self.refuse(join(" ", [reason, self.allowed(inputs)])) from None

    def allowed(self, inputs: Inputs) -> Text:
        return say("allowed_row")

    def describe(self, value: Picked, inputs: Inputs) -> Text:
        return value.name
