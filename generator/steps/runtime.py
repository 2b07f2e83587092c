"""Python for the browser, and the library that puts its answers on the page."""

import shutil
from collections.abc import Sequence
from pathlib import Path

from generator.npm import package_folder
from generator.page import Page
from generator.runtime import write_runtime

LABEL = "Preparing Python for the browser"


def stage(folder: Path, pages: Sequence[Page]) -> None:
    write_runtime(folder / "assets" / "python")
    vendor = folder / "assets" / "vendor"
    vendor.mkdir(exist_ok=True)
    shutil.copyfile(package_folder("morphdom") / "dist/morphdom-umd.min.js", vendor / "morphdom.js")
