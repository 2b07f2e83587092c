"""Reads and writes the parts of WebAssembly's binary format that the build edits."""

import io
from collections.abc import Iterable, Iterator

TYPES, IMPORTS, FUNCTIONS, EXPORTS, CODE = 1, 2, 3, 7, 10
_HEADER = b"\0asm\1\0\0\0"


def sections(module: bytes) -> Iterator[tuple[int, bytes]]:
    stream = io.BytesIO(module.removeprefix(_HEADER))
    while kind := stream.read(1):
        yield kind[0], read_sized(stream)


def module_of(parts: Iterable[tuple[int, bytes]]) -> bytes:
    return _HEADER + b"".join(bytes([kind]) + sized(content) for kind, content in parts)


def vector(entries: list[bytes]) -> bytes:
    return number(len(entries)) + b"".join(entries)


def sized(content: bytes) -> bytes:
    return number(len(content)) + content


def read_sized(stream: io.BytesIO) -> bytes:
    return stream.read(read_number(stream))


def number(value: int) -> bytes:
    """Unsigned LEB128.

    >>> number(624485).hex(), read_number(io.BytesIO(bytes.fromhex("e58e26")))
    ('e58e26', 624485)
    """
    rest, low = divmod(value, 128)
    return bytes([low + 128]) + number(rest) if rest else bytes([low])


def read_number(stream: io.BytesIO) -> int:
    more, low = divmod(stream.read(1)[0], 128)
    return low + 128 * read_number(stream) if more else low
