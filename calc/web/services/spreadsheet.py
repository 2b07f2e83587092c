"""Reads pasted cells (`text`) or a file (`file`, in base64) into a calculator's inputs."""

from __future__ import annotations

from binascii import a2b_base64
from collections.abc import Mapping
from typing import Any

import calc
from calc.spreadsheet.grid import say
from calc.spreadsheet.importing import import_rows


def answer(request: Mapping[str, Any]) -> dict[str, Any]:
    lang = request["lang"]
    content = a2b_base64(request["file"]) if "file" in request else request["text"]
    try:
        imported = import_rows(calc.calculator(request["calculator"]), content, request["inputs"])
    except calc.InputError as error:
        return {"messages": [error.reason.get(lang), say("unchanged").get(lang)]}
    messages = [say("imported", count=imported.row_count), *imported.notices]
    return {"inputs": imported.inputs, "messages": [message.get(lang) for message in messages]}
