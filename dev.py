#!/usr/bin/env python3
"""Work on Lastannahmen in a checkout. Each command first sets up whatever it lacks.

python3 dev.py serve [options of `lastannahmen serve`]    build the site and serve it
python3 dev.py check                                      linters, types, tests of rules and data
python3 dev.py test                                       linters, types, a build, all tests
python3 dev.py test OPTIONS                               only pytest, as in `test -k snow`
"""

from __future__ import annotations

import hashlib
import importlib.util
import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from tests.support import programs

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
RULES_AND_DATA = ("calc", "norm_tables", "tests/calc", "tests/norm_tables", "tests/released")
# Whole files go to one process, since their tests share fixtures that are slow to make.
IN_PARALLEL = ("--numprocesses=logical", "--maxprocesses=4", "--dist=loadfile")
DEBIAN_PACKAGES = {
    "chromium": "chromium",
    "firefox": "firefox-esr",
    "nginx": "nginx",
    "soffice": "libreoffice-writer",
    "pdftotext": "poppler-utils",
    "git": "git",
    "openssl": "openssl",
}


class SetUpError(Exception):
    """Something that the user has to provide."""


def run(command: Sequence[str | Path]) -> bool:
    path = f"{SCRIPTS}{os.pathsep}{os.environ.get('PATH', '')}"
    environment = {**os.environ, "PATH": path}
    return subprocess.call(command, cwd=ROOT, env=environment) == 0


def tool(name: str, *arguments: str | Path) -> list[str | Path]:
    """A command of the virtual environment."""
    return [SCRIPTS / name, *arguments]


def announce(step: str) -> None:
    print(f"\n== {step}", flush=True)


def install_once(what: str, command: Sequence[str | Path], recipe: str, folder: Path) -> None:
    """Installs into `folder`, again only if the recipe changes: later runs need no network."""
    stamp = folder / f".{what.replace(' ', '-')}"
    wanted = hashlib.sha256((ROOT / recipe).read_bytes() + bytes(ROOT)).hexdigest()
    if stamp.is_file() and stamp.read_text() == wanted:
        return
    announce(f"Installing {what}")
    if not run(command):
        raise SetUpError(f"Could not install {what}. The first run needs a network.")
    stamp.write_text(wanted)


def apt(*arguments: str) -> bool:
    if not shutil.which("apt-get"):
        return False
    sudo = ["sudo"] if os.getuid() != 0 and shutil.which("sudo") else []
    return run([*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", *arguments])


@cache
def update_apt_once() -> None:
    apt("update")


def apt_install(package: str) -> bool:
    announce(f"Installing {package} with apt, where there is apt")
    update_apt_once()
    return apt("install", "--yes", "--no-install-recommends", package)


def create_venv() -> None:
    if shutil.which("pip", path=SCRIPTS) and shutil.which("python", path=SCRIPTS):
        return
    if importlib.util.find_spec("ensurepip") is None:
        apt_install("python3-venv")
    announce(f"Creating {VENV}")
    if not run([sys.executable, "-m", "venv", "--clear", VENV]):
        raise SetUpError("Could not create a virtual environment. Install Python's venv module.")


def install_project(what: str, requirement: str) -> None:
    create_venv()
    pip = tool("python", "-m", "pip", "--disable-pip-version-check", "install", "--quiet")
    install_once(what, [*pip, "--editable", requirement], "pyproject.toml", VENV)


def install_programs() -> None:
    for program, package in DEBIAN_PACKAGES.items():
        if not programs.find(program):
            apt_install(package)
    missing = [program for program in DEBIAN_PACKAGES if not programs.find(program)]
    if "chromium" in missing and run(tool("playwright", "install", "chromium")):
        missing.remove("chromium")
    if missing:
        raise SetUpError("\n".join(map(programs.advice, missing)))


def serve(options: list[str]) -> bool:
    install_project("the project", ".")
    return run(tool("lastannahmen", "serve", *options))


def check(options: list[str]) -> bool:
    install_tools()
    return lint_and_test(*IN_PARALLEL, "-m", "not slow", *RULES_AND_DATA, *options)


def test(options: list[str]) -> bool:
    install_tools()
    install_programs()
    return run(tool("pytest", *options)) if options else lint_and_test(*IN_PARALLEL)


def install_tools() -> None:
    install_project("the test tools", ".[dev]")
    npm_ci = tool("npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund")
    install_once("the JavaScript tools", npm_ci, "package-lock.json", ROOT / "node_modules")


def lint_and_test(*pytest_options: str) -> bool:
    checks = {
        "ruff check": tool("ruff", "check"),
        "ruff format": tool("ruff", "format", "--check"),
        "mypy": tool("mypy"),
        "ESLint": tool("npm", "run", "--silent", "lint"),
        "pytest": tool("pytest", *pytest_options),
    }
    failed = []
    for name, command in checks.items():
        announce(name)
        if not run(command):
            failed.append(name)
    if failed:
        announce(f"Failed: {', '.join(failed)}")
    return not failed


def main(arguments: list[str]) -> int:
    commands = {"serve": serve, "check": check, "test": test}
    if not arguments or arguments[0] not in commands:
        print(__doc__)
        return 0 if arguments in (["-h"], ["--help"]) else 2
    try:
        if sys.version_info < OLDEST_PYTHON:
            raise SetUpError("Lastannahmen needs Python {}.{} or later.".format(*OLDEST_PYTHON))
        return 0 if commands[arguments[0]](arguments[1:]) else 1
    except SetUpError as error:
        print(error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
