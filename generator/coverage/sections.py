"""Sorts tables, clauses and calculators under the sections that they cite."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import calc
import norm_tables
from generator.coverage.calculators import citations_of
from generator.coverage.outline import (
    OUTLINES,
    Section,
    cited_numbers,
    place_of,
    read_outline,
    section_for,
)
from generator.views.topics import all_calculators
from norm_tables import Citation, Clause, DataError, Document, Table


class CoveredSection(NamedTuple):
    section: Section
    tables: list[Table]
    clauses: list[Clause]
    calculators: list[calc.Calculator]

    @property
    def state(self) -> str:
        if not self.tables and not self.clauses:
            return "absent"
        return "partial" if self.section.gap else "held"


@cache
def coverage() -> dict[Document, list[CoveredSection]]:
    """Raises a DataError that lists every place where the outlines and the data disagree."""
    found, faults = {}, []
    for document in norm_tables.documents():
        try:
            found[document] = covered_sections(document.id, OUTLINES / f"{document.id}.toml")
        except DataError as error:
            faults += error.faults
    if faults:
        raise DataError(faults)
    return found


def covered_sections(document_id: str, outline: Path) -> list[CoveredSection]:
    sections = read_outline(outline)
    tables = [t for t in norm_tables.tables() if t.citation.document == document_id]
    clauses = [c for c in norm_tables.clauses() if c.citation.document == document_id]
    found = {section: CoveredSection(section, [], [], []) for section in sections}
    for table in tables:
        for section in _cited([table.citation], sections):
            found[section].tables.append(table)
    for clause in clauses:
        for section in _cited([clause.citation], sections):
            found[section].clauses.append(clause)
    for calculator in all_calculators():
        own = [c for c in citations_of(calculator.id) if c.document == document_id]
        for section in _cited(own, sections):
            found[section].calculators.append(calculator)

    faults = [*_unlisted([*tables, *clauses], sections), *_misdescribed(list(found.values()))]
    if faults:
        raise DataError([f"{place_of(outline)}: {fault}" for fault in faults])
    return list(found.values())


def _cited(citations: Sequence[Citation], sections: Sequence[Section]) -> set[Section]:
    numbers = {number for citation in citations for number in cited_numbers(citation.clause)}
    return {section for number in numbers if (section := section_for(number, sections))}


def _unlisted(items: Sequence[Table | Clause], sections: Sequence[Section]) -> Iterator[str]:
    for item in items:
        for number in list(cited_numbers(item.citation.clause)) or [""]:
            if section_for(number, sections) is None:
                yield f"{item.id} cites {number!r}, which falls under no section"


def _misdescribed(found: Sequence[CoveredSection]) -> Iterator[str]:
    for holding in found:
        number, _, absent, gap = holding.section
        if holding.state != "absent" and absent:
            yield f"section {number} is cited, so 'absent' must go or become 'gap'"
        if holding.state == "absent" and (gap or not absent):
            yield f"nothing cites section {number}, so it needs 'absent' and no 'gap'"


Holding, holdings = CoveredSection, covered_sections  # their released names
