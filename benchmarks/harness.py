"""What the browser benchmarks share: a site to measure, and the calculation they all run."""

import argparse
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Browser

from generator.build import build

CALCULATOR_PAGE = "de/calculators/reduction.html?category=B1&area=50"
ALPHA_A = 0.5 + 10 / 50


def argument_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--site", type=Path, help="an existing build; without it, one is made")
    return parser


@contextmanager
def built_site(existing: Path | None) -> Iterator[Path]:
    if existing:
        yield existing.resolve()
        return
    with tempfile.TemporaryDirectory() as scratch:
        build(Path(scratch) / "site")
        yield Path(scratch) / "site"


def cpu_clock(browser: Browser) -> Callable[[], float]:
    """Gives the processor time of the browser's processes from now on, in seconds."""

    def by_process() -> dict[int, float]:
        session = browser.new_browser_cdp_session()
        processes = session.send("SystemInfo.getProcessInfo")["processInfo"]
        session.detach()
        return {process["id"]: process["cpuTime"] for process in processes}

    before = by_process()
    return lambda: sum(now - before.get(key, 0) for key, now in by_process().items())


def verdict(figure: float, budget: float) -> str:
    """
    >>> verdict(0.31, 0.4), verdict(17, 16)
    ('within 0.4', 'OVER 16')
    """
    return f"{'within' if figure <= budget else 'OVER'} {budget:.2g}"
