"""What all fields share, and the values read so far."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import Any, Generic, Self, TypeVar

from calc.errors import InputError
from calc.texts import phrases
from norm_tables import DEFAULT_EDITION, Text
from norm_tables.phrases import Phrases
from norm_tables.text import join

say = phrases("inputs")

Value = TypeVar("Value")
_Setting = TypeVar("_Setting")


class Undecided(Exception):
    """A field depends on one that was refused."""


class Inputs:
    """Accepted values: `inputs[FIELD]`, or `inputs.get(FIELD)` where it may be left out.

    Within a list, each row has Inputs of its own that also see the calculator's.
    """

    def __init__(self, edition: str = DEFAULT_EDITION, parent: Inputs | None = None) -> None:
        self.values: dict[str, object] = {}
        self.refused: set[str] = set()
        self.parent = parent
        self.prefix = ""
        self.place: Text | None = None
        self._edition = edition

    @property
    def edition(self) -> str:
        edition: str = self._find("edition") or self._edition
        return edition

    def get(self, field: Field[Value]) -> Value | None:
        value: Value | None = self._find(field.name)
        return value

    def __getitem__(self, field: Field[Value]) -> Value:
        value = self.get(field)
        if value is None:
            raise self.refuse(field, field.missing(self))
        return value

    def label_of(self, field: Field[Any]) -> Text:
        return join(", ", [self.place, field.label]) if self.place else field.label

    def refuse(self, field: Field[Any], reason: Text) -> InputError:
        return InputError(self.prefix + field.name, self.label_of(field), reason)

    def _find(self, name: str) -> Any:
        if name in self.refused:
            raise Undecided(name)
        if name in self.values or self.parent is None:
            return self.values.get(name)
        return self.parent._find(name)


# A field only asks its inputs, so all checks outside a form can share them.
_alone = lru_cache(maxsize=32)(Inputs)


def setting(declared: _Setting | Callable[[Inputs], _Setting], inputs: Inputs) -> _Setting:
    """Limits, options and defaults may depend on earlier inputs, the edition above all."""
    return declared(inputs) if callable(declared) else declared


class Field(Generic[Value]):
    """One input. Its label is the phrase `name`, its help the phrase `name_help`, if any.

    `default` stands in when the input is left out; `example` only fills a fresh form. Both may
    be functions of the earlier inputs. Empty text is refused unless the field is `optional()`.
    """

    kind = ""

    def __init__(
        self, name: str, words: Phrases, default: object = None, example: object = None
    ) -> None:
        self.name = name
        self.words = words
        self.default = default
        self.example = example
        self.may_be_empty = False
        self.condition: Callable[[Inputs], bool] | None = None

    def optional(self) -> Self:
        return self._changed(may_be_empty=True)

    def when(self, condition: Callable[[Inputs], bool]) -> Self:
        """The same field, asked for only while a condition on earlier inputs holds."""
        return self._changed(condition=condition)

    def _changed(self, **changes: object) -> Self:
        twin = object.__new__(type(self))
        vars(twin).update(vars(self), **changes)
        return twin

    @property
    def label(self) -> Text:
        return self.words(self.name)

    @property
    def help(self) -> Text | None:
        return self.words(f"{self.name}_help") if f"{self.name}_help" in self.words else None

    def check(self, typed: object, edition: str = DEFAULT_EDITION) -> Value:
        """Validate the argument of a rule's function."""
        inputs = _alone(edition)
        if typed is None:
            raise self.refuse(self.missing(inputs))
        return self.read(typed, inputs)

    def refuse(self, reason: Text) -> InputError:
        return InputError(self.name, self.label, reason)

    def missing(self, inputs: Inputs) -> Text:
        return join(" ", [say("missing"), self.allowed(inputs)])

    def starting_value(self, inputs: Inputs) -> object:
        """What a fresh form shows."""
        return setting(self.default if self.example is None else self.example, inputs)

    def show(self, typed: object, lang: str) -> str:
        """A value as it stands in a form or an address."""
        return "" if typed is None else str(typed)

    def carry_over(self, typed: str, before: Inputs, after: Inputs) -> str:
        """The same thing under the name it has in another edition."""
        return typed

    def read(self, typed: object, inputs: Inputs) -> Value:
        raise NotImplementedError

    def allowed(self, inputs: Inputs) -> Text:
        """A sentence on what the field takes."""
        raise NotImplementedError

    def describe(self, value: Value, inputs: Inputs) -> Text | str:
        """An accepted value as a report states it. A plain string is the reader's own text."""
        raise NotImplementedError
