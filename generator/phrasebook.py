"""The generator's texts for readers: generator/texts/<file>.toml, under the key "<file>.<key>"."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path

from generator.paths import PACKAGE
from norm_tables import DataError, Text
from norm_tables.phrases import Phrases

TEXTS = PACKAGE / "texts"


def say(key: str, /, **values: Text | str | float) -> Text:
    """
    >>> say("site.version", version="1.0").en
    'Version 1.0'
    """
    file, _, name = key.partition(".")
    return _phrases(TEXTS / f"{file}.toml")(name, **values)


def browser_texts(lang: str) -> dict[str, str]:
    """What `Lastannahmen.text` can look up."""
    return {
        f"{file.stem}.{key}": text.get(lang)
        for file in sorted((TEXTS / "browser").glob("*.toml"))
        for key, text in _phrases(file).entries.items()
    }


def phrase_files() -> list[Path]:
    calc = PACKAGE.parent / "calc"
    wording = PACKAGE.parent / "norm_tables" / "data" / "wording.toml"
    return sorted([*TEXTS.rglob("*.toml"), *calc.rglob("*.toml"), wording])


def check_phrases(files: Iterable[Path]) -> None:
    """Raise a DataError that lists every missing translation and every unmatched placeholder."""
    faults = [fault for file in files for fault in _faults(file)]
    if faults:
        raise DataError(faults)


def _faults(file: Path) -> Iterator[str]:
    try:
        entries = _phrases(file).entries
    except DataError as error:
        yield from error.faults
        return
    for key, text in entries.items():
        german, english = (set(re.findall(r"\{(\w+)\}", words)) for words in text)
        if german != english:
            yield f"{file}, {key}: only one language has {', '.join(sorted(german ^ english))}"


@cache
def _phrases(file: Path) -> Phrases:
    return Phrases(str(file))
