"""Keeps `mkdocs serve` and `mkdocs build` working in a checkout, by staging first."""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

import yaml
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError

_CHECKOUT = Path(__file__).resolve().parent.parent
_scratch = tempfile.TemporaryDirectory(prefix="lastannahmen-")
_finishing = False


def on_startup(command: str, dirty: bool) -> None:
    global _finishing
    _finishing = command != "serve" and not dirty


def on_config(config: MkDocsConfig) -> None:
    _python("-m", "generator", "build", "--stage-only", "--out", f"{_scratch.name}/staged")
    folder = Path(_scratch.name, "staged")
    staged = yaml.safe_load((folder / "mkdocs.yml").read_text("utf-8"))
    config.docs_dir = str(folder / "docs")
    config.extra.update(staged["extra"])


def on_post_build(config: MkDocsConfig) -> None:
    # A preview gets no service worker, which would hide the next edit.
    if _finishing:
        call = "import sys, generator.build as b; b.finish_in_place(b.Path(sys.argv[1]))"
        _python("-c", call, config.site_dir)


def _python(*arguments: str) -> None:
    # A process of its own picks up edits to the data and the code on every reload.
    if subprocess.run([sys.executable, *arguments], cwd=_CHECKOUT, check=False).returncode:
        raise PluginError("The generator failed; its message is above.")
