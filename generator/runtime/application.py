"""Turns the Python packages for the browser into bytecode and JSON, with a library to suit."""

import base64
import gzip
import json
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from generator.runtime.archive import Files, pack, unpack
from generator.runtime.imports import Import, imports_of, module_name
from generator.runtime.node import call_in_pyodide
from generator.runtime.store import stored, stored_each
from generator.runtime.toml_as_json import toml_as_json

_GUEST_MODULES = ("guest", "imports", "selection")
_GUEST_IMPORTS = ("importlib.util", "json")

_CHECK = b"""
import sys

def run(text):
    first, _, others = text.partition("#")
    exec(first, {})
    loaded = " ".join(sys.modules)
    exec(others, {})
    return loaded
"""


class Application(NamedTuple):
    """`library` and `files` are what the browser can get; `imports` is by the path of a source."""

    library: Files
    files: Files
    imports: Mapping[str, list[Import]]


def read_packages(folders: Iterable[Path]) -> dict[str, bytes]:
    """The packages' files by their import path, without caches and editors' leavings."""
    files = {}
    for folder in folders:
        for path in sorted(folder.rglob("*")):
            relative = path.relative_to(folder.parent)
            ignored = any(part.startswith((".", "__pycache__")) for part in relative.parts)
            if path.is_file() and not ignored and not path.name.endswith("~"):
                files[relative.as_posix()] = path.read_bytes()
    return files


def compile_packages(files: Files) -> Application:
    """Only files that have changed since an earlier build are worked on."""
    sources = {path: content for path, content in files.items() if path.endswith(".py")}
    data = {path: content for path, content in files.items() if path.endswith(".toml")}
    imports = {
        path: [Import(module, tuple(names), at_once) for module, names, at_once in json.loads(text)]
        for path, text in _each("scanned", sources, _imports_as_json).items()
    }
    wanted = _outside_imports(imports)
    library = gzip.decompress(stored("library", wanted.encode(), lambda: _library(wanted)))
    compiled = stored_each("bytecode", sources, lambda changed: _bytecode(changed, library))
    prepared = {path: content for path, content in files.items() if path not in sources}
    prepared |= _each("data", data, toml_as_json)
    prepared |= {f"{path}c": gzip.decompress(code) for path, code in compiled.items()}
    return Application(unpack(library), prepared, imports)


def check(application: Application, first: Iterable[str]) -> set[str]:
    """Runs every import, the lazy ones too, with nothing but what the browser will get.

    Returns the names of all modules that are loaded once the sources in `first` are.
    """
    lines = {f"import {module_name(path)}" for path in application.imports}
    for entries in application.imports.values():
        for module, names, _ in entries:
            lines.add(f"from {module} import {', '.join(names)}" if names else f"import {module}")
    statements = [f"import {module_name(path)}" for path in sorted(first)]
    statements += ["#", *sorted(line for line in lines if "__future__" not in line)]
    script = "\n".join(statements)
    archive = pack({**application.library, **application.files, "check.py": _CHECK})
    loaded = stored(
        "checked",
        script.encode() + archive,
        lambda: call_in_pyodide("check.run", script, [archive], stock_library=False).encode(),
    )
    return set(gzip.decompress(loaded).decode().split())


def _each(kind: str, files: Files, make: Callable[[str, bytes], bytes]) -> dict[str, bytes]:
    made = stored_each(kind, files, lambda new: {path: make(path, new[path]) for path in new})
    return {path: gzip.decompress(content) for path, content in made.items()}


def _imports_as_json(path: str, source: bytes) -> bytes:
    return json.dumps(list(imports_of(path, source))).encode()


def _outside_imports(imports: Mapping[str, list[Import]]) -> str:
    own = {path.partition("/")[0] for path in imports}
    wanted: dict[str, set[str]] = {module: set() for module in _GUEST_IMPORTS}
    for entries in imports.values():
        for module, names, _ in entries:
            if module.partition(".")[0] not in own:
                # A class cannot be a submodule, and its name would only spoil the cache.
                wanted.setdefault(module, set()).update(name for name in names if name.islower())
    return json.dumps(sorted((module, sorted(names)) for module, names in wanted.items()))


def _library(wanted: str) -> bytes:
    return pack(_compile("compile_library", wanted, None))


def _bytecode(sources: Files, library: bytes) -> Files:
    texts = json.dumps({path: source.decode("utf-8-sig") for path, source in sources.items()})
    return _compile("compile_application", texts, library)


def _compile(step: str, argument: str, library: bytes | None) -> dict[str, bytes]:
    tools = {
        f"generator/runtime/{name}.py": Path(__file__).with_name(f"{name}.py").read_bytes()
        for name in _GUEST_MODULES
    }
    archives = [pack(tools), library] if library else [pack(tools)]
    function = f"generator.runtime.guest.{step}"
    answer = call_in_pyodide(function, argument, archives, stock_library=not library)
    return {path: base64.b64decode(code) for path, code in json.loads(answer).items()}
