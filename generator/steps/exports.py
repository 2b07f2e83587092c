"""The tables as JSON, CSV and workbooks."""

from collections.abc import Sequence
from pathlib import Path

from generator.exports import write_exports
from generator.page import Page

LABEL = "Writing the downloads"


def stage(folder: Path, pages: Sequence[Page]) -> None:
    write_exports(folder / "data")
