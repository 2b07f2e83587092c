"""A link gives the same numbers for ever. If a test here fails, published links have changed."""

import json
import zlib
from collections import Counter

import pytest

from calc.exercises import all_exercises, exercise
from calc.exercises.seeds import LAST_SEED, pick, read_seed

# The CRC-32 of each exercise's options as first published. Add lines; change none.
PUBLISHED = {
    "variable-share": "9f1ba5ef",
    "design-force": "557cd132",
    "beam-weight": "68de04a1",
    "floor-build-up": "eaecb67f",
    "room-load": "5c59f44b",
    "archive": "82cc248c",
    "joist-moment": "0a977223",
    "beam-under-joists": "b22e154c",
    "wall-load": "44b5221f",
    "floor-with-partitions": "1138025e",
    "beam-reduction": "a0aed886",
    "column-reduction": "b9699b3a",
    "forklift-axle": "5eda07bc",
    "forklift-braking": "930636d0",
    "helipad": "bd18571f",
    "railing-post": "55c38582",
    "barrier-impact": "87d60bbe",
    "roof-snow": "ef60ead0",
    "rafter-snow": "44beef85",
    "corner-suction": "44ce52aa",
    "garden-wall": "70dc2e73",
    "leading-action": "db744165",
    "roof-uplift": "8f18f7ef",
    "recommended-values": "d8c01f56",
    "solid-tyres": "930636d0",
}


def test_published_options_are_unchanged():
    found = {
        own.id: f"{zlib.crc32(json.dumps(own.options, sort_keys=True).encode()):08x}"
        for own in all_exercises().values()
    }
    assert found == PUBLISHED


# These and the numbers below come from a second implementation, in JavaScript.
@pytest.mark.parametrize(
    ("seed", "name", "expected"),
    [(1, "x", 1859043099), (2, "x", 3743896850), (999999, "x", 1556080261), (1, "y", 3754132706)],
)
def test_the_generator_is_pinned(seed, name, expected):
    assert pick(range(2**32), seed, "a", name) == expected


@pytest.mark.parametrize(
    ("seed", "expected"), [(1, ["B1", 4, 40]), (7, ["B1", 5, 22]), (4711, ["A2", 6, 22.5])]
)
def test_a_seed_gives_its_numbers(seed, expected):
    assert list(exercise("column-reduction").numbers(seed).values()) == expected


def test_neighbouring_seeds_spread_over_all_combinations():
    own = exercise("column-reduction")
    counts = Counter(tuple(own.numbers(seed).values()) for seed in range(1, 3001))
    assert len(counts) == 3 * 4 * 5
    assert 25 < min(counts.values()) <= max(counts.values()) < 80


def test_new_numbers_differ_even_where_there_are_few():
    own = exercise("solid-tyres")
    for proposed in [*range(1, 40), LAST_SEED]:
        assert own.numbers(own.seed_unlike(LAST_SEED, proposed)) != own.numbers(LAST_SEED)


@pytest.mark.parametrize("typed", ["", "0", "-3", "1.5", "1e3", "1000000", "²", "x", "9" * 5000])
def test_anything_else_is_no_seed(typed):
    assert read_seed(typed) is None
