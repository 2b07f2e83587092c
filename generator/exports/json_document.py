"""data/tables.json. People script against these names: add freely, rename nothing."""

from __future__ import annotations

from collections.abc import Mapping

import norm_tables
from generator.exports.json_schema import FILE_NAME, FORMAT
from generator.phrasebook import say
from norm_tables import (
    Citation,
    Clause,
    Column,
    Constant,
    Document,
    Edition,
    Figure,
    Footnote,
    Remark,
    Row,
    Table,
    Text,
)
from norm_tables.model import Keywords
from norm_tables.wording import cell_text

Json = dict[str, object]


def json_document() -> Json:
    return _object(
        **{"$schema": FILE_NAME},
        format=FORMAT,
        notice=say("exports.notice"),
        editions=[_edition(edition) for edition in norm_tables.editions()],
        documents=[_record(document) for document in norm_tables.documents()],
        tables=[_table(table) for table in norm_tables.tables()],
        clauses=[_clause(clause) for clause in norm_tables.clauses()],
        remarks=[_record(remark) for remark in norm_tables.remarks()],
    )


def _object(**entries: object) -> Json:
    """What does not apply is left out; lists stay, even when empty."""
    return {name: _plain(value) for name, value in entries.items() if value not in (None, "")}


def _plain(value: object) -> object:
    if isinstance(value, Figure):
        return float(value) if value.decimals else int(value)
    if isinstance(value, Citation):
        return _object(**value._asdict(), text=norm_tables.cite(value))
    if isinstance(value, Text | Keywords):
        return _object(**value._asdict())
    if isinstance(value, tuple | list):
        return [_plain(item) for item in value]
    return value


def _record(record: Document | Remark) -> Json:
    return _object(**record._asdict())


def _column(column: Column) -> Json:
    return _object(**{**column._asdict(), "signed": column.signed or None})


def _edition(edition: Edition) -> Json:
    return _object(
        id=edition.id,
        status=edition.status,
        base=edition.base,
        actions=edition.actions,
        country=edition.country,
        year=edition.year or None,
        name=edition.name,
        standing=edition.standing,
        replaced=dict(edition.replaced),
    )


def _table(table: Table) -> Json:
    return _object(
        id=table.id,
        edition=table.edition,
        number=table.number,
        original_number=table.original_number,
        holds_in=[e.id for e in norm_tables.editions() if norm_tables.holds(table.id, e.id)],
        topic=table.topic,
        title=table.title,
        citation=table.citation,
        columns=[_column(column) for column in table.columns],
        groups=[_heading(row) for row in table.rows if row.is_heading],
        rows=[_row(row) for row in table.entries],
        footnotes=[_footnote(footnote) for footnote in table.footnotes.values()],
        remarks=table.remarks,
        keywords=table.keywords,
    )


def _heading(row: Row) -> Json:
    return _object(
        id=row.id,
        code=row.code,
        name=row.name,
        details=row.details,
        group=row.parent,
        citation=row.citation,
        constants=_constants(row.constants),
        footnotes=row.footnotes,
        remarks=row.remarks,
    )


def _row(row: Row) -> Json:
    return _heading(row) | _object(
        group_names=row.groups,
        cells={key: _cell(row, key) for key in row.cells},
        categories=row.categories,
        tags=row.tags,
        counterparts=row.counterparts,
        variants=[_object(**variant._asdict()) for variant in row.variants],
        keywords=row.keywords,
    )


def _cell(row: Row, key: str) -> Json:
    cell = row.cells[key]
    # Whoever reads one cell must not miss a remark on its row, column or table.
    whole = cell._replace(text=cell_text(cell), remarks=norm_tables.remarks_on(row, key))
    return _object(**{**whole._asdict(), "rows": cell.rows or None})


def _footnote(footnote: Footnote) -> Json:
    return _object(**{**footnote._asdict(), "constants": _constants(footnote.constants)})


def _clause(clause: Clause) -> Json:
    return _object(
        id=clause.id,
        key=clause.key,
        edition=clause.edition,
        topic=clause.topic,
        applies=clause.applies,
        title=clause.title,
        text=clause.text,
        citation=clause.citation,
        categories=clause.categories,
        constants=_constants(clause.constants),
        remarks=clause.remarks,
    )


def _constants(constants: Mapping[str, Constant]) -> Json:
    return {name: _object(**constant._asdict()) for name, constant in constants.items()}
