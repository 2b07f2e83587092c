"""A field made of rows, such as layers or storeys.

In an address and on the command line a row's inputs are named `layers.1.thickness`. From
Python, `layers` may also be a list of mappings.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

from calc.inputs.field import Field, Inputs, say
from norm_tables import Text
from norm_tables.phrases import Phrases

TypedRow = Mapping[str, object]
_Row = TypeVar("_Row")


class RowList(Field[tuple[Inputs, ...]]):
    """Needs the phrases `name_row` ("Layer {number}") and `name_add`.

    As a grid, each field has a column. Where rows differ much, `columns` names the fields that
    take turns in each; the others then share the rest of the line. A phrase `RESULT_row`
    heads the load at the end of the rows, where the result's own label is too long.
    """

    kind = "list"

    def __init__(
        self,
        name: str,
        words: Phrases,
        fields: Sequence[Field[Any]],
        *,
        longest: int,
        example: Sequence[TypedRow] | Callable[[Inputs], Sequence[TypedRow]],
        columns: Sequence[tuple[str, ...]] = (),
    ) -> None:
        super().__init__(name, words, None, example)
        self.fields = fields
        self.longest = longest
        self.columns = columns
        self.prefix = f"{name}."

    def row_label(self, number: int) -> Text:
        return self.words(f"{self.name}_row", number=number)

    def owns(self, name: str) -> bool:
        return name.startswith(self.prefix)

    def typed_rows(self, typed: TypedRow, inputs: Inputs) -> list[dict[str, object]]:
        """The rows among a calculator's typed inputs, in the order of their numbers."""
        numbered: dict[int, dict[str, object]] = {}
        for name in filter(self.owns, typed):
            number, _, inner = name.removeprefix(self.prefix).partition(".")
            if not (inner and number.isascii() and number.isdigit() and len(number) < 7):
                raise self.refuse(self.allowed(inputs))
            numbered.setdefault(int(number), {})[inner] = typed[name]
        rows = typed.get(self.name)
        if rows is None:
            found = [numbered[number] for number in sorted(numbered)]
        elif (
            not numbered
            and isinstance(rows, list | tuple)
            and all(isinstance(row, Mapping) for row in rows)
        ):
            found = [{str(name): value for name, value in row.items()} for row in rows]
        else:
            raise self.refuse(self.allowed(inputs))
        if found:
            self.check_count(found)
        return found

    def check_count(self, rows: Sequence[_Row]) -> Sequence[_Row]:
        if not rows:
            raise self.refuse(self.missing(Inputs()))
        if len(rows) > self.longest:
            raise self.refuse(say("too_many_rows", count=len(rows), longest=self.longest))
        return rows

    def flatten(self, rows: Sequence[TypedRow]) -> dict[str, object]:
        return {
            f"{self.name}.{number}.{name}": value
            for number, row in enumerate(rows, start=1)
            for name, value in row.items()
        }

    def allowed(self, inputs: Inputs) -> Text:
        pattern = f"{self.name}.1.{self.fields[0].name}"
        return say("allowed_rows", longest=self.longest, pattern=pattern)
