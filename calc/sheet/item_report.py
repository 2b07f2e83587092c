"""One item of a sheet as HTML, the same on the sheet's page and in the long report."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import norm_tables
from calc import links
from calc.sheet.evaluation import Calculation, Change, Evaluation, Failure, LookUp, changes
from calc.sheet.format import Input, Item, Link, SiteLink
from calc.sheet.rows import result_label, row_results, say
from calc.web import answer
from calc.web.inputs_table import inputs_html
from calc.web.inputs_table import say as say_inputs
from calc.web.markup import escape, inline, tag
from calc.web.view import View
from calc.web.view import say as say_widget
from calc.working.quantities import Quantity
from calc.working.result import Note
from calc.working.sources import cell_source
from norm_tables import Row, Text
from norm_tables.text import as_text, join
from norm_tables.wording import cell_text, measure

_CALM_NOTES = ("info", "footnote")
# Beyond this, a number is no load, and written out it would fill the page.
_LARGEST_WRITTEN_OUT = 1e15


def item_html(item: Item, found: Evaluation, view: View, *, unfolded: bool) -> str:
    subtitle = tag("small", view.words(found.title)) if item.name else ""
    parts = [
        tag("h2", f"{view.words(item.name or found.title)} {subtitle}", class_="la-item__title"),
        tag("p", escape(item.note), class_="la-item__note") if item.note.strip() else "",
    ]
    if isinstance(found, Failure):
        return "".join([*parts, _failure(item, found, view)])
    parts.append(answer.edition_html(found.edition, view) if found.edition else "")
    parts.append(_changes(item, found, view))
    if isinstance(found, LookUp):
        return "".join([*parts, _look_up(found, view)])
    return "".join([*parts, _calculation(found, view, unfolded)])


def section_html(heading: Item, view: View) -> str:
    note = tag("p", escape(heading.note), class_="la-item__note") if heading.note.strip() else ""
    return tag("h2", escape(heading.name), class_="la-section__title") + note


def _calculation(found: Calculation, view: View, unfolded: bool) -> str:
    def fold(title: Text, content: str, style: str = "") -> str:
        summary = tag("summary", view.words(title))
        style = f"la-calc__fold {style}".strip()
        return tag("details", summary + content, class_=style, open=unfolded) if content else ""

    calculator, reading, result = found
    working = answer.drawings_html(result, view) + answer.working_html(result.steps, view)
    return "".join(
        [
            fold(say_inputs("inputs"), inputs_html(reading, view), "la-item__inputs"),
            tag("p", view.words(say("results")), class_="la-item__caption"),
            answer.values_html(calculator, result, view),
            answer.notes_html(_urgent(result.notes), view),
            answer.grids_html(calculator, result, view),
            fold(say_widget("working"), working),
            fold(say_widget("notes"), answer.notes_html(_calm(result.notes), view)),
        ]
    )


def _urgent(notes: Sequence[Note]) -> list[Note]:
    return [note for note in notes if note.kind not in _CALM_NOTES]


def _calm(notes: Sequence[Note]) -> list[Note]:
    return [note for note in notes if note.kind in _CALM_NOTES]


def _look_up(found: LookUp, view: View) -> str:
    row = found.row
    cited = view.link(links.row_path(row), escape(norm_tables.cite(row.citation).get(view.lang)))
    cells = _table(cited, (), (_cell(row, key, view) for key in row.cells), "la-inputs")
    details = tag("p", view.words(row.details), class_="la-cite") if row.details else ""
    return details + cells + answer.notes_html(found.notes, view)


def _cell(row: Row, key: str, view: View) -> tuple[str, str]:
    column = norm_tables.table(row.table).column(key)
    marks = ", ".join(note.mark for note in cell_source(row, key).footnotes if note.mark)
    value = tag("strong", view.words(cell_text(row.cells[key])))
    label = f"{view.words(column.label)} {inline(column.symbol)}"
    return label, f"{value} {tag('sup', escape(marks) + ')')}" if marks else value


def _changes(item: Item, found: Calculation | LookUp, view: View) -> str:
    changed = main_changes(item, found)
    if not changed:
        return ""
    lead = f"{tag('strong', view.words(say('changed')) + '.')} {view.words(changed_lead(item))}"
    rows = ([view.words(text) for text in described(change, found)] for change in changed)
    headings = [view.words(say(key)) for key in ("result", "before", "now")]
    return tag("div", tag("p", lead) + _table("", headings, rows), class_="la-item__changes")


def changed_lead(item: Item) -> Text:
    return say("changed_by_link" if item.links else "changed_lead")


def main_changes(item: Item, found: Calculation | LookUp) -> Sequence[Change]:
    """The figures of each storey or layer would bury the main ones."""
    changed = changes(item.results, found.values)
    return [c for c in changed if isinstance(found, LookUp) or "." not in c.name] or changed


def described(change: Change, found: Calculation | LookUp) -> tuple[Text | str, ...]:
    """Label, saved and present value. They are rounded only as far as they still differ."""
    label, unit = _label(change.name, found)
    before, now = change.before, change.now
    if isinstance(before, int | float) and isinstance(now, int | float):
        rounded = ((round(before, digits), round(now, digits)) for digits in range(3, 20))
        before, now = next((pair for pair in rounded if pair[0] != pair[1]), (before, now))
    return label, amount_text(before, unit), amount_text(now, unit)


def _label(name: str, found: Calculation | LookUp) -> tuple[Text | str, str]:
    if isinstance(found, LookUp):
        return result_label(found.row, name) if name in row_results(found.row) else (name, "")
    output = found.result.outputs.get(name)
    if output is None:
        return name, ""
    own = name in found.calculator.results
    label = found.calculator.words(name) if own else join("", [output.label or "", f" ({name})"])
    return label, output.unit if isinstance(output, Quantity) else ""


def amount_text(value: Input | None, unit: str = "") -> Text | str:
    if value is None:
        return say("absent")
    if isinstance(value, Link | SiteLink):
        return say("linked")
    if isinstance(value, str):
        return value
    is_plain = not value or 1 / _LARGEST_WRITTEN_OUT < abs(value) < _LARGEST_WRITTEN_OUT
    return measure(value if is_plain else as_text(repr(value)), unit)


def _failure(item: Item, failure: Failure, view: View) -> str:
    def saved(key: str, values: Mapping[str, Input] | None) -> str:
        rows = ((escape(name), view.words(amount_text(v))) for name, v in (values or {}).items())
        return _table(view.words(say(key)), (), rows, "la-inputs") if values else ""

    lead = f"{tag('strong', view.words(say('failed')) + '.')} {view.words(say('failed_lead'))}"
    reason = tag("p", escape(failure.reason.get(view.lang)))
    box = tag("div", tag("p", lead) + reason, class_="la-item__failure")
    # A result that rested on another item's would pass for one that still does.
    results = None if item.links else item.results
    return box + saved("saved_inputs", item.inputs) + saved("saved_results", results)


def _table(
    caption: str, headings: Sequence[str], rows: Iterable[Sequence[str]], style: str = ""
) -> str:
    head = "".join(tag("th", heading, scope="col") for heading in headings)
    body = "".join(
        tag("tr", tag("th", first, scope="row") + "".join(tag("td", cell) for cell in others))
        for first, *others in rows
    )
    parts = [
        tag("caption", caption) if caption else "",
        tag("thead", tag("tr", head)) if head else "",
        tag("tbody", body),
    ]
    return tag("table", "".join(parts), class_=f"la-grid {style}".strip())
