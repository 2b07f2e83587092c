"""Outputs other than pages, one module each.

A step has a `LABEL` for the progress report, and one or both of

- `stage(folder: Path, pages: Sequence[Page])`, which writes into the folder that becomes the
  site's root. Whatever the site needs in order to work belongs here, so that Zensical gets it too.
- `finish(site: Path)`, which sees the rendered site.
"""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from generator.discovery import modules_in
from generator.page import Page
from generator.progress import progress


def stage(folder: Path, pages: Sequence[Page]) -> None:
    _run("stage", folder, pages)


def finish(site: Path) -> None:
    _run("finish", site)


def _run(phase: str, *arguments: object) -> None:
    for step in modules_in(__name__):
        if hasattr(step, phase):
            with progress(step.LABEL):
                getattr(step, phase)(*arguments)
