"""The figures in running text, against figures and paragraph numbers typed from their sources."""

import re

import pytest

import norm_tables

# One clause a line: its key, its place in the source, then its figures with their units.
# The place is empty where the sources give none to compare with.
# No source at hand has the two figures of snow.barrel-pattern: their line only holds them in place.
PRINTED = {
    "en-2002": """
        scope.heavy-vehicles | 1.1(5) | 160 kN
        bridge.ballast | 5.2.3(2) | 30 %, 30 %
        bridge.surfacing | 5.2.3(3) | 40 %, 20 %
        bridge.surfacing-recoated | 5.2.3(3) | 20 %, 20 %
        bridge.services | 5.2.3(4) | 20 %, 20 %
        imposed.local | 6.2.1(3)P | 50 mm
        partition.allowance | 6.3.1.2(8) | 1 kN/m, 0.5 kN/m², 2 kN/m, 0.8 kN/m², 3 kN/m, 1.2 kN/m²
        reduction.area | 6.3.1.2(10) | 5, 7, 10 m², 1, 0.6
        reduction.storeys | 6.3.1.2(11) | 2
        forklift.dynamic | 6.3.2.3(3) | 1.4, 2
        forklift.heavy | 6.3.2.3(5) | 110 kN
        forklift.horizontal | 6.3.2.3(7) | 30 %
        car-park.patch | 6.3.3.2(2) | 100 mm, 200 mm
        roof.covering | 6.3.4.2(4) | 1.5 kN, 50 mm
        helicopter.dynamic | 6.3.4.2(6) | 1.4
        roof.access | 6.3.4.2(7) | 20 °
        roof.service | 6.3.4.2(7) | 1.5 kN
        roof.ceiling | 6.3.4.2(8) | 0.25 kN/m², 0.9 kN
        railing.height | 6.4(1) | 1.2 m
        car-park.track | 3.4.4 | 1.8 m
        vehicles.mass | | 10 kN/t
        combination.fundamental | | 1.35, 1.5
        barrier.force | B(2) | 0.5, 1.5 m
        barrier.light | B(3) | 2500 kg, 1500 kg, 4.5 m/s, 100 mm
        barrier.rigid | B(3) | 150 kN
        barrier.heavy | B(4) | 4.5 m/s, 100 mm
        barrier.level | B(5) | 375 mm
        barrier.ramp | B(6) | 50 %, 610 mm
        barrier.ramp-end | B(7) | 20 m, 2, 610 mm""",
    "de-2010": """
        courtyard.fire-engines | NA.3.3.3(NA.2) | 110 kN
        partition.allowance | 6.3.1.2(8) | 3 kN/m, 0.8 kN/m², 5 kN/m, 1.2 kN/m², 5 kN/m²
        reduction.area | 6.3.1.2(10) | 0.5, 0.7, 10 m², 1
        reduction.storeys | 6.3.1.2(11) | 0.7, 0.6, 2, 1
        forklift.dynamic | 6.3.2.3(3) | 1.4, 0.1 1/m, 1
        helicopter.distributed | 6.3.4.2 | 5 kN/m²
        roof.escape-only | 6.3.4.2(NA.9) | 3 kN/m²
        roof.batten | 6.3.4.2(NA.10) | 0.5 kN, 1 m
        roof.bar | 6.3.4.2(NA.11) | 0.5 kN
        railing.opposite | 6.4(2) | 50 %, 0.5 kN/m
        horizontal.stand | 6.4(NA.4) | 20
        horizontal.scaffold | 6.4(NA.5) | 100
        horizontal.built-in | 6.4(NA.6) | 100""",
    "din1055-2006": """
        partition.allowance | 4(4) | 3 kN/m, 0.8 kN/m², 5 kN/m, 1.2 kN/m², 5 kN/m²
        partition.floor | 4(3) | 3 kN/m
        imposed.local | 6.1(3) | 5 cm
        reduction.area | 6.1(5) | 0.5, 0.7, 10 m², 1
        reduction.storeys | 6.1(8) | 0.7, 0.6, 2, 1
        roof.surface | 6.2(1) | 5 cm
        roof.escape | 6.2(4) | 3 kN/m²
        roof.batten | 6.2(7) | 0.5 kN, 1 m
        roof.bar | 6.2(8) | 0.5 kN
        forklift.dynamic | 6.4.2(1) | 1.4, 0.1 1/m, 1
        helicopter.dynamic | 6.4.2(1) | 1.4
        courtyard.fire-engines | 6.4.4(2) | 110 kN
        helicopter.distributed | 6.4.5(2) | 5 kN/m²
        railing.height | 7.1(1) | 1.2 m
        railing.opposite | 7.1(2) | 50 %, 0.5 kN/m
        horizontal.stand | 7.2(2) | 20
        horizontal.scaffold | 7.2(3) | 100
        horizontal.built-in | 7.2(4) | 100
        helicopter.guard | 7.3(2) | 10 kN, 0.25 m
        practice.batten-sizes | 3.4.3 | 24 mm, 48 mm, 30 mm, 50 mm, 40 mm, 60 mm
        car-park.patch | 3.4.4 | 20 cm
        car-park.track | 3.4.4 | 1.8 m
        snow.scope | 4.1 | 1500 m, 1.5
        snow.ground | 4.2.1 | 140 m, 760 m, 0.19 kN/m², 0.91 kN/m², 0.65 kN/m²,
            0.25 kN/m², 1.91 kN/m², 0.85 kN/m², 0.31 kN/m², 2.91 kN/m², 1.1 kN/m², 1.25
        snow.slope | 4.2.2.2 | 0.8, 30 °, 60 °, 30 °
        snow.gable-pattern | | 0.5
        snow.valley | 4.2.2.4 | 0.8, 0.8, 30 °, 1.6, 2 kN/m³
        snow.retained | 4.2.2.5 | 0.8
        snow.barrel | 4.2.2.6 | 0.2, 10, 2, 60 °
        snow.barrel-pattern | | 0.8, 0.5
        snow.step | 4.2.2.7 | 0.5 m, 0.5 m, 0.8, 0.8, 4, 2, 2 kN/m³, 15 °, 50 %
        snow.wall | 4.2.2.7 | 0.5 m, 1 m², 0.8, 2 kN/m³, 0.8, 2
        snow.wedge | 4.2.2.7 | 2, 5 m, 15 m
        snow.overhang | 4.2.2.7 | 3 kN/m³""",
    "de-snow-2019": """
        snow.scope | | 1500 m
        snow.roof | | 1
        snow.ground | | 140 m, 760 m, 0.19 kN/m², 0.91 kN/m², 0.65 kN/m²,
            0.25 kN/m², 1.91 kN/m², 0.85 kN/m², 0.31 kN/m², 2.91 kN/m², 1.1 kN/m², 1.25
        snow.slope | | 0.8, 30 °, 60 °, 30 °
        snow.gable-pattern | | 0.5
        snow.valley | | 0.8, 0.8, 30 °, 1.6, 2 kN/m³
        snow.retained | | 0.8
        snow.barrel | | 0.2, 10, 2, 60 °
        snow.barrel-pattern | | 0.8, 0.5
        snow.step | | 0.5 m, 0.8, 0.8, 2.4, 2, 2 kN/m³, 15 °, 50 %
        snow.canopy | | 3 m, 2
        snow.step-accidental | | 4
        snow.alpine | | 3 kN/m², 1.2, 6.45, 0.9
        snow.wall | | 0.5 m, 1 m², 0.8, 2 kN/m³, 0.8, 2
        snow.wedge | | 2, 5 m, 15 m
        snow.overhang | | 3 kN/m³, 0.4
        snow.lowland | | 2.3
        snow.wide | | 30 °, 50 m, 0.8, 0.2, 200 m, 1
        snow.solar | | 10 °, 1, 2 kN/m³, 0.5 m, 1.1, 2""",
    "de-impact": """
        impact.forklift | | 5, 0.75 m
        impact.car | | 50 kN, 25 kN, 0.5 m""",
    "de-wind-2010": """
        wind.scope | | 300 m
        wind.altitude | | 800 m, 1100 m, 0.2, 1000 m
        wind.simplified | NA.B.3 | 10 m, 18 m, 25 m, 5 km
        wind.inland | NA.B | 10 m, 7 m, 1.5, 50 m, 1.7, 0.37, 300 m, 2.1, 0.24
        wind.coast | NA.B | 10 m, 4 m, 1.8, 50 m, 2.3, 0.27, 300 m, 2.6, 0.19
        wind.north-sea-island | NA.B | 10 m, 2 m, 1.1 kN/m², 300 m, 1.5 kN/m², 0.19
        wind.structural-factor | | 15 m
        wind.area | | 1 m², 10 m²
        wind.walls | | 2, 5
        wind.flat | | 5 °, 4, 10, 2
        wind.flat-inner | | 0.2, -0.6
        wind.signs | | 45 °
        wind.internal | | 0.2, -0.3
        wind.free-wall | | 0.3, 2, 4""",
    "de-en1990": """
        combination.fundamental | | 1.35, 1, 1.5
        combination.equilibrium | | 1.1, 0.9""",
}
CASES = [
    (edition, *(part.strip() for part in line.split("|")))
    for edition, lines in PRINTED.items()
    for line in re.sub(r",\n +", ", ", lines).strip().splitlines()
]


@pytest.mark.parametrize(("edition", "key", "place", "figures"), CASES)
def test_figures_and_their_place_are_as_printed(edition, key, place, figures):
    clause = norm_tables.clause(edition, key)
    held = (f"{float(c.value):g} {c.unit}".strip() for c in clause.constants.values())
    assert ", ".join(held) == figures
    assert clause.edition == edition
    assert place in clause.citation.clause


def test_no_clause_with_a_figure_is_without_a_line():
    held = {(clause.edition, clause.key) for clause in norm_tables.clauses() if clause.constants}
    assert held == {(edition, key) for edition, key, *_ in CASES}


def test_a_rule_of_the_standards_with_a_figure_has_keywords_in_both_languages():
    clauses = (norm_tables.clause(edition, key) for edition, key, place, _ in CASES if place)
    assert [clause.id for clause in clauses if not all(clause.keywords)] == []
