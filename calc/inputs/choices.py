"""Fields that take one of a few things: an option, yes or no, the edition, or a name."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import norm_tables
from calc.errors import InputError, echo
from calc.inputs.counterparts import counterpart
from calc.inputs.field import Field, Inputs, say, setting
from norm_tables import DEFAULT_EDITION, Row, Text
from norm_tables.phrases import Phrases
from norm_tables.text import join

_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")
_YES = ("true", "yes", "y", "ja", "j", "on", "1")
_NO = ("false", "no", "n", "nein", "off", "0")


class Option(NamedTuple):
    """`row` is the table row that the option stands for; it finds its twin in another edition."""

    value: str
    label: Text
    row: Row | None = None


def row_options(rows: Iterable[Row]) -> tuple[Option, ...]:
    """One option for each row, by its code."""
    return tuple(Option(row.code, join(" – ", [row.code, row.name]), row) for row in rows)


class Choice(Field[str]):
    """Options given as plain words take their labels from the phrases `name_word`."""

    kind = "choice"

    def __init__(
        self,
        name: str,
        words: Phrases,
        options: Sequence[str | Option] | Callable[[Inputs], Sequence[str | Option]],
        *,
        default: str | Callable[[Inputs], str | None] | None = None,
        examples: Sequence[str] = (),
    ) -> None:
        super().__init__(name, words, default)
        self._options = options
        self.examples = examples

    def options(self, inputs: Inputs) -> list[Option]:
        declared: Sequence[str | Option] = setting(self._options, inputs)
        return [*map(self._labelled, declared)]

    def _labelled(self, declared: str | Option) -> Option:
        if isinstance(declared, Option):
            return declared
        return Option(declared, self.words(f"{self.name}_{declared}"))

    def option(self, typed: object, inputs: Inputs) -> Option:
        wanted = _folded(str(typed))
        for declared in setting(self._options, inputs):
            if _folded(declared.value if isinstance(declared, Option) else declared) == wanted:
                return self._labelled(declared)
        allowed = ", ".join(option.value for option in self.options(inputs))
        raise self.refuse(say("unknown_choice", typed=echo(typed), allowed=allowed))

    def check(self, typed: object, edition: str = DEFAULT_EDITION) -> str:
        if isinstance(typed, str):
            return _checked(self, str(typed), edition)
        return super().check(typed, edition)

    def row(self, typed: object, edition: str = DEFAULT_EDITION) -> Row:
        """The table row that a code stands for in an edition."""
        row = self.option(typed, Inputs(edition)).row
        if row is None:
            raise LookupError(f"{self.name}={typed} stands for no row")
        return row

    def read(self, typed: object, inputs: Inputs) -> str:
        return self.option(typed, inputs).value

    def starting_value(self, inputs: Inputs) -> object:
        """The first of the examples that the edition has, else the default or first option."""
        values = [option.value for option in self.options(inputs)]
        fallback = setting(self.default, inputs) or (None if self.may_be_empty else values[0])
        return next((example for example in self.examples if example in values), fallback)

    def carry_over(self, typed: str, before: Inputs, after: Inputs) -> str:
        """A code without a twin is cleared where it would pass for another use.

        E1 is a light workshop in DIN 1055 and a store in the EN.
        """
        row = self.option(typed, before).row
        if before.edition == after.edition:
            return typed
        options = self.options(after)
        twin = row and counterpart(row, [option.row for option in options if option.row])
        if twin is None:
            return "" if row and self._knows(typed, after) else typed
        # Several options can share a row; the one with the same code is the closest.
        same = [option.value for option in options if option.row and option.row.id == twin.id]
        return typed if typed in same else same[0]

    def _knows(self, typed: str, inputs: Inputs) -> bool:
        try:
            self.option(typed, inputs)
        except InputError:
            return False
        return True

    def allowed(self, inputs: Inputs) -> Text:
        return say("allowed_choices", allowed=", ".join(o.value for o in self.options(inputs)))

    def describe(self, value: str, inputs: Inputs) -> Text:
        return self.option(value, inputs).label


# Each rule checks its edition and category, many times for one keystroke.
@lru_cache(maxsize=512)
def _checked(field: Choice, typed: str, edition: str) -> str:
    return Field.check(field, typed, edition)


@lru_cache(maxsize=256)
def _folded(code: str) -> str:
    """Lets "fl 3" match FL3, "e1,1" match E1.1 and "kN/m2" match kN/m²."""
    return "".join(
        code.lower().replace("²", "2").replace(",", ".").replace("-", " ").replace("_", " ").split()
    )


class _Edition(Choice):
    """Offers an action's editions, or those in which a clause applies: a new one needs no edit."""

    def __init__(self, clause_key: str | None, action: str) -> None:
        self.clause_key, self.action = clause_key, action
        super().__init__(
            "edition", say, lambda _: self._offered, default=lambda _: self._offered[0].value
        )

    @cached_property
    def _offered(self) -> list[Option]:
        return [
            Option(edition.id, edition.short_name)
            for edition in norm_tables.editions(self.action)
            if self.clause_key is None or applies(edition.id, self.clause_key)
        ]

    def read(self, typed: object, inputs: Inputs) -> str:
        for option in self._offered:
            if option.value == typed:
                return option.value
        wanted = _folded(str(typed))
        edition = next(
            (e for e in norm_tables.editions(self.action) if _folded(e.id) == wanted), None
        )
        if edition and self.clause_key and not applies(edition.id, self.clause_key):
            set_aside = norm_tables.find_clause(edition.id, self.clause_key)
            reason = set_aside.text if set_aside else say("no_rule", edition=edition.short_name)
            raise self.refuse(join(" ", [reason, self.allowed(inputs)]))
        return super().read(typed, inputs)


def edition_field(clause_key: str | None = None, action: str = "imposed") -> Choice:
    return _Edition(clause_key, action)


@lru_cache(maxsize=256)
def applies(edition: str, clause_key: str) -> bool:
    clause = norm_tables.find_clause(edition, clause_key)
    return clause is not None and clause.applies


class Flag(Field[bool]):
    kind = "flag"

    def __init__(self, name: str, words: Phrases, *, default: bool = False) -> None:
        super().__init__(name, words, default)

    def read(self, typed: object, inputs: Inputs) -> bool:
        word = str(typed).strip().lower()
        if word not in _YES + _NO:
            raise self.refuse(say("unknown_choice", typed=echo(typed), allowed="true, false"))
        return word in _YES

    def show(self, typed: object, lang: str) -> str:
        return str(typed).lower() if isinstance(typed, bool) else super().show(typed, lang)

    def allowed(self, inputs: Inputs) -> Text:
        return say("allowed_choices", allowed="true, false")

    def describe(self, value: bool, inputs: Inputs) -> Text:
        return say("yes" if value else "no")


class Name(Field[str]):
    """The reader's own words for a layer or a storey."""

    kind = "name"
    longest = 120

    def __init__(self, name: str, words: Phrases) -> None:
        super().__init__(name, words)
        self.may_be_empty = True

    def read(self, typed: object, inputs: Inputs) -> str:
        if isinstance(typed, bool) or not isinstance(typed, str | int | float):
            raise self.refuse(self.allowed(inputs))
        name = " ".join(_UNPRINTABLE.sub(" ", str(typed)).split())
        if len(name) > self.longest:
            raise self.refuse(self.allowed(inputs))
        return name

    def allowed(self, inputs: Inputs) -> Text:
        return say("allowed_name", longest=self.longest)

    def describe(self, value: str, inputs: Inputs) -> str:
        return value
