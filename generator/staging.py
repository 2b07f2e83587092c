"""Writes a folder that MkDocs or Zensical can render without any plugin or hook."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping, Sequence
from pathlib import Path

import yaml

from generator import steps
from generator.frame import frame
from generator.output import copy_files, write_file
from generator.page import Page, Place
from generator.page_assets import write_assets
from generator.pages import all_pages
from generator.paths import MKDOCS_CONFIG, PACKAGE, version
from generator.phrasebook import check_phrases, phrase_files
from generator.progress import progress
from norm_tables import LANGUAGES
from norm_tables.validation import validate


def stage(folder: Path) -> Path:
    """Fill an empty folder, and return the path of its mkdocs.yml."""
    docs = folder / "docs"
    with progress("Checking data and translations"):
        validate()
        check_phrases(phrase_files())
    with progress("Writing pages"):
        pages = all_pages()
        _write_pages(docs, pages)
        copy_files(PACKAGE / "theme", folder / "theme")
    steps.stage(docs, pages)
    write_assets(docs / "assets")
    write_file(folder / "mkdocs.yml", _config(pages))
    return folder / "mkdocs.yml"


def _write_pages(docs: Path, pages: Sequence[Page]) -> None:
    by_place = {page.place: page for page in pages}
    for page in pages:
        lang, path = page.place
        meta = {
            "title": page.title,
            "description": page.description,
            "lang": lang,
            "address": path,
            "root": page.place.root,
            "layout": page.layout,
            "trail": _trail(page, by_place),
        }
        heading = re.sub(r"[\\`*_\[\]{}<>&#]", lambda found: f"&#{ord(found[0])};", page.title)
        markdown = f"{_front_matter(meta)}\n# {heading} {{#top}}\n\n{page.body}\n"
        write_file((docs / lang / path).with_suffix(".md"), markdown)
    write_file(docs / "index.md", _front_matter({"template": "entrance.html"}))


def _trail(page: Page, by_place: Mapping[Place, Page]) -> list[dict[str, str]]:
    """The pages above this one, from the top down."""
    if not page.parent:
        return []
    parent = by_place[Place(page.place.lang, page.parent)]
    return [*_trail(parent, by_place), {"path": page.parent, "label": parent.title}]


def _front_matter(meta: Mapping[str, object]) -> str:
    lines = (f"{key}: {json.dumps(value, ensure_ascii=False)}\n" for key, value in meta.items())
    return f"---\n{''.join(lines)}---\n"


def _config(pages: Sequence[Page]) -> str:
    config = yaml.safe_load(MKDOCS_CONFIG.read_text("utf-8"))
    for checkout_only in ("hooks", "watch"):
        del config[checkout_only]
    config["theme"]["custom_dir"] = "theme"
    config["extra"] = {
        "release": version(),
        "languages": list(LANGUAGES),
        "frame": {lang: frame(lang, pages) for lang in LANGUAGES},
    }
    return yaml.safe_dump(config, allow_unicode=True, sort_keys=False)
