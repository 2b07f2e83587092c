"""One module for each subcommand.

Its `register(subparsers)` adds a parser and sets the default `run`, a function that takes the
parsed arguments and returns the exit status or None. Every command loads all of these modules,
so each imports what is heavy inside `run`.
"""

from __future__ import annotations

import argparse
from typing import TypeAlias

Subparsers: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
