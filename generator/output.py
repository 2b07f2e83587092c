"""Replaces an output folder whole or not at all, and never deletes what a build did not write."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from generator.errors import BuildError

# Marks a folder as a build, and lists the files that the build wrote.
MARKER = ".lastannahmen-build"


@contextmanager
def replacing(out: Path) -> Iterator[Path]:
    """Yield an empty folder, which takes the place of `out` if the block succeeds."""
    out = out.resolve()
    _check_replaceable(out)
    out.parent.mkdir(parents=True, exist_ok=True)
    # Beside `out`, because renaming works only within one file system.
    with tempfile.TemporaryDirectory(prefix=f".{out.name}-", dir=out.parent) as scratch:
        fresh = Path(scratch, "new")
        fresh.mkdir()
        yield fresh
        _check_replaceable(out)
        mark(fresh, files_in(fresh))
        _keep_foreign_files(out, fresh)
        _swap(fresh, out, Path(scratch, "old"))


def mark(folder: Path, built: list[str]) -> None:
    write_file(folder / MARKER, "".join(f"{name}\n" for name in built))


def write_file(path: Path, text: str) -> None:
    """Write the same bytes on every platform."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8", newline="\n")


def copy_files(source: Path, target: Path) -> None:
    """Copy a folder without its permissions, which are read-only in some installations."""
    for name in files_in(source):
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source / name, target / name)


def _check_replaceable(out: Path) -> None:
    if not out.exists():
        return
    if not out.is_dir():
        raise BuildError(f"{out} is a file; --out needs a folder")
    if any(out.iterdir()) and not (out / MARKER).is_file():
        raise BuildError(
            f"{out} is neither empty nor a previous build, so it was left alone; "
            "give --out a new or empty folder"
        )


def files_in(folder: Path) -> list[str]:
    files = (path for path in folder.rglob("*") if path.is_file() or path.is_symlink())
    return sorted(path.relative_to(folder).as_posix() for path in files)


def _keep_foreign_files(out: Path, fresh: Path) -> None:
    """Carry over what someone added to the previous build: a CNAME, a web.config, a .git."""
    if not (out / MARKER).is_file():
        return
    built = {MARKER, *(out / MARKER).read_text("utf-8").splitlines()}
    for name in files_in(out):
        if name not in built and not (fresh / name).exists():
            (fresh / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(out / name, fresh / name, follow_symlinks=False)


def _swap(fresh: Path, out: Path, old: Path) -> None:
    try:
        if out.exists():
            out.rename(old)
        fresh.rename(out)
    finally:
        if old.exists() and not out.exists():
            old.rename(out)
