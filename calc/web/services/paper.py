"""A whole sheet for print, or as a Word file."""

from __future__ import annotations

from binascii import b2a_base64
from collections.abc import Mapping
from typing import Any

from calc.paper.document import compose
from calc.paper.html import paper_html
from calc.sheet.format import read_document


def answer(request: Mapping[str, Any]) -> dict[str, Any]:
    sheet = read_document(request["sheet"])
    document = compose(sheet, request["lang"], sheet.version, request.get("notice", ""))
    if request["task"] == "html":
        return {"html": paper_html(document)}
    # Here, so that the browser fetches the writer and zipfile only when a file is asked for.
    from calc.paper.word.file import word_file

    return {"file": b2a_base64(word_file(document), newline=False).decode()}
