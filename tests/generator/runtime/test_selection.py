import pytest

from generator.runtime.imports import Import, imports_of
from generator.runtime.selection import select


def selected(library, application):
    sources = {path: text.encode() for path, text in library.items()}
    return select(sources, imports_of("calc/x.py", application.encode()))


@pytest.mark.parametrize(
    "application",
    [
        "import csv",
        "from csv import reader",
        "def export():\n    import csv",
        "try:\n    import csv\nexcept ImportError:\n    pass",
        "importlib.import_module('csv')",
        "__import__('csv')",
    ],
)
def test_follows_each_way_to_import(application):
    assert selected({"csv.py": "", "wave.py": ""}, application) == ["csv.py"]


@pytest.mark.parametrize("guard", ["TYPE_CHECKING", "t.TYPE_CHECKING", "__name__ == '__main__'"])
def test_skips_what_never_runs(guard):
    application = f"if {guard}:\n    import wave\nelse:\n    import csv"
    assert selected({"csv.py": "", "wave.py": ""}, application) == ["csv.py"]


def test_follows_the_librarys_own_imports_through_packages():
    library = {
        "a/__init__.py": "from . import b",
        "a/b.py": "def f():\n    from .c import name",
        "a/c.py": "import a.b",
        "a/unused.py": "",
    }
    assert selected(library, "import a") == ["a/__init__.py", "a/b.py", "a/c.py"]


def test_leaves_out_a_tool_unless_it_is_needed_to_load_or_asked_for():
    library = {"lazy.py": "def test():\n    import pdb", "eager.py": "import pdb", "pdb.py": ""}
    assert selected(library, "import lazy") == ["lazy.py"]
    assert selected(library, "import eager") == ["eager.py", "pdb.py"]
    assert selected(library, "def f():\n    import pdb") == ["pdb.py"]


def test_keeps_every_codec_and_what_c_code_imports():
    library = {"encodings/cp850.py": "", "decimal.py": "import _decimal", "numbers.py": ""}
    assert selected(library, "import decimal") == sorted(library)


def test_a_function_that_imports_when_called_brings_its_module():
    library = {"_strptime.py": ""}
    assert selected(library, "import time\ntime.time()") == []
    assert selected(library, "import time\ntime.strptime('1', '%d')") == ["_strptime.py"]
    assert selected(library, "from time import strptime as parse") == ["_strptime.py"]


def test_resolves_relative_imports():
    found = list(imports_of("calc/web/__init__.py", b"from ..core import step"))
    assert found == [Import("calc.core", ("step",), at_once=True)]
