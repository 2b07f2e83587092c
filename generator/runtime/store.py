"""Keeps the results of slow build steps, under a hash of everything they were made from."""

import gzip
import hashlib
import zlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path

from generator.cache import cache_folder, write_atomically
from generator.npm import PINS
from generator.runtime.archive import Files, compress

KEPT_OF_EACH_KIND = 24
KEPT_OF_SINGLE_FILES = 2000


def stored(kind: str, inputs: bytes, make: Callable[[], bytes]) -> bytes:
    """What `make` returns, gzipped. It is called only if the cache has no sound copy."""
    return stored_each(kind, {kind: inputs}, lambda _: {kind: make()}, KEPT_OF_EACH_KIND)[kind]


def stored_each(
    kind: str, inputs: Files, make: Callable[[Files], Files], kept: int = KEPT_OF_SINGLE_FILES
) -> dict[str, bytes]:
    """A gzipped result for each input. `make` is given those that the cache has none for."""
    folder = cache_folder() / "runtime" / kind
    paths = {name: folder / _key(name, content) for name, content in inputs.items()}
    results = {name: _sound_copy(path) for name, path in paths.items()}
    if missing := {name: inputs[name] for name, result in results.items() if not result}:
        results |= {name: compress(content) for name, content in make(missing).items()}
        # A cache that is read-only, or that another build is pruning, only costs time.
        with suppress(OSError):
            for name in missing:
                write_atomically(paths[name], results[name])
            _prune(folder, kept)
    return results


def _key(name: str, content: bytes) -> str:
    return (
        hashlib.sha256(b"%b%b\0%b" % (_tooling(), name.encode(), content)).hexdigest()[:32] + ".gz"
    )


def _sound_copy(path: Path) -> bytes:
    with suppress(OSError, EOFError, zlib.error):
        content = path.read_bytes()
        if gzip.decompress(content):
            return content
    return b""


def _prune(folder: Path, kept: int) -> None:
    newest_first = sorted(folder.glob("*.gz"), key=lambda path: -path.stat().st_mtime)
    for old in newest_first[kept:]:
        old.unlink()


@cache
def _tooling() -> bytes:
    """Changes whenever Pyodide or the code that makes the results does."""
    here = Path(__file__).parent
    files = [*sorted(here.glob("*.py")), here / "js/call.mjs", here / "js/interpreter.mjs"]
    parts = [PINS["pyodide"].integrity.encode(), *(path.read_bytes() for path in files)]
    return hashlib.sha256(b"".join(parts)).digest()
