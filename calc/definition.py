"""A calculator, declared once. Form, validation, command line and reference derive from this."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import norm_tables
from calc.inputs.choices import Choice, edition_field
from calc.inputs.field import Field, Inputs
from calc.inputs.lists import RowList
from calc.inputs.reading import Reading, read
from calc.working.outcome import Outcome, result_of
from calc.working.result import Result
from norm_tables import Row, Text
from norm_tables.phrases import Phrases


class Calculator:
    """`words` needs the phrases `title`, `summary`, `keywords` and one for each result.

    `results` maps each result's name to its unit. A result for each row of a list is named
    `name.N` here and numbered in the outcome. `headline` names the results to stress.
    `roles` name the tables that the calculator stands beside. `link_row` gives the inputs for a
    link from a row of a table. `presets` are starting points, labelled by `preset_KEY`.
    With an `action`, the reader chooses among its editions: the field is added unless there is one.
    Without, the action is the topic's, and `edition` holds if there is no such field.
    `unnamed_edition` holds for inputs that name none, where a fresh form leads with another.
    """

    def __init__(
        self,
        id: str,
        topic: str,
        words: Phrases,
        fields: Sequence[Field[Any]],
        results: Mapping[str, str],
        headline: Sequence[str],
        compute: Callable[[Inputs], Outcome],
        roles: Sequence[str] = (),
        link_row: Callable[[Row, str], Mapping[str, str] | None] | None = None,
        presets: Mapping[str, Callable[[str], Mapping[str, object]]] | None = None,
        edition: str = "",
        action: str = "",
        unnamed_edition: str = "",
    ) -> None:
        if action and all(field.name != "edition" for field in fields):
            fields = (edition_field(action=action), *fields)
        self.id, self.topic, self.words, self.fields = id, topic, words, fields
        self.results, self.headline, self.compute = results, headline, compute
        self.roles, self.link_row, self.presets = roles, link_row, presets
        self.action = action or norm_tables.topic(topic).action
        self.unnamed_edition = unnamed_edition
        self.edition = edition or norm_tables.action(self.action).default_edition

    @property
    def title(self) -> Text:
        return self.words("title")

    @property
    def summary(self) -> Text:
        return self.words("summary")

    @property
    def keywords(self) -> Text:
        return self.words("keywords")

    @property
    def editions(self) -> tuple[str, ...]:
        for field in self.fields:
            if isinstance(field, Choice) and field.name == "edition":
                return tuple(option.value for option in field.options(Inputs()))
        return (self.edition,)

    @property
    def tables(self) -> tuple[str, ...]:
        found = (norm_tables.role_table_id(e, role) for e in self.editions for role in self.roles)
        return tuple(dict.fromkeys(filter(None, found)))

    @property
    def importable_list(self) -> RowList | None:
        """The list that may be read from a spreadsheet: the one with a phrase `name_import`."""
        lists = (field for field in self.fields if isinstance(field, RowList))
        return next((rows for rows in lists if f"{rows.name}_import" in rows.words), None)

    def inputs_for_row(self, row: Row) -> dict[str, str] | None:
        """The inputs that open this calculator on a row, in the first edition it holds in.

        A row that is part of no standard, such as a typical weight, serves in every edition.
        """
        if self.link_row is None or row.is_heading:
            return None
        is_general = not norm_tables.edition(norm_tables.table(row.table).edition).actions
        holding = (e for e in self.editions if is_general or norm_tables.holds(row.table, e))
        edition = next(holding, None)
        if edition is None:
            return None
        inputs = self.link_row(row, edition)
        if inputs is None:
            return None
        return {"edition": edition, **inputs} if len(self.editions) > 1 else dict(inputs)

    def read(self, typed: Mapping[str, object], *, form: bool = False) -> Reading:
        named = {str(name): value for name, value in typed.items()}
        if self.unnamed_edition and (named or not form) and named.get("edition") is None:
            named["edition"] = self.unnamed_edition
        return read(self.fields, named, Inputs(self.edition), form=form)

    def run(self, typed: Mapping[str, object]) -> Result:
        return self.solve(self.read(typed))

    def solve(self, reading: Reading) -> Result:
        """Raises the first InputError of the reading, or that of a rule."""
        for error in reading.errors():
            raise error
        outcome = self.compute(reading.inputs)
        outcome = outcome._replace(notes=[*reading.notes(), *outcome.notes])
        return result_of(outcome, self.id, reading.inputs.edition)
