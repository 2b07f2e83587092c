"""`lastannahmen serve`: build the site and show it on this computer."""

from __future__ import annotations

import argparse
from pathlib import Path

from generator.commands import Subparsers

_HIGHEST_PORT = 65535


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser("serve", help="build the site and serve it on this computer")
    parser.add_argument("--port", type=port, default=8000, help="default: 8000; 0 picks a free one")
    parser.add_argument("--host", default="127.0.0.1", help="default: 127.0.0.1")
    parser.add_argument(
        "--site", type=Path, metavar="DIR", help="serve this finished build instead of building"
    )
    parser.set_defaults(run=run)


def port(text: str) -> int:
    if not 0 <= int(text) <= _HIGHEST_PORT:
        raise argparse.ArgumentTypeError(f"a port is a number from 0 to {_HIGHEST_PORT}")
    return int(text)


def run(arguments: argparse.Namespace) -> None:
    from generator.preview import serve

    serve(arguments.host, arguments.port, arguments.site)
