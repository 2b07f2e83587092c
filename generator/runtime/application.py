"""Turns the Python packages for the browser into archives: their own, and a library to suit."""

import base64
import gzip
import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from generator.runtime.archive import pack
from generator.runtime.imports import Import, imports_of, module_name
from generator.runtime.node import call_in_pyodide
from generator.runtime.store import stored
from generator.runtime.toml_as_json import toml_as_json

_GUEST_MODULES = ("guest", "imports", "selection")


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


def build_archives(files: Mapping[str, bytes]) -> tuple[bytes, bytes]:
    """The library and the application, gzipped. Fails unless every import works with them."""
    sources = {path: content for path, content in files.items() if path.endswith(".py")}
    code = pack(sources)
    wanted = gzip.decompress(stored("imports", code, lambda: _outside_imports(sources)))
    library = stored("library", wanted, lambda: _library(wanted.decode()))
    application = stored(
        "application",
        library + pack(files),
        lambda: _checked(_application(files, sources), library, sources),
    )
    return library, application


def _all_imports(sources: Mapping[str, bytes]) -> set[Import]:
    return {entry for path, source in sources.items() for entry in imports_of(path, source)}


def _outside_imports(sources: Mapping[str, bytes]) -> bytes:
    own = {path.partition("/")[0] for path in sources}
    wanted: dict[str, set[str]] = {}
    for module, names, _ in _all_imports(sources):
        if module.partition(".")[0] not in own:
            # A class cannot be a submodule, and its name would only spoil the cache.
            wanted.setdefault(module, set()).update(name for name in names if name.islower())
    return json.dumps(sorted((module, sorted(names)) for module, names in wanted.items())).encode()


def _library(wanted: str) -> bytes:
    return pack(_compile("compile_library", wanted))


def _application(files: Mapping[str, bytes], sources: Mapping[str, bytes]) -> bytes:
    texts = json.dumps({path: source.decode("utf-8-sig") for path, source in sources.items()})
    data = {path: toml_as_json(path, files[path]) for path in files if path.endswith(".toml")}
    # The sources stay as empty files, because modules are found by listing their folder.
    emptied = dict.fromkeys(sources, b"")
    return pack({**files, **data, **emptied, **_compile("compile_application", texts)})


def _compile(step: str, argument: str) -> dict[str, bytes]:
    tools = {
        f"generator/runtime/{name}.py": Path(__file__).with_name(f"{name}.py").read_bytes()
        for name in _GUEST_MODULES
    }
    function = f"generator.runtime.guest.{step}"
    answer = call_in_pyodide(function, argument, [pack(tools)], stock_library=True)
    return {path: base64.b64decode(code) for path, code in json.loads(answer).items()}


def _checked(application: bytes, library: bytes, sources: Mapping[str, bytes]) -> bytes:
    """Runs every import, the lazy ones too, with nothing but what the browser will get."""
    lines = {f"import {module_name(path)}" for path in sources}
    for module, names, _ in _all_imports(sources):
        lines.add(f"from {module} import {', '.join(names)}" if names else f"import {module}")
    script = "def run(text):\n    exec(text, {})\n    return ''\n"
    archives = [gzip.decompress(library), application, pack({"check.py": script.encode()})]
    statements = sorted(line for line in lines if "__future__" not in line)
    call_in_pyodide("check.run", "\n".join(statements), archives, stock_library=False)
    return application
