"""Gathers the entries and writes them as scripts, which also load from a folder."""

from __future__ import annotations

import base64
import json
import re
import tomllib
import zlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import norm_tables
from generator.npm import package_folder
from generator.page import Page
from generator.search.entry import Entry, say, split_keywords
from generator.search.inheritance import inherited_keywords, same_rows
from generator.search.notes import note_entries
from generator.search.pages import page_entries
from generator.search.quantities import forklift_classes
from generator.search.rows import row_entries
from generator.search.rules import build_up_entries, calculator_entries, clause_entries
from generator.search.synonyms import add_synonyms
from generator.search.tables import footnote_entries, table_entry

VOCABULARY = Path(__file__).with_name("vocabulary.toml")
_DOC_COMMENT = re.compile(r"^ */\*\*.*?\*/\n", re.MULTILINE | re.DOTALL)


def build_index(lang: str, pages: Sequence[Page] = ()) -> dict[str, Any]:
    """All that the engine in assets/js/search/engine.js needs, ready for JSON."""
    vocabulary = tomllib.loads(VOCABULARY.read_text(encoding="utf-8"))
    tables = norm_tables.tables()
    inherited = inherited_keywords(tables, vocabulary.pop("not_inheriting"))
    entries = [
        *(entry for table in tables for entry in row_entries(table, inherited, lang)),
        *note_entries(lang),
        *calculator_entries(lang),
        *build_up_entries(lang),
        *clause_entries(lang),
        *(entry for table in tables for entry in footnote_entries(table, lang)),
        *(table_entry(table, lang) for table in tables),
        *page_entries(pages, lang),
    ]
    add_synonyms(entries)
    usual, unusual, same = vocabulary.pop("usual"), vocabulary.pop("unusual"), same_rows(tables)
    dry = vocabulary.pop("dry")
    for entry in entries:
        if entry["id"] in dry or entry.get("table") in dry or _is_named_dry(entry):
            entry["dry"] = True
        if entry["id"] in usual:
            entry["usual"] = True
        if entry["id"] in unusual or entry.get("table") in unusual:
            entry["unusual"] = True
        if entry["id"] in same:
            entry["same"] = same[entry["id"]]
    editions = norm_tables.editions("imposed")
    return {
        "lang": lang,
        "editions": [{"id": e.id, "name": e.short_name.get(lang)} for e in editions],
        "vocabulary": _word_lists(vocabulary),
        "phrases": {key: text.get(lang) for key, text in say.entries.items()},
        "forklifts": forklift_classes(),
        "entries": entries,
    }


def _is_named_dry(entry: Entry) -> bool:
    names = " ".join(entry["terms"].get("name", ()))
    return entry["kind"] == "row" and re.search(r"\btrocken\b", names) is not None


def _word_lists(vocabulary: dict[str, Any]) -> dict[str, Any]:
    """The file lists words between commas; the topics are patterns."""

    def listed(words: str | dict[str, str]) -> object:
        if isinstance(words, str):
            return split_keywords(words)
        return {name: split_keywords(each) for name, each in words.items()}

    return {key: each if key == "topics" else listed(each) for key, each in vocabulary.items()}


def write_index(folder: Path, pages: Sequence[Page] = ()) -> None:
    """Write de.js, en.js and the library that searches them."""
    folder.mkdir(parents=True, exist_ok=True)
    for lang in norm_tables.LANGUAGES:
        (folder / f"{lang}.js").write_text(
            index_script(lang, pages), encoding="utf-8", newline="\n"
        )
    (folder / "minisearch.js").write_text(library_script(), encoding="utf-8", newline="\n")


def index_script(lang: str, pages: Sequence[Page] = ()) -> str:
    """The index is compressed here, because a folder and many an office's server will not."""
    index = json.dumps(build_index(lang, pages), ensure_ascii=False, separators=(",", ":"))
    packed = base64.b64encode(zlib.compress(index.encode(), level=9)).decode()
    return f'window.Lastannahmen.search.packedIndex = "{packed}";\n'


def library_script() -> str:
    """MiniSearch under its licence, without its manual and the pointer to its source map."""
    package = package_folder("minisearch")
    licence = (package / "LICENSE.txt").read_text(encoding="utf-8")
    code = (package / "dist" / "umd" / "index.js").read_text(encoding="utf-8")
    code = _DOC_COMMENT.sub("", code.partition("//# sourceMappingURL")[0])
    return f"/*! MiniSearch\n{licence}*/\n{code}"
