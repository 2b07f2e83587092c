import hashlib
import re
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest

from generator.cli import main
from generator.offline.bundle import write_bundle
from generator.offline.notices import LICENCES
from generator.offline.policy import CONTENT_SECURITY_POLICY
from tests.support.processes import CHECKOUT, run

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def bundle(site, tmp_path_factory):
    out = tmp_path_factory.mktemp("bundle") / "site.zip"
    write_bundle(site, out)
    return out


@pytest.fixture(scope="module")
def files(bundle):
    with zipfile.ZipFile(bundle) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_the_command_gives_the_same_zip_at_another_time_and_place(site, bundle, tmp_path):
    # That a second build gives the same files is shown in test_built_site.py.
    script = f"""
import shutil, sys, generator.build, generator.cli
generator.build.build = lambda out: shutil.copytree({str(site)!r}, out, copy_function=shutil.copy)
sys.exit(generator.cli.main())
"""
    elsewhere = {"TZ": "Pacific/Auckland", "PYTHONHASHSEED": "7"}
    out = tmp_path / "neu" / "Büro.zip"
    printed = run(sys.executable, "-c", script, "bundle", "--out", out, **elsewhere)
    digest = hashlib.sha256(bundle.read_bytes()).hexdigest()
    assert hashlib.sha256(out.read_bytes()).hexdigest() == digest
    assert digest in printed


def test_the_checksums_cover_every_other_file(files):
    lines = files["SHA256SUMS.txt"].decode().splitlines()
    listed = {name: digest for digest, name in (line.split("  ") for line in lines)}
    others = files.keys() - {"SHA256SUMS.txt"}
    assert listed == {name: hashlib.sha256(files[name]).hexdigest() for name in others}


def test_the_zip_holds_a_read_me_and_the_licences(files):
    read_me = files["README.txt"].decode()
    assert "index.html im Browser" in read_me
    assert "index.html in a browser" in read_me
    assert b"MIT License" in files["LICENSE.txt"]
    for licence in (b"Mozilla Public License Version 2.0", b"PSF LICENSE AGREEMENT"):
        assert licence in files["THIRD-PARTY-NOTICES.txt"]


def test_the_notices_name_exactly_the_licence_texts_held():
    notices = (CHECKOUT / "THIRD-PARTY-NOTICES.md").read_text("utf-8")
    assert set(re.findall(r"\| `(\S+\.txt)` \|", notices)) == {f.name for f in LICENCES.iterdir()}


def test_a_failure_leaves_the_previous_zip_whole(tmp_path, monkeypatch):
    out = tmp_path / "site.zip"
    out.write_bytes(b"previous")
    (tmp_path / "site").mkdir()

    def fill_the_disk(path, content):
        path.write_text("half")
        raise OSError("No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill_the_disk)
    with pytest.raises(OSError, match="No space"):
        write_bundle(tmp_path / "site", out)
    assert out.read_bytes() == b"previous"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["site", "site.zip"]


@pytest.mark.parametrize("name", ["statik.docx", "folder.zip"])
def test_only_a_zip_is_overwritten(tmp_path, capsys, name):
    (tmp_path / "statik.docx").write_text("work")
    (tmp_path / "folder.zip").mkdir()
    assert main(["bundle", "--out", str(tmp_path / name)]) == 1
    assert "ends in .zip" in capsys.readouterr().err
    assert (tmp_path / "statik.docx").read_text() == "work"


def test_the_manual_states_the_policy_that_the_tests_run_under():
    manual = (CHECKOUT / "docs/manual/hosting.md").read_text("utf-8")
    assert re.findall(r'default-src[^"\n]*', manual) == [CONTENT_SECURITY_POLICY] * 3


def test_the_manuals_iis_example_removes_what_a_parent_may_have_added():
    manual = (CHECKOUT / "docs/manual/hosting.md").read_text("utf-8")
    server = ElementTree.fromstring(re.search(r"```xml\n(.*?)```", manual, re.DOTALL)[1])[0]
    headers = [(entry.tag, entry.get("name")) for entry in server.find("*/customHeaders")]
    assert headers == [("remove", "Content-Security-Policy"), ("add", "Content-Security-Policy")]
