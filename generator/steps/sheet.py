"""Writes what a page needs in order to add to the sheet without starting Python."""

import json
from collections.abc import Sequence
from pathlib import Path

import calc
import norm_tables
from calc.sheet import FORMAT, KIND, MOST_BYTES, MOST_ITEMS, WORKINGS
from calc.sheet.rows import row_results
from calc.sheet.site import site_keys
from generator.output import write_file
from generator.page import Page

LABEL = "Preparing the load sheet"


def stage(folder: Path, pages: Sequence[Page]) -> None:
    rows = (row for table in norm_tables.tables() for row in table.entries)
    contents = {
        "rules": {
            "format": FORMAT,
            "kind": KIND,
            "mostItems": MOST_ITEMS,
            "mostBytes": MOST_BYTES,
            "working": WORKINGS[0],
            "siteKeys": {name: [*site_keys(name).values()] for name in calc.calculator_ids()},
        },
        "rows": {row.id: row_results(row) for row in rows},
    }
    for name, content in contents.items():
        script = f"Lastannahmen.sheet.{name} = {json.dumps(content, separators=(',', ':'))};\n"
        write_file(folder / "assets" / "sheet" / f"{name}.js", script)
