"""Finds the programs that the tests drive. Standard library only: dev.py uses it before set-up."""

from __future__ import annotations

import os
import shutil

# Commands on PATH first, then the places where Linux, macOS and Windows put them.
CANDIDATES = {
    "chromium": [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    ],
    "firefox": [
        "firefox-esr",
        "firefox",
        "/Applications/Firefox.app/Contents/MacOS/firefox",
        r"C:\Program Files\Mozilla Firefox\firefox.exe",
    ],
    "nginx": ["nginx", "/usr/sbin/nginx"],
    "soffice": [
        "soffice",
        "/Applications/LibreOffice.app/Contents/MacOS/soffice",
        r"C:\Program Files\LibreOffice\program\soffice.exe",
    ],
    "pdftotext": ["pdftotext"],
    "git": ["git"],
    "openssl": ["openssl"],
}


def setting(program: str) -> str:
    """The environment variable that names the program's path."""
    return f"LASTANNAHMEN_{program.upper()}"


def find(program: str) -> str | None:
    installed = filter(None, map(shutil.which, CANDIDATES[program]))
    return os.environ.get(setting(program)) or next(installed, None)


def advice(program: str) -> str:
    return f"The tests need {program}. Install it, or put its path into {setting(program)}."


def require(program: str) -> str:
    path = find(program)
    if path is None:
        raise FileNotFoundError(advice(program))
    return path
