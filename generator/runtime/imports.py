"""Reads from source code which modules it imports. Runs on the host and inside Pyodide."""

import ast
from collections.abc import Iterator
from typing import NamedTuple

_IMPORTERS = {"import_module", "__import__"}

# Functions that import a large module only when they are called.
_IMPORTS_WHEN_USED = {"strptime": "_strptime", "runtime_checkable": "inspect"}


class Import(NamedTuple):
    module: str
    names: tuple[str, ...] = ()  # from `from module import ...`: attributes or submodules
    at_once: bool = False  # at the top level and under no condition


def module_name(path: str) -> str:
    """
    >>> module_name("json/__init__.py"), module_name("json/decoder.py")
    ('json', 'json.decoder')
    """
    return path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")


def imports_of(path: str, source: bytes) -> Iterator[Import]:
    """Every import that can run, those inside functions included.

    >>> list(imports_of("a/b.py", b"def f(): from . import c"))
    [Import(module='a', names=('c',), at_once=False)]
    """
    tree = ast.parse(source, path)
    for node in _reachable(tree):
        if isinstance(node, ast.Import):
            yield from (Import(alias.name, (), node in tree.body) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            names = tuple(alias.name for alias in node.names)
            yield Import(_origin(node, path), names, node in tree.body)
        elif isinstance(node, ast.Call) and (name := _imported_by_call(node)):
            yield Import(name)
        elif (name := _name_used(node)) in _IMPORTS_WHEN_USED:
            yield Import(_IMPORTS_WHEN_USED[name])


def _reachable(tree: ast.AST) -> Iterator[ast.AST]:
    waiting = [tree]
    while waiting:
        node = waiting.pop()
        yield node
        if isinstance(node, ast.If) and _never_true(node.test):
            waiting += node.orelse
        else:
            waiting += ast.iter_child_nodes(node)


def _never_true(test: ast.expr) -> bool:
    match test:
        case ast.Name("TYPE_CHECKING") | ast.Attribute(attr="TYPE_CHECKING"):
            return True
        case ast.Compare(ast.Name("__name__"), [ast.Eq()], [ast.Constant("__main__")]):
            return True
    return False


def _origin(node: ast.ImportFrom, path: str) -> str:
    package = path.split("/")[: -node.level] if node.level else []
    return ".".join([*package, node.module] if node.module else package)


def _name_used(node: ast.AST) -> str:
    match node:
        case ast.Name(name) | ast.Attribute(attr=name) | ast.alias(name):
            return name
    return ""


def _imported_by_call(call: ast.Call) -> str:
    match call.args:
        case [ast.Constant(str(name)), *_] if _name_used(call.func) in _IMPORTERS:
            return "" if name.startswith(".") else name
    return ""
