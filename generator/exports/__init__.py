"""The data for download: JSON with its schema, a CSV file per table, and a workbook."""

from __future__ import annotations

import json
from pathlib import Path

import norm_tables
from generator.exports.csv_file import csv_bytes
from generator.exports.json_document import json_document
from generator.exports.json_schema import FILE_NAME, json_schema
from generator.exports.workbook import workbook_bytes


def write_exports(folder: Path) -> None:
    """Fill the folder that the site publishes as data/."""
    files = {"tables.json": _json_bytes(json_document()), FILE_NAME: _json_bytes(json_schema())}
    for lang in norm_tables.LANGUAGES:
        files[f"lastannahmen-{lang}.xlsx"] = workbook_bytes(lang)
        for table in norm_tables.tables():
            files[f"csv/{lang}/{table.id}.csv"] = csv_bytes(table, lang)
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def _json_bytes(document: object) -> bytes:
    return (json.dumps(document, ensure_ascii=False, indent=1) + "\n").encode()
