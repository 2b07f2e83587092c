"""The tables of imposed loads, against figures typed from their sources."""

import pytest

import norm_tables
from norm_tables import covers

# Rows are set apart by semicolons: the code (or key), then each cell with its printed decimals.
# A range is low..high, with the recommended value in brackets; "-" is no value, "*" is words.
PRINTED = {
    "de-6-1de": """
        A1 1.0 1.0; A2 1.5 -; A3 2.0 1.0; B1 2.0 2.0; B2 3.0 3.0; B3 5.0 4.0;
        C1 3.0 4.0; C2 4.0 4.0; C3 5.0 4.0; C4 5.0 7.0; C5 5.0 4.0; C6 7.5 10.0;
        D1 2.0 2.0; D2 5.0 4.0; D3 5.0 7.0; E1.1 5.0 4.0; E1.2 ≥6.0 7.0; E2.1 ≥7.5 10.0;
        T1 3.0 2.0; T2 5.0 2.0; T3 7.5 3.0; Z 4.0 2.0""",
    "de-6-4de": "E2.2 12.5 *; E2.3 15.0 *; E2.4 17.5 *; E2.5 20.0 *",
    "de-6-8de": "F1 ≤20 3.5 20; F2 >20 2.5 20; F3 ≤20 5.0 20; F4 >20 3.5 20",
    "de-6-10de": "H 1.0",
    "de-6-11de": "HC1 3 30 200; HC2 6 60 300; HC3 12 120 300",
    "de-6-12de": "1 0.5; 2 1.0; 3 2.0",
    "de-note134-fatigue": "low ≤100 1.00 1.15; high ≥400 1.50 1.50",
    "de-note134-decks": """
        1 5.0 4.0 - - * *; 2 - - - * * *; 3 - - - * * *; 4 - - - * * *;
        5 3.0 - 20 - * *; 5-ramp 5.0 - 20 - * *; 6 4.0 2.0 - - * *""",
    "en-6-1": "A *; B *; C1 *; C2 *; C3 *; C4 *; C5 *; D1 *; D2 *",
    "en-6-2": """
        A-floors 1.5..2.0(2.0) 2.0..3.0(2.0); A-stairs 2.0..4.0(2.0) 2.0..4.0(2.0);
        A-balconies 2.5..4.0(2.5) 2.0..3.0(2.0); B 2.0..3.0(3.0) 1.5..4.5(4.5);
        C1 2.0..3.0(3.0) 3.0..4.0(4.0); C2 3.0..4.0(4.0) 2.5..7.0(4.0);
        C3 3.0..5.0(5.0) 4.0..7.0(4.0); C4 4.5..5.0(5.0) 3.5..7.0(7.0);
        C5 5.0..7.5(5.0) 3.5..4.5(4.5);
        D1 4.0..5.0(4.0) 3.5..7.0(4.0); D2 4.0..5.0(5.0) 3.5..7.0(7.0)""",
    "en-6-3": "E1 *; E2 *",
    "en-6-4": "E1 7.5 7.0",
    "en-6-5": """
        FL1 21 10 0.85 1.00 2.60; FL2 31 15 0.95 1.10 3.00; FL3 44 25 1.00 1.20 3.30;
        FL4 60 40 1.20 1.40 4.00; FL5 90 60 1.50 1.90 4.60; FL6 110 80 1.80 2.30 5.10""",
    "en-6-6": "FL1 26; FL2 40; FL3 63; FL4 90; FL5 140; FL6 170",
    "en-6-7": "F *; G *",
    "en-6-8": "F 1.5..2.5(2.5) 10..20(20); G 5.0 40..90(90)",
    "en-6-9": "H *; I *; K *",
    "en-6-10": "H 0.00..1.00(0.4) 0.9..1.5(1.0)",
    "en-6-11": "HC1 ≤20 20 0.2; HC2 >20≤60 60 0.3",
    "en-6-12": """
        A 0.2..1.0(0.5); b-c1 0.2..1.0(0.5); c2-c4-d 0.8..1.0(1.0); C5 3.0..5.0(3.0);
        E 0.8..2.0(2.0); F *; G *""",
    "en-psi": """
        A 0.7 0.5 0.3; B 0.7 0.5 0.3; C 0.7 0.7 0.6; D 0.7 0.7 0.6; E 1.0 0.9 0.8;
        F 0.7 0.7 0.6; G 0.7 0.5 0.3; H 0 0 0""",
    "din3-1": """
        A1 1.0 1.0; A2 1.5 -; A3 2.0 1.0; B1 2.0 2.0; B2 3.0 3.0; B3 5.0 4.0;
        C1 3.0 4.0; C2 4.0 4.0; C3 5.0 4.0; C4 5.0 7.0; C5 5.0 4.0;
        D1 2.0 2.0; D2 5.0 4.0; D3 5.0 7.0; E1 5.0 4.0; E2 ≥6.0 7.0; E3 ≥7.5 10.0;
        T1 3.0 2.0; T2 5.0 2.0; T3 7.5 3.0; Z 4.0 2.0""",
    "din3-2": "H 1.0",
    "din3-3": "F1 ≤20 3.5 20; F2 ≤50 2.5 20; F3 >50 2.0 20; F4 ≤20 5.0 20; F5 >20 3.5 20",
    "din3-4": """
        G1 31 10 26 12.5; G2 46 15 40 15.0; G3 69 25 63 17.5;
        G4 100 40 90 20.0; G5 150 60 140 20.0; G6 190 80 170 20.0""",
    "din3-5": """
        G1 0.85 1.00 2.60; G2 0.95 1.10 3.00; G3 1.00 1.20 3.30;
        G4 1.20 1.40 4.00; G5 1.50 1.90 4.60; G6 1.80 2.30 5.10""",
    "din3-6": "K1 3 30 20; K2 6 60 30; K3 12 120 30",
    "din3-7": "1 0.5; 2 1.0; 3 2.0",
}


def shorthand(cell):
    value, low, high, recommended = (
        "" if figure is None else f"{figure:.{figure.decimals}f}"
        for figure in (cell.value, cell.low, cell.high, cell.recommended)
    )
    return {
        "value": value,
        "minimum": f"≥{value}",
        "range": f"{low}..{high}({recommended})",
        "bounds": (low and f">{low}") + (high and f"≤{high}"),
        "none": "-",
    }.get(cell.kind, "*")


def entries(table_id):
    return norm_tables.table(table_id).entries


@pytest.mark.parametrize("table_id", PRINTED)
def test_every_cell_is_as_printed(table_id):
    held = [[row.code or row.key, *map(shorthand, row.cells.values())] for row in entries(table_id)]
    assert held == [row.split() for row in PRINTED[table_id].split(";")]


@pytest.mark.parametrize(
    ("table_id", "units"),
    [
        ("de-6-1de", "kN/m² kN"),
        ("de-6-8de", "m² kN/m² kN"),
        ("de-6-11de", "t kN mm"),
        ("din3-6", "t kN cm"),
        ("en-6-11", "kN kN m"),
        ("en-6-5", "kN kN m m m"),
        ("de-6-12de", "kN/m"),
        ("en-6-12", "kN/m"),
        ("din3-7", "kN/m"),
    ],
)
def test_units(table_id, units):
    assert [column.unit for column in norm_tables.table(table_id).columns] == units.split()


@pytest.mark.parametrize(
    ("table_id", "key", "name", "expected"),
    [
        ("de-6-1de", "c", "relief", (0.5, "kN/m²")),
        ("din3-1", "c", "relief", (0.5, "kN/m²")),
        ("de-6-1de", "e", "patch", (50, "mm")),
        ("de-6-8de", "a", "patch", (200, "mm")),
        ("de-6-8de", "a", "wheel", (10, "kN")),
        ("de-6-12de", "c", "minimum", (0.5, "kN/m")),
        ("en-6-10", "note-3", "area", (10, "m²")),
    ],
)
def test_figures_in_footnotes(table_id, key, name, expected):
    constant = norm_tables.table(table_id).footnotes[key].constants[name]
    assert (constant.value, constant.unit) == expected


def test_light_vehicles_were_lighter_under_din_1055():
    headings = map(norm_tables.row, ["de-6-8de-parking", "din3-3-parking"])
    assert [heading.constants["gross_load"].value for heading in headings] == [30, 25]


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
    for row in (row for table_id in PRINTED for row in entries(table_id)):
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
