"""The parts of a result as HTML: values, grids, drawings, notes and working."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

import norm_tables
from calc import links
from calc.definition import Calculator
from calc.web.markup import escape, symbol_html, tag
from calc.web.mathml import equation_html
from calc.web.view import View, say
from calc.working.quantities import Code, Named, Quantity
from calc.working.result import Grid, GridCell, Note, Result, Step
from calc.working.sources import Source
from norm_tables import Text
from norm_tables.text import format_number

_PLAIN_NOTES = ("info", "footnote")


def edition_html(edition_id: str, view: View) -> str:
    edition = norm_tables.edition(edition_id)
    badge = tag(
        "span", view.words(edition.short_name), class_=f"la-badge la-badge--{edition.status}"
    )
    return tag("p", f"{badge} {view.words(edition.standing)}", class_="la-calc__edition")


def values_html(calculator: Calculator, result: Result, view: View) -> str:
    """The single results, the headline ones first. Those of a list's rows stand in its grid."""
    headline = [name for name in calculator.headline if name in result.outputs]
    placed = {*headline, *_in_grids(calculator, result)}
    others = [name for name in result.outputs if name not in placed]

    def tile(name: str) -> str:
        value = result.outputs[name]
        term, stated = view.words(calculator.words(name)), _output(name, value, view)
        return f'<div class="la-value"><dt>{term}</dt><dd>{_symbol(value)}{stated}</dd></div>'

    return "".join(
        tag("dl", "".join(map(tile, names)), class_=f"la-values la-values--{kind}")
        for kind, names in (("headline", headline), ("others", others))
        if names
    )


def _symbol(value: Named) -> str:
    if isinstance(value, Quantity) and value.symbol:
        return f'<span class="la-value__symbol">{symbol_html(value.symbol)} = </span>'
    return ""


def _output(name: str, value: Named, view: View) -> str:
    if isinstance(value, Code):
        content, exact = view.words(value.text), escape(value)
    else:
        unit = value.unit if value.unit in ("", "°") else f"\u00a0{value.unit}"
        content = f'{format_number(value.plain, view.lang)}<span class="la-unit">{unit}</span>'
        exact = repr(float(value))
    # One status line announces the result; a dozen live regions would talk over each other.
    return f'<output name="{escape(name)}" data-value="{exact}" aria-live="off">{content}</output>'


def grids_html(calculator: Calculator, result: Result, view: View) -> str:
    names = {id(result.outputs[name]): name for name in _in_grids(calculator, result)}
    return "".join(_grid(grid, names, view) for grid in result.grids)


def _in_grids(calculator: Calculator, result: Result) -> list[str]:
    """The names of the results whose one place is a grid."""
    grids = (grid for grid in result.grids if grid.states_results)
    stated = {id(cell) for grid in grids for row in grid.rows for cell in row}
    return [
        name
        for name, value in result.outputs.items()
        if name not in calculator.results
        or (id(value) in stated and name not in calculator.headline)
    ]


def _grid(grid: Grid, names: dict[int, str], view: View) -> str:
    def cell_html(cell: GridCell) -> str:
        if not isinstance(cell, (Quantity, Code)):
            return view.words(cell)
        name = names.get(id(cell))
        return _output(name, cell, view) if name else view.words(cell.text)

    def alignment(column: int) -> str:
        return ' class="la-grid__number"' if column in numeric else ""

    def row_html(cells: Sequence[GridCell]) -> str:
        first, *others = map(cell_html, cells)
        data = "".join([f"<td{alignment(n)}>{cell}</td>" for n, cell in enumerate(others, start=1)])
        return f'<tr><th scope="row">{first}</th>{data}</tr>'

    numeric = {
        n for row in grid.rows for n, cell in enumerate(row) if n and isinstance(cell, Quantity)
    }
    headings = "".join(
        f'<th scope="col"{alignment(n)}>{view.words(text)}</th>'
        for n, text in enumerate(grid.headings)
    )
    body = tag("thead", tag("tr", headings)) + tag("tbody", "".join(map(row_html, grid.rows)))
    footer = tag("tfoot", row_html(grid.footer)) if grid.footer else ""
    return scrolling_table(view.words(grid.title), body + footer)


def scrolling_table(caption: str, content: str) -> str:
    table = tag("table", tag("caption", caption) + content, class_="la-grid")
    return tag("div", table, class_="la-grid-frame", tabindex=0)


def drawings_html(result: Result, view: View) -> str:
    drawings = "".join(result.draw(view.lang)) if result.draw else ""
    return tag("div", drawings, class_="la-drawings") if drawings else ""


def notes_html(notes: Sequence[Note], view: View) -> str:
    items = "".join(_note(note, view) for note in notes)
    return tag("ul", items, class_="la-advice") if items else ""


def _note(note: Note, view: View) -> str:
    content = view.words(note.text)
    if note.remark:
        title = view.words(norm_tables.remark(note.remark).title)
        content = f"{tag('strong', view.link(links.remark_path(note.remark), title))}: {content}"
    if note.source:
        content += f" {_citation(note.source, view)}"
    return tag("li", content, class_=f"la-advice__item la-advice__item--{note.kind}")


def working_html(steps: Sequence[Step], view: View) -> str:
    items = tag("ol", "".join(_step(step, view) for step in steps), class_="la-steps")
    if not any(isinstance(s.result, Quantity) and s.result.formula is not None for s in steps):
        return items
    return items + tag("p", view.words(say("unrounded")), class_="la-cite")


def _step(step: Step, view: View) -> str:
    result = step.result
    before, after = _around_equation(step.section, step.label, result.reasons, view)
    cited = (
        f'<p class="la-step__source">{_citation(result.source, view)}</p>' if result.source else ""
    )
    equation = f'<p class="la-step__equation">{equation_html(step, view.lang)}</p>'
    return f'<li class="la-step">{before}{equation}{after}{cited}</li>'


@lru_cache(maxsize=1024)
def _around_equation(
    section: Text | str | None, label: Text, reasons: tuple[Text, ...], view: View
) -> tuple[str, str]:
    heading = tag("p", view.words(section), class_="la-step__section") if section else ""
    return (
        heading + tag("p", view.words(label), class_="la-step__label"),
        "".join(tag("p", view.words(text), class_="la-step__reason") for text in reasons),
    )


def _citation(source: Source, view: View) -> str:
    return _cited(source.path, source.text, view)


@lru_cache(maxsize=256)
def _cited(path: str, text: Text, view: View) -> str:
    cited = view.link(path, escape(text.get(view.lang)))
    return tag("cite", cited, class_="la-cite")


def results_html(calculator: Calculator, result: Result, view: View) -> str:
    """The top of an answer: the values, never without their warnings."""
    urgent = [note for note in result.notes if note.kind not in _PLAIN_NOTES]
    return (
        edition_html(result.edition, view)
        + values_html(calculator, result, view)
        + notes_html(urgent, view)
        + grids_html(calculator, result, view)
    )


def answer_html(calculator: Calculator, result: Result, view: View, *, unfolded: bool) -> str:
    """Warnings stand right below the values; other notes follow the working."""
    plain = [note for note in result.notes if note.kind in _PLAIN_NOTES]
    folds = {"working": working_html(result.steps, view), "notes": notes_html(plain, view)}
    return "".join(
        [
            results_html(calculator, result, view),
            drawings_html(result, view),
            *(
                tag(
                    "details",
                    tag("summary", view.words(say(name))) + content,
                    class_="la-calc__fold",
                    id=f"{view.id}--{name}",
                    open=unfolded,
                )
                for name, content in folds.items()
                if content
            ),
        ]
    )


def spoken(calculator: Calculator, result: Result, lang: str) -> str:
    """The headline results as one sentence for a screen reader."""
    return "; ".join(
        f"{calculator.words(name).get(lang)}: {result.outputs[name].text.get(lang)}"
        for name in calculator.headline
        if name in result.outputs
    )
