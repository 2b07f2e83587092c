"""Chooses the part of the standard library that a set of imports can reach."""

from collections.abc import Iterable, Iterator, Mapping

from generator.runtime.imports import Import, imports_of, module_name

# What the rules below would miss: imports made by C code, and lazy ones that are not followed.
ALSO_NEEDS = {
    "builtins": ("_pylong", "copyreg", "warnings"),
    "_decimal": ("collections", "numbers"),
    "_json": ("json.decoder",),
    "_typing": ("typing",),
    "warnings.deprecated": ("inspect",),
}

# The library reaches these only from self-tests, command lines, introspection, debugging aids and
# code for other systems; following it there would bring in most of the rest. They are still shipped
# when the application imports them, or when a shipped module needs them in order to load.
NOT_FOLLOWED = frozenset(
    {
        *("argparse", "doctest", "getopt", "pdb", "pprint", "pydoc", "statistics", "unittest"),
        *("_colorize", "_pyrepl", "inspect", "linecache", "traceback", "tracemalloc"),
        *("asyncio", "logging", "shutil", "socket", "subprocess", "tempfile", "threading"),
        *("importlib.metadata", "importlib.readers", "importlib.resources", "zipfile"),
        *("_pydatetime", "_py_abc"),
    }
)


def select(sources: Mapping[str, bytes], wanted: Iterable[Import]) -> list[str]:
    """The paths of the sources needed. Modules built into the interpreter have none."""
    paths = {module_name(path): path for path in sources}
    # Codecs are looked up by a name that may come from a reader's file, so all are kept.
    waiting = ["builtins", *(name for name in paths if name.startswith("encodings"))]
    waiting += [name for entry in wanted for name in candidates(entry)]
    reached: set[str] = set()
    while waiting:
        name = waiting.pop()
        if name in reached:
            continue
        reached.add(name)
        waiting += ALSO_NEEDS.get(name, ())
        if name in paths:
            waiting += _followed(paths[name], sources[paths[name]])
    # importlib's own core is frozen into the interpreter under another name.
    reached -= {"importlib._bootstrap", "importlib._bootstrap_external"}
    return sorted(paths[name] for name in reached if name in paths)


def _followed(path: str, source: bytes) -> Iterator[str]:
    for entry in imports_of(path, source):
        for name in candidates(entry):
            if entry.at_once or NOT_FOLLOWED.isdisjoint(_with_packages(name)):
                yield name


def candidates(entry: Import) -> list[str]:
    return [*_with_packages(entry.module), *(f"{entry.module}.{name}" for name in entry.names)]


def _with_packages(module: str) -> list[str]:
    parts = module.split(".")
    return [".".join(parts[: count + 1]) for count in range(len(parts))]
