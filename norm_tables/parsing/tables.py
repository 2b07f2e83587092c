"""One file makes one table."""

from __future__ import annotations

from collections.abc import Mapping

from norm_tables.model import (
    ROW_TAGS,
    Cell,
    Citation,
    Column,
    Footnote,
    Row,
    Table,
    Variant,
)
from norm_tables.parsing.cells import parse_cell
from norm_tables.parsing.shared import Scope, check_key, constants, figures, keywords
from norm_tables.reader import Reader


def parse_table(reader: Reader, table_id: str, scope: Scope) -> Table:
    check_key(reader, table_id)
    number = reader.string("number", required=True)
    citation = Citation(
        document=reader.choice("document", scope.documents),
        clause=reader.string("clause"),
        table=number,
    )
    footnotes = {
        key: _footnote(entry, key, table_id, citation, scope)
        for key, entry in reader.child("footnotes").children()
    }
    table = Table(
        id=table_id,
        edition=scope.edition.id,
        number=number,
        original_number=reader.string("original_number"),
        topic=reader.choice("topic", scope.topics),
        title=reader.text("title", {}),
        name_label=reader.text("name_label", {}),
        citation=citation,
        columns=tuple(
            _column(item, footnotes, scope) for item in reader.items("columns", "column")
        ),
        rows=(),
        footnotes=footnotes,
        remarks=reader.strings("remarks", scope.remarks),
        keywords=keywords(reader),
    )
    rows: dict[str, Row] = {}
    for item in reader.items("rows", "row"):
        row = _row(item, table, rows, scope)
        if row.key in rows:
            item.fault("another row has the same key")
        rows[row.key] = row
    table = table._replace(rows=tuple(rows.values()))
    _check_whole(reader, table)
    return table


def _footnote(reader: Reader, key: str, table_id: str, table: Citation, scope: Scope) -> Footnote:
    check_key(reader, key)
    footnote_id = f"{table_id}-footnote-{key}"
    mark = key if len(key) == 1 else ""
    citation = table._replace(footnote=mark)
    own = constants(reader, footnote_id, citation, scope.units)
    text = reader.text("text", figures(own))
    return Footnote(footnote_id, key, mark, text, own, citation, reader.strings("categories"))


def _column(reader: Reader, footnotes: Mapping[str, Footnote], scope: Scope) -> Column:
    return Column(
        key=reader.string("key", required=True),
        label=reader.text("label", {}),
        symbol=reader.string("symbol"),
        unit=reader.choice("unit", scope.units, ""),
        signed=bool(reader.take("signed", bool)),
        footnotes=reader.strings("footnotes", footnotes),
        remarks=reader.strings("remarks", scope.remarks),
    )


def _row(reader: Reader, table: Table, above: Mapping[str, Row], scope: Scope) -> Row:
    key = reader.string("key", required=True)
    check_key(reader, key)
    row_id = f"{table.id}-{key}"
    code = reader.string("code")
    citation = table.citation._replace(line=str(reader.take("line", int) or ""), code=code)
    own = constants(reader, row_id, citation, scope.units)
    group = above.get(reader.string("group"))
    if "group" in reader and (group is None or not group.is_heading):
        reader.fault("'group' must be the key of a heading further up")
    return Row(
        id=row_id,
        table=table.id,
        key=key,
        code=code,
        name=reader.text("name", figures(own)),
        details=reader.text("details", figures(own)) if "details" in reader else None,
        groups=(*group.groups, group.name) if group else (),
        parent=group.id if group else "",
        cells=_cells(reader, table, scope),
        citation=citation,
        footnotes=reader.strings("footnotes", table.footnotes),
        remarks=reader.strings("remarks", scope.remarks),
        constants=own,
        categories=reader.strings("categories"),
        tags=reader.strings("tags", ROW_TAGS),
        counterparts=reader.strings("counterparts"),
        keywords=keywords(reader),
        variants=tuple(_variant(item, table) for item in reader.items("variants", "variant")),
    )


def _cells(reader: Reader, table: Table, scope: Scope) -> dict[str, Cell]:
    if reader.take("heading", bool):
        return {}
    cells = reader.child("cells")
    return {
        column.key: parse_cell(cells, column, table.footnotes, scope) for column in table.columns
    }


def _variant(reader: Reader, table: Table) -> Variant:
    supplements = [key for key, note in table.footnotes.items() if "supplement" in note.constants]
    return Variant(
        reader.text("name", {}), reader.choice("footnote", supplements), keywords(reader)
    )


def _check_whole(reader: Reader, table: Table) -> None:
    if not table.entries:
        reader.fault("a table needs a column and a row with cells")
    if len({column.key for column in table.columns}) < len(table.columns):
        reader.fault("two columns have the same key")
    parents = {row.parent for row in table.rows}
    for row in table.rows:
        if row.is_heading and row.id not in parents:
            reader.fault(f"row {row.key}: a heading needs a row that names it as its group")
