"""Entries for the clauses, and for the calculators that apply them."""

from __future__ import annotations

import re
from collections.abc import Iterator

import calc
import norm_tables
from calc import links
from generator.search.entry import Entry, all_keywords, provenance, say, split_keywords, terms


def clause_entries(lang: str) -> Iterator[Entry]:
    for clause in norm_tables.clauses():
        citation = clause.citation
        entry = Entry(
            id=clause.id,
            kind="clause",
            path=links.clause_path(clause),
            title=clause.title.get(lang),
            details=clause.text.get(lang),
            topic=clause.topic,
            terms=terms(
                number=[citation.clause, *re.findall(r"\d+(?:\.\d+)+", citation.clause)],
                name=clause.title,
                keyword=all_keywords(clause.keywords),
                text=[*clause.text, citation.equation],
            ),
        )
        yield provenance(
            citation, list(norm_tables.editions_holding(clause)), clause.remarks, lang, entry
        )


def calculator_entries(lang: str) -> Iterator[Entry]:
    for calculator in map(calc.calculator, calc.calculator_ids()):
        yield Entry(
            id=f"calculator:{calculator.id}",
            kind="calculator",
            path=links.calculator_path(calculator.id, {}),
            title=calculator.title.get(lang),
            details=calculator.summary.get(lang),
            topic=calculator.topic,
            terms=terms(
                name=calculator.title,
                keyword=[word for listed in calculator.keywords for word in split_keywords(listed)],
                details=calculator.summary,
                context=say("calculator"),
            ),
        )
