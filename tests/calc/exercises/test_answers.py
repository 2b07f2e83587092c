"""Every variant of every exercise against arithmetic typed from the sources."""

import itertools
import math

import pytest

from calc.exercises import CHAPTERS, all_exercises, exercises_of
from calc.exercises.marking import mark, say_slip, tolerance
from calc.exercises.model import say

EXERCISES = all_exercises()

Q_K = {"A2": 1.5, "B1": 2.0, "B2": 3.0, "C1": 3.0, "C2": 4.0, "D2": 5.0}
EN_Q_K = {"B": 3.0, "C1": 3.0, "C2": 4.0}
ROOMS = {
    "classroom": 3.0,
    "school-corridor": 5.0,
    "lecture-hall": 4.0,
    "cellar": 3.0,
    "hotel-kitchen": 3.0,
    "roof-terrace": 4.0,
}
MASONRY = {0.5: 7, 0.6: 8, 0.7: 9, 0.8: 10}
AXLE = {"FL1": 26, "FL2": 40, "FL3": 63, "FL4": 90, "FL5": 140, "FL6": 170}
RAILING = {"B1": 0.5, "B2": 1.0, "C1": 1.0, "D2": 1.0, "C5": 2.0}
ZONES = {"1": (0.19, 0.91, 0.65), "2": (0.25, 1.91, 0.85), "3": (0.31, 2.91, 1.10)}


def allowance(wall_load):
    return 0.8 if wall_load <= 3 else 1.2


def alpha_area(use, area):
    return min(1, (0.5 if use[0] in "AB" else 0.7) + 10 / area)


def ground_snow(zone, altitude):
    a, b, least = ZONES[zone[0]]
    return max(a + b * ((altitude + 140) / 760) ** 2, least) * (1.25 if "a" in zone else 1)


def inland_wind(zone, height):
    table = {
        "1": (0.50, 0.65, 0.75),
        "2": (0.65, 0.80, 0.90),
        "3": (0.80, 0.95, 1.10),
        "4": (0.95, 1.15, 1.30),
    }
    return table[zone][(height > 10) + (height > 18)]


def unrounded(value):
    return value


def two_decimals(value):
    return math.floor(value * 100 + 0.5 + 1e-9) / 100


# `r` is applied to each intermediate result that a student would write down.
ARITHMETIC = {
    "variable-share": lambda r, area, self_weight, use, wall_load: (
        (Q_K[use] + allowance(wall_load)) * area
    ),
    "design-force": lambda r, area, self_weight, use: (1.35 * self_weight + 1.5 * Q_K[use]) * area,
    "beam-weight": lambda r, width, depth, length: r(25 * width * depth / 10_000) * length,
    "floor-build-up": lambda r, tiles, screed, slab: 0.22 * tiles + r(0.22 * screed) + 0.25 * slab,
    "room-load": lambda r, room, length, width: ROOMS[room] * length * width,
    "archive": lambda r, height: max(6.0, 8.5 * height),
    "joist-moment": lambda r, span, spacing: max(r(2 * spacing / 100) * span**2 / 8, 1 * span / 4),
    "beam-under-joists": lambda r, left, right: (2.0 - 0.5) * (left + right) / 2,
    "wall-load": lambda r, density, thickness, height: (
        r(MASONRY[density] * thickness / 100 + 2 * 0.18) * height
    ),
    "floor-with-partitions": lambda r, use, wall_load: (
        Q_K[use] + (allowance(wall_load) if Q_K[use] < 5 else 0)
    ),
    "beam-reduction": lambda r, use, span, spacing: (
        r(r(alpha_area(use, span * spacing)) * Q_K[use]) * spacing
    ),
    "column-reduction": lambda r, use, storeys, area: (
        r(r(min(alpha_area(use, area), 0.7 + 0.6 / storeys)) * Q_K[use]) * area * storeys
    ),
    "forklift-axle": lambda r, truck, cover: (1.4 - 0.1 * cover) * AXLE[truck],
    "forklift-braking": lambda r, truck: 0.3 * AXLE[truck],
    "helipad": lambda r, mass: 1.4 * (30 if mass <= 3 else 60 if mass <= 6 else 120),
    "railing-post": lambda r, use, height, spacing: r(RAILING[use] * spacing) * height / 100,
    "barrier-impact": lambda r, gross_mass, yielding: (
        0.5 * (1500 if gross_mass <= 2500 else gross_mass) * 4.5**2 / (100 + yielding)
    ),
    "roof-snow": lambda r, zone, altitude, pitch: (
        r(0.8 * (60 - pitch) / 30) * r(ground_snow(zone, altitude))
    ),
    "rafter-snow": lambda r, zone, altitude, pitch, spacing: (
        r(0.8 * r(ground_snow(zone, altitude))) * spacing / 100
    ),
    "leading-action": lambda r, permanent, imposed, snow: (
        1.35 * permanent + max(1.5 * imposed + 0.75 * snow, 1.5 * snow + 1.05 * imposed)
    ),
    "roof-uplift": lambda r, self_weight, suction, snow: r(0.9 * self_weight) - r(1.5 * suction),
    "corner-suction": lambda r, zone, height, area: -2.5 * inland_wind(zone, height),
    "garden-wall": lambda r, zone, height, length: (
        r(3.4 * inland_wind(zone, height)) * height**2 / 2
    ),
    "recommended-values": lambda r, use, area: r(5 / 7 * 0.7 + 10 / area) * EN_Q_K[use],
    "solid-tyres": lambda r, truck: 1.4 * AXLE[truck] / 2,
}


@pytest.fixture(scope="module", params=EXERCISES)
def solved(request):
    """An exercise's id, and all the numbers that any seed can give it, each with its solution."""
    own = EXERCISES[request.param]
    combinations = itertools.product(*own.options.values())
    numbers = [dict(zip(own.options, values, strict=True)) for values in combinations]
    return own.id, [(each, own.solve(**each)) for each in numbers]


def test_the_answer_is_that_of_the_sources(solved):
    exercise_id, variants = solved
    for numbers, solution in variants:
        assert float(solution.answer) == pytest.approx(
            ARITHMETIC[exercise_id](unrounded, **numbers)
        )


def test_rounding_each_step_to_two_decimals_is_still_right(solved):
    exercise_id, variants = solved
    for numbers, solution in variants:
        typed = f"{two_decimals(ARITHMETIC[exercise_id](two_decimals, **numbers)):.2f}"
        assert mark(solution, typed).verdict == "right", numbers


def test_every_slip_stays_clear_of_the_answer_and_is_named(solved):
    for numbers, solution in solved[1]:
        answer = float(solution.answer)
        for name, value in solution.slips.items():
            if value is None:
                continue
            assert abs(float(value) - answer) > 2 * tolerance(answer), (name, numbers)
            verdict, message = mark(solution, f"{value:.2f}")
            assert verdict == "slip"
            assert say_slip(name).en in message.en


def test_the_answer_field_suits_every_variant(solved):
    assert len({(solution.answer.symbol, solution.answer.unit) for _, solution in solved[1]}) == 1


def test_the_task_states_every_number(solved):
    own = EXERCISES[solved[0]]
    for words in say(f"{own.id}_task"):
        assert all(f"{{{name}}}" in words for name in own.options)


def test_the_design_force_is_that_of_the_calculator_it_links_to():
    for seed in range(1, 30):
        solution = EXERCISES["design-force"].variant(seed).solution
        assert float(solution.answer) == pytest.approx(float(solution.run["N_d"]))


def test_every_chapter_has_exercises_under_ids_of_their_own():
    counts = [len(exercises_of(chapter)) for chapter in CHAPTERS]
    assert min(counts) >= 2
    assert sum(counts) == len(EXERCISES) == len(ARITHMETIC)


@pytest.mark.parametrize(
    ("exercise_id", "numbers", "typed", "words"),
    [
        # 4 · 40 m² · 2.0 kN/m² = 320 kN, α_A = 0.75, α_n = 0.85
        ("column-reduction", ("B1", 4, 40), 320 * 0.75 * 0.85, "Both α_A and α_n"),
        ("column-reduction", ("B1", 4, 40), 320 * 0.85, "less favourable"),
        ("column-reduction", ("B1", 4, 40), 320 * (0.5 + 10 / 160), "area of all storeys"),
        ("forklift-axle", ("FL3", 1.0), 1.3 * 63 / 2, "for one wheel"),
        ("forklift-axle", ("FL3", 1.0), 63, "dynamic factor φ is missing"),
        ("forklift-axle", ("FL3", 1.0), 1.3 * (44 + 25), "lifting load"),
        ("beam-weight", (30, 50, 6), 25 * 30 * 0.5 * 6, "centimetres instead of metres"),
        ("beam-weight", (30, 50, 6), 24 * 0.3 * 0.5 * 6, "plain concrete"),
        ("floor-build-up", (2, 5, 20), 0.22 + 0.22 + 5, "per centimetre"),
        ("design-force", (20, 6, "B1"), 1.5 * 120 + 1.35 * 40, "swapped"),
        ("wall-load", (0.8, 10, 2.5), (8 * 0.1 + 0.36) * 2.5, "straight from the blocks"),
        ("joist-moment", (4, 50), 2 * 0.5 * 16 / 8 + 1, "are added"),
        ("barrier-impact", (2500, 50), 0.5 * 2500 * 4.5**2 / 150, "smaller, fixed mass"),
        ("roof-snow", ("3", 80, 45), 0.4 * (0.31 + 2.91 * (220 / 760) ** 2), "minimum applies"),
        ("solid-tyres", ("FL2",), 2.0 * 40 / 2, "solid tyres"),
    ],
)
def test_a_typed_slip_is_recognised(exercise_id, numbers, typed, words):
    verdict, message = mark(EXERCISES[exercise_id].solve(*numbers), f"{typed:.2f}")
    assert verdict == "slip"
    assert words in message.en
