"""Reads all of a calculator's inputs, and keeps going after a refusal so a form can show each."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple, cast

from calc.errors import InputError
from calc.inputs.field import Field, Inputs, Undecided, say, setting
from calc.inputs.lists import RowList, TypedRow
from calc.inputs.number import Entered, Number
from calc.inputs.units import GRAVITY
from calc.working.quantities import Quantity
from calc.working.result import Note, info, warning
from norm_tables import Text
from norm_tables.text import join


class Entry(NamedTuple):
    """One field as it was read. An entry that is not `active` has no bearing on this case."""

    field: Field[Any]
    inputs: Inputs
    typed: object
    value: object = None
    active: bool = True
    error: InputError | None = None
    rows: tuple[Reading, ...] = ()

    @property
    def name(self) -> str:
        return self.inputs.prefix + self.field.name

    @property
    def description(self) -> Text | str:
        return self.field.describe(self.value, self.inputs)

    @property
    def label(self) -> Text:
        return self.inputs.label_of(self.field)

    @property
    def understood(self) -> Text | None:
        if isinstance(self.field, Number) and isinstance(self.value, Quantity):
            return self.field.understood(self.value)
        return None

    @property
    def doubt(self) -> Text | None:
        try:
            if isinstance(self.field, Number) and isinstance(self.value, Quantity):
                return self.field.doubt(self.value, self.inputs)
        except Undecided:
            pass
        return None


class Reading(NamedTuple):
    inputs: Inputs
    entries: tuple[Entry, ...]
    unknown: tuple[InputError, ...]

    def walk(self) -> Iterator[Entry]:
        found: list[Entry] = []
        for entry in self.entries:
            found.append(entry)
            for row in entry.rows:
                found += row.walk()
        return iter(found)

    def errors(self) -> list[InputError]:
        unknown = [error for entry in self.entries for row in entry.rows for error in row.unknown]
        return [*self.unknown, *unknown, *(entry.error for entry in self.walk() if entry.error)]

    def notes(self) -> Iterator[Note]:
        """What a result must say about how its inputs were read."""
        computed, by_gravity = [], False
        for entry in self.walk():
            if not entry.active:
                # A saved case states every default, also that of a field which it does not use.
                if entry.value and entry.value != entry.field.default:
                    field = entry.field
                    said = [say("no_effect", label=field.label, name=entry.name)]
                    if (key := f"{field.name}_needs") in field.words:
                        said.append(field.words(key))
                    yield warning(join(" ", said))
            elif isinstance(entry.value, Entered):
                if doubt := entry.doubt:
                    yield warning(join(": ", [entry.label, doubt]))
                if entry.value.amount.computed and (understood := entry.understood):
                    computed.append(join(": ", [entry.label, understood]))
                    by_gravity |= entry.value.amount.by_gravity
        if computed:
            gravity = [say("by_gravity", g=GRAVITY)] if by_gravity else []
            yield info(join(" ", [say("understood", inputs=join("; ", computed)), *gravity]))

    def as_typed(self, lang: str, *, only_active: bool = False) -> dict[str, str]:
        """The inputs as flat text, from which the same reading can be made again."""
        return {
            entry.name: entry.field.show(entry.typed, lang)
            for entry in self.walk()
            if not isinstance(entry.field, RowList)
            and (entry.active or (entry.typed is not None and not only_active))
        }


def read(
    fields: Sequence[Field[Any]], typed: Mapping[str, object], inputs: Inputs, *, form: bool = False
) -> Reading:
    """In a `form`, inputs left out take their examples, and hidden fields are not checked."""
    entries = []
    for field in fields:
        entry = _read_field(field, typed, inputs, form)
        if entry.error:
            inputs.refused.add(field.name)
        inputs.values[field.name] = entry.value if entry.active else None
        entries.append(entry)
    return Reading(inputs, tuple(entries), tuple(_unknown(fields, typed, inputs)))


def _read_field(field: Field[Any], typed: TypedRow, inputs: Inputs, form: bool) -> Entry:
    text, active = typed.get(field.name), True
    try:
        if field.condition and not field.condition(inputs):
            active = False
            if form or (text is None and not isinstance(field, RowList)):
                return Entry(field, inputs, text, None, active)
        if isinstance(field, RowList):
            rows = _read_rows(field, typed, inputs, form)
            value = tuple(row.inputs for row in rows)
            return Entry(field, inputs, None, value or None, active, rows=rows)
        if text is None:
            text = field.starting_value(inputs) if form else setting(field.default, inputs)
        return Entry(field, inputs, text, _value(field, text, inputs, form), active)
    except Undecided:
        inputs.refused.add(field.name)
        return Entry(field, inputs, text, active=text is not None)
    except InputError as error:
        return Entry(field, inputs, text, active=active, error=inputs.refuse(field, error.reason))


def _value(field: Field[Any], typed: object, inputs: Inputs, form: bool) -> object:
    """Whether a field that was left out is needed is for the calculator to say."""
    if typed is None or (isinstance(typed, str) and not typed.strip()):
        if field.may_be_empty or (typed is None and not form):
            return None
        raise field.refuse(field.missing(inputs))
    return field.read(typed, inputs)


def _read_rows(field: RowList, typed: TypedRow, parent: Inputs, form: bool) -> tuple[Reading, ...]:
    rows: Sequence[TypedRow] = field.typed_rows(typed, parent)
    if not rows and form:
        rows = cast("Sequence[TypedRow]", field.starting_value(parent))
    readings = []
    for number, row in enumerate(rows, start=1):
        inputs = Inputs(parent.edition, parent)
        inputs.prefix, inputs.place = f"{field.name}.{number}.", field.row_label(number)
        readings.append(read(field.fields, row, inputs, form=form))
    return tuple(readings)


def _unknown(fields: Sequence[Field[Any]], typed: TypedRow, inputs: Inputs) -> Iterator[InputError]:
    names = [field.name for field in fields]
    lists = tuple([field.prefix for field in fields if isinstance(field, RowList)])
    for name in typed:
        if not name.startswith(lists) and name not in names:
            reason = say("unknown_name", allowed=", ".join(names))
            yield InputError(inputs.prefix + name, say("unknown_input"), reason)
