"""The tables of unit weights and area loads, against figures typed from their sources."""

import pytest

from norm_tables.catalogue import Catalogue
from norm_tables.wording import cell_text, full_name

CATALOGUE = Catalogue()

# Rows with values, in the order of the tables' numbers; group headings do not count.
EN_ROWS = [12, 17, 32, 9, 5, 18, 27, 38, 27, 35, 21, 15]
ANNEX_ROWS = [19, 9, 8, 3, 17, 20, 13, 12, 14, 3, 7, 3, 2, 11, 14]
DIN_ROWS = [12, 7, 3, 20, 5, 9, 20, 9, 5, 14, 3, 7, 3, 2, 11, 14]
ROW_COUNTS = {
    **{f"en-a-{number}": count for number, count in enumerate(EN_ROWS, start=1)},
    "de-a-12de": 17,
    **{f"de-na-a-{number}": count for number, count in enumerate(ANNEX_ROWS, start=13)},
    **{f"din1-2-4-{number}": count for number, count in enumerate(DIN_ROWS, start=1)},
    "din1-2-5-1": 31,
}


def rows_of(prefix):
    tables = [CATALOGUE.table(table_id) for table_id in ROW_COUNTS if table_id.startswith(prefix)]
    return [row for table in tables for row in table.entries]


def printed(row_id):
    return [cell_text(cell).en for cell in CATALOGUE.row(row_id).cells.values()]


def remark_kinds(cell):
    return [CATALOGUE.remark(remark_id).kind for remark_id in cell.remarks]


def amounts(constants):
    return {name: (constant.value, constant.unit) for name, constant in constants.items()}


def test_every_table_has_all_its_rows():
    tables = [table for table in CATALOGUE.tables() if table.topic == "materials"]
    assert {t.id: len(t.entries) for t in tables if t.edition != "typical"} == ROW_COUNTS


@pytest.mark.parametrize(
    ("row_id", "expected"),
    [
        ("en-a-1-normalbeton", ["24.0 kN/m³"]),
        ("en-a-1-schwerbeton", ["no value"]),
        ("en-a-2-glassteine", ["see EN 1051"]),
        ("en-a-2-terrakotta", ["21.0 kN/m³"]),
        ("en-a-2-granit", ["27.0 to 30.0 kN/m³"]),
        ("en-a-2-schiefer", ["28.0 kN/m³"]),
        ("en-a-3-c24", ["4.2 kN/m³"]),
        ("en-a-4-stahl", ["77.0 to 78.5 kN/m³"]),
        ("en-a-6-basaltschotter", ["26.0 kN/m³"]),
        ("en-a-6-spannbetonschwellen", ["4.8 kN/m"]),
        ("en-a-7-koernung-schwerbeton", ["> 30.0 kN/m³", "30°"]),
        ("en-a-10-quecksilber", ["133 kN/m³"]),
        ("en-a-12-buecher-und-akten", ["6.0 kN/m³", "no value"]),
        ("en-a-12-buecher-dicht-gelagert", ["8.5 kN/m³", "no value"]),
        ("de-a-12de-3", ["39.0 kN/m³", "40°"]),
        ("de-a-12de-4", ["12.0 kN/m³", "0°"]),
        ("de-na-a-13-bis-0-35", ["0.31 to 0.35 g/cm³", "5.5 kN/m³", "4.5 kN/m³"]),
        ("de-na-a-13-bis-1-40", ["1.21 to 1.40 g/cm³", "16 kN/m³", "15 kN/m³"]),
        ("de-na-a-13-bis-1-60", ["1.41 to 1.60 g/cm³", "16 kN/m³", "16 kN/m³"]),
        ("de-na-a-16-3", ["no value", "0.09 kN/m²/cm"]),
        ("de-na-a-17-2", ["0.50 kN/m²"]),
        ("de-na-a-18-13", ["0.22 kN/m²/cm"]),
        ("de-na-a-20-8", ["0.05 kN/m²"]),
        ("de-na-a-20-9", ["0.09 kN/m²"]),
        ("de-na-a-20-14", ["0.004 kN/m²/cm"]),
        ("de-na-a-23-7", ["no value"]),
        ("de-na-a-26-6", ["0.0075 kN/m²"]),
        ("din1-2-4-1-22", ["no value", "25.0 kN/m³"]),
        ("din1-2-4-1-23", ["no value", "> 28.0 kN/m³"]),
        ("din1-2-4-4-4", ["0.80 kN/m²"]),
        ("din1-2-4-8-9", ["0.14 kN/m²/cm"]),
        ("din1-2-5-1-26", ["22.0 kN/m³", "40°"]),
    ],
)
def test_cells_read_as_printed(row_id, expected):
    assert printed(row_id) == expected


def test_lignite_angles_are_moved_down_a_row_and_marked():
    rows = [row for row in rows_of("en-a-11") if row.parent == "en-a-11-braunkohle"]
    assert [printed(row.id) for row in rows] == [
        ["7.8 kN/m³", "30°"],
        ["12.8 kN/m³", "no value"],
        ["9.8 kN/m³", "30 to 40°"],
        ["7.8 kN/m³", "35°"],
        ["4.9 kN/m³", "25 to 40°"],
        ["9.8 kN/m³", "40°"],
    ]
    assert all(remark_kinds(row.cells["angle"]) == ["corrected"] for row in rows)


def test_stored_goods_of_the_annex_are_unit_weights_and_marked():
    for row in rows_of("de-a-12de"):
        assert row.cells["gamma"].unit == "kN/m³"
        assert remark_kinds(row.cells["gamma"]) == ["corrected"]


@pytest.mark.parametrize(
    ("row_id", "column", "expected", "kind"),
    [
        ("en-a-1-schwerbeton", "gamma", "no value", "caution"),
        ("en-a-2-basalt", "gamma", "24.0 kN/m³", "doubtful"),
        ("en-a-7-kalkstein", "angle", "25°", "doubtful"),
        ("en-a-7-kalk", "angle", "25 to 27°", "doubtful"),
        ("en-a-9-zucker-lose", "gamma", "7.8 to 10 kN/m³", "doubtful"),
        ("en-a-9-bohnen", "gamma", "8.1 kN/m³", "doubtful"),
        ("en-a-9-huelsenfruechte-allgemein", "gamma", "7.4 kN/m³", "doubtful"),
        ("en-a-9-sojabohnen", "gamma", "7.8 kN/m³", "doubtful"),
        ("en-a-10-erdoel", "gamma", "9.8 to 12.8 kN/m³", "doubtful"),
        ("de-na-a-17-18", "g_k", "0.80 kN/m²", "caution"),
        ("de-na-a-20-8", "g_k", "0.05 kN/m²", "corrected"),
        ("de-na-a-20-9", "g_k", "0.09 kN/m²", "corrected"),
        ("din1-2-5-1-16", "angle", "0°", "doubtful"),
    ],
)
def test_uncertain_cells_keep_their_figure_and_are_marked(row_id, column, expected, kind):
    cell = CATALOGUE.row(row_id).cells[column]
    assert (cell_text(cell).en, remark_kinds(cell)) == (expected, [kind])


@pytest.mark.parametrize(
    ("row_id", "column", "mark", "expected"),
    [
        ("en-a-1-normalbeton", "gamma", "a", {"supplement": (1, "kN/m³")}),
        ("en-a-1-lc-1-6", "gamma", "b", {"supplement": (1, "kN/m³")}),
        ("de-na-a-14-1", "gamma", "a", {"relief": (0.5, "kN/m³")}),
        ("de-na-a-21-10", "g_k", "a", {"supplement": (0.1, "kN/m²")}),
        ("de-na-a-24-2", "g_k", "a", {"supplement": (0.1, "kN/m²")}),
        ("din1-2-4-1-22", "gamma", "a", {"supplement": (1, "kN/m³")}),
        ("din1-2-4-2-2", "gamma", "a", {"relief": (1, "kN/m³"), "density_up_to": (1.4, "g/cm³")}),
    ],
)
def test_footnotes_that_add_or_subtract_reach_their_cells(row_id, column, mark, expected):
    row = CATALOGUE.row(row_id)
    table = CATALOGUE.table(row.table)
    assert mark in (*row.cells[column].footnotes, *table.column(column).footnotes)
    assert amounts(table.footnotes[mark].constants) == expected


def test_slates_already_on_boarding_get_no_supplement_for_it():
    assert CATALOGUE.row("de-na-a-24-1").cells["g_k"].footnotes == ()
    assert CATALOGUE.table("de-na-a-24").column("g_k").footnotes == ()


def test_reinforced_concrete_is_normal_concrete_plus_footnote_a():
    row = CATALOGUE.row("en-a-1-normalbeton")
    variant = next(variant for variant in row.variants if variant.name.de == "Stahlbeton")
    supplement = CATALOGUE.table("en-a-1").footnotes[variant.footnote].constants["supplement"]
    assert (variant.footnote, row.cells["gamma"].value + supplement.value) == ("a", 25)


@pytest.mark.parametrize(
    ("row_id", "name", "expected"),
    [
        ("de-na-a-17-5", "thickness", (15, "mm")),
        ("de-na-a-17-3", "thickness", (15 + 20, "mm")),
        ("de-na-a-17-18", "thickness", (100 + 20, "mm")),
        ("de-na-a-20-3", "thickness_up_to", (100, "mm")),
        ("de-na-a-20-4", "thickness_above", (100, "mm")),
        ("de-na-a-20-13", "thickness_from", (4, "cm")),
        ("de-na-a-20-13", "thickness_up_to", (6, "cm")),
        ("de-na-a-27-14", "thickness", (5, "cm")),
        ("din1-2-4-4-3", "thickness", (30, "mm")),
        ("din1-2-5-1-20", "supplement", (2, "kN/m³")),
    ],
)
def test_figures_in_a_rows_name_are_constants(row_id, name, expected):
    assert amounts(CATALOGUE.row(row_id).constants)[name] == expected


def test_only_the_insulation_system_among_plasters_has_no_thickness():
    assert [r.key for r in rows_of("de-na-a-17") if "thickness" not in r.constants] == ["19"]


@pytest.mark.parametrize("table_id", ["de-na-a-27", "din1-2-4-16"])
def test_sheets_count_per_ply_except_the_equalising_layer_and_gravel(table_id):
    assert [row.key for row in rows_of(table_id) if "per-ply" not in row.tags] == ["12", "14"]


def test_only_monk_and_nun_tiles_include_their_mortar():
    tagged = [row.id for row in rows_of("") if "mortar-included" in row.tags]
    assert tagged == ["de-na-a-21-16", "din1-2-4-10-16"]


def test_glass_tiles_point_to_the_rows_with_values_among_1_to_9():
    cell = CATALOGUE.row("de-na-a-21-11").cells["g_k"]
    assert cell.rows == tuple(f"de-na-a-21-{line}" for line in (2, 3, 5, 6, 8, 9))


@pytest.mark.parametrize(
    ("row_id", "path"),
    [
        ("de-na-a-18-13", "Estrich › Zementestrich"),
        ("de-na-a-18-14", "Glasscheiben"),
        ("de-na-a-17-5", "Gipsputz, Dicke 15 mm"),
        ("de-na-a-23-7", "Stahlblechdach aus Trapezprofilen"),
        ("en-a-1-normalbeton", "Beton › Normalbeton"),
        ("en-a-9-aepfel-lose", "Obst und Früchte › Äpfel › lose"),
        ("en-a-9-kirschen", "Obst und Früchte › Kirschen"),
        ("en-a-11-brennholz", "Brennholz"),
    ],
)
def test_groups_end_where_the_source_means_them_to(row_id, path):
    assert full_name(CATALOGUE.row(row_id)).de == path


def test_counterparts_hold_today_and_follow_the_material_not_the_row_number():
    targets = {target for row in rows_of("din1-") for target in row.counterparts}
    assert all(CATALOGUE.holds(CATALOGUE.row(target).table, "de-2010") for target in targets)
    assert CATALOGUE.row("din1-2-4-4-9").counterparts == ("de-na-a-17-5",)
    assert CATALOGUE.row("din1-2-4-8-12").counterparts == ("de-na-a-19-11",)
    assert CATALOGUE.row("din1-2-4-8-9").counterparts == ()


def test_extracts_name_both_table_numbers():
    table = CATALOGUE.table("din1-2-4-3")
    assert (table.number, table.original_number) == ("2.4-3", "5")
    assert CATALOGUE.document(table.citation.document).kind == "second-hand"


@pytest.mark.parametrize("word", ["osb", "parkett", "laminat", "brettsperrholz", "polycarbonat"])
def test_no_keyword_passes_off_a_material_that_the_tables_lack(word):
    assert [row.id for row in rows_of("") if word in map(str.lower, row.keywords.de)] == []
