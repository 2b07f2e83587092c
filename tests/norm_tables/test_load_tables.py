"""The tables of imposed loads: how their rows, categories and remarks hang together."""

import pytest

import norm_tables
from norm_tables import covers


def entries(table_id):
    return norm_tables.table(table_id).entries


def test_the_two_standards_agree_on_the_forklifts():
    for old in entries("din3-4"):
        axle, floor, truck = map(norm_tables.row, old.counterparts)
        weights = truck.cells["own_weight"].value + truck.cells["lifting_load"].value
        assert old.cells["gross_load"].value == weights
        assert old.cells["axle"].value == axle.cells["Q_k"].value
        assert old.cells["q_k"].value == floor.cells["q_k"].value
        assert truck.code in floor.categories
        assert axle.id in floor.cells["Q_k"].rows


@pytest.mark.parametrize(
    ("railings", "sources", "in_two_rows"),
    [
        ("de-6-12de", "de-6-1de de-6-4de en-6-6 de-6-8de de-6-10de de-6-11de", {"Z"}),
        ("din3-7", "din3-1 din3-2 din3-3 din3-4 din3-6", {"B1", "Z"}),
        ("en-6-12", "en-6-2 en-6-3 en-6-8", set()),
    ],
)
def test_every_category_has_a_railing_load(railings, sources, in_two_rows):
    for code in (row.code for table_id in sources.split() for row in entries(table_id)):
        rows = [row for row in entries(railings) if covers(row.categories, code)]
        assert len(rows) == (2 if code in in_two_rows else 1), code


def test_counterparts_hold_under_the_german_annex():
    for row in (row for table in norm_tables.tables() for row in table.entries):
        assert all(norm_tables.holds(norm_tables.row(c).table, "de-2010") for c in row.counterparts)


@pytest.mark.parametrize(
    ("row_id", "key", "remarks"),
    [
        ("de-6-8de-f2", "q_k", ("car-park-amendment",)),
        ("de-6-8de-f2", "axle", ()),
        ("de-note134-decks-5", "q_k", ("car-park-amendment",)),
        ("din3-3-f3", "q_k", ("lecture-notes-f3",)),
        ("din3-7-2", "q_k", ("lecture-notes-railings",)),
        ("en-psi-a", "psi_0", ("psi-second-hand",)),
    ],
)
def test_remarks_reach_the_cells_they_concern(row_id, key, remarks):
    assert norm_tables.remarks_on(norm_tables.row(row_id), key) == remarks
