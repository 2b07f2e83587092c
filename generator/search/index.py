"""Gathers the entries and writes them as scripts, which also load from a folder."""

from __future__ import annotations

import json
import tomllib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import norm_tables
from generator.npm import package_folder
from generator.page import Page
from generator.search.inheritance import inherited_keywords
from generator.search.pages import page_entries
from generator.search.rows import row_entries
from generator.search.rules import calculator_entries, clause_entries
from generator.search.tables import footnote_entries, table_entry

VOCABULARY = Path(__file__).with_name("vocabulary.toml")


def build_index(lang: str, pages: Sequence[Page] = ()) -> dict[str, Any]:
    """All that the engine in assets/js/search/engine.js needs, ready for JSON."""
    vocabulary = tomllib.loads(VOCABULARY.read_text(encoding="utf-8"))
    tables = norm_tables.tables()
    inherited = inherited_keywords(tables, vocabulary.pop("not_inheriting"))
    entries = [
        *(entry for table in tables for entry in row_entries(table, inherited, lang)),
        *calculator_entries(lang),
        *clause_entries(lang),
        *(entry for table in tables for entry in footnote_entries(table, lang)),
        *(table_entry(table, lang) for table in tables),
        *page_entries(pages, lang),
    ]
    usual = set(vocabulary.pop("usual"))
    for entry in entries:
        if entry["id"] in usual:
            entry["usual"] = True
    return {
        "editions": [{"id": e.id, "name": e.short_name.get(lang)} for e in norm_tables.editions()],
        "vocabulary": vocabulary,
        "entries": entries,
    }


def write_index(folder: Path, pages: Sequence[Page] = ()) -> None:
    """Write de.js, en.js and the library that searches them."""
    folder.mkdir(parents=True, exist_ok=True)
    for lang in norm_tables.LANGUAGES:
        index = json.dumps(build_index(lang, pages), ensure_ascii=False, separators=(",", ":"))
        script = f"window.Lastannahmen.search.index = {index};\n"
        (folder / f"{lang}.js").write_text(script, encoding="utf-8", newline="\n")
    (folder / "minisearch.js").write_text(library_script(), encoding="utf-8", newline="\n")


def library_script() -> str:
    """MiniSearch under its licence, without the pointer to a source map that we do not ship."""
    package = package_folder("minisearch")
    licence = (package / "LICENSE.txt").read_text(encoding="utf-8")
    code = (package / "dist" / "umd" / "index.js").read_text(encoding="utf-8")
    return f"/*! MiniSearch\n{licence}*/\n{code.partition('//# sourceMappingURL')[0]}"
