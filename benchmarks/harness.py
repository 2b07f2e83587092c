"""What the browser benchmarks share: a site to measure, and the calculation they all run."""

import argparse
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from generator.build import build

CALCULATOR_PAGE = "de/calculators/reduction.html?category=B1&area=50"
ALPHA_A = 0.5 + 10 / 50


def argument_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--site", type=Path, help="an existing build; without it, one is made")
    return parser


@contextmanager
def built_site(existing: Path | None) -> Iterator[Path]:
    if existing:
        yield existing.resolve()
        return
    with tempfile.TemporaryDirectory() as scratch:
        build(Path(scratch) / "site")
        yield Path(scratch) / "site"
