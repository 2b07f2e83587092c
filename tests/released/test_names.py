"""What could be imported from a release still can, and takes the same arguments.

names.json lists, for each module of 480a775, what it defines without a leading underscore.
"""

import inspect
import json
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

NAMES = json.loads(Path(__file__).with_name("names.json").read_text("utf-8"))


@pytest.mark.parametrize("module", NAMES)
def test_a_released_module_keeps_its_names_and_arguments(module):
    for entry in NAMES[module]:
        name, is_function, arguments = entry.rstrip(")").partition("(")
        found = reduce(getattr, name.split("."), import_module(module))
        if is_function and callable(found):  # a decorator may have made it a record
            ordered, _, named = (
                part.replace(",", " ").split() for part in arguments.partition("*")
            )
            today = dict(inspect.signature(found).parameters)
            today.pop("self", None)
            assert list(today)[: len(ordered)] == ordered, entry
            assert set(named) <= set(today), entry
            added = [p for key, p in today.items() if key not in ordered + named]
            variadic = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)
            assert all(p.default is not p.empty or p.kind in variadic for p in added), entry
