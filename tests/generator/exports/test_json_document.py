import json
import subprocess
import sys

import pytest
from jsonschema import Draft202012Validator

import norm_tables
from generator.paths import PACKAGE


@pytest.fixture(scope="module")
def document(exports):
    return json.loads((exports / "tables.json").read_text("utf-8"))


@pytest.fixture(scope="module")
def schema(exports):
    return json.loads((exports / "tables.schema.json").read_text("utf-8"))


def table(document, edition, number):
    [found] = [t for t in document["tables"] if (t["edition"], t["number"]) == (edition, number)]
    return found


def rows(document):
    return {row["id"]: row for each in document["tables"] for row in each["rows"]}


def closed(schema):
    """The same schema, but refusing entries that it does not describe."""
    definitions = dict(schema["$defs"])
    row = {key: value for key, value in definitions["row"].items() if key != "$ref"}
    row["properties"] = row["properties"] | definitions["group"]["properties"]
    definitions["row"] = row
    strict = {
        name: {**part, "additionalProperties": False} if "properties" in part else part
        for name, part in definitions.items()
    }
    return {**schema, "$defs": strict, "additionalProperties": False}


def test_the_schema_describes_every_entry_of_the_document(document, schema):
    Draft202012Validator.check_schema(schema)
    Draft202012Validator(closed(schema)).validate(document)


@pytest.mark.parametrize(
    ("change", "valid"),
    [
        ({}, True),
        ({"added_later": 1}, True),
        ({"value": "1,0"}, False),
        ({"kind": "range"}, False),
        ({"kind": "guess"}, False),
        ({"unit": "psf"}, False),
        ({"text": {"de": "1,0"}}, False),
    ],
)
def test_the_schema_judges_cells(document, schema, change, valid):
    roofs = table(document, "de-2010", "6.10DE")
    [row] = roofs["rows"]
    changed = {**row, "cells": {"Q_k": row["cells"]["Q_k"] | change}}
    sample = {**document, "clauses": [], "tables": [{**roofs, "rows": [changed]}]}
    assert Draft202012Validator(schema).is_valid(sample) is valid


def test_tables_are_found_by_edition_and_printed_number(document):
    assert document["format"] == 1
    assert len(document["tables"]) == len(norm_tables.tables())
    assert table(document, "de-2010", "NA.A.18")["id"] == "de-na-a-18"
    for number in "1234567":
        assert table(document, "din1055-2006", number)["id"] == f"din3-{number}"
    assert table(document, "en-2002", "6.6")["holds_in"] == ["de-2010", "en-2002"]
    assert table(document, "en-2002", "6.2")["holds_in"] == ["en-2002"]


def test_rows_are_in_the_source_order_without_the_headings(document):
    floors = table(document, "de-2010", "6.1DE")
    assert [row["citation"]["line"] for row in floors["rows"]] == [str(n) for n in range(1, 23)]
    office = floors["rows"][3]
    assert (office["id"], office["code"]) == ("de-6-1de-b1", "B1")
    assert office["citation"]["text"]["de"].endswith("Tabelle 6.1DE, Zeile 4 (B1)")
    assert office["group"] in [group["id"] for group in floors["groups"]]


@pytest.mark.parametrize(
    ("row_id", "key", "expected"),
    [
        ("de-6-1de-a2", "q_k", {"kind": "value", "value": 1.5, "unit": "kN/m²"}),
        ("de-6-1de-e1-2", "q_k", {"kind": "minimum", "value": 6.0, "footnotes": ["b"]}),
        ("en-6-2-c2", "Q_k", {"kind": "range", "low": 2.5, "high": 7.0, "recommended": 4.0}),
        ("en-6-10-h", "q_k", {"low": 0, "high": 1.0, "recommended": 0.4}),
        ("en-6-11-hc2", "take_off_load", {"kind": "bounds", "low": 20, "high": 60}),
        ("de-6-4de-e2-2", "Q_k", {"kind": "reference", "rows": ["en-6-6-fl1"]}),
        ("de-6-8de-f2", "q_k", {"value": 2.5, "remarks": ["car-park-amendment"]}),
        ("en-psi-h", "psi_0", {"value": 0, "remarks": ["psi-second-hand"]}),
    ],
)
def test_cells(document, row_id, key, expected):
    cell = rows(document)[row_id]["cells"][key]
    assert {name: cell[name] for name in expected} == expected


def test_a_missing_value_is_absent_not_zero(document):
    cell = rows(document)["de-6-1de-a2"]["cells"]["Q_k"]
    assert cell["kind"] == "none"
    assert "value" not in cell


def test_footnotes_and_clauses_carry_their_figures(document):
    footnotes = {note["key"]: note for note in table(document, "de-2010", "6.1DE")["footnotes"]}
    assert footnotes["c"]["constants"]["relief"]["value"] == 0.5
    area = [c for c in document["clauses"] if c["edition"] == "de-2010" and "reduction" in c["key"]]
    assert {0.5, 0.7, 10} <= {k["value"] for clause in area for k in clause["constants"].values()}


def test_every_id_that_a_row_names_is_in_the_document(document):
    remarks = {remark["id"] for remark in document["remarks"]}
    documents = {source["id"] for source in document["documents"]}
    known = rows(document)
    for row in known.values():
        assert row["citation"]["document"] in documents
        assert set(row["counterparts"]) <= known.keys()
        assert {name for cell in row["cells"].values() for name in cell["remarks"]} <= remarks


def test_another_run_writes_the_same_bytes(exports, tmp_path):
    script = (
        "import pathlib, sys, generator.exports as e; e.write_exports(pathlib.Path(sys.argv[1]))"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path], check=True, cwd=PACKAGE.parent)
    files = [file.relative_to(exports) for file in exports.rglob("*.*")]
    assert len(files) == 4 + 2 * len(norm_tables.tables())
    assert [f for f in files if (exports / f).read_bytes() != (tmp_path / f).read_bytes()] == []
