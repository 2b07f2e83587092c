"""The one place that reads TOML files. Results are plain dictionaries."""

from __future__ import annotations

import json
import os
from typing import Any

from norm_tables.text import Figure

# os.path rather than pathlib, whose import would slow the start in a browser.
DATA_FOLDER = os.path.join(os.path.dirname(__file__), "data")


def read(path: str) -> dict[str, Any]:
    """Parse a TOML file. Raises ValueError if it is malformed."""
    with open(path, "rb") as file:
        text = file.read().decode().removeprefix("\ufeff")
    # The browser gets each file with its content turned into JSON. No TOML starts with a brace.
    if text.startswith("{"):
        entries: dict[str, Any] = json.loads(text, parse_float=Figure)
        return entries

    import tomllib  # slow to import, and never needed in the browser

    return tomllib.loads(text, parse_float=Figure)


def names(folder: str) -> list[str]:
    """The TOML files in a folder, without their ending."""
    found = os.listdir(folder) if os.path.isdir(folder) else []
    return sorted(name.removesuffix(".toml") for name in found if name.endswith(".toml"))
