"""What stands above the items: the project, the rules used, the program and an overview."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import norm_tables
from calc.sheet import PROJECT_FIELDS
from calc.sheet.evaluation import Calculation, Evaluation, Failure, changes
from calc.sheet.format import Item
from calc.sheet.rows import say
from calc.sheet.site import site_facts
from calc.web.markup import escape, inline, tag
from calc.web.view import View
from calc.working.quantities import Quantity
from norm_tables import Text
from norm_tables.text import as_text, join
from norm_tables.wording import cell_text


class Summary(NamedTuple):
    """An item in a line. The sheet's page keeps these, so that an edit recomputes only one item.

    `state` is "ok", "changed" or "failed". `name` is the reader's; `title` stands in for it.
    """

    name: str
    title: str
    headline: str
    state: str
    edition: str = ""
    documents: Sequence[str] = ()


def summarise(item: Item, found: Evaluation, lang: str) -> Summary:
    title = as_text(found.title).get(lang)
    if isinstance(found, Failure):
        return Summary(item.name, title, "", "failed")
    state = "changed" if changes(item.results, found.values) else "ok"
    if isinstance(found, Calculation):
        sources = (step.source for step in found.result.steps)
        documents = sorted({source.citation.document for source in sources if source})
        headline = _headline(found)
    else:
        documents = [found.row.citation.document]
        headline = _figures(found.row)
    return Summary(
        item.name, title, join("; ", headline).get(lang), state, found.edition, documents
    )


def _headline(found: Calculation) -> Iterator[Text]:
    for name in found.calculator.headline:
        output = found.result.outputs.get(name)
        if isinstance(output, Quantity) and output.symbol:
            yield join(" = ", [output.symbol, output.text])
        elif output is not None:
            yield output.text


def _figures(row: norm_tables.Row) -> Iterator[Text]:
    for column in norm_tables.table(row.table).columns:
        cell = row.cells[column.key]
        if cell.kind not in ("none", "text", "reference"):
            sign = " = " if cell.kind == "value" and column.symbol else ": "
            yield join(sign, [column.symbol or column.label, cell_text(cell)])


def facts(
    project: Mapping[str, str],
    summaries: Sequence[Summary],
    version: str,
    lang: str,
    site: Mapping[str, str] | None = None,
) -> list[tuple[str, list[str]]]:
    """Each label of the heading with its lines, as plain text."""
    used = {summary.edition for summary in summaries}
    cited = {name for summary in summaries for name in summary.documents}
    editions = [join(". ", [e.name, e.standing]) for e in norm_tables.editions() if e.id in used]
    documents = [join(": ", [d.name, d.title]) for d in norm_tables.documents() if d.id in cited]
    stated = {key: text for key, text in (site or {}).items() if not key.endswith("edition")}
    place = [join(": ", fact) for fact in site_facts(stated)]
    entries = {
        **{f"project_{key}": [as_text(project[key])] for key in PROJECT_FIELDS if project.get(key)},
        "site": [join("; ", place)] if place else [],
        "editions": editions,
        "documents": documents,
        "program": [join(". ", [say("product", version=version), say("notice")])],
    }
    return [
        (say(key).get(lang), [line.get(lang) for line in lines])
        for key, lines in entries.items()
        if lines
    ]


def heading_html(
    project: Mapping[str, str],
    summaries: Sequence[Summary],
    version: str,
    view: View,
    site: Mapping[str, str] | None = None,
) -> str:
    def row(label: str, lines: Sequence[str]) -> str:
        content = "".join(tag("p", escape(line)) for line in lines)
        return tag("tr", tag("th", label, scope="row") + tag("td", content))

    rows = "".join(row(*fact) for fact in facts(project, summaries, version, view.lang, site))
    table = tag("table", tag("tbody", rows), class_="la-grid la-report__facts")
    title = tag("h1", view.words(say("heading")))
    return title + table + (_overview(summaries, view) if len(summaries) > 1 else "")


def _overview(summaries: Sequence[Summary], view: View) -> str:
    def row(number: int, summary: Summary) -> str:
        result = inline(summary.headline)
        if summary.state != "ok":
            result += " " + tag("strong", f"({view.words(say(summary.state))})")
        cells = tag("td", escape(summary.name or summary.title)) + tag("td", result)
        return tag("tr", tag("th", str(number), scope="row") + cells)

    keys = ("number", "description", "result")
    head = tag("tr", "".join(tag("th", view.words(say(key)), scope="col") for key in keys))
    body = "".join(row(number, summary) for number, summary in enumerate(summaries, start=1))
    content = tag("caption", view.words(say("overview"))) + tag("thead", head) + tag("tbody", body)
    return tag("table", content, class_="la-grid la-report__overview")


def running_foot(project: Mapping[str, str], version: str, lang: str) -> str:
    """The line on every printed page, as a CSS string that no text can break out of."""
    parts = [project.get("number"), project.get("title"), say("product", version=version).get(lang)]
    line = " · ".join(filter(None, parts))
    return '"' + "".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in line) + '"'
