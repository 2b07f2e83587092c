"""A full build with a warm cache, with the tables as they are and multiplied.

    python -m benchmarks.build_time [FACTOR ...]

Each size is built twice in a copy of the project. The first build fills the cache.
"""

import argparse
import shutil
import sys
import tempfile
import time
from pathlib import Path

from tests.support.processes import copy_checkout, run


def multiply_tables(project: Path, factor: int) -> int:
    tables = sorted(project.glob("norm_tables/data/*/tables/*.toml"))
    for table in tables:
        for number in range(1, factor):
            shutil.copy(table, table.with_stem(f"{table.stem}-copy{number}"))
    return len(tables) * factor


def build_seconds(project: Path) -> float:
    start = time.perf_counter()
    run(sys.executable, "-m", "generator", "build", "--out", "site", cwd=project)
    return time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("factors", type=int, nargs="*", default=[1, 5, 10])
    for factor in parser.parse_args().factors:
        with tempfile.TemporaryDirectory() as scratch:
            project = copy_checkout(Path(scratch))
            count = multiply_tables(project, factor)
            build_seconds(project)
            print(f"{count:4} tables: {build_seconds(project):5.1f} s", flush=True)


if __name__ == "__main__":
    main()
