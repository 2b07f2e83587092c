"""The order in which topics and their calculators are shown."""

from __future__ import annotations

from functools import cache

import calc
import norm_tables

TOPIC_ORDER = tuple(
    sorted((t.id for t in norm_tables.topics()), key=lambda topic: topic == "general")
)

# What most readers of a topic come for. The others follow by id.
_LEADING = (
    *("imposed-load", "reduction", "partition", "forklift", "stored-goods", "car-park"),
    *("roof", "railing", "build-up", "conversion", "combination"),
)


@cache
def all_calculators() -> tuple[calc.Calculator, ...]:
    return tuple(map(calc.calculator, dict.fromkeys([*_LEADING, *calc.calculator_ids()])))


def calculators_on(topic: str) -> list[calc.Calculator]:
    return [calculator for calculator in all_calculators() if calculator.topic == topic]
