"""Cold start to the first live result, and bytes on the wire: the site beside stock Pyodide.

    python -m benchmarks.python_start

Runs alternate, each in a fresh browser profile, against a server that does not compress. The clock
runs from the start of navigation. Both runtimes start on an empty page, ours also on the real one.
"""

import math
import shutil
import tempfile
import zipfile
from pathlib import Path
from statistics import median
from typing import NamedTuple

from playwright.sync_api import Browser, sync_playwright

from benchmarks.harness import ALPHA_A, CALCULATOR_PAGE, argument_parser, built_site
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
STOCK = "stock, empty page"


class Start(NamedTuple):
    seconds: float
    cpu_seconds: float


def write_empty_pages(folder: Path, site: Path) -> None:
    shutil.copytree(Path(__file__).parent / "empty_pages", folder, dirs_exist_ok=True)
    shutil.copytree(site / "assets", folder / "assets")
    shutil.copytree(package_folder("pyodide"), folder / "pyodide")
    with zipfile.ZipFile(folder / "packages.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in read_packages(PACKAGES).items():
            archive.writestr(name, content)


def cpu_seconds(browser: Browser) -> dict[int, float]:
    session = browser.new_browser_cdp_session()
    processes = session.send("SystemInfo.getProcessInfo")["processInfo"]
    session.detach()
    return {process["id"]: process["cpuTime"] for process in processes}


def cold_start(browser: Browser, url: str) -> Start:
    with browser.new_context(service_workers="block") as context:
        page = context.new_page()
        page.add_init_script(STOPWATCH)
        page.wait_for_timeout(500)  # lets the new profile's own start-up end
        before = cpu_seconds(browser)
        page.goto(url, wait_until="commit")
        milliseconds = page.evaluate("() => firstResult")
        used = sum(now - before.get(key, 0) for key, now in cpu_seconds(browser).items())
        shown = page.locator("output[name=alpha_A]").first.get_attribute("data-value")
        if milliseconds is None or not math.isclose(float(shown or "nan"), ALPHA_A):
            raise SystemExit(f"{url} gave no result, or a wrong one: {shown}")
        return Start(milliseconds / 1000, used)


def report_times(starts: dict[str, list[Start]]) -> None:
    stock = Start(*map(median, zip(*starts[STOCK], strict=True)))
    print(f"{'':26}{'median':>9}{'range':>16}{'of stock':>10}{'CPU':>9}{'of stock':>10}")
    for name, runs in starts.items():
        seconds, cpu = map(median, zip(*runs, strict=True))
        spread = f"{min(runs).seconds:.2f}-{max(runs).seconds:.2f} s"
        print(
            f"{name:26}{seconds:7.2f} s{spread:>16}{seconds / stock.seconds:10.2f}"
            f"{cpu:7.2f} s{cpu / stock.cpu_seconds:10.2f}"
        )


def report_bytes(ours: Server, stock: Server, rounds: int) -> None:
    def megabytes(server: Server, prefix: str = "") -> str:
        sent = sum(entry.size for entry in server.log if entry.path.startswith(prefix))
        return f"{sent / rounds / 1e6:.2f} MB"

    print(
        f"\nOn the wire: Python {megabytes(ours, 'assets/python/')}, "
        f"with the page {megabytes(ours)}; stock {megabytes(stock)}"
    )


def compare(site: Path, empty_pages: Path, rounds: int) -> None:
    with (
        Server(site) as ours,
        Server(empty_pages) as bare,
        Server(empty_pages, headers={}) as stock,
        sync_playwright() as driver,
    ):
        browser = launch_chromium(driver)
        urls = {
            STOCK: stock.url + "stock.html",
            "ours, empty page": bare.url + "ours.html",
            "ours, real page": ours.url + CALCULATOR_PAGE,
            "ours, real page, file://": f"{site.as_uri()}/{CALCULATOR_PAGE}",
        }
        starts: dict[str, list[Start]] = {name: [] for name in urls}
        for _ in range(rounds):
            for name, url in urls.items():
                starts[name].append(cold_start(browser, url))
        print(f"Chromium {browser.version}, {rounds} rounds\n")
        browser.close()
    report_times(starts)
    report_bytes(ours, stock, rounds)


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--rounds", type=int, default=7)
    arguments = parser.parse_args()
    with built_site(arguments.site) as site, tempfile.TemporaryDirectory() as scratch:
        write_empty_pages(Path(scratch), site)
        compare(site, Path(scratch), arguments.rounds)


if __name__ == "__main__":
    main()
