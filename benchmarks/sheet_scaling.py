"""How the time for a load sheet grows with its size, and how soon one beyond a limit is refused.

    python -m benchmarks.sheet_scaling [--browser] [--site DIR]

Each figure is the least of three runs, in processor time. `--browser` also opens the sheets in
Chromium, once each and by the clock, and reloads them to time the first screen from the moment
Python is ready. The exit status is 1 if an item or storey of the largest
sheet costs over twice as much as one of the smallest, or if a refusal takes a second.
"""

import json
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import cycle, islice
from pathlib import Path
from typing import Any

from playwright.sync_api import sync_playwright

import calc
from benchmarks.harness import argument_parser, built_site
from calc.sheet import FORMAT, KIND, MOST_BYTES, MOST_ITEMS
from calc.sheet.format import read_sheet
from calc.sheet.linking import computed
from calc.sheet.parsing import SheetError
from calc.sheet.report import report
from generator.sheet_examples import example_sheet
from tests.support.chromium import launch_chromium

ITEM_COUNTS = (125, 250, 500, MOST_ITEMS)
STOREY_COUNTS = (25, 50, 100, 200)
START_PYTHON = {"service": "sheet", "task": "items", "lang": "en", "items": []}
FIRST_SCREEN = """
window.firstScreen = new Promise((resolve) => addEventListener("DOMContentLoaded", () => {
  let ready;
  Lastannahmen.python.onStatus(({ state }) => state === "ready" && (ready ??= performance.now()));
  (function look() {
    const inView = (card) => card.getBoundingClientRect().top < innerHeight;
    const first = [...document.querySelectorAll(".la-item:nth-child(-n + 10)")];
    const isShown = first[0]?.dataset.state && !first.some((c) => inView(c) && !c.dataset.state);
    if (isShown) resolve(performance.now() - ready);
    else requestAnimationFrame(look);
  })();
}));"""
MOST_GROWTH = 2
REFUSAL_SECONDS = 1


def mixed_sheet(count: int) -> bytes:
    """Every calculator's example and a table row, in turn."""
    cases: list[dict[str, Any]] = [{"row": "de-6-1de-b1"}]
    for name in calc.calculator_ids():
        inputs = calc.calculator(name).read({}, form=True).as_typed("en", only_active=True)
        cases.append({"calculator": name, "inputs": inputs})
    sheet = example_sheet("en", "Mixed", cases)
    items = [item | {"id": None} for item in islice(cycle(sheet["items"]), count)]
    return json.dumps(sheet | {"items": items}).encode()


def tower(storeys: int) -> bytes:
    inputs = {"storeys": [{"area": 30, "self_weight": 7.5, "category": "B1"}] * storeys}
    sheet = example_sheet("en", "Tower", [{"calculator": "take-down", "inputs": inputs}])
    return json.dumps(sheet).encode()


def chain(count: int) -> bytes:
    """Each item takes the weight of the one above it."""

    def item(number: int) -> dict[str, Any]:
        load = {"from": str(number - 1), "result": "g_k"} if number else "1"
        inputs = {"layers.1.source": "area-load", "layers.1.area_load": load}
        return {
            "kind": "calculation",
            "id": str(number),
            "calculator": "build-up",
            "inputs": inputs,
        }

    return json.dumps(
        {"format": FORMAT, "kind": KIND, "items": [*map(item, range(count))]}
    ).encode()


def beyond_the_limits() -> Iterator[tuple[str, bytes]]:
    yield "too large", b" " * (MOST_BYTES + 1)
    yield "blank lines", b"\r\n" * (MOST_BYTES // 2)
    yield "blank lines after a brace", b"{" + b"\n" * (MOST_BYTES - 1)
    yield "too many items", mixed_sheet(MOST_ITEMS + 1)
    yield "too deep", b"[" * MOST_BYTES
    yield "too deep at the very end", b"[" + b"[]," * (MOST_BYTES // 3 - 10) + b"[" * 20
    yield "an unclosed string of quotes", b'["' + b'\\"' * (MOST_BYTES // 2 - 1)


def seconds(work: Callable[[bytes], object], content: bytes) -> float:
    def once() -> float:
        computed.cache_clear()
        start = time.process_time()
        with suppress(SheetError):
            work(content)
        return time.process_time() - start

    return min(once() for _ in range(3))


def is_linear(unit: str, counts: tuple[int, ...], make: Callable[[int], bytes]) -> bool:
    each = []
    for count in counts:
        took = seconds(lambda content: report(read_sheet(content), "en", "", ""), make(count))
        each.append(took / count)
        print(f"report, {count} {unit}: {took:.2f} s, {1000 * each[-1]:.2f} ms each")
    return each[-1] < MOST_GROWTH * each[0]


def open_in_browser(site: Path) -> None:
    with sync_playwright() as playwright:
        browser = launch_chromium(playwright)
        for count in ITEM_COUNTS:
            page = browser.new_page()
            page.set_default_timeout(300_000)
            page.goto((site / "en" / "sheet.html").as_uri())
            page.evaluate("request => Lastannahmen.python.call(request)", START_PYTHON)
            file: Any = {"name": "a.json", "mimeType": "text/plain", "buffer": mixed_sheet(count)}
            start = time.perf_counter()
            page.set_input_files("[data-sheet] [type=file]", file)
            page.wait_for_selector("[data-sheet][data-state=ready] .la-item:last-child")
            took = time.perf_counter() - start
            print(f"Chromium, {count} items: {took:.1f} s, {1000 * took / count:.1f} ms each")
            page.add_init_script(FIRST_SCREEN)
            page.reload()
            print(f"  first screen: {page.evaluate('firstScreen'):.0f} ms after Python")
            page.close()


def main() -> int:
    parser = argument_parser(__doc__)
    parser.add_argument("--browser", action="store_true", help="also measure in Chromium")
    arguments = parser.parse_args()
    is_met = is_linear("items", ITEM_COUNTS, mixed_sheet)
    is_met &= is_linear("linked items", ITEM_COUNTS, chain)
    is_met &= is_linear("storeys", STOREY_COUNTS, tower)
    for label, content in beyond_the_limits():
        took = seconds(read_sheet, content)
        print(f"refusal, {label}: {1000 * took:.0f} ms")
        is_met &= took < REFUSAL_SECONDS
    if arguments.browser:
        with built_site(arguments.site) as site:
            open_in_browser(site)
    return 0 if is_met else 1


if __name__ == "__main__":
    sys.exit(main())
