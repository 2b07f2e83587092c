"""The real npm, against a registry on loopback that holds one small package."""

import io
import json
import shutil
import ssl
import sys
import tarfile
from concurrent.futures import ThreadPoolExecutor

import pytest

from generator import npm
from generator.npm import PackageError, Pin, integrity, package_folder
from tests.support.processes import run
from tests.support.programs import require

MANIFEST = {"name": "demo", "version": "1.0.0"}
FILES = {"package/package.json": json.dumps(MANIFEST), "package/dist/demo.js": "genuine"}


def tarball(files, links=()):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w:gz") as tar:
        for name, text in files.items():
            member = tarfile.TarInfo(name)
            member.size = len(text)
            tar.addfile(member, io.BytesIO(text.encode()))
        for name in links:
            member = tarfile.TarInfo(name)
            member.type, member.linkname = tarfile.SYMTYPE, "dist/demo.js"
            tar.addfile(member)
    return buffer.getvalue()


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("LASTANNAHMEN_CACHE", str(tmp_path / "Zwischen speicher"))
    return tmp_path / "Zwischen speicher"


@pytest.fixture
def tls(request, tmp_path):
    """Nothing, or on request a certificate in office.pem that no public list knows."""
    if not getattr(request, "param", False):
        return None
    options = "-x509 -newkey rsa:2048 -nodes -subj /CN=office -addext subjectAltName=IP:127.0.0.1"
    files = ["-keyout", "office.key", "-out", "office.pem"]
    run(require("openssl"), "req", *options.split(), *files, cwd=tmp_path)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(tmp_path / "office.pem", tmp_path / "office.key")
    return context


@pytest.fixture
def registry(tmp_path, cache, serve, tls, monkeypatch):
    folder = tmp_path / "registry"
    folder.mkdir()
    server = serve(folder, tls=tls)
    archive = tarball(FILES)
    (folder / "demo.tgz").write_bytes(archive)
    release = MANIFEST | {"dist": {"tarball": f"{server.url}demo.tgz"}}
    (folder / "demo").write_text(json.dumps({"name": "demo", "versions": {"1.0.0": release}}))
    monkeypatch.setitem(npm.PINS, "demo", Pin("1.0.0", integrity(archive)))
    settings = {"registry": server.url, "noproxy": "127.0.0.1", "cache": str(tmp_path / "npm")}
    for name, value in settings.items():
        monkeypatch.delenv(f"NPM_CONFIG_{name.upper()}", raising=False)
        monkeypatch.setenv(f"npm_config_{name}", value)
    return server


def put_in_cache(cache, monkeypatch, archive):
    (cache / "npm").mkdir(parents=True)
    (cache / "npm" / "demo-1.0.0.tgz").write_bytes(archive)
    monkeypatch.setitem(npm.PINS, "demo", Pin("1.0.0", integrity(archive)))


def demo_script():
    return (package_folder("demo") / "dist" / "demo.js").read_text()


def test_integrity_is_npms_notation_of_sha512():
    # SHA-512 of "abc" begins ddaf35a19361 (FIPS 180-2).
    assert integrity(b"abc").startswith("sha512-3a81oZNh")


def test_fetches_once_and_a_copy_of_the_cache_needs_no_network(
    registry, cache, tmp_path, monkeypatch
):
    assert demo_script() == "genuine"
    assert "demo.tgz" in [entry.path for entry in registry.log]
    registry.log.clear()
    copy = shutil.move(cache, tmp_path / "copy")
    monkeypatch.setenv("LASTANNAHMEN_CACHE", str(copy))
    assert demo_script() == "genuine"
    assert registry.log == []


@pytest.mark.skipif(sys.platform != "linux", reason="Elsewhere no variable moves the system store")
@pytest.mark.parametrize("tls", [True], indirect=True)
def test_an_authority_in_the_system_store_is_trusted(registry, tmp_path, monkeypatch):
    monkeypatch.delenv("NODE_USE_SYSTEM_CA", raising=False)
    # The user's own npm settings may name other certificates.
    monkeypatch.setenv("npm_config_cafile", "")
    with pytest.raises(PackageError, match="certificate"):
        package_folder("demo")
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "office.pem"))
    assert demo_script() == "genuine"


def test_another_package_under_the_pinned_name_is_discarded(registry, cache):
    (registry.folder / "demo.tgz").write_bytes(tarball(FILES | {"package/dist/demo.js": "other"}))
    with pytest.raises(PackageError, match="not the pinned package"):
        package_folder("demo")
    assert not cache.exists()


def test_says_what_to_do_when_the_package_cannot_be_fetched(registry, cache):
    registry.missing.append("*")
    with pytest.raises(PackageError, match="copy the cache folder") as refusal:
        package_folder("demo")
    assert str(cache) in str(refusal.value)
    assert "LASTANNAHMEN_CACHE" in str(refusal.value)


def test_a_damaged_archive_is_fetched_again(registry, cache):
    (cache / "npm").mkdir(parents=True)
    (cache / "npm" / "demo-1.0.0.tgz").write_bytes(tarball(FILES)[:50])
    assert demo_script() == "genuine"


def test_an_altered_file_is_restored_from_the_archive(cache, monkeypatch):
    put_in_cache(cache, monkeypatch, tarball(FILES))
    (package_folder("demo") / "dist" / "demo.js").write_text("altered")
    assert demo_script() == "genuine"


def test_builds_at_the_same_time_see_whole_files(cache, monkeypatch):
    large = "x" * 5_000_000
    put_in_cache(cache, monkeypatch, tarball({"package/dist/demo.js": large}))
    with ThreadPoolExecutor(6) as pool:
        assert all(pool.map(lambda _: demo_script() == large, range(6)))
    assert list(cache.rglob("*.part")) == []


def test_a_path_outside_the_package_is_refused(cache, monkeypatch):
    put_in_cache(cache, monkeypatch, tarball({"package/../stray.js": ""}))
    with pytest.raises(PackageError, match="outside"):
        package_folder("demo")
    assert list(cache.rglob("stray.js")) == []


def test_links_are_not_extracted(cache, monkeypatch):
    put_in_cache(cache, monkeypatch, tarball(FILES, links=["package/link"]))
    assert {path.name for path in package_folder("demo").iterdir()} == {"dist", "package.json"}
