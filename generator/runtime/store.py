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
from generator.runtime.archive import compress

KEPT_OF_EACH_KIND = 24


def stored(kind: str, inputs: bytes, make: Callable[[], bytes]) -> bytes:
    """What `make` returns, gzipped. It is called only if the cache has no sound copy."""
    key = hashlib.sha256(_tooling() + inputs).hexdigest()[:32]
    path = cache_folder() / "runtime" / kind / f"{key}.gz"
    with suppress(OSError, EOFError, zlib.error):
        content = path.read_bytes()
        if gzip.decompress(content):
            return content
    content = compress(make())
    # A cache that is read-only, or that another build is pruning, only costs time.
    with suppress(OSError):
        write_atomically(path, content)
        newest_first = sorted(path.parent.glob("*.gz"), key=lambda p: -p.stat().st_mtime)
        for old in newest_first[KEPT_OF_EACH_KIND:]:
            old.unlink()
    return content


@cache
def _tooling() -> bytes:
    """Changes whenever Pyodide or the code that makes the results does."""
    here = Path(__file__).parent
    files = [*sorted(here.glob("*.py")), here / "js/call.mjs", here / "js/interpreter.mjs"]
    parts = [PINS["pyodide"].integrity.encode(), *(path.read_bytes() for path in files)]
    return hashlib.sha256(b"".join(parts)).digest()
