"""An output folder is replaced whole or not at all, and nobody's files are lost."""

from pathlib import Path

import pytest

from generator.errors import BuildError
from generator.output import copy_files, replacing


def write(out, **files):
    with replacing(out) as fresh:
        for name, text in files.items():
            (fresh / name).write_text(text)


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def test_a_build_replaces_the_previous_one_and_leaves_nothing_beside_it(tmp_path):
    out = tmp_path / "deep" / "Büro 1"
    write(out, stale="1", page="old")
    write(out, page="new")
    assert (out / "page").read_text() == "new"
    assert not (out / "stale").exists()
    assert list(out.parent.iterdir()) == [out]


def test_an_empty_folder_is_filled(tmp_path):
    write(tmp_path, page="new")
    assert (tmp_path / "page").read_text() == "new"


def test_a_folder_that_is_no_build_is_left_alone(tmp_path):
    (tmp_path / "index.html").write_text("mine")
    with pytest.raises(BuildError, match="neither empty nor a previous build"):
        write(tmp_path, page="new")
    assert contents(tmp_path) == {"index.html": b"mine"}


def test_a_file_is_left_alone(tmp_path):
    (tmp_path / "notes").write_text("mine")
    with pytest.raises(BuildError, match="is a file"):
        write(tmp_path / "notes", page="new")
    assert (tmp_path / "notes").read_text() == "mine"


def test_files_added_to_a_build_survive_the_next_ones(tmp_path):
    out = tmp_path / "site"
    write(out, page="1")
    (out / "office").mkdir()
    (out / "office" / "web.config").write_text("mine")
    write(out, page="2")
    write(out, page="3")
    assert (out / "office" / "web.config").read_text() == "mine"


@pytest.mark.parametrize("failure", [BuildError, KeyboardInterrupt])
def test_a_failed_build_leaves_the_previous_one_whole(tmp_path, failure):
    out = tmp_path / "site"
    write(out, page="old")
    before = contents(tmp_path)
    with pytest.raises(failure), replacing(out) as fresh:
        (fresh / "page").write_text("half")
        raise failure
    assert contents(tmp_path) == before


def test_a_failed_swap_puts_the_previous_build_back(tmp_path, monkeypatch):
    out = tmp_path / "site"
    write(out, page="old")
    rename = Path.rename

    def refuse_the_new_folder(self, target):
        if self.name == "new":
            raise PermissionError("in use")
        return rename(self, target)

    monkeypatch.setattr(Path, "rename", refuse_the_new_folder)
    with pytest.raises(PermissionError):
        write(out, page="new")
    assert (out / "page").read_text() == "old"


def test_copies_of_read_only_files_are_writable(tmp_path):
    (tmp_path / "installed").mkdir()
    (tmp_path / "installed" / "core.js").write_text("x")
    (tmp_path / "installed" / "core.js").chmod(0o444)
    copy_files(tmp_path / "installed", tmp_path / "copy")
    assert (tmp_path / "copy" / "core.js").stat().st_mode & 0o200
