"""What Word and Excel get."""

import csv
import io
import re
from html import unescape

import pytest

import norm_tables
from calc.sheet.clipboard import item_copy
from calc.sheet.evaluation import evaluate
from calc.sheet.format import read_item
from tests.support.sheets import MARKUP, beam, office_row


def copied(entries, lang="en"):
    item = read_item(entries)
    text, html = item_copy(item, evaluate(item), lang)
    return list(csv.reader(io.StringIO(text), delimiter="\t")), html


def column(name):
    storey = {"name": name, "area": "30", "self_weight": "5", "category": "B1"}
    inputs = {f"storeys.1.{key}": value for key, value in storey.items()}
    return beam(calculator="take-down", inputs=inputs, name=name, note=name)


@pytest.mark.parametrize(("lang", "digits"), [("de", "1,50"), ("en", "1.50")])
def test_symbol_number_unit_and_source_have_cells_of_their_own(lang, digits):
    rows, html = copied(beam(), lang)
    [result] = [row for row in rows if row[1:2] == ["q_red"]]
    assert result[2:4] == [digits, "kN/m²"]
    assert result[4].startswith("DIN EN 1991-1-1/NA")
    assert f'x:num="1.5">{digits}</td>' in html
    assert "<var>q</var><sub>red</sub>" in html


def test_a_grid_holds_bare_numbers_under_their_unit():
    rows, _ = copied(column("Ground floor"))
    assert rows[-3][3] == "G_k [kN]"
    assert (rows[-2][0], rows[-2][3]) == ("Ground floor", "150.00")


def test_a_row_brings_its_footnote():
    rows, _ = copied(office_row())
    assert any("Table 6.1DE, footnote e" in row[0] for row in rows if row)


@pytest.mark.parametrize(
    "typed", ["=1+1", "+A1", "-A1", "@SUM(A1)", " \t=A1", "a\t=A1", "a\n=A1", '"=A1"', "＝A1"]
)
def test_readers_text_becomes_no_formula(typed):
    rows, html = copied(column(typed))
    cells = [cell for row in rows for cell in row]
    cells += [unescape(cell) for cell in re.findall(r"<t[dh]\b[^>]*>(.*?)</t[dh]>", html)]
    assert sum(" ".join(typed.split()) in cell for cell in cells) == 8
    assert [cell for cell in cells if re.match(r"\s*[=+\-@＝]", cell)] == []


def test_a_name_becomes_neither_a_date_nor_markup():
    assert copied(column("1.2"))[0][-2][0] == "'1.2"
    assert "<img" not in copied(column(MARKUP))[1]


@pytest.mark.parametrize("name", ["-1. UG", "-2. UG (Lager)", "+3,20 m", "+ Zuschlag"])
def test_a_name_with_a_sign_reaches_word_as_it_was_typed(name):
    rows, html = copied(column(name))
    assert f">{name}</td>" in html
    assert f"&#39;{name}" not in html
    assert rows[-2][0] == f"'{name}"


@pytest.mark.parametrize("typed", ["-1+SUM(A1)", "+1+cmd|x!A1"])
def test_a_formula_that_starts_like_a_signed_name_stays_text(typed):
    assert f">{typed}" not in copied(column(typed))[1]


def test_a_typical_weight_brings_its_conditions():
    row = norm_tables.row("typ-8-pv-flachdach")
    assert [row.details.en] in copied(office_row(row=row.id, results=None))[0]
