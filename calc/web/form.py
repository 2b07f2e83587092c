"""A calculator's form, from its declared fields and what the reader typed."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache

from calc.definition import Calculator
from calc.errors import InputError
from calc.inputs.choices import Choice, Flag, Option
from calc.inputs.field import Undecided
from calc.inputs.lists import RowList
from calc.inputs.number import Entered, Number
from calc.inputs.reading import Entry, Reading
from calc.inputs.row_pick import Picked, RowPick
from calc.web.markup import escape, symbol_html, tag
from calc.web.view import View, say
from calc.working.quantities import Quantity
from norm_tables import Text

Errors = Mapping[str, InputError]
_Attributes = dict[str, str | float | None]

_ROW_ACTIONS = {"up": "↑", "down": "↓", "remove": "✕"}


def form_html(calculator: Calculator, reading: Reading, errors: Errors, view: View) -> str:
    return _presets(calculator, view) + _fields(reading, errors, view)


def control_id(name: str, view: View) -> str:
    return f"{view.id}-{name.replace('.', '-')}"


def _fields(reading: Reading, errors: Errors, view: View) -> str:
    return "".join(_entry(entry, errors, view) for entry in reading.entries if entry.active)


def _entry(entry: Entry, errors: Errors, view: View) -> str:
    field, own_id = entry.field, control_id(entry.name, view)
    error = errors.get(entry.name)
    messages = {}
    if error:
        # Not typeset, since it may repeat what the reader typed.
        words = f"{error.label.get(view.lang)}: {error.reason.get(view.lang)}"
        messages["error"] = escape(words)
    elif doubt := entry.doubt:
        messages["doubt"] = view.words(doubt)
    if entry.understood and isinstance(entry.value, Quantity):
        messages["understood"] = escape(f"= {entry.value.text.get(view.lang)}")
    if field.help and not entry.inputs.prefix:
        messages["help"] = view.words(field.help)
    below = "".join(
        tag("p", words, class_=f"la-field__{kind}", id=f"{own_id}-{kind}")
        for kind, words in messages.items()
    )
    if isinstance(field, RowList):
        return _list(entry, field, below, errors, view)

    attributes: _Attributes = {
        "id": own_id,
        "aria_invalid": "true" if error else None,
        "aria_describedby": " ".join(f"{own_id}-{kind}" for kind in messages) or None,
    }
    label = tag("label", view.words(field.label) + _symbol_and_unit(entry), for_=own_id)
    control = _control(entry, attributes, view)
    content = control + label if isinstance(field, Flag) else label + control
    return tag(
        "div", content + below, class_=f"la-field la-field--{field.kind}", id=f"{own_id}-field"
    )


def _symbol_and_unit(entry: Entry) -> str:
    field = entry.field
    if not isinstance(field, Number):
        return ""
    symbol = tag("span", symbol_html(field.symbol), class_="la-field__symbol")
    return f" {symbol}" + tag("span", f" {escape(_unit(entry))}", class_="la-visually-hidden")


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
    box = tag("input", None, type="text", inputmode="decimal", value=typed, **attributes)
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


def _list(entry: Entry, field: RowList, below: str, errors: Errors, view: View) -> str:
    count = len(entry.rows)
    rows = "".join(
        tag(
            "fieldset",
            tag("legend", view.words(field.row_label(number)))
            + _row_buttons(field, number, count, view)
            + _fields(row, errors, view),
            class_="la-list__row",
            id=control_id(f"{field.name}.{number}", view),
        )
        for number, row in enumerate(entry.rows, start=1)
    )
    add = _button(
        view.words(field.words(f"{field.name}_add")),
        data_action="add",
        disabled=count >= field.longest,
        class_="la-button",
        id=control_id(f"{field.name}.add", view),
    )
    legend = tag("legend", view.words(field.label))
    return tag(
        "fieldset",
        legend + below + rows + add,
        class_="la-list",
        data_list=field.name,
        id=control_id(field.name, view),
    )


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
