"""Readers' texts, kept in TOML files beside the code that uses them."""

from __future__ import annotations

import os
from functools import cached_property

from norm_tables.reader import Reader
from norm_tables.text import Text


class Phrases:
    """A file of `key.de` and `key.en` entries. A missing translation raises DataError."""

    def __init__(self, *path: str) -> None:
        self.path = os.path.join(*path)

    @cached_property
    def entries(self) -> dict[str, Text]:
        reader = Reader.open(self.path, self.path)
        entries = {key: reader.text(key) for key in reader.entries}
        reader.finish()
        return entries

    def __contains__(self, key: str) -> bool:
        return key in self.entries

    def __call__(self, key: str, /, **values: Text | str | float) -> Text:
        return self.entries[key].fill(**values) if values else self.entries[key]
