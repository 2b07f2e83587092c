"""Many files in one: a line of JSON that lists their names and sizes, then their contents.

Unlike a zip it compresses as a whole, and the browser unpacks it without a library.
"""

import gzip
import hashlib
import io
import json
from collections.abc import Mapping

Files = Mapping[str, bytes]


def pack(files: Files) -> bytes:
    """
    >>> pack({"b.py": b"two", "a.py": b"1"})
    b'[["a.py", 1], ["b.py", 3]]\\n1two'
    """
    # Files of one kind compress better side by side.
    names = sorted(files, key=lambda name: (name.rpartition(".")[2], name))
    index = json.dumps([(name, len(files[name])) for name in names])
    return b"".join([index.encode(), b"\n", *(files[name] for name in names)])


def unpack(archive: bytes) -> dict[str, bytes]:
    """
    >>> unpack(pack({"b.py": b"two", "a.py": b"1"}))
    {'a.py': b'1', 'b.py': b'two'}
    """
    stream = io.BytesIO(archive)
    return {name: stream.read(size) for name, size in json.loads(stream.readline())}


def hashed_name(name: str, content: bytes, ending: str) -> str:
    return f"{name}.{hashlib.sha256(content).hexdigest()[:12]}.{ending}"


def compress(content: bytes) -> bytes:
    packed = gzip.compress(content, mtime=0)
    # The tenth byte names the operating system, which must not show in a reproducible build.
    return packed[:9] + b"\xff" + packed[10:]
