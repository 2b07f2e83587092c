"""Starts the Chromium that the machine has."""

import os
import shutil

from playwright.sync_api import Browser, Playwright

SETTING = "LASTANNAHMEN_CHROMIUM"
COMMANDS = ("chromium", "chromium-browser", "google-chrome")


def chromium_path() -> str | None:
    """The setting, else a browser on PATH, else None, which means Playwright's own."""
    return os.environ.get(SETTING) or next(filter(None, map(shutil.which, COMMANDS)), None)


def launch_chromium(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=chromium_path(), args=["--disable-quic"])
