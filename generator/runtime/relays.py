"""Sends every call through a pointer to one relay function for each signature.

Chromium optimises such a call for the targets it has seen there. When another turns up, it drops
the code of the whole function and compiles it anew. For CPython's huge main loop, that keeps two
cores busy during the first keystrokes. A relay soon has too many targets to bet on any.
"""

import io
import re
from collections.abc import Callable
from typing import TypeVar

from generator.errors import BuildError
from generator.runtime import wasm
from generator.runtime.wasm import number, read_number, read_sized, sized, vector

Entry = TypeVar("Entry")

_BRANCH_TABLE, _CALL, _CALL_INDIRECT = b"\x0e", b"\x10", b"\x11"
_LOCAL_GET, _END, _FUNCTION_TYPE, _I32 = b"\x20", b"\x0b", b"\x60", b"\x7f"
# Every other instruction that Pyodide uses, by what follows its code. N is one number.
_OTHERS = re.compile(
    rb"""(?: [\x00\x01\x05\x0b\x0f\x19\x1a\x1b\x45-\xc4\xd1]
           | [\x02-\x04\x06-\x09\x0c\x0d\x10\x18\x20-\x26\x3f-\x42\xd0\xd2] N
           | [\x1c\x28-\x3e] N N
           | \x43 .{4}
           | \x44 .{8}
           | \xfc (?: [\x00-\x07] | \x0a N N | [\x0b\x0f-\x11] N )
        )*+""".replace(b"N", rb"[\x80-\xff]*[\x00-\x7f]"),
    re.VERBOSE | re.DOTALL,
)


def with_relays(module: bytes) -> bytes:
    parts = list(wasm.sections(module))
    found = dict(parts)
    types = _entries(found[wasm.TYPES], _read_type)
    signatures = _entries(found[wasm.FUNCTIONS], lambda stream: number(read_number(stream)))
    bodies = _entries(found[wasm.CODE], read_sized)
    first_relay = sum(_entries(found[wasm.IMPORTS], _imports_a_function)) + len(bodies)
    relayed: dict[int, int] = {}

    def relay_for(signature: int) -> int:
        return relayed.setdefault(signature, first_relay + len(relayed))

    bodies = [_redirected(body, relay_for) for body in bodies]
    for signature in relayed:
        parameters, results = types[signature]
        signatures.append(number(len(types)))
        types.append((parameters + _I32, results))
        arguments = b"".join(_LOCAL_GET + number(n) for n in range(len(parameters) + 1))
        call = _CALL_INDIRECT + number(signature) + number(0)
        bodies.append(vector([]) + arguments + call + _END)
    changed = {
        wasm.TYPES: vector([_FUNCTION_TYPE + sized(ins) + sized(outs) for ins, outs in types]),
        wasm.FUNCTIONS: vector(signatures),
        wasm.CODE: vector([sized(body) for body in bodies]),
    }
    return wasm.module_of((kind, changed.get(kind, content)) for kind, content in parts)


def _redirected(body: bytes, relay_for: Callable[[int], int]) -> bytes:
    stream = io.BytesIO(body)
    for _ in range(2 * read_number(stream)):  # the locals: a count and a type each
        read_number(stream)
    written, copied = [], 0
    while (others := _OTHERS.match(body, stream.tell())) and others.end() < len(body):
        stream.seek(others.end())
        instruction = stream.read(1)
        if instruction == _BRANCH_TABLE:
            for _ in range(read_number(stream) + 1):
                read_number(stream)
            continue
        if instruction != _CALL_INDIRECT:
            raise BuildError(f"This Pyodide holds an unknown instruction: {instruction.hex()}.")
        signature, table = read_number(stream), read_number(stream)
        if table == 0:
            written += [body[copied : others.end()], _CALL, number(relay_for(signature))]
            copied = stream.tell()
    return b"".join(written) + body[copied:]


def _entries(section: bytes, read: Callable[[io.BytesIO], Entry]) -> list[Entry]:
    stream = io.BytesIO(section)
    return [read(stream) for _ in range(read_number(stream))]


def _read_type(stream: io.BytesIO) -> tuple[bytes, bytes]:
    if stream.read(1) != _FUNCTION_TYPE:
        raise BuildError("This Pyodide declares a type that is not a plain function's.")
    return read_sized(stream), read_sized(stream)


def _imports_a_function(stream: io.BytesIO) -> bool:
    read_sized(stream), read_sized(stream)  # the module and the name
    kind = ("function", "table", "memory", "global", "tag")[read_number(stream)]
    if kind in ("table", "global", "tag"):
        read_number(stream)  # of what type it is
    if kind in ("table", "memory") and read_number(stream):
        read_number(stream)  # it has two limits
    read_number(stream)
    return kind == "function"
