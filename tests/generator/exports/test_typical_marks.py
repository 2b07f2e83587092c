"""No download or quotation lets a typical weight pass as a standard's."""

import csv
import json

import openpyxl
import pytest

import norm_tables
from generator.views.rows import quotation

TABLES = [table.id for table in norm_tables.tables("typical")]
MARKS = [("de", "nicht genormt"), ("en", "not normative")]


def test_json_marks_the_table_the_row_and_the_cell(exports):
    document = json.loads((exports / "tables.json").read_text("utf-8"))
    tables = [table for table in document["tables"] if table["edition"] == "typical"]
    assert [table["id"] for table in tables] == TABLES
    for table in tables:
        assert table["holds_in"] == ["typical"]
        for row in table["rows"]:
            assert "not normative" in row["citation"]["text"]["en"]
            assert all("typical-weights" in cell["remarks"] for cell in row["cells"].values())


@pytest.mark.parametrize(("lang", "mark"), MARKS)
def test_every_line_of_a_csv_file_is_marked(exports, lang, mark):
    for table in TABLES:
        lines = (exports / "csv" / lang / f"{table}.csv").read_text("utf-8-sig").splitlines()
        _, *rows = csv.reader(lines, delimiter=";" if lang == "de" else ",")
        assert rows and all(mark in row[-1] for row in rows)


@pytest.mark.parametrize(("lang", "mark"), MARKS)
def test_every_line_of_a_worksheet_is_marked(exports, lang, mark):
    book = openpyxl.load_workbook(exports / f"lastannahmen-{lang}.xlsx", read_only=True)
    for table in TABLES:
        lines = [" ".join(map(str, line)) for line in book[table].values]
        rows = [line for line in lines if f"{table}-" in line]
        assert rows and all(mark in row for row in rows)
    book.close()


def test_a_copied_row_keeps_its_mark_and_conditions():
    copied = quotation(norm_tables.row("typ-6-doppelboden")).en
    assert "not normative" in copied and "add the pedestals" in copied
