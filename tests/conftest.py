"""Fixtures for all tests: one build of the site, and servers on loopback."""

import os
from pathlib import Path

import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings

from tests.support.loopback import Server

settings.register_profile(
    "quick",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("quick")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """A test that needs the built site or a browser is slow without saying so."""
    for item in items:
        if {"site", "browser"} & set(getattr(item, "fixturenames", ())):
            item.add_marker(pytest.mark.slow)
    if "PYTEST_XDIST_WORKER" in os.environ:
        start_with_slow_files(items)


def start_with_slow_files(items):
    """Quick files come last, so that all processes end together.

    The recipes build a site of their own, which fills the wait for the shared one.
    """
    slow = {item.path for item in items if item.get_closest_marker("slow")}
    items.sort(key=lambda item: (item.path.name != "test_recipes.py", item.path not in slow))


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The site, built strictly and once for all of a run's processes, to be read only.

    LASTANNAHMEN_SITE names an existing build to use instead.
    """
    if existing := os.environ.get("LASTANNAHMEN_SITE"):
        return Path(existing).resolve()
    from generator.build import build

    folder = tmp_path_factory.getbasetemp()
    out = (folder.parent if "PYTEST_XDIST_WORKER" in os.environ else folder) / "site"
    with FileLock(out.with_suffix(".lock")):
        if not (out / "index.html").exists():
            build(out)
    return out


@pytest.fixture(scope="session")
def servers():
    """The servers that tests started: their origins are the only ones that a page may ask."""
    return []


@pytest.fixture(scope="session")
def base_url(site, servers):
    """The site's address on a server that sends the strict Content-Security-Policy."""
    with Server(site) as server:
        servers.append(server)
        yield server.url


@pytest.fixture
def serve(servers):
    """serve(folder, **options) starts a `Server` that stops with the test."""
    started = []

    def start(folder, **options):
        started.append(Server(folder, **options).start())
        servers.append(started[-1])
        return started[-1]

    yield start
    for server in started:
        server.stop()
