"""The `lastannahmen` command. Each subcommand is a module in `generator.commands`."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence

from generator.console import discard_output, tolerate_any_code_page
from generator.discovery import modules_in
from generator.errors import BuildError
from generator.paths import version
from norm_tables import DataError

_INTERRUPTED = 130
_PIPE_CLOSED = 141


def main(argv: Sequence[str] | None = None) -> int:
    tolerate_any_code_page()
    arguments = _parse(argv)
    try:
        status = int(arguments.run(arguments) or 0)
        sys.stdout.flush()
        return status
    except BrokenPipeError:  # Whoever reads has seen enough, as in `calc ... | head`.
        discard_output()
        return _PIPE_CLOSED
    except (BuildError, DataError, OSError) as error:
        print(f"lastannahmen: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return _INTERRUPTED


def _parse(argv: Sequence[str] | None) -> argparse.Namespace:
    parser = _parser()
    arguments, rest = parser.parse_known_args(argv)
    # argparse stops collecting a command's words at the first option between them.
    if rest and "words" in arguments and not any(word.startswith("-") for word in rest):
        arguments.words += rest
    elif rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return arguments


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="lastannahmen", description="Unit weights, self-weight and imposed loads on buildings."
    )
    parser.add_argument("--version", action="version", version=f"%(prog)s {version()}")
    subparsers = parser.add_subparsers(title="commands", required=True, metavar="COMMAND")
    for command in modules_in("generator.commands"):
        command.register(subparsers)
    return parser
