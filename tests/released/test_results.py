"""A call that a release answered gives the same result today, unless that result was wrong.

results.jsonl holds what 480a775 answered for each form's example, with one input varied at a time.
Whether those answers are right is for the tests of each calculator to say.
"""

import json
from pathlib import Path

import pytest

import calc

LINES = Path(__file__).with_name("results.jsonl").read_text("utf-8").splitlines()
CASES = [json.loads(line) for line in LINES]


@pytest.mark.parametrize("calculator", sorted({case[0] for case in CASES}))
def test_a_released_call_keeps_its_results(calculator):
    for name, inputs, released in CASES:
        if name == calculator:
            today = calc.run(name, inputs).values
            assert {key: today.get(key) for key in released} == pytest.approx(released), inputs
