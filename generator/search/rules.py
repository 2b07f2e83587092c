"""Entries for the clauses, and for the calculators that apply them."""

from __future__ import annotations

import re
from collections.abc import Iterator

import calc
import norm_tables
from calc import links
from calc.definition import Calculator
from generator.search.entry import Entry, Mark, all_keywords, provenance, say, split_keywords, terms
from norm_tables import Edition
from norm_tables.text import format_number

# "NDP" is no clause's number, though many a citation begins with it.
_KIND_OF_RULE = re.compile(r"\b(?:NDP|NCI)\b")


def clause_entries(lang: str) -> Iterator[Entry]:
    clauses = norm_tables.clauses()
    for clause in clauses:
        citation = clause.citation
        entry = Entry(
            id=clause.id,
            kind="clause",
            path=links.clause_path(clause),
            title=clause.title.get(lang),
            details=clause.text.get(lang),
            topic=clause.topic,
            same=[other.id for other in clauses if other.key == clause.key and other is not clause],
            terms=terms(
                number=[
                    _KIND_OF_RULE.sub("", citation.clause),
                    *re.findall(r"\d+(?:\.\d+)+", citation.clause),
                ],
                context=[citation.clause],
                name=clause.title,
                keyword=all_keywords(clause.keywords),
                text=[clause.text.get(lang), citation.equation],
            ),
        )
        yield provenance(clause, citation, clause.remarks, lang, entry)


def calculator_entries(lang: str) -> Iterator[Entry]:
    for calculator in map(calc.calculator, calc.calculator_ids()):
        # An address without an edition keeps the one that it was released with, though withdrawn.
        unnamed, leading = calculator.unnamed_edition, calculator.editions[0]
        entry = Entry(
            id=f"calculator:{calculator.id}",
            kind="calculator",
            path=links.calculator_path(calculator.id, {"edition": leading} if unnamed else {}),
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
        yield entry
        if unnamed:
            yield _in_older_edition(entry, calculator, norm_tables.edition(unnamed), lang)


def _in_older_edition(entry: Entry, calculator: Calculator, edition: Edition, lang: str) -> Entry:
    return {
        **entry,
        "id": f"{entry['id']}:{edition.id}",
        "path": links.calculator_path(calculator.id, {"edition": edition.id}),
        "badge": Mark(kind=edition.status, text=edition.short_name.get(lang)),
        "source": "",
        "editions": [edition.id],
        "outdated": 2,
        "same": [entry["id"]],
    }


def build_up_entries(lang: str) -> Iterator[Entry]:
    """The build-ups to start from, each opened in its calculator."""
    calculator = calc.calculator("build-up")
    for key, preset in (calculator.presets or {}).items():
        inputs = preset(norm_tables.DEFAULT_EDITION)
        name = calculator.words(f"preset_{key}")
        typed = {field: _typed(value, lang) for field, value in inputs.items()}
        yield Entry(
            id=f"calculator:build-up:{key}",
            kind="calculator",
            path=links.calculator_path(calculator.id, typed),
            title=say("build_up", name=name).get(lang),
            details=say("build_up_details").get(lang),
            topic=calculator.topic,
            terms=terms(keyword=name),
        )


def _typed(value: object, lang: str) -> str:
    is_number = isinstance(value, int | float) and not isinstance(value, bool)
    return format_number(float(str(value)), lang) if is_number else str(value)
