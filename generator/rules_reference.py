"""The manual's reference of `calc.rules`, from each module's `__all__` and its docstrings.

`python -m generator.rules_reference docs/manual/rules.md` writes it.
"""

from __future__ import annotations

import ast
import doctest
import importlib
import inspect
import pkgutil
import sys
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType
from typing import Any

import calc.rules

_WIDTH = 100
_INTRODUCTION = """# The rules as Python functions

Every rule takes plain numbers and codes, and also the result of another rule. Loads and factors
come back as floats that carry their unit, source and working. A number outside a rule's range
raises `calc.InputError`; an id or index that the data does not hold may raise `KeyError`.

Import a rule from its module: `from calc.rules.reduction import area_factor`. The tests run every
example. Warnings come only with a whole calculator; see [interfaces.md](interfaces.md#python).

This page is generated. Change the docstring, then run
`python -m generator.rules_reference docs/manual/rules.md`."""


def rule_modules() -> list[ModuleType]:
    """The modules that list rules. A package speaks for its parts, and an old name is left out."""
    names = (f"calc.rules.{found.name}" for found in pkgutil.iter_modules(calc.rules.__path__))
    modules = {name: importlib.import_module(name) for name in names}
    return [m for name, m in modules.items() if m.__name__ == name and m.__all__]


def reference() -> str:
    modules = rule_modules()
    contents = ["| Module | Holds |", "| --- | --- |", *map(_contents_line, modules)]
    sections = (part for module in modules for part in _section(module))
    return "\n\n".join([_INTRODUCTION, "\n".join(contents), *sections]) + "\n"


def _short_name(module: ModuleType) -> str:
    return module.__name__.removeprefix("calc.rules.")


def _contents_line(module: ModuleType) -> str:
    name, summary = _short_name(module), (module.__doc__ or "").partition("\n")[0]
    return f"| [`{name}`](#{name}) | {summary} |"


def _section(module: ModuleType) -> Iterator[str]:
    yield f"## {_short_name(module)}"
    yield from _described(module)
    for name in module.__all__:
        rule = getattr(module, name)
        yield f"### {_short_name(module)}.{name}"
        yield f"```python\n{_signature(rule)}\n```"
        yield from _described(rule)


def _described(subject: object) -> Iterator[str]:
    for paragraph in (inspect.getdoc(subject) or "").split("\n\n"):
        is_example = doctest.DocTestParser().get_examples(paragraph)
        yield f"```pycon\n{paragraph}\n```" if is_example else paragraph


def _signature(rule: Any) -> str:
    """With the types as the source writes them, and the defaults as values."""
    (definition,) = ast.parse(inspect.getsource(rule)).body
    nodes = list(ast.walk(definition))
    if isinstance(definition, ast.FunctionDef):
        types = {n.arg: n.annotation for n in nodes if isinstance(n, ast.arg) and n.annotation}
        returns = f" -> {ast.unparse(definition.returns)}" if definition.returns else ""
    else:
        types = {ast.unparse(n.target): n.annotation for n in nodes if isinstance(n, ast.AnnAssign)}
        returns = ""
    parts: list[str] = []
    for name, parameter in inspect.signature(rule).parameters.items():
        if parameter.kind is parameter.KEYWORD_ONLY and "*" not in parts:
            parts.append("*")
        default = "" if parameter.default is parameter.empty else f" = {parameter.default!r}"
        parts.append(f"{name}: {ast.unparse(types[name])}{default}")
    line = f"{rule.__name__}({', '.join(parts)}){returns}"
    stacked = "".join(f"    {part},\n" for part in parts)
    return line if len(line) <= _WIDTH else f"{rule.__name__}(\n{stacked}){returns}"


if __name__ == "__main__":
    Path(sys.argv[1]).write_bytes(reference().encode())
