"""Entries for the rows of the tables, and for the variants that footnotes make of them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

import norm_tables
from calc import links
from calc.inputs.row_pick import Picked
from generator.search.entry import Entry, Value, all_keywords, both, provenance, say, terms
from generator.search.quantities import calculators_for, has_role, layer_of, limits_of
from norm_tables import Cell, Figure, Row, Table, wording
from norm_tables.model import Variant
from norm_tables.text import join

# From here on a material's name says what it lies on or comes with, and no longer what it is.
_ASIDE = re.compile(r",? \(?(?:auf|mit|ohne|einschließlich|on|with|without|including|excluding) ")


def row_entries(table: Table, inherited: Mapping[str, list[str]], lang: str) -> Iterator[Entry]:
    for row in table.entries:
        entry = _row_entry(table, row, inherited.get(row.id, []), lang)
        yield entry
        for variant in row.variants:
            yield _variant_entry(table, row, variant, entry, lang)


def _row_entry(table: Table, row: Row, inherited: list[str], lang: str) -> Entry:
    is_material = table.topic == "materials"
    goes_by_density = (
        has_role(row, "unit-weights-masonry", "unit-weights-aerated") and "density" in row.cells
    )
    core = _without_aside if is_material else str
    entry = Entry(
        id=row.id,
        kind="row",
        path=links.row_path(row),
        title=row.name.get(lang),
        groups=[group.get(lang) for group in row.groups],
        code=row.code,
        details=row.details.get(lang) if row.details else "",
        values=_values(table, row.cells, lang),
        context=table.title.get(lang),
        table=table.id,
        topic=table.topic,
        units=sorted({cell.unit for cell in row.cells.values()}),
        numeric=any(_has_number(cell) for cell in row.cells.values()),
        stored=has_role(row, "unit-weights-stored"),
        asks="note:density" if goes_by_density else "",
        limits=limits_of(row),
        opens=calculators_for(row),
        terms=terms(
            code=_codes(row.code),
            name=map(core, _names(row)),
            keyword=[*all_keywords(row.keywords), *inherited],
            group=map(core, both(row.groups)),
            group_keyword=_group_keywords(row),
            details=[*(() if is_material else both([row.details])), *row.categories],
            # Without a site and a shape, no one row of snow or wind is the answer, but its table.
            subject=() if table.topic in ("wind", "snow") else all_keywords(table.keywords),
            # A use must not be found by its table's title: no hotel room for "hotel balcony".
            context=[*(table.title if is_material else ()), table.number],
            text=both([row.name, *row.groups, row.details]) if is_material else (),
        ),
    )
    if layer := layer_of(Picked(row, None), lang):
        entry["layer"] = layer
    if has_role(row, "floor-loads", "storage-loads") and row.cells["q_k"].figure:
        entry["load"] = row.cells["q_k"].figure or 0
    remarks = [name for key in row.cells for name in norm_tables.remarks_on(row, key)]
    entry = provenance(table, row.citation, remarks, lang, entry)
    # The footnote of a typical weight only lists its sources.
    if not entry["typical"] and (marks := _footnote_marks(table, row)):
        phrase = "see_footnotes" if len(marks) > 1 else "see_footnote"
        entry["source"] = say(phrase, source=entry["source"], marks=", ".join(marks)).get(lang)
    return entry


def _variant_entry(table: Table, row: Row, variant: Variant, base: Entry, lang: str) -> Entry:
    footnote = table.footnotes[variant.footnote]
    supplement = footnote.constants["supplement"]
    key = next(key for key, cell in row.cells.items() if cell.unit == supplement.unit)
    cell = row.cells[key]
    derivation = say(
        "derivation",
        row=row.name,
        base=wording.cell_text(cell),
        supplement=wording.measure(supplement.value, supplement.unit),
        mark=footnote.mark,
    )
    layer = layer_of(Picked(row, variant), lang)
    entry: Entry = {
        **base,
        "id": f"{row.id}+{variant.footnote}",
        "title": variant.name.get(lang),
        "values": _values(table, {**row.cells, key: _raised(cell, supplement.value)}, lang),
        "derivation": derivation.get(lang),
        "source": norm_tables.cite(row.citation._replace(footnote=footnote.mark)).get(lang),
        "terms": terms(
            name=variant.name, keyword=all_keywords(variant.keywords), group=both(row.groups)
        ),
    }
    if layer:
        entry["layer"] = layer
    return entry


def _raised(cell: Cell, supplement: Figure) -> Cell:
    def plus(figure: Figure | None) -> Figure | None:
        if figure is None:
            return None
        decimals = max(figure.decimals or 0, supplement.decimals or 0)
        return Figure(f"{figure + supplement:.{decimals}f}")

    return cell._replace(
        value=plus(cell.value),
        low=plus(cell.low),
        high=plus(cell.high),
        recommended=plus(cell.recommended),
    )


def _values(table: Table, cells: Mapping[str, Cell], lang: str) -> list[Value]:
    """Empty cells are left out, unless the row has no others."""
    filled = {key: cell for key, cell in cells.items() if cell.kind != "none"} or cells
    return [
        Value(
            label=table.column(key).symbol or table.column(key).label.get(lang),
            text=wording.cell_text(cell).get(lang),
        )
        for key, cell in filled.items()
    ]


def _names(row: Row) -> list[str]:
    """A name like "für Leichtbeton" names no thing without its group, "Gesteinskörnung"."""
    is_fragment = row.groups and row.name.de[0].islower()
    if is_fragment:
        return list(join(" ", [row.groups[-1], row.name]))
    # "Büro-, Arbeits- und Behandlungsräume mit schwerem Gerät" does not name a plain Büro.
    openings = (name.partition(", ")[0] for name in row.name)
    return [*row.name, *(opening for opening in openings if not opening.endswith("-"))]


def _without_aside(name: str) -> str:
    """
    >>> _without_aside("Schindeldach, einschließlich Lattung")
    'Schindeldach'
    """
    return _ASIDE.split(name)[0]


def _has_number(cell: Cell) -> bool:
    """A bridge class such as "16/16" answers a reader as well as a load does."""
    if cell.kind == "text":
        return any(map(str.isdigit, wording.cell_text(cell).de))
    return any(figure is not None for figure in (cell.value, cell.low, cell.high))


def _codes(code: str) -> list[str]:
    """
    >>> _codes("A-floors")
    ['A', 'Kategorie A', 'category A']
    """
    printed = code.partition("-")[0]
    return [printed, *say("category", code=printed)] if code else []


def _group_keywords(row: Row) -> list[str]:
    if not row.parent:
        return []
    heading = norm_tables.row(row.parent)
    return [*all_keywords(heading.keywords), *_group_keywords(heading)]


def _footnote_marks(table: Table, row: Row) -> list[str]:
    keys = {*row.footnotes, *(key for cell in row.cells.values() for key in cell.footnotes)}
    filled = [column for column in table.columns if row.cells[column.key].kind != "none"]
    keys.update(key for column in filled for key in column.footnotes)
    return [note.mark for key, note in table.footnotes.items() if key in keys and note.mark]
