"""Licence notices, the web app manifest and the service worker."""

from collections.abc import Sequence
from pathlib import Path

from generator.offline.manifest import write_manifest
from generator.offline.notices import write_notices
from generator.offline.release import seal
from generator.page import Page

LABEL = "Preparing for offline use"


def stage(folder: Path, pages: Sequence[Page]) -> None:
    write_notices(folder)


def finish(site: Path) -> None:
    write_manifest(site)
    seal(site)
