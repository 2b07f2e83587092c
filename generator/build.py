"""The build: stage Markdown and assets, let MkDocs render them, finish, and swap the result in."""

from __future__ import annotations

import logging
import os
import tempfile
from pathlib import Path

from mkdocs.commands.build import build as mkdocs_build
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from generator import steps
from generator.errors import BuildError
from generator.output import files_in, mark, replacing
from generator.progress import progress
from generator.staging import stage


def build(out: Path) -> None:
    with replacing(out) as site, tempfile.TemporaryDirectory(prefix="lastannahmen-") as staged:
        config = stage(Path(staged))
        with progress("Rendering with MkDocs"):
            render(config, site)
        steps.finish(site)
    print(f"The site is in {out}; open {out / 'index.html'}")


def stage_only(out: Path) -> None:
    with replacing(out) as staged:
        stage(staged)
    print(f"Staged in {out}; run `mkdocs build` or `zensical build` there")


def finish_in_place(site: Path) -> None:
    """Make what `mkdocs build` wrote a build like any other. MkDocs keeps hidden files."""
    steps.finish(site)
    mark(site, [name for name in files_in(site) if not name.startswith(".")])


def render(config: Path, site: Path) -> None:
    # Material's notice on MkDocs 2 does not apply: the dependency is held below that version.
    os.environ.setdefault("NO_MKDOCS_2_WARNING", "1")
    # Strict mode counts warnings by a handler, which keeps Python from printing them itself.
    warnings = logging.StreamHandler()
    warnings.setLevel(logging.WARNING)
    logging.getLogger("mkdocs").addHandler(warnings)
    try:
        mkdocs_build(load_config(str(config), site_dir=str(site)))
    except MkDocsException as error:
        raise BuildError(f"MkDocs failed: {error}") from error
    finally:
        logging.getLogger("mkdocs").removeHandler(warnings)
