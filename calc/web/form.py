"""A calculator's form, from its declared fields and what the reader typed."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import Any

from calc.definition import Calculator
from calc.errors import InputError
from calc.inputs.choices import Choice, Flag, Option
from calc.inputs.field import Field, Undecided, setting
from calc.inputs.lists import RowList
from calc.inputs.number import Entered, Number
from calc.inputs.reading import Entry, Reading
from calc.inputs.row_pick import Picked, RowPick
from calc.web.columns import Column, columns_of, row_results
from calc.web.markup import escape, symbol_html, tag
from calc.web.view import View, say
from calc.working.quantities import Quantity
from norm_tables import Text
from norm_tables.text import join

Errors = Mapping[str, InputError]
_Attributes = dict[str, str | float | None]

_ROW_ACTIONS = {"up": "↑", "down": "↓", "remove": "✕"}


def form_html(calculator: Calculator, reading: Reading, errors: Errors, view: View) -> str:
    parts = [_presets(calculator, view)]
    for entry in reading.entries:
        if not entry.active:
            continue
        messages = _messages(entry, errors, view)
        if isinstance(entry.field, RowList):
            parts.append(_List(calculator, entry, entry.field, errors, view).html(messages))
        else:
            parts.append(_field(entry, messages, "".join(messages.values()), view))
    return "".join(parts)


def control_id(name: str, view: View) -> str:
    return f"{view.id}-{name.replace('.', '-')}"


def _messages(entry: Entry, errors: Errors, view: View) -> dict[str, str]:
    """The paragraphs that describe a control, by their kind."""
    words = {}
    if entry.understood and isinstance(entry.value, Quantity):
        words["understood"] = escape(f"= {entry.value.text.get(view.lang)}")
    if error := errors.get(entry.name):
        # Not typeset, since it may repeat what the reader typed.
        words["error"] = escape(f"{error.label.get(view.lang)}: {error.reason.get(view.lang)}")
    elif doubt := entry.doubt:
        words["doubt"] = view.words(
            join(": ", [entry.label, doubt]) if entry.inputs.place else doubt
        )
    if not entry.inputs.place and entry.field.help:
        words["help"] = view.words(entry.field.help)
    return {
        kind: tag(
            "p", text, class_=f"la-field__{kind}", id=f"{control_id(entry.name, view)}-{kind}"
        )
        for kind, text in words.items()
    }


def _field(entry: Entry, messages: Collection[str], below: str, view: View, style: str = "") -> str:
    field, own_id = entry.field, control_id(entry.name, view)
    attributes: _Attributes = {
        "id": own_id,
        "aria_invalid": "true" if "error" in messages else None,
        "aria_describedby": " ".join(f"{own_id}-{kind}" for kind in messages) or None,
    }
    if isinstance(field, Number) and "doubt" not in messages and not _is_signed(entry, field):
        # A phone's keypad for numbers has no letters for a unit, and often no minus.
        attributes["inputmode"] = "decimal"
    if field.kind == "name" and style == "la-cell la-cell--row":
        # In the grid it stands under the heading of the table row that it replaces.
        attributes["placeholder"] = field.label.get(view.lang)
    label, control = _label(field, _unit(entry), own_id, view), _control(entry, attributes, view)
    content = control + label if isinstance(field, Flag) else label + control
    style = f"la-field la-field--{field.kind} {style}".rstrip()
    return tag("div", content + below, class_=style, id=f"{own_id}-field")


def _is_signed(entry: Entry, field: Number) -> bool:
    try:
        return setting(field.limits, entry.inputs).low < 0
    except Undecided:
        return False


@lru_cache(maxsize=2048)
def _label(field: Field[Any], unit: str, own_id: str, view: View) -> str:
    words = tag("span", view.words(field.label), class_="la-field__name")
    if isinstance(field, Number):
        words += " " + tag("span", symbol_html(field.symbol), class_="la-field__symbol")
        words += tag("span", f" {escape(unit)}", class_="la-visually-hidden")
    return tag("label", words, for_=own_id)


def _unit(entry: Entry) -> str:
    try:
        return entry.field.unit_for(entry.inputs) if isinstance(entry.field, Number) else ""
    except Undecided:
        return ""


def _control(entry: Entry, attributes: _Attributes, view: View) -> str:
    field, typed = entry.field, entry.field.show(entry.typed, view.lang)
    if isinstance(field, RowPick):
        return _picker(entry, field, typed, attributes, view)
    attributes = {**attributes, "name": entry.name}
    if isinstance(field, Choice):
        return tag("select", _options(entry, field, typed, view), **attributes)
    if isinstance(field, Flag):
        checked = entry.value is True
        return tag("input", None, type="checkbox", value="true", checked=checked, **attributes)
    if not isinstance(field, Number):
        return tag("input", None, type="text", value=typed, **attributes)
    # A text input, because a number input would drop "1,5" or "1.5" depending on the browser.
    box = tag("input", None, type="text", value=typed, **attributes)
    # Beside "200 mm", the field's own "cm" would mislead.
    states_unit = isinstance(entry.value, Entered) and entry.value.amount.has_unit
    unit = "" if states_unit else _unit(entry)
    unit = unit and tag("span", escape(unit), aria_hidden="true")
    return tag("div", box + unit, class_="la-field__measure")


def _options(entry: Entry, field: Choice, typed: str, view: View) -> str:
    try:
        options = field.options(entry.inputs)
    except Undecided:
        options = []
    chosen = typed if entry.value is None else entry.value
    if field.may_be_empty:
        empty = f"{field.name}_empty"
        options.insert(0, Option("", field.words(empty) if empty in field.words else say("empty")))
    if all(option.value != chosen for option in options):
        options.insert(0, Option(typed, Text.same(typed)))
    return _option_tags(tuple((o.value, o.label.get(view.lang)) for o in options), str(chosen))


@lru_cache(maxsize=64)
def _option_tags(labels: tuple[tuple[str, str], ...], chosen: str) -> str:
    return "".join(
        tag("option", escape(label), value=value, selected=value == chosen)
        for value, label in labels
    )


def _picker(entry: Entry, field: RowPick, typed: str, attributes: _Attributes, view: View) -> str:
    try:
        edition = entry.inputs.edition
    except Undecided:
        edition = ""
    shown = entry.value.name.get(view.lang) if isinstance(entry.value, Picked) else typed
    search = tag(
        "input",
        None,
        type="text",
        value=shown,
        title=shown or None,
        placeholder=say("search_row").get(view.lang),
        data_picker_input=True,
        **attributes,
    )
    return tag(
        "div",
        search + tag("input", None, type="hidden", name=entry.name, value=typed),
        class_="la-picker",
        data_row_picker=True,
        data_edition=edition,
        data_tables=" ".join(field.tables(edition)) if edition else "",
    )


class _List:
    """Its rows are cards in a narrow window and the lines of a grid in a wide one."""

    def __init__(
        self, calculator: Calculator, entry: Entry, field: RowList, errors: Errors, view: View
    ) -> None:
        self.calculator, self.entry, self.field = calculator, entry, field
        self.errors, self.view = errors, view
        self.columns = columns_of(entry, field)
        self.results = row_results(calculator)

    def html(self, messages: Mapping[str, str]) -> str:
        field, view = self.field, self.view
        rows = "".join(self._row(n, row) for n, row in enumerate(self.entry.rows, start=1))
        add = _button(
            view.words(field.words(f"{field.name}_add")),
            data_action="add",
            disabled=len(self.entry.rows) >= field.longest,
            class_="la-button",
            id=control_id(f"{field.name}.add", view),
        )
        keys = tag("p", view.words(say("grid_keys")), class_="la-list__keys")
        parts = [
            tag("legend", view.words(field.label)),
            keys,
            messages.get("error", ""),
            self._headings(),
            rows,
            tag("div", add + messages.get("help", ""), class_="la-list__foot"),
        ]
        own_id = control_id(field.name, view)
        return tag("fieldset", "".join(parts), class_="la-list", data_list=field.name, id=own_id)

    def _headings(self) -> str:
        """For the eye only: each control keeps its own label."""
        cells = [self._heading(column) for column in self.columns]
        cells += [tag("div", class_="la-list__rest")] if self.field.columns else []
        for name in self.results:
            words, unit = self.calculator.words, self.calculator.results[f"{name}.N"]
            label = self.view.words(words(f"{name}_row" if f"{name}_row" in words else name))
            cells.append(tag("div", label + tag("small", escape(unit)), class_="la-list__load"))
        return tag("div", "".join(cells), class_="la-list__head", aria_hidden="true")

    def _heading(self, column: Column) -> str:
        field, label = column.field, column.field.label
        content = tag("span", self.view.words(label), title=label.get(self.view.lang))
        if isinstance(field, Number):
            content += tag("small", f"{symbol_html(field.symbol)} {escape(_unit(column.first))}")
        return tag("div", content, class_=f"la-cell la-cell--{field.kind}")

    def _row(self, number: int, row: Reading) -> str:
        field, view = self.field, self.view
        waiting = {entry.field.name: entry for entry in row.entries if entry.active}
        cells: list[str] = []
        problems: list[str] = []

        def cell(entry: Entry, style: str) -> str:
            messages = _messages(entry, self.errors, view)
            # A sentence has no room in a cell.
            problems.extend(text for kind, text in messages.items() if kind != "understood")
            return _field(entry, messages, messages.get("understood", ""), view, style)

        for column in self.columns:
            style = f"la-cell la-cell--{column.field.kind}"
            name = next((name for name in column.names if name in waiting), None)
            style += " la-cell--headed" if name == column.names[0] else ""
            cells.append(cell(waiting.pop(name), style) if name else tag("div", class_=style))
        rest = "".join(cell(entry, "") for entry in waiting.values())
        if field.columns:
            cells.append(tag("div", rest, class_="la-list__rest"))
        elif rest:
            problems.insert(0, tag("div", rest, class_="la-list__rest"))
        # A script copies the loads from the answer, so that a keystroke leaves the form as it is.
        loads = (
            tag("div", class_="la-list__load", data_shows=f"{name}.{number}", aria_hidden="true")
            for name in self.results
        )
        parts = [
            tag("legend", view.words(field.row_label(number))),
            *cells,
            *loads,
            _row_buttons(field, number, len(self.entry.rows), view),
            tag("div", "".join(problems), class_="la-list__below") if problems else "",
        ]
        own_id = control_id(f"{field.name}.{number}", view)
        return tag("fieldset", "".join(parts), class_="la-list__row", id=own_id)


@lru_cache(maxsize=256)
def _row_buttons(field: RowList, number: int, count: int, view: View) -> str:
    impossible = {"up": number == 1, "down": number == count, "remove": count == 1}
    buttons = (
        _button(
            sign,
            data_action=action,
            data_number=number,
            disabled=impossible[action],
            aria_label=say(action, row=field.row_label(number)).get(view.lang),
            id=control_id(f"{field.name}.{number}.{action}", view),
        )
        for action, sign in _ROW_ACTIONS.items()
    )
    return tag("div", "".join(buttons), class_="la-list__buttons")


@lru_cache(maxsize=16)
def _presets(calculator: Calculator, view: View) -> str:
    buttons = "".join(
        _button(
            view.words(calculator.words(f"preset_{key}")),
            data_action="preset",
            data_preset=key,
            class_="la-button",
        )
        for key in calculator.presets or ()
    )
    intro = tag("span", view.words(say("presets")))
    return tag("div", intro + buttons, class_="la-calc__presets") if buttons else ""


def _button(content: str, **attributes: str | float | None) -> str:
    return tag("button", content, type="button", **attributes)
