"""Fixtures for all tests: one build of the site, and servers on loopback."""

import os
from pathlib import Path

import pytest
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


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The built site, to be read only. LASTANNAHMEN_SITE names an existing build to use."""
    if existing := os.environ.get("LASTANNAHMEN_SITE"):
        return Path(existing).resolve()
    from generator.build import build

    out = tmp_path_factory.mktemp("build") / "site"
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
