"""An output folder is replaced whole or not at all, and nobody's files are lost."""

import os
from pathlib import Path

import pytest

from generator.errors import BuildError
from generator.output import MARKER, copy_files, replacing, write_file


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


@pytest.mark.parametrize("in_use", ["added", "page", "stale"])
def test_a_failed_swap_puts_the_previous_build_back(tmp_path, monkeypatch, in_use):
    out = tmp_path / "site"
    write(out, page="old", stale="old")
    before = contents(out)
    rename = Path.rename

    def refuse_one_file(self, target):
        if self.name == in_use and self.parent.name != "old":
            raise PermissionError("in use")
        return rename(self, target)

    monkeypatch.setattr(Path, "rename", refuse_one_file)
    with pytest.raises(PermissionError):
        write(out, added="new", page="new")
    assert contents(out) == before


def test_a_failed_first_build_leaves_no_folder(tmp_path):
    with pytest.raises(BuildError), replacing(tmp_path / "site"):
        raise BuildError
    assert list(tmp_path.iterdir()) == []


def test_a_folder_that_the_build_no_longer_fills_goes(tmp_path):
    with replacing(tmp_path) as fresh:
        write_file(fresh / "de/old/page.html", "old")
    write(tmp_path, page="new")
    assert sorted(path.name for path in tmp_path.iterdir()) == [MARKER, "page"]


def test_what_a_killed_build_left_does_not_stop_the_next(tmp_path):
    write_file(tmp_path / ".lastannahmen-swap/new/page", "half")
    write(tmp_path, page="new")
    assert sorted(contents(tmp_path)) == [MARKER, "page"]


@pytest.mark.skipif(os.name == "nt", reason="Windows has no modes and groups")
def test_a_web_root_keeps_its_rights_and_hands_them_on(tmp_path):
    out = tmp_path / "www"
    out.mkdir()
    group = 4711 if os.geteuid() == 0 else os.getgroups()[-1]
    os.chown(out, -1, group)
    out.chmod(0o2750)
    before = out.stat()
    os.utime(tmp_path, (0, 0))
    for _ in range(2):
        with replacing(out) as fresh:
            write_file(fresh / "de/page.html", "new")
            (fresh / "de/page.html").chmod(0o600)
    after = out.stat()
    assert (after.st_ino, after.st_mode, after.st_gid) == (before.st_ino, before.st_mode, group)
    assert {path.stat().st_gid for path in out.rglob("*")} == {group}
    assert (out / "de/page.html").stat().st_mode == (out / MARKER).stat().st_mode
    # Nothing was made or renamed in the parent, so it need not be writable.
    assert tmp_path.stat().st_mtime == 0


def test_a_folder_that_cannot_be_made_is_reported_before_the_build(tmp_path):
    (tmp_path / "notes").write_text("mine")
    with pytest.raises(BuildError, match="cannot write to"), replacing(tmp_path / "notes/site"):
        pytest.fail("The build began")


def test_copies_of_read_only_files_are_writable(tmp_path):
    (tmp_path / "installed").mkdir()
    (tmp_path / "installed" / "core.js").write_text("x")
    (tmp_path / "installed" / "core.js").chmod(0o444)
    copy_files(tmp_path / "installed", tmp_path / "copy")
    assert (tmp_path / "copy" / "core.js").stat().st_mode & 0o200
