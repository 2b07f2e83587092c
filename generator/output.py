"""Replaces an output folder whole or not at all, and never deletes what a build did not write."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from generator.errors import BuildError

# Marks a folder as a build, and lists the files that the build wrote.
MARKER = ".lastannahmen-build"
# Holds the new files, and those that they replace, for the moment of the change.
_SWAP = ".lastannahmen-swap"


@contextmanager
def replacing(out: Path) -> Iterator[Path]:
    """Yield an empty folder, whose files replace the build in `out` if the block succeeds.

    `out` itself stays, with its owner, mode and access rules, and its parent is not written to.
    """
    out = out.resolve()
    _check_replaceable(out)
    is_new = not out.exists()
    try:
        with _swap_folder(out):
            pass  # Says now, and not after the build, if `out` cannot be written.
        with tempfile.TemporaryDirectory(prefix="lastannahmen-") as scratch:
            fresh = Path(scratch)
            yield fresh
            _check_replaceable(out)
            mark(fresh, files_in(fresh))
            with _swap_folder(out) as swap:
                # Made inside `out`, the copies inherit its rules. Moved files would keep their own.
                copy_files(fresh, swap / "new")
                _swap(swap / "new", out, swap / "old")
    finally:
        if is_new:
            with suppress(OSError):
                out.rmdir()  # Only if the build failed and left it empty.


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
    if any(path.name != _SWAP for path in out.iterdir()) and not (out / MARKER).is_file():
        raise BuildError(
            f"{out} is neither empty nor a previous build, so it was left alone; "
            "give --out a new or empty folder"
        )


def files_in(folder: Path) -> list[str]:
    files = (path for path in folder.rglob("*") if path.is_file() or path.is_symlink())
    return sorted(path.relative_to(folder).as_posix() for path in files)


@contextmanager
def _swap_folder(out: Path) -> Iterator[Path]:
    swap = out / _SWAP
    shutil.rmtree(swap, ignore_errors=True)  # Left by a build that was killed.
    try:
        swap.mkdir(parents=True)
    except OSError as error:
        raise BuildError(f"cannot write to {out} ({error.strerror})") from error
    try:
        yield swap
    finally:
        shutil.rmtree(swap, ignore_errors=True)


def _swap(new: Path, out: Path, old: Path) -> None:
    """Rename file by file, and undo it all if one fails. What someone added is not touched."""
    listed = (out / MARKER).read_text("utf-8").splitlines() if (out / MARKER).is_file() else []
    names = sorted(files_in(new), key=_turn)
    dropped = sorted(set(listed).intersection(files_in(out)).difference(names))
    done: list[tuple[Path, Path]] = []

    def move(source: Path, target: Path) -> None:
        target.parent.mkdir(parents=True, exist_ok=True)
        source.rename(target)
        done.append((source, target))

    try:
        for name in [*names, *dropped]:
            if (out / name).is_file():
                move(out / name, old / name)
            if (new / name).is_file():
                move(new / name, out / name)
    except BaseException:
        for source, target in reversed(done):
            target.rename(source)
        raise
    finally:
        _remove_empty_folders(out, [*names, *dropped])


def _turn(name: str) -> tuple[bool, bool, bool]:
    """The marker, then what pages load, then the pages, then the top with the release's name."""
    return name != MARKER, "/" not in name, name.endswith(".html")


def _remove_empty_folders(out: Path, names: list[str]) -> None:
    folders = {folder for name in names for folder in Path(name).parents[:-1]}
    for folder in sorted(folders, reverse=True):
        with suppress(OSError):
            (out / folder).rmdir()
