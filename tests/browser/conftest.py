"""Real Chromium. A test fails if a page logs an error or asks another origin for anything."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.support.chromium import launch_chromium
from tests.support.watch import Watch

# Generous, since Python starts slowly on a busy machine. No test measures time.
TIMEOUT_MS = 60_000
expect.set_options(timeout=TIMEOUT_MS)


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright:
        chromium = launch_chromium(playwright)
        yield chromium
        chromium.close()


@pytest.fixture
def new_page(browser, servers):
    """new_page(**options of a Playwright context) opens a page in a fresh profile.

    `page.watch.expect_errors("404")` lets the errors pass that a test provokes. The service
    worker stays off unless asked for, as it would hide the server from the test.
    """
    pages = []

    def open_page(**options):
        context = browser.new_context(**{"service_workers": "block", **options})
        context.set_default_timeout(TIMEOUT_MS)
        watch = Watch(context, servers)
        pages.append(context.new_page())
        pages[-1].watch = watch
        return pages[-1]

    yield open_page
    faults = [fault for page in pages for fault in page.watch.faults()]
    for page in pages:
        page.context.close()
    assert faults == []


@pytest.fixture
def page(new_page):
    return new_page()
