"""Every fault is reported, with its file and row."""

import pytest

from norm_tables.validation import validate


def test_the_real_data_is_valid():
    assert validate() is None


def test_the_sample_that_the_other_tests_spoil_is_valid(data):
    data.table()
    data.clause("base", "area")
    assert data.faults() == []


def test_all_faults_of_all_files_are_reported_at_once(data):
    data.table(data.row("a", '"2,0"'), data.row("b", more="colour = 1"), name="one")
    data.table(data.row("c", name='{ de = "Wort" }'), name="two")
    data.table(data.row("d", more='counterparts = ["nowhere"]'), name="three")
    data.clause("annex", "area", "constants.limit = {}")
    assert sorted(data.faults()) == [
        "annex/clauses/rules.toml, area, constants, limit: 'value' is missing",
        "base/tables/one.toml, row a, cells: 'q' must be a number, not '2,0'",
        "base/tables/one.toml, row b: unknown entry 'colour'",
        "base/tables/three.toml, row d: there is no row 'nowhere'",
        "base/tables/two.toml, row c, name: 'en' is missing",
    ]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ({"cell": "-1.0"}, "finite and not negative"),
        ({"cell": "nan"}, "finite and not negative"),
        ({"cell": "inf"}, "finite and not negative"),
        ({"cell": "true"}, "must be a number"),
        ({"cell": "{ from = 1.0 }"}, "no kind of cell"),
        ({"cell": "{ value = 1.0, recommended = 1.0 }"}, "no kind of cell"),
        ({"cell": "{ from = 2.0, to = 2.0 }"}, "lower end must be below"),
        ({"cell": "{ from = 1, to = 2, recommended = 3 }"}, "outside the range"),
        ({"cell": '{ value = 1, unit = "psf" }'}, "'unit' is 'psf'"),
        ({"cell": '{ value = 1, footnote = "a" }'}, "unknown entry 'footnote'"),
        ({"cell": '{ value = 1, footnotes = ["z"] }'}, "'z', which does not exist"),
        ({"cell": '{ see = { de = "a", en = "a" }, rows = ["t-x"] }'}, "there is no row 't-x'"),
        ({"more": "cells.p = 1"}, "unknown entry 'p'"),
        ({"more": 'remarks = ["gone"]'}, "'gone', which does not exist"),
        ({"more": 'tags = ["wet"]'}, "'wet', which does not exist"),
        ({"more": 'group = "later"'}, "a heading further up"),
        ({"more": 'line = "4"'}, "must be of type int"),
        ({"more": 'keywords.de = ["Flur", ""]'}, "must be a list of words"),
        ({"name": '{ de = "Wort", en = " " }'}, "'en' is empty"),
        ({"name": '{ de = "a", en = "b", fr = "c" }'}, "unknown entry 'fr'"),
        ({"name": '"Wort"'}, "must be of type dict"),
        ({"name": '{ de = "{d} mm", en = "{d} mm" }'}, "placeholder without a constant"),
    ],
)
def test_a_faulty_row(data, row, message):
    data.table(data.row(**row))
    [fault] = data.faults()
    assert fault.startswith("base/tables/t.toml, row r")
    assert message in fault


def test_a_row_needs_a_cell_in_every_column(data):
    data.table(data.row().replace("cells.q = 1.0", ""))
    assert data.faults() == ["base/tables/t.toml, row r, cells: 'q' is missing"]


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([("r", "1"), ("r", "2")], "another row has the same key"),
        ([("Büro", "1")], "lower-case letters, digits and hyphens"),
        ([("alone", None), ("r", "1")], "a heading needs a row"),
    ],
)
def test_a_faulty_table(data, rows, message):
    data.table(*(data.row(*row) for row in rows))
    [fault] = data.faults()
    assert fault.startswith("base/tables/t.toml")
    assert message in fault


def test_malformed_toml_names_its_file_and_causes_no_further_faults(data):
    data.write("base/tables/broken", 'number = "1"\ntitle = ')
    data.table(data.row(more='counterparts = ["broken-r"]'))
    data.remark("perhaps-used-there")
    [fault] = data.faults()
    assert fault.startswith("base/tables/broken.toml: ")


def test_an_edition_may_only_name_tables_that_exist(data):
    data.editions(annex='roles = { floors = "gone" }')
    assert data.faults() == ["editions.toml, annex: there is no table 'gone'"]


def test_ids_are_unique_across_files(data):
    data.table(data.row("2-r"), name="t")
    data.table(data.row("r"), name="t-2")
    assert data.faults() == ["the id 't-2-r' is used 2 times"]


def test_a_remark_must_be_attached_to_something(data):
    data.remark("doubt")
    data.table()
    assert data.faults() == ["remarks/doubt.toml: no table or clause refers to it"]
    data.table(data.row(cell='{ value = 1, remarks = ["doubt"] }'))
    assert data.faults() == []


@pytest.mark.parametrize(
    ("subject", "name", "more", "fault"),
    [
        ("reduction", "choice", 'method = "smaller"', None),
        ("reduction", "choice", 'method = "smallest"', "'method' is 'smallest'"),
        ("reduction", "choice", "", "'method' is ''"),
        ("reduction", "choice", "applies = false", None),
        ("rules", "plain", 'method = "smaller"', "'method' is 'smaller'"),
        ("matching", "stairs-1", 'method = "W1"', None),
        ("matching", "stairs-1", 'method = "T1"', "'method' is 'T1'"),
        ("rules", "plain", 'categories = ["W", "W1"]', None),
        ("rules", "plain", 'categories = ["W2"]', "the category 'W2'"),
        ("rules", "plain", 'constants.x = { value = 1, categories = ["B"] }', "the category 'B'"),
        ("reduction", "area", 'method = "by-psi"\ncategories = ["W"]', "no ψ for the category 'W'"),
    ],
)
def test_methods_and_an_annexs_codes_are_checked(data, subject, name, more, fault):
    data.table(data.row(more='code = "W1"'), edition="annex")
    data.clause("annex", name, more, subject)
    assert [fault in found for found in data.faults()] == ([True] if fault else [])


def test_only_a_signed_column_or_constant_may_be_negative(data):
    data.table(data.row(cell="-1.0"))
    assert "not negative" in data.faults()[0]
    data.table()
    data.clause("base", "suction", "constants.c = { value = -0.3, signed = true }")
    assert data.faults() == []


def test_an_edition_holds_only_the_topics_of_its_actions(data):
    data.editions(base='actions = ["snow"]')
    data.table()
    assert "'topic' is 'floors'" in data.faults()[0]
    data.editions(base='actions = ["hail"]')
    assert "there is no action 'hail'" in data.faults()[0]
