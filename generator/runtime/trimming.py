"""Pyodide without what it keeps ready for compiled extensions, of which the site loads none.

Pyodide exports over 8,000 C symbols and wraps each for JavaScript as it starts. That is a quarter
of the start and half a megabyte.
"""

import io
import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from generator.errors import BuildError
from generator.npm import package_folder
from generator.runtime import wasm
from generator.runtime.relays import with_relays

SCRIPTS = Path(__file__).parent / "js"

_BINDINGS = re.compile(r"var ([\w,]+);function assignWasmExports\(wasmExports\)\{([^}]+)\}")
_EXPORT = re.compile(r'wasmExports\["([^"]+)"\]')
_WORD = re.compile(r"\w+")
_EDITS = {
    # These two list the address of every function, for extensions to link against.
    "updateGOT(origExports);": "",
    "updateTableMap(0,wasmTable.length)": "",
    # Each function of OpenGL would be given a WebAssembly module of its own.
    "if(entry.value==-1){": 'if(entry.value==-1&&!symName.startsWith("emscripten_gl")){',
}


class Pyodide(NamedTuple):
    loader: bytes
    core: bytes
    wasm: bytes


@cache
def trimmed_pyodide() -> Pyodide:
    folder = package_folder("pyodide")
    loader = (folder / "pyodide.mjs").read_bytes()
    core = (folder / "pyodide.asm.mjs").read_bytes().decode()
    for old, new in _EDITS.items():
        if core.count(old) != 1:
            raise BuildError(f"This Pyodide cannot be trimmed: it does not hold {old!r} once.")
        core = core.replace(old, new)
    bindings = _BINDINGS.search(core)
    if not bindings:
        raise BuildError("This Pyodide cannot be trimmed: it binds its exports in another way.")

    before, after = core[: bindings.start()], core[bindings.end() :]
    users = [before, after, loader.decode(), (SCRIPTS / "interpreter.mjs").read_text("utf-8")]
    used = set(_WORD.findall(" ".join(users)))
    # A statement reads: _malloc=Module["_malloc"]=wasmExports["malloc"]
    kept = [
        statement
        for statement in bindings[2].split(";")
        if used & {*_WORD.findall(statement)} - {"Module", "wasmExports", "value", "0"}
    ]
    statements = ";".join(kept)
    bound = set(_WORD.findall(statements))
    variables = ",".join(name for name in bindings[1].split(",") if name in bound or name in used)
    core = f"{before}var {variables};function assignWasmExports(wasmExports){{{statements}}}{after}"
    exports = used.union(_EXPORT.findall(statements))
    module = _with_exports((folder / "pyodide.asm.wasm").read_bytes(), exports)
    return Pyodide(loader, core.encode(), with_relays(module))


def _with_exports(module: bytes, names: set[str]) -> bytes:
    def kept(section: bytes) -> bytes:
        return wasm.vector([entry for name, entry in _exports(section) if name in names])

    return wasm.module_of(
        (kind, kept(content) if kind == wasm.EXPORTS else content)
        for kind, content in wasm.sections(module)
    )


def _exports(section: bytes) -> Iterator[tuple[str, bytes]]:
    """Each export's name and its whole entry: the name, a byte for its kind, and an index."""
    stream = io.BytesIO(section)
    for _ in range(wasm.read_number(stream)):
        start = stream.tell()
        name = wasm.read_sized(stream).decode()
        stream.read(1)
        wasm.read_number(stream)
        yield name, section[start : stream.tell()]
