"""The `lastannahmen` command. Each subcommand is a module in `generator.commands`."""

from __future__ import annotations

import argparse
import io
import sys
from collections.abc import Sequence

from generator.discovery import modules_in
from generator.errors import BuildError
from generator.paths import version
from norm_tables import DataError

_INTERRUPTED = 130


def main(argv: Sequence[str] | None = None) -> int:
    _tolerate_any_code_page()
    arguments = _parser().parse_args(argv)
    try:
        return int(arguments.run(arguments) or 0)
    except (BuildError, DataError, OSError) as error:
        print(f"lastannahmen: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="lastannahmen", description="Unit weights, self-weight and imposed loads on buildings."
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {version()}")
    subparsers = parser.add_subparsers(title="commands", required=True, metavar="COMMAND")
    for command in modules_in("generator.commands"):
        command.register(subparsers)
    return parser


def _tolerate_any_code_page() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
