"""`lastannahmen build`: write the site to a folder."""

from __future__ import annotations

import argparse
from pathlib import Path

from generator.commands import Subparsers


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser("build", help="write the site to a folder")
    parser.add_argument(
        "--out",
        type=Path,
        default=Path("site"),
        metavar="DIR",
        help="a new or empty folder, or a previous build (default: site)",
    )
    parser.add_argument(
        "--stage-only",
        action="store_true",
        help="write only Markdown, assets and mkdocs.yml, for MkDocs or Zensical to render",
    )
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> None:
    from generator.build import build, stage_only

    (stage_only if arguments.stage_only else build)(arguments.out)
