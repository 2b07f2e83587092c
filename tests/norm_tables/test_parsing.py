"""What a valid file turns into."""

import pytest

from norm_tables import Citation, Text
from norm_tables.wording import cell_text, full_name, place_text


@pytest.mark.parametrize(
    ("written", "kind", "figure", "german"),
    [
        ("0.50", "value", 0.5, "0,50 kN"),
        ("20", "value", 20, "20 kN"),
        ("0", "value", 0, "0 kN"),
        ('{ value = 30, unit = "°" }', "value", 30, "30°"),
        ("{ at_least = 6.0 }", "minimum", 6, "≥ 6,0 kN"),
        ("{ from = 1.5, to = 2.0 }", "range", None, "1,5 bis 2,0 kN"),
        ("{ from = 1, to = 3, recommended = 2 }", "range", 2, "1 bis 3 kN, empfohlen 2 kN"),
        ("{ above = 20 }", "bounds", None, "> 20 kN"),
        ("{ up_to = 20 }", "bounds", None, "≤ 20 kN"),
        ("{ above = 20, up_to = 60 }", "bounds", None, "> 20 bis 60 kN"),
        ('"none"', "none", None, "kein Wert"),
        ("{ none = true }", "none", None, "kein Wert"),
        ('{ see = { de = "Anhang B", en = "Annex B" } }', "reference", None, "siehe Anhang B"),
        ('{ text = { de = "ja", en = "yes" } }', "text", None, "ja"),
    ],
)
def test_each_kind_of_cell(data, written, kind, figure, german):
    data.table(data.row(cell=written))
    cell = data.catalogue().row("t-r").cells["q"]
    assert (cell.kind, cell.figure, cell_text(cell).de) == (kind, figure, german)


def test_a_row_is_cited_by_table_line_and_code(data):
    data.table(data.row(more='line = 4\ncode = "B1"'))
    row = data.catalogue().table("t").by_code("B1")
    assert row.citation == Citation("norm", clause="2.3", table="1", line="4", code="B1")
    assert place_text(row.citation) == Text("Tabelle 1, Zeile 4 (B1)", "Table 1, row 4 (B1)")


def test_headings_nest_and_are_no_entries(data):
    data.table(
        data.row("outer", None, name='{ de = "Holz", en = "Timber" }'),
        data.row("inner", None, 'group = "outer"', '{ de = "Platten", en = "Boards" }'),
        data.row(more='group = "inner"'),
    )
    [row] = data.catalogue().table("t").entries
    assert (row.parent, full_name(row).en) == ("t-inner", "Timber › Boards › word")


def test_a_constant_is_stated_once_and_read_in_both_languages(data):
    data.table(
        data.row(),
        "[footnotes.c]",
        'text = { de = "um {relief} kN", en = "by {relief} kN" }',
        'constants.relief = { value = 0.50, unit = "kN" }',
    )
    footnote = data.catalogue().table("t").footnotes["c"]
    assert footnote.text == Text("um 0,50 kN", "by 0.50 kN")
    relief = footnote.constants["relief"]
    assert (relief.id, relief.value, relief.citation.footnote) == ("t-footnote-c-relief", 0.5, "c")


def test_a_footnote_with_a_longer_key_is_a_note_without_a_mark(data):
    data.table(data.row(), "[footnotes.scope]", 'text = { de = "a", en = "b" }')
    assert data.catalogue().table("t").footnotes["scope"].mark == ""


def test_a_file_saved_with_a_byte_order_mark_is_read(data):
    data.table()
    file = data.path / "base/tables/t.toml"
    file.write_text(file.read_text("utf-8"), encoding="utf-8-sig")
    assert data.catalogue().row("t-r").cells["q"].value == 1
