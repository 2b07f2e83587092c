"""Further releases without further builds: a copy of the site, altered and sealed again."""

import json
import re
import shutil
from fnmatch import fnmatch
from pathlib import Path

from generator.offline.release import checksum, read_site, seal
from generator.paths import version
from generator.runtime import PACKAGES, write_runtime
from tests.support.processes import CHECKOUT

TABLE = "de/tables/de-6-1de.html"
NEXT_VERSION = "99.0.0"
NEXT_OFFICE_LOAD = "2,25"

_ENOUGH_FOR_A_TABLE = ("index.html", "manifest.json", TABLE, "assets/[cij]*")


def small_release(site: Path, out: Path, *more: str) -> Path:
    """One table and what it loads, so that a browser has its offline copy in a moment."""
    for name, body in read_site(site).items():
        if any(fnmatch(name, pattern) for pattern in (*_ENOUGH_FOR_A_TABLE, *more)):
            (out / name).parent.mkdir(parents=True, exist_ok=True)
            (out / name).write_bytes(body)
    seal(out)
    return out


def next_release(site: Path, out: Path) -> Path:
    """A later version, whose table gives offices another load."""
    shutil.copytree(site, out, dirs_exist_ok=True)
    for page in out.rglob("*.html"):
        html = page.read_text("utf-8").replace(f"Version {version()}", f"Version {NEXT_VERSION}")
        if page == out / TABLE:
            row = r'(?s)(id="de-6-1de-b1".*?>\s*)2,00?(?=\s*<)'
            html, count = re.subn(row, rf"\g<1>{NEXT_OFFICE_LOAD}", html, count=1)
            assert count == 1
        page.write_text(html, "utf-8")
    seal(out)
    return out


def with_a_changed_worker(site: Path, out: Path) -> Path:
    shutil.copytree(site, out, dirs_exist_ok=True)
    with (out / "sw.js").open("a", encoding="utf-8") as worker:
        worker.write("// Changed.\n")
    return out


def with_a_calculator(site: Path, out: Path, office_load: float) -> Path:
    """The reduction calculator alone, on data that gives offices this load in kN/m²."""
    packages = [shutil.copytree(folder, out / "source" / folder.name) for folder in PACKAGES]
    table = out / "source/norm_tables/data/de-2010/tables/de-6-1de.toml"
    cell = r'(?s)(code = "B1".*?q_k = )[\d.]+'
    table.write_text(
        re.sub(cell, rf"\g<1>{office_load}", table.read_text("utf-8"), count=1), "utf-8"
    )
    release = small_release(site, out / "site", "de/calculators/reduction.html", "assets/[tv]*")
    write_runtime(release / "assets/python", packages)
    seal(release)
    return release


def with_the_first_worker(site: Path, out: Path) -> Path:
    """The site under the worker of 480a775, which answers from its copy and never asks."""
    shutil.copytree(site, out, dirs_exist_ok=True)
    files = {name: checksum(body) for name, body in read_site(out).items() if name != "sw.js"}
    source = (CHECKOUT / "tests/released/service-worker.js").read_text("utf-8")
    head = f'const RELEASE = "{release_of(out)}";\nconst FILES = {json.dumps(files)};\n'
    (out / "sw.js").write_text(head + source, "utf-8")
    return out


def release_of(site: Path) -> str:
    return json.loads((site / "release.json").read_text("utf-8"))["release"]
