"""Divides the application into what every start needs, and pieces that are fetched on first use.

A poor division costs only time: any file that Python opens is fetched with some piece.
"""

import json
import posixpath
import re
from collections.abc import Iterable, Mapping

from generator.runtime.application import Application, check
from generator.runtime.archive import Files, hashed_name, pack
from generator.runtime.imports import module_name
from generator.runtime.selection import candidates
from generator.runtime.store import stored_each

FIRST = ("calc/web/entry.py", "calc/web/services/calculator.py", "calc/calculators/__init__.py")
CALCULATORS = "calc/calculators/"
LIST_OF_PIECES = "pieces.json"  # interpreter.mjs knows this name too

# Code names its data in an argument: phrases("snow"), clause(edition, "snow.drift").
_NAME = re.compile(rb'(?:\(|, )"([\w-]+)[".]')

Needs = Mapping[str, set[str]]


def divide(application: Application, sources: Files) -> tuple[Files, Files]:
    """The gzipped archives to start with, by role, and the pieces, by their address."""
    starters = [path for path in FIRST if path in sources]
    calculators = [path for path in sources if path.startswith(CALCULATORS)]
    loaded = check(application, [*starters, *calculators])
    needs = _needs(application, sources)
    library = {path for path in application.library if module_name(path[:-1]) in loaded}
    own = _reach(needs, (f"{path}c" for path in starters))

    files = {**application.library, **application.files}
    later = files.keys() - library - own
    imported = set().union(*needs.values())
    entries = (needs.keys() - imported) | {f"{path}c" for path in calculators}
    groups = {module_name(path[:-1]): _reach(needs, [path]) & later for path in entries}
    for path in later - needs.keys():
        groups.setdefault(posixpath.dirname(path) + "/", set()).add(path)
    # Only modules that import each other in a circle can be left over.
    groups["others"] = later.difference(*groups.values())

    pieces, listing = _pieces(groups, files)
    first = {
        "library": {path: files[path] for path in library},
        "application": {path: files[path] for path in own} | {LIST_OF_PIECES: listing},
    }
    return _gzipped("first", first), pieces


def whole(application: Application) -> Files:
    """The archives for pages in a folder, which cannot fetch a piece."""
    return _gzipped("whole", {"library": application.library, "application": application.files})


def _needs(application: Application, sources: Files) -> Needs:
    """For each module, the modules that it imports as it loads and the data that it names."""
    modules = {module_name(path): f"{path}c" for path in application.imports}
    data: dict[bytes, set[str]] = {}
    for path in application.files.keys() - modules.values():
        data.setdefault(posixpath.basename(path).partition(".")[0].encode(), set()).add(path)
    needs = {}
    for path, imports in application.imports.items():
        names = {name for entry in imports if entry.at_once for name in candidates(entry)}
        names.add(module_name(path).rpartition(".")[0])
        named = (data.get(name, ()) for name in _NAME.findall(sources[path]))
        needs[f"{path}c"] = {modules[name] for name in names if name in modules}.union(*named)
    return needs


def _reach(needs: Needs, paths: Iterable[str]) -> set[str]:
    reached: set[str] = set()
    waiting = set(paths)
    while waiting:
        reached |= waiting
        waiting = {other for path in waiting for other in needs.get(path, ())} - reached
    return reached


def _pieces(groups: Mapping[str, set[str]], files: Files) -> tuple[Files, bytes]:
    """A data file is fetched with its folder, a module with the smallest group that holds it."""

    def order(name: str) -> tuple[bool, int, str]:
        return not name.endswith("/"), sum(len(files[path]) for path in groups[name]), name

    fetched_for: dict[str, list[str]] = {}
    taken: set[str] = set()
    for name in sorted(groups, key=order):
        if paths := sorted(groups[name] - taken):
            fetched_for[name] = paths
            taken.update(paths)
    archives = _gzipped(
        "piece", {name: {path: files[path] for path in groups[name]} for name in fetched_for}
    )
    addresses = {
        name: "pieces/"
        + hashed_name(re.sub(r"\W+", "-", name).strip("-") or "library", content, "bin")
        for name, content in archives.items()
    }
    listing = {addresses[name]: paths for name, paths in fetched_for.items()}
    return {addresses[name]: archives[name] for name in archives}, json.dumps(listing).encode()


def _gzipped(kind: str, archives: Mapping[str, Files]) -> Files:
    packed = {name: pack(files) for name, files in archives.items()}
    return stored_each(kind, packed, lambda changed: changed, kept=12 * len(packed))
