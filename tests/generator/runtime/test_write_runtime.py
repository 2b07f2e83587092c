"""The runtime's files, built with the real Pyodide under Node."""

import gzip
import hashlib
import json
import shutil
import uuid
from pathlib import Path

import pytest

import calc
from generator.npm import package_folder
from generator.runtime import PACKAGES, application, store, write_runtime
from generator.runtime.archive import unpack
from generator.runtime.node import PyodideError

pytestmark = pytest.mark.slow


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


@pytest.fixture
def own_cache(tmp_path, monkeypatch):
    """A cache that holds Pyodide and nothing made from it."""
    shutil.copytree(package_folder("pyodide").parent, tmp_path / "cache" / "npm")
    monkeypatch.setenv("LASTANNAHMEN_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def pyodide_runs(monkeypatch):
    runs = []
    real = application.call_in_pyodide

    def counting(function, *arguments, **options):
        runs.append(function.rpartition(".")[2])
        return real(function, *arguments, **options)

    monkeypatch.setattr(application, "call_in_pyodide", counting)
    return runs


def test_a_cold_build_equals_a_warm_one_and_the_warm_one_needs_no_node(
    site, own_cache, tmp_path, pyodide_runs
):
    write_runtime(tmp_path / "cold")
    assert "compile_library" in pyodide_runs
    pyodide_runs.clear()
    write_runtime(tmp_path / "warm")
    assert pyodide_runs == []
    assert contents(tmp_path / "cold") == contents(tmp_path / "warm")
    assert contents(tmp_path / "cold") == contents(site / "assets" / "python")


def test_served_files_are_named_by_content_and_stay_under_six_megabytes(site):
    folder = site / "assets" / "python"
    manifest = json.loads((folder / "manifest.txt").read_text())
    for entry in manifest.values():
        content = (folder / entry["url"]).read_bytes()
        _, digest, ending = entry["url"].split(".")
        assert hashlib.sha256(content).hexdigest().startswith(digest)
        assert ending in {"js", "bin"}
    assert sum(path.stat().st_size for path in folder.glob("*.*")) <= 6_000_000


def test_a_start_holds_no_calculator_and_each_has_a_piece_with_its_words(site):
    folder = site / "assets" / "python"
    [archive] = folder.glob("application.*")
    first = unpack(gzip.decompress(archive.read_bytes()))
    early = [path for path in first if path.startswith(("calc/calculators/", "calc/sheet/"))]
    assert early == ["calc/calculators/__init__.pyc"]
    addresses = {
        path: at for at, paths in json.loads(first["pieces.json"]).items() for path in paths
    }
    for name in calc.calculator_ids():
        module = f"calc/calculators/{name.replace('-', '_')}.pyc"
        piece = unpack(gzip.decompress((folder / addresses[module]).read_bytes()))
        words = Path(calc.calculator(name).words.path).name
        assert {module, f"calc/texts/{words}"} <= piece.keys() | first.keys()
    shipped = {path + "c" * path.endswith(".py") for path in application.read_packages(PACKAGES)}
    assert shipped <= first.keys() | addresses.keys()


def test_changed_code_keeps_the_library(pyodide_runs):
    first = application.compile_packages({"demo/a.py": b"import json\nX = 1"})
    pyodide_runs.clear()
    second = application.compile_packages(
        {"demo/a.py": f"import json\nX = {uuid.uuid4().hex!r}".encode()}
    )
    assert pyodide_runs == ["compile_application"]
    assert first.library == second.library
    assert first.files != second.files


@pytest.mark.parametrize(
    ("source", "named"),
    [
        (b"def later():\n    import jinja2", "jinja2"),
        (b"import json\ndef later():\n    from json import no_such_name", "no_such_name"),
        (b"import json\n__import__('wa' + 've')", "wave"),
    ],
)
def test_the_build_fails_rather_than_lack_a_module(source, named):
    with pytest.raises(PyodideError, match=named):
        application.check(application.compile_packages({"demo/a.py": source}), [])


@pytest.mark.parametrize("damage", [lambda old: old[:-5], lambda old: b"", lambda old: old[::-1]])
def test_a_damaged_result_is_made_again(tmp_path, monkeypatch, damage):
    monkeypatch.setenv("LASTANNAHMEN_CACHE", str(tmp_path))
    store.stored("demo", b"", lambda: b"first")
    [path] = tmp_path.rglob("*.gz")
    path.write_bytes(damage(path.read_bytes()))
    assert gzip.decompress(store.stored("demo", b"", lambda: b"second")) == b"second"


def test_only_changed_files_are_made_again(tmp_path, monkeypatch):
    monkeypatch.setenv("LASTANNAHMEN_CACHE", str(tmp_path))
    store.stored_each("demo", {"a": b"1", "b": b"2"}, lambda files: files)
    results = store.stored_each(
        "demo", {"a": b"1", "b": b"3"}, lambda files: dict.fromkeys(files, b"new")
    )
    assert [gzip.decompress(results[name]) for name in "ab"] == [b"1", b"new"]


def test_the_cache_does_not_grow_without_end(tmp_path, monkeypatch):
    monkeypatch.setenv("LASTANNAHMEN_CACHE", str(tmp_path))
    for number in range(store.KEPT_OF_EACH_KIND + 3):
        store.stored("demo", bytes([number]), lambda: b"result")
    assert len(list(tmp_path.rglob("*.gz"))) == store.KEPT_OF_EACH_KIND
