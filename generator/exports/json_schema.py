"""The JSON Schema of data/tables.json. Its lists of allowed words come from the model."""

from __future__ import annotations

from collections.abc import Iterable

import norm_tables
from norm_tables import model

FORMAT = 1
FILE_NAME = "tables.schema.json"

Schema = dict[str, object]

_STRING: Schema = {"type": "string", "minLength": 1}
_NUMBER: Schema = {"type": "number"}
_STRINGS: Schema = {"type": "array", "items": _STRING}

# Each kind of cell, with the sets of entries of which it has at least one.
_CELL_KINDS = {
    "value": [["value"]],
    "minimum": [["value"]],
    "range": [["low", "high"]],
    "bounds": [["low"], ["high"]],
    "none": [["text"]],
    "reference": [["text"]],
    "text": [["text"]],
}


def json_schema() -> Schema:
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Lastannahmen tables",
        **_object(
            "Tables and clauses with their citations. Later releases may add entries.",
            {"$schema": _STRING},
            format={"const": FORMAT},
            notice=_ref("text"),
            editions=_list("edition"),
            documents=_list("document"),
            tables=_list("table"),
            clauses=_list("clause"),
            remarks=_list("remark"),
        ),
        "$defs": {**_parts(), **_sources(), **_tables(), "row": _row(), "cell": _cell()},
    }


def _parts() -> dict[str, Schema]:
    places = ("clause", "table", "line", "code", "footnote", "equation")
    return {
        "id": {"type": "string", "pattern": "^[A-Za-z0-9-]+$"},
        "unit": _one_of(unit for unit in norm_tables.units() if unit),
        "text": _object("The same words in German and English.", {}, de=_STRING, en=_STRING),
        "keywords": _object("Everyday words, for searching.", {}, de=_STRINGS, en=_STRINGS),
        "citation": _object(
            "Where it is printed: the id of a document, and the place in it.",
            dict.fromkeys(places, _STRING),
            document=_ref("id"),
            text=_ref("text"),
        ),
        "constant": _object(
            "A figure that stands in a clause, a footnote or a row's name.",
            {"unit": _ref("unit")},
            id=_STRING,
            value=_NUMBER,
            citation=_ref("citation"),
            categories=_STRINGS,
        ),
    }


def _sources() -> dict[str, Schema]:
    return {
        "edition": _object(
            "A set of rules. Its base holds too, except for the tables in `replaced`. "
            "With the status `typical` it is no standard, and its figures are not normative.",
            {"base": _ref("id"), "country": _STRING, "year": {"type": "integer"}},
            actions=_STRINGS,
            id=_ref("id"),
            status=_one_of(model.EDITION_STATUSES),
            name=_ref("text"),
            standing=_ref("text"),
            replaced=_map("id"),
        ),
        "document": _object(
            "A source that figures are taken from.",
            {},
            id=_ref("id"),
            kind=_one_of(model.DOCUMENT_KINDS),
            name=_ref("text"),
            title=_ref("text"),
        ),
        "remark": _object(
            "What to know about a source before trusting a figure, and `rows` to look at.",
            {},
            id=_ref("id"),
            kind=_one_of(model.REMARK_KINDS),
            title=_ref("text"),
            text=_ref("text"),
            categories=_STRINGS,
            rows=_STRINGS,
        ),
        "clause": _object(
            "A rule in running text, reworded. With `applies` false an annex sets it aside.",
            {},
            id=_ref("id"),
            key=_STRING,
            edition=_ref("id"),
            topic=_one_of(topic.id for topic in norm_tables.topics()),
            applies={"type": "boolean"},
            title=_ref("text"),
            text=_ref("text"),
            citation=_ref("citation"),
            categories=_STRINGS,
            constants=_map("constant"),
            remarks=_list("id"),
        ),
    }


def _tables() -> dict[str, Schema]:
    return {
        "table": _object(
            "`number` is as printed, `rows` are in the source's order, `groups` are its headings.",
            {"original_number": _STRING},
            id=_ref("id"),
            edition=_ref("id"),
            number=_STRING,
            holds_in=_list("id"),
            topic=_one_of(topic.id for topic in norm_tables.topics()),
            title=_ref("text"),
            citation=_ref("citation"),
            columns=_list("column"),
            groups=_list("group"),
            rows=_list("row"),
            footnotes=_list("footnote"),
            remarks=_list("id"),
            keywords=_ref("keywords"),
        ),
        "column": _object(
            "`key` names the column's cell in each row.",
            {"symbol": _STRING, "unit": _ref("unit"), "signed": {"type": "boolean"}},
            key=_STRING,
            label=_ref("text"),
            footnotes=_STRINGS,
            remarks=_list("id"),
        ),
        "group": _object(
            "A heading. `group` is the id of the heading above it; `footnotes` are keys.",
            {"code": _STRING, "details": _ref("text"), "group": _ref("id")},
            id=_ref("id"),
            name=_ref("text"),
            citation=_ref("citation"),
            constants=_map("constant"),
            footnotes=_STRINGS,
            remarks=_list("id"),
        ),
        "footnote": _object(
            "A footnote, reworded; without a `mark`, a note on the table.",
            {"mark": _STRING},
            id=_ref("id"),
            key=_STRING,
            text=_ref("text"),
            categories=_STRINGS,
            constants=_map("constant"),
            citation=_ref("citation"),
        ),
        "variant": _object(
            "A material that is the row plus the constant `supplement` of a footnote.",
            {},
            name=_ref("text"),
            footnote=_STRING,
            keywords=_ref("keywords"),
        ),
    }


def _row() -> Schema:
    return _ref("group") | _object(
        "A row has all the entries of a heading, and its cells by column key.",
        {},
        group_names=_list("text"),
        cells=_map("cell"),
        categories=_STRINGS,
        tags={"type": "array", "items": _one_of(model.ROW_TAGS)},
        counterparts=_list("id"),
        variants=_list("variant"),
        keywords=_ref("keywords"),
    )


def _cell() -> Schema:
    figures = dict.fromkeys(("value", "low", "high", "recommended"), _NUMBER)
    cell = _object(
        "A range includes both ends; bounds are above `low` and up to `high`.",
        {**figures, "unit": _ref("unit"), "rows": _list("id")},
        kind=_one_of(_CELL_KINDS),
        text=_ref("text"),
        footnotes=_STRINGS,
        remarks=_list("id"),
    )
    cell["anyOf"] = [
        {"properties": {"kind": {"const": kind}}, "required": names}
        for kind, alternatives in _CELL_KINDS.items()
        for names in alternatives
    ]
    return cell


def _object(description: str, optional: dict[str, Schema], /, **required: Schema) -> Schema:
    return {
        "description": description,
        "type": "object",
        "required": list(required),
        "properties": required | optional,
    }


def _ref(name: str) -> Schema:
    return {"$ref": f"#/$defs/{name}"}


def _list(name: str) -> Schema:
    return {"type": "array", "items": _ref(name)}


def _map(name: str) -> Schema:
    return {"type": "object", "additionalProperties": _ref(name)}


def _one_of(words: Iterable[str]) -> Schema:
    return {"enum": list(words)}
