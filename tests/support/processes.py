"""Runs the project's commands, and other people's servers, as a user would."""

import os
import shutil
import socket
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[2]
PATIENCE_SECONDS = 600


def run(*command: object, cwd: Path = CHECKOUT, **variables: str) -> str:
    """Returns what the command printed, and fails the test if it fails."""
    process = subprocess.run(
        list(map(str, command)),
        cwd=cwd,
        env={**os.environ, "PYTHONPATH": "", "PYTHONUTF8": "1", **variables},
        capture_output=True,
        encoding="utf-8",
        timeout=PATIENCE_SECONDS,
    )
    assert process.returncode == 0, process.stdout + process.stderr
    return process.stdout


def copy_checkout(target: Path) -> Path:
    """The files as they are now, committed or not."""
    for folder in ("calc", "docs", "generator", "norm_tables"):
        shutil.copytree(
            CHECKOUT / folder, target / folder, ignore=shutil.ignore_patterns("__pycache__")
        )
    for file in CHECKOUT.iterdir():
        if file.is_file() and file.name != ".git" and file.suffix != ".zip":
            shutil.copy(file, target)
    return target


def free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return int(probe.getsockname()[1])


@contextmanager
def listening(port: int, *command: object, cwd: Path = CHECKOUT) -> Iterator[None]:
    """Runs a server that was told to use `port`, from the moment it accepts connections."""
    process = subprocess.Popen(list(map(str, command)), cwd=cwd)
    try:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not _accepts(port):
            assert process.poll() is None, f"{command[0]} ended before it listened"
            assert time.monotonic() < deadline, f"{command[0]} never listened"
            time.sleep(0.1)
        yield
    finally:
        process.terminate()
        process.wait()


def _accepts(port: int) -> bool:
    with socket.socket() as client:
        return client.connect_ex(("127.0.0.1", port)) == 0
