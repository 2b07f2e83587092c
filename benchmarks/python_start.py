"""Start to the first live result, and bytes on the wire: the site beside stock Pyodide.

    python -m benchmarks.python_start

Runs alternate, each in a fresh browser profile, against a server that does not compress. The clock
runs from the start of navigation. After the site's cold start, the same tab goes on to another
calculator, which it has not seen before.
"""

import math
import shutil
import tempfile
import zipfile
from collections import defaultdict
from pathlib import Path
from statistics import median
from typing import NamedTuple

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.harness import (
    ALPHA_A,
    CALCULATOR_PAGE,
    argument_parser,
    built_site,
    cpu_clock,
    verdict,
)
from generator.npm import package_folder
from generator.runtime import PACKAGES
from generator.runtime.application import read_packages
from tests.support.chromium import launch_chromium
from tests.support.loopback import Server

STOPWATCH = """
window.firstResult = new Promise((resolve) => {
  new MutationObserver((changes) => {
    if (changes.some((change) => change.target.dataset.state === "ready")) {
      resolve(performance.now());
    }
  }).observe(document, { subtree: true, attributeFilter: ["data-state"] });
  setTimeout(() => resolve(null), 120000);
});
"""
NEXT_PAGE = "de/calculators/railing.html"

STOCK = "stock, one division"
STOCK_CALCULATING = "stock, same calculation"
COLD = "ours, cold"
FROM_FOLDER = "ours, cold, file://"
NEXT = "ours, next calculator"

# Each row's time is given as a share of another's, which has a budget or none.
SHARES = {
    STOCK: (STOCK, None),
    STOCK_CALCULATING: (STOCK, None),
    COLD: (STOCK, 0.40),
    FROM_FOLDER: (STOCK, None),
    NEXT: (COLD, 1 / 3),
}
BUDGET_MEGABYTES = 6


class Start(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float


def write_stock_page(folder: Path) -> None:
    shutil.copytree(Path(__file__).parent / "empty_pages", folder, dirs_exist_ok=True)
    shutil.copytree(package_folder("pyodide"), folder / "pyodide")
    with zipfile.ZipFile(folder / "packages.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in read_packages(PACKAGES).items():
            archive.writestr(name, content)


def visit(browser: Browser, page: Page, url: str, server: Server) -> Start:
    page.wait_for_timeout(500)  # lets the start-up of the profile, or of the last page, end
    server.log.clear()
    cpu_seconds = cpu_clock(browser)
    page.goto(url, wait_until="commit")
    milliseconds = page.evaluate("() => firstResult")
    if milliseconds is None:
        raise SystemExit(f"{url} gave no result")
    return Start(milliseconds / 1000, cpu_seconds(), sum(e.size for e in server.log) / 1e6)


def run_round(browser: Browser, ours: Server, stock: Server) -> dict[str, Start]:
    addresses = {
        STOCK: (stock.url + "stock.html", stock),
        COLD: (ours.url + CALCULATOR_PAGE, ours),
        STOCK_CALCULATING: (stock.url + "stock.html?calculate", stock),
        FROM_FOLDER: (f"{ours.folder.as_uri()}/{CALCULATOR_PAGE}", ours),
    }
    starts = {}
    for name, (url, server) in addresses.items():
        with browser.new_context(service_workers="block") as context:
            page = context.new_page()
            page.add_init_script(STOPWATCH)
            starts[name] = visit(browser, page, url, server)
            shown = page.locator("output[name=alpha_A]").first.get_attribute("data-value")
            if not math.isclose(float(shown or "nan"), ALPHA_A):
                raise SystemExit(f"{url} gave a wrong result: {shown}")
            if name == COLD:
                starts[NEXT] = visit(browser, page, ours.url + NEXT_PAGE, ours)
    return starts


def report(starts: dict[str, list[Start]]) -> None:
    medians = {name: Start(*map(median, zip(*runs, strict=True))) for name, runs in starts.items()}
    print(f"{'':24}{'median':>9}{'range':>15}{'CPU':>9}{'on the wire':>13}  share")
    for name, (whole, budget) in SHARES.items():
        seconds, cpu, megabytes = medians[name]
        spread = f"{min(starts[name]).seconds:.2f}-{max(starts[name]).seconds:.2f} s"
        share = seconds / medians[whole].seconds
        print(
            f"{name:24}{seconds:7.2f} s{spread:>15}{cpu:7.2f} s{megabytes:10.2f} MB"
            f"  {share:.2f} of {whole}" + (f": {verdict(share, budget)}" if budget else "")
        )
    first_load = medians[COLD].megabytes
    print(f"\nFirst load {first_load:.2f} MB: {verdict(first_load, BUDGET_MEGABYTES)}")


def compare(site: Path, stock_page: Path, rounds: int) -> None:
    starts: dict[str, list[Start]] = defaultdict(list)
    with Server(site) as ours, Server(stock_page, headers={}) as stock, sync_playwright() as driver:
        browser = launch_chromium(driver)
        for _ in range(rounds):
            for name, start in run_round(browser, ours, stock).items():
                starts[name].append(start)
        print(f"Chromium {browser.version}, {rounds} rounds\n")
        browser.close()
    report(starts)


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--rounds", type=int, default=5)
    arguments = parser.parse_args()
    with built_site(arguments.site) as site, tempfile.TemporaryDirectory() as scratch:
        write_stock_page(Path(scratch))
        compare(site, Path(scratch), arguments.rounds)


if __name__ == "__main__":
    main()
