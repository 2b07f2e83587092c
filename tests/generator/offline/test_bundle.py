import hashlib
import re
import sys
import zipfile
from pathlib import Path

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


def test_a_second_build_needs_no_network_and_gives_the_same_zip(bundle, files, serve, tmp_path):
    network = serve(tmp_path)
    detour = dict.fromkeys(["npm_config_registry", "http_proxy", "https_proxy"], network.url)
    elsewhere = {"TZ": "Pacific/Auckland", "PYTHONHASHSEED": "7"}
    out = tmp_path / "neu" / "Büro.zip"
    printed = run(sys.executable, "-m", "generator", "bundle", "--out", out, **detour, **elsewhere)
    assert network.log == []
    with zipfile.ZipFile(out) as archive:
        assert [name for name in archive.namelist() if archive.read(name) != files.get(name)] == []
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
