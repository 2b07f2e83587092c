import csv

import pytest

import norm_tables
from generator.exports.csv_file import as_plain_text, csv_bytes
from norm_tables import Text


def read(exports, lang, table_id):
    with (exports / "csv" / lang / f"{table_id}.csv").open(encoding="utf-8-sig", newline="") as f:
        return list(csv.DictReader(f, delimiter={"de": ";", "en": ","}[lang], strict=True))


def english(exports, row_id):
    table_id = norm_tables.row(row_id).table
    return next(row for row in read(exports, "en", table_id) if row["Identifier"] == row_id)


def test_each_language_has_the_form_that_its_excel_expects(exports):
    german = (exports / "csv/de/en-6-5.csv").read_bytes()
    assert german.startswith(b"\xef\xbb\xbfKurzzeichen;Klasse;")
    assert b"\r\nFL1;Gabelstapler;21;10;0,85;1,00;2,60;" in german
    assert b"\r\nFL1,Forklift,21,10,0.85,1.00,2.60," in (exports / "csv/en/en-6-5.csv").read_bytes()


@pytest.mark.parametrize(("lang", "key"), [("de", "Kennung"), ("en", "Identifier")])
def test_every_file_is_a_rectangle_with_all_rows_figures_and_footnotes(exports, lang, key):
    for table in norm_tables.tables():
        lines = read(exports, lang, table.id)
        assert [line[key] for line in lines] == [row.id for row in table.entries]
        for line, row in zip(lines, table.entries, strict=True):
            assert None not in (*line, *line.values())
            written = {field.replace(",", ".") for field in line.values()}
            for cell in row.cells.values():
                figures = [f for f in (cell.figure, cell.low, cell.high) if f is not None]
                assert {f"{f:.{f.decimals}f}" for f in figures} <= written
        everything = " ".join(field for line in lines for field in line.values())
        assert all(note.text.get(lang) in everything for note in table.footnotes.values())


def test_a_negative_figure_is_a_number_to_a_spreadsheet(exports):
    row = english(exports, "wind-gable-0-45-suction")
    assert [row["H c_pe,10"], row["I c_pe,10"]] == ["-0.0", "-0.2"]


def test_a_range_is_split_into_numbers(exports):
    row = english(exports, "en-6-2-c2")
    parts = ("lower end", "upper end", "recommended")
    assert [row[f"Concentrated load Q_k, {part} [kN]"] for part in parts] == ["2.5", "7.0", "4.0"]
    assert row["Edition"].endswith("Replaced in Germany by Table 6.1DE.")


def test_a_minimum_is_a_number_and_says_what_it_is(exports):
    row = english(exports, "de-6-1de-e1-2")
    assert row["Distributed load q_k [kN/m²]"] == "6.0"
    assert row["Distributed load q_k, as stated"] == "≥ 6.0 kN/m²"
    assert row["Footnotes"].startswith("Footnote b: A minimum")
    assert row["Source"] == "DIN EN 1991-1-1/NA:2010-12, Table 6.1DE, row 17 (E1.2)"


def test_no_value_is_an_empty_field(exports):
    assert english(exports, "de-6-1de-a2")["Concentrated load Q_k [kN]"] == ""


def test_units_that_vary_stand_beside_each_number(exports):
    lines = read(exports, "en", "de-na-a-20")
    [unit] = [heading for heading in lines[0] if heading.endswith(", unit")]
    assert {line["Row"] for line in lines if line[unit] == "kN/m²"} == {"8", "9"}
    assert not any("[" in heading for heading in lines[0])


def test_what_qualifies_a_figure_travels_with_its_row(exports):
    remark = english(exports, "de-6-8de-f2")["Remarks on the source"]
    assert remark.startswith("[Sources disagree]")
    assert "check the current national annex" in remark
    assert "value per ply" in english(exports, "de-na-a-27-1")["Details"]
    assert "not a standard" in english(exports, "de-note134-decks-1")["Edition"]
    assert "withdrawn" in english(exports, "din3-1-b1")["Edition"]


@pytest.mark.parametrize(
    "words",
    ["=1+1", " =A1", "\t@SUM(A1)", "+ 1", "-x", "6.1", "16/16", "1-2", "1E3", "3. Mai", "Dec 5"],
)
def test_text_is_kept_from_becoming_a_formula_number_or_date(words):
    assert as_plain_text(words) == f"'{words}"


@pytest.mark.parametrize("words", ["E1", "E1.1", "Mais", "May", "30°", "≥ 6,0 kN/m²", "1/d"])
def test_harmless_text_is_left_alone(words):
    assert as_plain_text(words) == words


def test_a_name_with_a_formula_and_separators_stays_one_text():
    table = norm_tables.table("de-6-10de")
    row = table.rows[0]._replace(name=Text.same('=A1;"b"'))
    assert b';"\'=A1;""b""";1,0;' in csv_bytes(table._replace(rows=(row,)), "de")
