"""Entries for whole tables, and for their footnotes that hold a figure."""

from __future__ import annotations

import re
from collections.abc import Iterator

from calc import links
from generator.search.entry import Entry, all_keywords, both, provenance, say, terms
from norm_tables import Table


def table_entry(table: Table, lang: str) -> Entry:
    numbers = [*_spellings(table.number), *_spellings(table.original_number)]
    entry = Entry(
        id=table.id,
        kind="table",
        path=links.table_path(table.id),
        title=table.title.get(lang),
        table=table.id,
        topic=table.topic,
        terms=terms(
            number=[
                *(number for number in numbers if "." in number),
                *both(say("table", number=number) for number in numbers),
            ],
            name=table.title,
            keyword=all_keywords(table.keywords),
            details=both(column.label for column in table.columns),
            context=[table.citation.clause],
        ),
    )
    return provenance(table, table.citation, table.remarks, lang, entry)


def footnote_entries(table: Table, lang: str) -> Iterator[Entry]:
    for footnote in table.footnotes.values():
        if not footnote.constants:
            continue
        title = say(
            "footnote" if footnote.mark else "note", mark=footnote.mark, number=table.number
        )
        entry = Entry(
            id=footnote.id,
            kind="clause",
            path=links.footnote_path(footnote),
            title=title.get(lang),
            details=footnote.text.get(lang),
            context=table.title.get(lang),
            terms=terms(text=[footnote.text.get(lang), *title]),
        )
        yield provenance(table, footnote.citation, (), lang, entry)


def _spellings(number: str) -> list[str]:
    """
    >>> _spellings("NA.A.18")
    ['NA.A.18', 'A.18', 'A18']
    """
    short = number.removeprefix("NA.")
    return list(dict.fromkeys(filter(None, [number, short, re.sub(r"^A\.", "A", short)])))
