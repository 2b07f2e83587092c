"""What the pages say about the data."""

from urllib.parse import parse_qsl, urlsplit

import pytest

import calc
import norm_tables
from generator.views.materials import side_by_side, weight_columns
from generator.views.rows import calculator_links, quotation, variant_cell
from generator.views.standing import standing


def test_a_quotation_has_values_units_and_source():
    quoted = quotation(norm_tables.row("de-6-1de-b1")).de
    assert "q_k = 2,0 kN/m²; Q_k = 2,0 kN" in quoted
    assert "(DIN EN 1991-1-1/NA:2010-12, Tabelle 6.1DE, Zeile 4 (B1))" in quoted


@pytest.mark.parametrize(
    ("table_id", "code", "reservation"),
    [
        ("de-6-1de", "A3", "See footnote c"),
        ("en-6-2", "B", "Replaced in Germany"),
        ("din3-1", "B1", "Withdrawn"),
        ("de-6-8de", "F2", "Sources disagree"),
    ],
)
def test_a_quotation_keeps_its_reservations(table_id, code, reservation):
    assert reservation in quotation(norm_tables.table(table_id).by_code(code)).en


def test_reinforced_concrete_is_plain_concrete_plus_the_footnote():
    row = norm_tables.row("en-a-1-normalbeton")
    assert variant_cell(row, row.variants[0]).value == 25.0


def test_only_a_replaced_table_has_a_successor():
    assert standing(norm_tables.table("en-6-2")).successor.id == "de-6-1de"
    assert standing(norm_tables.table("en-6-6")).successor is None
    assert standing(norm_tables.table("din3-1")).successor is None


def test_an_opinion_does_not_pass_for_the_annex():
    state = standing(norm_tables.table("de-note134-decks"))
    assert "annex" not in state.edition.label.en
    assert [caveat.en for caveat in state.caveats] == ["An opinion, not a standard"]


def test_no_weight_is_missing_from_the_comparison():
    tables = [table for table in norm_tables.tables() if table.topic == "materials"]
    lines = [line for section in side_by_side(tables) for line in section.lines]
    shown = {row.id for line in lines for rows in line.by_edition.values() for row in rows}
    assert shown == {row.id for t in tables for row in t.entries if weight_columns(t, row)}
    assert len(lines) < len(shown)


def test_every_link_from_a_row_opens_a_calculator_without_a_complaint():
    rows = (row for table in norm_tables.tables() for row in table.entries)
    addresses = [urlsplit(link.path) for row in rows for link in calculator_links(row)]
    assert addresses
    for address in addresses:
        calculator = calc.calculator(address.path.split("/")[1].removesuffix(".html"))
        reading = calculator.read(dict(parse_qsl(address.query)), form=True)
        assert not list(reading.errors()), address.geturl()
