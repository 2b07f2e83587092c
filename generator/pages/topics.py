"""A page for each topic: what holds in Germany first, with the calculators beside their tables."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import calc
import norm_tables
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import render
from generator.views.columns import setting
from generator.views.tables import TableView, table_view
from generator.views.topics import TOPIC_ORDER, all_calculators, calculators_on
from norm_tables import DEFAULT_EDITION, Table, Text, family, in_force

# A topic with more tables than this links to them instead of printing them all.
_MOST_TABLES_IN_FULL = 8


class Block(NamedTuple):
    title: Text
    view: TableView
    calculators: list[calc.Calculator]


def pages(lang: str) -> Iterator[Page]:
    for order, topic in enumerate(TOPIC_ORDER):
        place = Place(lang, f"topics/{topic}.html")
        yield Page(
            place,
            norm_tables.topic(topic).title.get(lang),
            render("topic.html.jinja", place, topic=topic, **_contents(topic)),
            description=norm_tables.topic(topic).lead.get(lang),
            nav=Nav("topics", order),
        )


def _contents(topic: str) -> dict[str, object]:
    on_topic = [table for table in norm_tables.tables() if table.topic == topic]
    tables = [table for table in on_topic if norm_tables.edition(table.edition).actions]
    current = sorted(filter(in_force, tables), key=_is_opinion)
    in_full = list(filter(_has_figures, current)) if len(current) <= _MOST_TABLES_IN_FULL else []
    blocks = [*_borrowed(topic), *(Block(t.title, table_view(t), []) for t in in_full)]
    by_table = {block.view.table.id: block.calculators for block in blocks}
    unplaced: list[calc.Calculator] = []
    for calculator in _calculators(topic, tables):
        beside = (by_table[table_id] for table_id in calculator.tables if table_id in by_table)
        next(beside, unplaced).append(calculator)
    clauses = [clause for clause in norm_tables.clauses() if clause.topic == topic]
    return {
        "blocks": blocks,
        "calculators": unplaced,
        "all_calculators": [*(each for block in blocks for each in block.calculators), *unplaced],
        "listed": [table for table in current if table not in in_full],
        "typical_tables": [table for table in on_topic if table not in tables],
        "other_tables": [table for table in tables if not in_force(table)],
        # An action may be held in a withdrawn standard only.
        "clauses": list(filter(in_force, clauses)) or clauses,
    }


def _calculators(topic: str, tables: list[Table]) -> list[calc.Calculator]:
    """A calculator that is filed under another action's topic also stands beside its own tables."""
    ids = {table.id for table in tables}
    guests = [
        calculator
        for calculator in all_calculators()
        if calculator.action != norm_tables.topic(calculator.topic).action
        and ids.intersection(calculator.tables)
    ]
    return [*calculators_on(topic), *guests]


def _is_opinion(table: Table) -> bool:
    return norm_tables.document(table.citation.document).kind == "opinion"


def _has_figures(table: Table) -> bool:
    return any(setting(column, table.rows).numeric for column in table.columns)


def _borrowed(topic: str) -> list[Block]:
    """The annex keeps storage areas in its table for floors, where nobody would look for them."""
    if topic != "storage":
        return []
    table = norm_tables.table_for(DEFAULT_EDITION, "storage-loads")
    rows = [row.id for row in table.entries if family(row.code) == "E"]
    return [Block(say("topics.storage_areas"), table_view(table, rows), [])]
