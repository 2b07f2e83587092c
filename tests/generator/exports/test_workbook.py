import io

import openpyxl
import pytest
from xlsxwriter import Workbook

import norm_tables
from generator.exports.grid import Field
from generator.exports.worksheet import Sheet
from norm_tables import Text


@pytest.fixture(scope="module")
def books(exports):
    return {
        lang: openpyxl.load_workbook(exports / f"lastannahmen-{lang}.xlsx") for lang in ("de", "en")
    }


def line_of(sheet, row_id):
    return next(line for line in sheet.iter_rows() if row_id in [cell.value for cell in line])


def numbers(line):
    return [(c.value, c.number_format) for c in line if isinstance(c.value, int | float)]


def words(sheet):
    return "\n".join(value for line in sheet.values for value in line if isinstance(value, str))


def test_the_contents_link_to_a_sheet_for_each_table(books):
    ids = [table.id for table in norm_tables.tables()]
    extras = ["Regeln", "Zahlenwerte der Regeln", "Hinweise zur Quelle"]
    assert books["de"].sheetnames == ["Inhalt", *ids, *extras]
    links = [cell.hyperlink.location for cell in books["de"]["Inhalt"]["A"] if cell.hyperlink]
    assert links == [f"'{table_id}'!A1" for table_id in ids]


@pytest.mark.parametrize("lang", ["de", "en"])
def test_figures_are_numbers_with_their_printed_decimals(books, lang):
    assert numbers(line_of(books[lang]["en-6-5"], "en-6-5-fl1")) == [
        (21, "0"),
        (10, "0"),
        (0.85, "0.00"),
        (1, "0.00"),
        (2.6, "0.00"),
    ]
    assert numbers(line_of(books[lang]["en-psi"], "en-psi-h")) == [(0, "0")] * 3


def test_a_sheet_has_its_citations_footnotes_and_remarks(books):
    sheet = books["en"]["de-6-8de"]
    line = [cell.value for cell in line_of(sheet, "de-6-8de-f2")]
    assert "DIN EN 1991-1-1/NA:2010-12, Table 6.8DE, row 2 (F2)" in line
    assert "Footnote a, Footnote b" in line
    assert "[Sources disagree] Car parks: Table 6.8DE has probably been amended" in line
    assert "200 mm × 200 mm" in words(sheet)
    assert "check the current national annex" in words(sheet)


def test_all_clauses_and_remarks_are_listed(books):
    clauses, remarks = words(books["en"]["Clauses"]), words(books["en"]["Remarks on the source"])
    assert all(clause.text.en in clauses for clause in norm_tables.clauses())
    assert all(remark.text.en in remarks for remark in norm_tables.remarks())


def test_text_never_becomes_a_formula_link_or_number():
    texts = ["=1+1", "{=A1}", "6.10", "16/16", "https://example.org"]
    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as book:
        sheet = Sheet(book, "x", "de", [Field(Text.same("=B1"), [*map(Text.same, texts)])] * 2)
        sheet.paragraph(Text.same("=C1"))
        sheet.grid()
    cells = [cell for cell in openpyxl.load_workbook(content)["x"]["A"] if cell.value]
    assert [cell.value for cell in cells] == ["=C1", "=B1", *texts]
    assert {(cell.data_type, cell.hyperlink) for cell in cells} == {("s", None)}
