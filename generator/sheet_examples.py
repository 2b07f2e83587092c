"""Ready-made load sheets, for the worked examples of the written pages."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from typing import Any

import norm_tables
from calc.sheet.evaluation import calculate, item_of
from calc.sheet.format import Item, Sheet, with_ids
from calc.sheet.rows import row_results
from generator.paths import version


def example_sheet(lang: str, title: str, cases: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """A case has a `calculator` and its `inputs`, or a `row`, and perhaps a `name` and a `note`.

    >>> case = {"calculator": "reduction", "inputs": {"category": "B1", "area": 40}}
    >>> example_sheet("en", "Office", [case])["items"][0]["results"]["q_red"]
    1.5
    """
    items = with_ids([_item(case, lang) for case in cases])
    return Sheet(version(), {"title": title}, items).to_json()


def sheet_json(sheet: Mapping[str, Any]) -> str:
    return json.dumps(sheet, ensure_ascii=False, separators=(",", ":"))


def _item(case: Mapping[str, Any], lang: str) -> Item:
    if "row" in case:
        item = Item("row", case["row"], {}, row_results(norm_tables.row(case["row"])))
    else:
        item = item_of(calculate(case["calculator"], case.get("inputs", {})), lang)
    return item._replace(name=str(case.get("name", "")), note=str(case.get("note", "")))
