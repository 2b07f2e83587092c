"""Exercises for the guide's chapters, with seeded numbers and answers from the calculators.

>>> variant = exercise("beam-weight").variant(1)
>>> variant.numbers == exercise("beam-weight").variant(1).numbers
True
"""

from __future__ import annotations

from importlib import import_module

from calc.exercises.model import Exercise

CHAPTERS = (
    *("actions", "self-weight", "categories", "load-spreading", "partitions"),
    *("reduction", "vehicles", "roofs-railings", "snow", "wind", "combinations", "annex"),
)


def exercises_of(chapter: str) -> tuple[Exercise, ...]:
    if chapter not in CHAPTERS:
        raise KeyError(f"no chapter {chapter!r}; there are {', '.join(CHAPTERS)}")
    module = import_module(f"calc.exercises.chapters.{chapter.replace('-', '_')}")
    return tuple(item for item in vars(module).values() if isinstance(item, Exercise))


def all_exercises() -> dict[str, Exercise]:
    return {each.id: each for chapter in CHAPTERS for each in exercises_of(chapter)}


def exercise(exercise_id: str) -> Exercise:
    return all_exercises()[exercise_id]
