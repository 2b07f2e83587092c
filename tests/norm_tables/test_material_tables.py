"""The tables of unit weights and area loads: their marks, footnotes, tags and groups."""

import pytest

from norm_tables.catalogue import Catalogue
from norm_tables.wording import cell_text, full_name

CATALOGUE = Catalogue()


def rows_of(prefix):
    tables = [t for t in CATALOGUE.tables() if t.topic == "materials" and t.edition != "typical"]
    return [row for table in tables if table.id.startswith(prefix) for row in table.entries]


def remark_kinds(cell):
    return [CATALOGUE.remark(remark_id).kind for remark_id in cell.remarks]


def amounts(constants):
    return {name: (constant.value, constant.unit) for name, constant in constants.items()}


def test_lignite_angles_are_marked_as_corrected():
    rows = [row for row in rows_of("en-a-11") if row.parent == "en-a-11-braunkohle"]
    assert [remark_kinds(row.cells["angle"]) for row in rows] == [["corrected"]] * 6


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
