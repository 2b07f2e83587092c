"""Where the project's own files are, in a checkout and in an installed wheel."""

from __future__ import annotations

import tomllib
from importlib import metadata
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
# A wheel carries docs/ and mkdocs.yml inside the package.
PROJECT = PACKAGE / "project" if (PACKAGE / "project").is_dir() else PACKAGE.parent
DOCS = PROJECT / "docs"
MKDOCS_CONFIG = PROJECT / "mkdocs.yml"


def version() -> str:
    pyproject = PROJECT / "pyproject.toml"
    if pyproject.is_file():
        return str(tomllib.loads(pyproject.read_text("utf-8"))["project"]["version"])
    return metadata.version("lastannahmen")
