"""The typical weights against the compilation that they were entered from."""

from pathlib import Path

import pytest

import norm_tables

ONE, SEVERAL = True, False

# Low, high, unit and number of sources, extracted from the compilation by a script. It also quotes
# notes that ask not to be relied on; the three commented rows follow its other sources alone.
EXPECTED = {
    "typ-1-osb": (6.0, 6.5, "kN/m³", SEVERAL),
    "typ-1-brettsperrholz": (4.2, 4.9, "kN/m³", SEVERAL),
    "typ-1-furnierschichtholz": (4.4, 5.5, "kN/m³", SEVERAL),
    "typ-1-dreischichtplatte": (4.5, 5.1, "kN/m³", SEVERAL),
    "typ-6-massivparkett": (0.056, 0.12, "kN/m²", SEVERAL),
    "typ-6-mehrschichtparkett": (0.06, 0.11, "kN/m²", SEVERAL),
    "typ-6-laminat": (0.07, 0.085, "kN/m²", SEVERAL),
    "typ-6-pvc-belag": (0.028, 0.033, "kN/m²", SEVERAL),
    "typ-6-klick-vinyl": (0.086, 0.086, "kN/m²", ONE),
    "typ-1-gipsfaserplatte": (10, 12, "kN/m³", SEVERAL),
    "typ-6-trockenestrich": (0.20, 0.29, "kN/m²", SEVERAL),
    "typ-6-ausgleichsmasse": (0.16, 0.16, "kN/m²/cm", ONE),
    "typ-2-gebundene-leichtschuettung": (1.5, 8.0, "kN/m³", SEVERAL),
    "typ-2-lose-leichtschuettung": (0.65, 5.0, "kN/m³", ONE),
    "typ-2-splittschuettung": (14, 15, "kN/m³", SEVERAL),
    "typ-2-zellulose": (0.35, 0.60, "kN/m³", SEVERAL),
    "typ-2-holzfaserplatte": (1.1, 2.5, "kN/m³", SEVERAL),
    "typ-2-holzfasermatte": (0.4, 0.6, "kN/m³", SEVERAL),
    "typ-2-mineralwolle-flachdach": (1.45, 1.6, "kN/m³", SEVERAL),
    "typ-2-pir": (0.30, 0.33, "kN/m³", SEVERAL),
    "typ-3-lehmputz": (15, 18, "kN/m³", SEVERAL),
    "typ-3-lehmplatte": (7, 16, "kN/m³", SEVERAL),
    "typ-3-leichtlehm": (4, 12, "kN/m³", SEVERAL),
    "typ-3-stampflehm": (17, 22, "kN/m³", SEVERAL),
    "typ-7-unterspannbahn": (0.0005, 0.002, "kN/m²", SEVERAL),
    "typ-7-pe-folie": (0.0018, 0.002, "kN/m²", SEVERAL),
    "typ-7-trapezblech": (0.05, 0.22, "kN/m²", SEVERAL),
    "typ-7-trapezblech-flach": (0.072, 0.081, "kN/m²", ONE),
    "typ-7-trapezblech-flach-dick": (0.084, 0.135, "kN/m²", ONE),
    "typ-7-trapezblech-hoch": (0.08, 0.147, "kN/m²", ONE),
    "typ-7-sandwich-pir": (0.107, 0.147, "kN/m²", ONE),
    "typ-7-sandwich-mineralwolle": (0.14, 0.23, "kN/m²", ONE),
    "typ-8-pv-schraegdach": (0.15, 0.25, "kN/m²", SEVERAL),
    "typ-8-pv-flachdach": (0.12, 0.35, "kN/m²", SEVERAL),
    "typ-8-solarthermie": (0.15, 0.30, "kN/m²", SEVERAL),
    "typ-8-extensivbegruenung": (0.4, 2.25, "kN/m²", SEVERAL),
    "typ-8-intensivbegruenung": (1.5, 13, "kN/m²", SEVERAL),
    "typ-8-dachsubstrat": (0.085, 0.156, "kN/m²/cm", SEVERAL),
    "typ-5-mutterboden": (12, 17, "kN/m³", SEVERAL),
    "typ-5-boden-nass": (19.5, 20.0, "kN/m³", ONE),  # wet earth and saturated sand, Vademecum
    "typ-8-betonpflaster": (0.225, 0.24, "kN/m²/cm", SEVERAL),
    "typ-8-terrassenplatten": (0.96, 1.12, "kN/m²", ONE),
    "typ-8-wpc-dielen": (0.18, 0.245, "kN/m²", SEVERAL),
    "typ-9-zweifachglas": (0.20, 0.205, "kN/m²", SEVERAL),
    "typ-9-dreifachglas": (0.30, 0.30, "kN/m²", SEVERAL),
    "typ-9-fenster": (0.36, 0.64, "kN/m²", SEVERAL),
    "typ-9-stegplatte": (0.008, 0.027, "kN/m²", SEVERAL),
    "typ-4-polycarbonat": (12, 12, "kN/m³", SEVERAL),
    "typ-6-doppelboden": (0.26, 0.26, "kN/m²", ONE),
    "typ-10-unterdecke": (0.115, 0.50, "kN/m²", SEVERAL),
    "typ-10-mineralfaser-deckenplatte": (0.024, 0.024, "kN/m²", ONE),
    "typ-10-installationen": (0.15, 0.20, "kN/m²", ONE),  # the five tenders
    "typ-10-staenderwand-einfach": (0.25, 0.255, "kN/m²", ONE),
    "typ-10-staenderwand-doppelt": (0.45, 0.48, "kN/m²", ONE),
    "typ-11-hohlplatte-bis-22": (2.25, 3.45, "kN/m²", SEVERAL),
    "typ-11-hohlplatte-bis-40": (3.3, 4.6, "kN/m²", SEVERAL),
    "typ-11-ziegel-elementdecke": (2.80, 3.15, "kN/m²", ONE),
    "typ-4-marmor": (26, 28, "kN/m³", SEVERAL),  # 52 kg/m² at 20 mm
    "typ-4-edelstahl": (77, 79, "kN/m³", SEVERAL),
    "typ-5-holzpellets": (6.5, 6.5, "kN/m³", SEVERAL),
    "typ-5-hackschnitzel-trocken": (1.8, 2.4, "kN/m³", SEVERAL),
    "typ-5-hackschnitzel-frisch": (2.0, 3.5, "kN/m³", SEVERAL),
}
CONSTANTS = {
    "typ-6-klick-vinyl": {"thickness": (4.1, "mm")},
    "typ-6-ausgleichsmasse": {"taken": (0.22, "kN/m²/cm")},  # NA.A.18, cement screed
    "typ-8-terrassenplatten": {"taken": (1.2, "kN/m²")},  # NA.A.18, 5 cm of cast stone at 0.24
    "typ-10-mineralfaser-deckenplatte": {"thickness": (15, "mm")},
}
TABLES = norm_tables.tables("typical")


def test_every_layer_is_there_and_no_other():
    assert {row.id for table in TABLES for row in table.entries} == EXPECTED.keys()


@pytest.mark.parametrize("row_id", EXPECTED)
def test_range_unit_and_number_of_sources(row_id):
    row = norm_tables.row(row_id)
    (cell,) = row.cells.values()
    ends = (cell.low, cell.high) if cell.kind == "range" else (cell.value, cell.value)
    assert (*ends, cell.unit, "typical-single-source" in cell.remarks) == EXPECTED[row_id]
    constants = {name: (c.value, c.unit) for name, c in row.constants.items()}
    assert constants == CONSTANTS.get(row_id, {})


@pytest.mark.parametrize("row_id", EXPECTED)
def test_each_row_is_marked_credited_and_findable(row_id):
    row = norm_tables.row(row_id)
    (column,), (mark,) = row.cells, row.footnotes
    assert "not normative" in norm_tables.cite(row.citation).en
    assert "typical-weights" in norm_tables.remarks_on(row, column)
    assert norm_tables.table(row.table).footnotes[mark].text.en.startswith("Source")
    assert len(row.keywords.de) >= 3 and len(row.keywords.en) >= 2


def test_they_are_part_of_no_standard():
    for table in TABLES:
        assert norm_tables.editions_holding(table) == ("typical",)
        assert not norm_tables.in_force(table)
    for action in norm_tables.actions():
        assert "typical" not in [edition.id for edition in norm_tables.editions(action.id)]


@pytest.mark.parametrize(
    ("standard", "typical"),
    [
        ("de-na-a-19-5", "typ-2-mineralwolle-flachdach"),
        ("din1-2-4-8-5", "typ-2-mineralwolle-flachdach"),
        ("de-na-a-19-13", "typ-2-gebundene-leichtschuettung"),
        ("de-na-a-18-18", "typ-6-klick-vinyl"),
        ("de-na-a-23-7", "typ-7-trapezblech"),
        ("en-a-3-sandwichplatten", "typ-1-osb"),
    ],
)
def test_a_standards_row_points_to_the_typical_one(standard, typical):
    row = norm_tables.row(standard)
    remarks = [name for column in row.cells for name in norm_tables.remarks_on(row, column)]
    assert any(typical in norm_tables.remark(name).rows for name in remarks)


def test_the_sandwich_boards_are_called_osb_with_reserve():
    text = norm_tables.remark("sandwich-boards").text.en
    assert "probably means OSB" in text and "unconfirmed" in text


def test_the_notices_credit_the_databases():
    notices = (Path(__file__).parents[2] / "THIRD-PARTY-NOTICES.md").read_text("utf-8")
    for name in ("ÖKOBAUDAT", "KBOB", "EN 12524", "Tabel 7", "TEASER", "Vademecum", "Hoesch"):
        assert name in notices
