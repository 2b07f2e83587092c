"""The build's steps that run inside Pyodide, since bytecode suits only the Python that made it.

Each takes and returns JSON text.
"""

import importlib.util
import json
import marshal
import sys
from binascii import b2a_base64
from importlib.machinery import FrozenImporter

_UNCHECKED_HASH = (1).to_bytes(4, "little") + bytes(8)


def compile_library(wanted: str) -> str:
    """The modules of the standard library that these imports reach, without docstrings."""
    # Only this step has the stock library; the others run on the one that it makes.
    import zipfile

    from generator.runtime.imports import Import, module_name
    from generator.runtime.selection import select

    stock = next(entry for entry in sys.path if entry.endswith(".zip"))
    with zipfile.ZipFile(stock) as library:
        sources = {name: library.read(name) for name in library.namelist() if name.endswith(".py")}
    paths = select(sources, (Import(*entry) for entry in json.loads(wanted)))
    paths = [path for path in paths if not FrozenImporter.find_spec(module_name(path))]
    return json.dumps({f"{path}c": _bytecode(path, sources[path]) for path in paths})


def compile_application(sources: str) -> str:
    return json.dumps({path: _bytecode(path, text) for path, text in json.loads(sources).items()})


def _bytecode(path: str, source: str | bytes) -> str:
    code = compile(source, path, "exec", dont_inherit=True, optimize=2)
    return b2a_base64(importlib.util.MAGIC_NUMBER + _UNCHECKED_HASH + marshal.dumps(code)).decode()
