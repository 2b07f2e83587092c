"""What an exercise is: numbers to choose from, and a function that solves it for them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

import calc
from calc.exercises.seeds import LAST_SEED, pick
from calc.texts import phrases
from calc.working.quantities import Quantity, derive
from norm_tables import Text

say = phrases("exercise-tasks")

CM_PER_M = 100
Given = float | str


class Run:
    """One case of a calculator. `run[name]` is a result, with the working behind it."""

    def __init__(self, calculator: str, inputs: Mapping[str, object]) -> None:
        self.inputs = inputs
        self.result = calc.run(calculator, inputs)

    def __getitem__(self, name: str) -> Quantity:
        output = self.result.outputs[name]
        if not isinstance(output, Quantity):
            raise TypeError(f"{name} is not a number")
        return output

    def but(self, **changes: object) -> Run:
        return Run(self.result.calculator, {**self.inputs, **changes})


def run(calculator: str, /, **inputs: object) -> Run:
    return Run(calculator, inputs)


def step(symbol: str, formula: float, unit: str, label: str) -> Quantity:
    """A step of plain statics or geometry, labelled by the phrase `step_LABEL`."""
    return derive(symbol, formula, unit, say(f"step_{label}"), None)


class Solution(NamedTuple):
    """`slips` maps phrases of exercise-slips.toml to the wrong answer that each leads to.

    A slip is None where these numbers give no occasion for it.
    """

    run: Run
    answer: Quantity
    slips: Mapping[str, float | None]


class Variant(NamedTuple):
    id: str
    seed: int
    numbers: Mapping[str, Given]
    solution: Solution

    @property
    def task(self) -> Text:
        """A choice reads as its phrase `NAME_CHOICE`, if it has one."""
        worded = {
            name: say(f"{name}_{value}") if f"{name}_{value}" in say else value
            for name, value in self.numbers.items()
        }
        return say(f"{self.id}_task", **worded)


class Exercise(NamedTuple):
    """Needs the phrases `ID_title` and `ID_task`. Published `options` never change."""

    id: str
    options: Mapping[str, Sequence[Given]]
    solve: Callable[..., Solution]

    @property
    def title(self) -> Text:
        return say(f"{self.id}_title")

    def numbers(self, seed: int) -> dict[str, Given]:
        return {name: pick(options, seed, self.id, name) for name, options in self.options.items()}

    def variant(self, seed: int) -> Variant:
        numbers = self.numbers(seed)
        return Variant(self.id, seed, numbers, self.solve(**numbers))

    def seed_unlike(self, shown: int, proposed: int) -> int:
        """The first seed from `proposed` on whose numbers differ from those of `shown`."""
        while self.numbers(proposed) == self.numbers(shown):
            proposed = proposed % LAST_SEED + 1
        return proposed


def exercise(
    exercise_id: str, /, **options: Sequence[Given]
) -> Callable[[Callable[..., Solution]], Exercise]:
    return lambda solve: Exercise(exercise_id, options, solve)
