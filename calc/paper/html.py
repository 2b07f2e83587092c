"""Writes a document as HTML. Its styles are in paper.css."""

from __future__ import annotations

from functools import lru_cache

from calc.paper.model import Block, Document, Drawings, Line, Paragraph, Row, Run, Table
from calc.web.markup import escape, tag

_HEADINGS = {"title": "h1", "heading1": "h2", "heading2": "h3"}
_STRESSES = {"strong": "strong", "quiet": "small"}
_PARTS = {"head": "thead", "sum": "tfoot"}


def paper_html(document: Document) -> str:
    blocks = "\n".join(_block(block, document) for block in document.blocks)
    return tag("div", blocks, class_="la-paper")


def _block(block: Block, document: Document) -> str:
    if isinstance(block, Drawings):
        return tag("div", "".join(block.drawings), class_="la-paper__drawings")
    if isinstance(block, Paragraph):
        name = _HEADINGS.get(block.style, "p")
        return tag(name, _line(block.line, document), class_=f"la-paper__{block.style}")
    table = _table(block, document)
    return tag("div", table + block.drawing, class_="la-paper__beside") if block.drawing else table


def _table(table: Table, document: Document) -> str:
    parts = {"thead": "", "tbody": "", "tfoot": ""}
    for row in table.rows:
        parts[_PARTS.get(row.kind, "tbody")] += _row(row, table, document)
    caption = tag("caption", _line(table.caption, document)) if table.caption else ""
    columns = "".join(tag("col", None, width=f"{width}%") for width in table.widths)
    rows = "".join(tag(name, content) for name, content in parts.items() if content)
    style = "la-paper__table la-paper__table--fixed" if columns else "la-paper__table"
    return tag("table", caption + (columns and tag("colgroup", columns)) + rows, class_=style)


def _row(row: Row, table: Table, document: Document) -> str:
    if row.kind == "section":
        title = tag("th", _line(row.cells[0], document), colspan=len(table.widths))
        return tag("tr", title, class_="la-paper__section")
    is_head = row.kind == "head"
    cells = (
        tag(
            "th" if is_head else "td",
            _line(cell, document),
            scope="col" if is_head else None,
            class_="la-paper__number" if column in table.numeric else None,
        )
        for column, cell in enumerate(row.cells)
    )
    return tag("tr", "".join(cells))


def _line(line: Line, document: Document) -> str:
    return "".join(map(_run, document.runs(line)))


@lru_cache(maxsize=4096)
def _run(run: Run) -> str:
    content = escape(run.text).replace("\n", "<br>").replace("\t", "\u2002")
    content = tag(run.script, content) if run.script else content
    return tag(_STRESSES[run.stress], content) if run.stress else content
