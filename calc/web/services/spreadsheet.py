"""Reads pasted cells (`text`) or a file (`file`, in base64) into a calculator's inputs.

Where columns are unknown, the reply asks `questions`; `columns` brings the reader's answers.
"""

from __future__ import annotations

from binascii import a2b_base64
from collections.abc import Mapping
from typing import Any

import calc
from calc.spreadsheet.columns import UnknownColumns, targets
from calc.spreadsheet.grid import say
from calc.spreadsheet.importing import import_rows


def answer(request: Mapping[str, Any]) -> dict[str, Any]:
    lang = request["lang"]
    content = a2b_base64(request["file"]) if "file" in request else request["text"]
    calculator = calc.calculator(request["calculator"])
    try:
        imported = import_rows(calculator, content, request["inputs"], request.get("columns"))
    except calc.InputError as error:
        refusal = {"messages": [error.reason.get(lang), say("unchanged").get(lang)]}
        return refusal | _questions(error, lang) if isinstance(error, UnknownColumns) else refusal
    messages = [say("imported", count=imported.row_count), *imported.notices]
    return {"inputs": imported.inputs, "messages": [message.get(lang) for message in messages]}


def _questions(error: UnknownColumns, lang: str) -> dict[str, Any]:
    return {
        "questions": [
            [str(c.number), say("question", column=c.name, sample=c.sample).get(lang)]
            for c in error.columns
        ],
        "options": [
            [value, label.get(lang)] for value, label in [("", say("choose")), *targets(error.rows)]
        ],
        "confirm": say("confirm").get(lang),
    }
