"""A page for each topic: what holds in Germany first, with the calculators beside their tables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import calc
import norm_tables
from generator.page import Nav, Page, Place
from generator.phrasebook import say
from generator.templating import render
from generator.views.standing import holds_in_germany
from generator.views.tables import TableView, table_view
from generator.views.topics import TOPIC_ORDER, calculators_on
from norm_tables import DEFAULT_EDITION, family

# A topic with more tables than this links to them instead of printing them all.
_MOST_TABLES_IN_FULL = 8


class Block(NamedTuple):
    view: TableView
    calculators: Sequence[calc.Calculator]


def pages(lang: str) -> Iterator[Page]:
    for order, topic in enumerate(TOPIC_ORDER):
        place = Place(lang, f"topics/{topic}.html")
        yield Page(
            place,
            say(f"topics.{topic}").get(lang),
            render("topic.html.jinja", place, topic=topic, **_contents(topic)),
            description=say(f"topics.{topic}_lead").get(lang),
            nav=Nav("topics", order),
        )


def _contents(topic: str) -> dict[str, object]:
    tables = [table for table in norm_tables.tables() if table.topic == topic]
    current = [table for table in tables if holds_in_germany(table)]
    in_full = len(current) <= _MOST_TABLES_IN_FULL
    views = [*_borrowed(topic), *map(table_view, current)] if in_full else []
    unplaced = calculators_on(topic)
    blocks = []
    for view in views:
        beside = [each for each in unplaced if _main_table(each, views) == view.table.id]
        unplaced = [each for each in unplaced if each not in beside]
        blocks.append(Block(view, beside))
    clauses = [clause for clause in norm_tables.clauses() if clause.topic == topic]
    current_clauses = [clause for clause in clauses if holds_in_germany(clause)]
    return {
        "blocks": blocks,
        "calculators": unplaced,
        "listed": [] if in_full else current,
        "other_tables": [table for table in tables if not holds_in_germany(table)],
        # Snow is held in the withdrawn standard only.
        "clauses": current_clauses or clauses,
    }


def _main_table(calculator: calc.Calculator, views: Sequence[TableView]) -> str | None:
    shown = {view.table.id for view in views}
    return next((table_id for table_id in calculator.tables if table_id in shown), None)


def _borrowed(topic: str) -> list[TableView]:
    """The annex keeps storage areas in its table for floors, where nobody would look for them."""
    if topic != "storage":
        return []
    table = norm_tables.table_for(DEFAULT_EDITION, "storage-loads")
    return [table_view(table, [row.id for row in table.entries if family(row.code) == "E"])]
