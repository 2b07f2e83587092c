"""`lastannahmen bundle`: write the site as one zip, for machines with no internet."""

from __future__ import annotations

import argparse
import tempfile
from contextlib import redirect_stdout
from pathlib import Path

from generator.commands import Subparsers
from generator.errors import BuildError


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser("bundle", help="write the site as one zip for offline use")
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("lastannahmen.zip"),
        metavar="FILE.zip",
        help="default: lastannahmen.zip",
    )
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    from generator.build import build
    from generator.offline.bundle import write_bundle

    out: Path = arguments.out
    if out.suffix.lower() != ".zip" or out.is_dir():
        raise BuildError(f"--out needs the name of a file that ends in .zip, which {out} is not")
    with tempfile.TemporaryDirectory(prefix="lastannahmen-") as scratch:
        site = Path(scratch, "site")
        with redirect_stdout(None):  # The build would send the user to the scratch folder.
            build(site)
        checksum = write_bundle(site, out)
    print(f"The bundle is {out} ({out.stat().st_size / 1e6:.1f} MB)\nSHA-256 {checksum}")
