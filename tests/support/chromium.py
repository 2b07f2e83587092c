"""Starts the machine's Chromium, or Playwright's own where there is none."""

from playwright.sync_api import Browser, Playwright

from tests.support.programs import find


def launch_chromium(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=find("chromium"), args=["--disable-quic"])
