"""From the bytes of a sheet file to JSON values, within limits that keep the time linear."""

from __future__ import annotations

import json
import re
from itertools import accumulate

from calc.errors import echo
from calc.sheet import MOST_BYTES, MOST_DEPTH
from calc.spreadsheet.decoding import decode
from calc.texts import phrases
from norm_tables import Text

say = phrases("sheet-file")

# The closing quote is optional, or an unclosed string would be searched again from every quote.
_NO_BRACKET = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[^"\[\]{}]++', re.DOTALL)
_STEP = {"[": 1, "{": 1, "]": -1, "}": -1}
_LONGEST_INTEGER = 15


class SheetError(ValueError):
    """A file is refused as a whole. `message` says why."""

    def __init__(self, message: Text) -> None:
        super().__init__(message.en)
        self.message = message


def parse(content: bytes) -> object:
    if len(content) > MOST_BYTES:
        raise SheetError(say("too_large", most=MOST_BYTES / 1e6))
    try:
        text = decode(content)
    except UnicodeDecodeError:
        raise SheetError(say("not_text")) from None
    if not text.strip():
        raise SheetError(say("empty"))
    if not text.lstrip().startswith(("{", "[")):
        raise SheetError(say("foreign"))
    depths = accumulate(_STEP[bracket] for bracket in _NO_BRACKET.sub("", text))
    if any(depth > MOST_DEPTH for depth in depths):
        raise SheetError(say("too_deep", most=MOST_DEPTH))
    try:
        return json.loads(text, object_pairs_hook=_without_repeats, parse_int=_integer)
    except json.JSONDecodeError as error:
        raise SheetError(say("broken", line=error.lineno, column=error.colno)) from None


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """JSON readers keep the last of two values, which could silently be the wrong load."""
    entries: dict[str, object] = {}
    for key, value in pairs:
        if key in entries:
            raise SheetError(say("repeated", key=echo(key)))
        entries[key] = value
    return entries


def _integer(digits: str) -> float:
    return int(digits) if len(digits) <= _LONGEST_INTEGER else float(digits)
