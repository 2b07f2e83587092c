"""Installed outside the checkout, with nothing but the declared dependencies."""

import json
import os
import shutil
import sys
import zipfile
from pathlib import Path

import pytest

from generator.cache import cache_folder
from generator.offline.release import read_site
from tests.support.processes import copy_checkout, run
from tests.support.programs import require

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return copy_checkout(tmp_path_factory.mktemp("project"))


@pytest.fixture(scope="module")
def wheel(project, tmp_path_factory):
    folder = tmp_path_factory.mktemp("wheel")
    run(sys.executable, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", folder, project)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def scripts(tmp_path_factory):
    """The commands of a fresh virtual environment."""
    folder = tmp_path_factory.mktemp("installed") / "Büro Müller"
    run(sys.executable, "-m", "venv", folder)
    return folder / ("Scripts" if os.name == "nt" else "bin")


def install(scripts, requirement):
    pip = [scripts / "python", "-m", "pip"]
    run(*pip, "uninstall", "--yes", "lastannahmen", cwd=scripts)
    run(*pip, "install", "--no-compile", requirement, cwd=scripts)


def assert_it_calculates(scripts, folder):
    words = ["calc", "reduction", "category=B1", "area=50", "--json"]
    answer = run(scripts / "lastannahmen", *words, cwd=folder)
    assert json.loads(answer)["values"]["q_red"] == pytest.approx(2.0 * (0.5 + 10 / 50))


def test_the_wheel_is_pure_and_carries_its_licences(wheel):
    assert wheel.name.endswith("-py3-none-any.whl")
    with zipfile.ZipFile(wheel) as archive:
        licences = [name for name in archive.namelist() if ".dist-info/licenses/" in name]
    assert {name.split("/")[-1] for name in licences} == {"LICENSE", "THIRD-PARTY-NOTICES.md"}


def test_from_a_wheel_with_a_copied_cache_and_no_registry(site, wheel, scripts, serve, tmp_path):
    install(scripts, wheel)
    cache = tmp_path / "cache"
    shutil.copytree(cache_folder() / "npm", cache / "npm")
    registry = serve(tmp_path)
    variables = {"LASTANNAHMEN_CACHE": str(cache), "npm_config_registry": registry.url}
    assert_it_calculates(scripts, tmp_path)
    run(scripts / "lastannahmen", "build", "--out", "site", cwd=tmp_path, **variables)
    assert 'id="de-6-1de-b1"' in (tmp_path / "site/de/tables/de-6-1de.html").read_text("utf-8")
    assert registry.log == []
    assert read_site(tmp_path / "site").keys() == read_site(site).keys()


def test_a_git_url_installs_what_the_wheel_holds(project, wheel, scripts, tmp_path):
    git = [require("git"), "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for arguments in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "--message", "Test"]):
        run(*git, *arguments, cwd=project)
    install(scripts, f"git+{project.as_uri()}")
    assert_it_calculates(scripts, tmp_path)
    ask = "import sysconfig; print(sysconfig.get_path('purelib'))"
    packages = Path(run(scripts / "python", "-c", ask, cwd=tmp_path).strip())
    with zipfile.ZipFile(wheel) as archive:
        names = [name for name in archive.namelist() if ".dist-info/" not in name]
        assert [n for n in names if (packages / n).read_bytes() != archive.read(n)] == []
