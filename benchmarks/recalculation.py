"""Keystroke to updated result in every calculator, and memory over many recalculations.

    python -m benchmarks.recalculation

The clock runs from the key's own time stamp until the new results and their warnings are in the
page and laid out, and on until the whole answer is, with drawings and working. Each case starts in
a fresh browser profile. The keys change its first number that bears on the answer, or its last
choice if it has no such number.
"""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import median, quantiles
from typing import Any, NamedTuple
from urllib.parse import urlencode

from playwright.sync_api import Browser, Page, sync_playwright

import calc
from benchmarks.harness import CALCULATOR_PAGE, argument_parser, built_site, cpu_clock, verdict
from calc.web.services.calculator import answer
from tests.support.loopback import STRICT_HEADERS, Server
from tests.support.programs import find

# Only an isolated page may measure its memory, and its clock is finer.
ISOLATED = {
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
}
CHECKPOINTS = 4
BUDGET_MS = 16
STOREYS = 20
BUDGET_FOR_STOREYS_MS = 50

STOPWATCH = """() => {
  let pressedAt;
  document.addEventListener("keydown", (event) => (pressedAt = event.timeStamp), true);
  window.latencies = [];
  let results;
  const lap = (target) => (target.getBoundingClientRect(), performance.now() - pressedAt);
  document.addEventListener("la-results", ({ target }) => (results = lap(target)));
  document.addEventListener("la-answered", ({ target }) => {
    const whole = lap(target);
    if (pressedAt) latencies.push([results ?? whole, whole, target.dataset.state]);
    results = null;
  });
}"""

RECALCULATE = """async ([first, count]) => {
  for (let step = first; step < first + count; step++) {
    const field = document.querySelector("input[name=area]");
    await new Promise((shown) => {
      document.addEventListener("la-answered", shown, { once: true });
      field.value = (30 + step / 100).toFixed(2);
      field.dispatchEvent(new Event("input", { bubbles: true }));
    });
  }
}"""


class Case(NamedTuple):
    name: str
    calculator: str
    inputs: dict[str, str]
    budget: float


def reply_to(calculator: str, inputs: dict[str, str], **more: object) -> dict[str, Any]:
    return answer({"calculator": calculator, "lang": "de", "inputs": inputs, **more})


def cases() -> Iterator[Case]:
    for name in calc.calculator_ids():
        yield Case(name, name, reply_to(name, {})["active"], BUDGET_MS)
    inputs = reply_to("take-down", {})["active"]
    for _ in range(STOREYS - len({n.split(".")[1] for n in inputs if n.startswith("storeys.")})):
        inputs = reply_to("take-down", inputs, action={"kind": "add", "list": "storeys"})["active"]
    yield Case(f"take-down, {STOREYS} storeys", "take-down", inputs, BUDGET_FOR_STOREYS_MS)


def number_to_change(case: Case) -> dict[str, str]:
    """The field, with a text to which any digit can be added. Empty if there is none."""
    numbers = {n: typed for n, typed in case.inputs.items() if re.fullmatch(r"\d+(,\d+)?", typed)}
    # Between nought and something, a calculation may change its whole shape.
    for name in sorted(numbers, key=lambda name: numbers[name] == "0"):
        stem = numbers[name] if "," in numbers[name] else f"{numbers[name]},0"
        replies = [reply_to(case.calculator, case.inputs | {name: stem + d}) for d in ("", "9")]
        if replies[0]["answer"] != replies[1]["answer"] and all(
            r["state"] == "ready" for r in replies
        ):
            return {name: stem}
    return {}


def time_keys(browser: Browser, url: str, case: Case, count: int) -> None:
    number = number_to_change(case)
    with browser.new_context(service_workers="block") as context:
        page = context.new_page()
        query = urlencode(case.inputs | number)
        page.goto(f"{url}de/calculators/{case.calculator}.html#inputs?{query}")
        page.wait_for_selector("[data-state=ready]", timeout=120_000)
        if number:
            page.locator(f'[name="{next(iter(number))}"]').press("End")
            keys = [key for digit in "123456789" for key in (digit, "Backspace")]
        else:
            choice = page.locator(".la-calc__form select:visible").last
            choice.focus()
            keys = ["ArrowDown", "ArrowUp"]
            if choice.evaluate("(select) => select.selectedIndex === select.length - 1"):
                keys.reverse()
        page.evaluate(STOPWATCH)
        page.wait_for_timeout(500)  # nobody types in the instant that the page is ready
        cpu_seconds = cpu_clock(browser)
        for step in range(count):
            page.keyboard.press(keys[step % len(keys)])
            page.wait_for_timeout(60 if case.budget == BUDGET_MS else 120)
            page.wait_for_function("(count) => latencies.length >= count", arg=step + 1)
        cpu = cpu_seconds() / count * 1000
        times, whole, states = zip(*page.evaluate("() => latencies"), strict=True)
    if set(states) != {"ready"}:
        raise SystemExit(f"{case.name} refused what was typed")
    print(
        f"{case.name:24}{median(times):6.1f} ms{quantiles(times, n=10)[-1]:8.1f} ms"
        f"{median(whole):11.1f} ms{cpu:8.0f} ms  {verdict(median(times), case.budget)}",
        flush=True,
    )


def memory_line(page: Page) -> str:
    measured = page.evaluate("() => performance.measureUserAgentSpecificMemory()")
    in_worker = sum(
        part["bytes"]
        for part in measured["breakdown"]
        if any("Worker" in owner["scope"] for owner in part["attribution"])
    )
    sizes = {
        "Python": page.workers[0].evaluate("() => heapBytes()"),
        "worker's JavaScript": in_worker,
        "page": measured["bytes"] - in_worker,
    }
    return ", ".join(f"{name} {size / 1e6:.2f} MB" for name, size in sizes.items())


def watch_memory(browser: Browser, url: str, recalculations: int) -> None:
    with browser.new_context(service_workers="block") as context:
        page = context.new_page()
        page.add_init_script("delete window.SharedWorker")  # Playwright cannot look into one
        page.goto(url + CALCULATOR_PAGE)
        page.wait_for_selector("[data-state=ready]", timeout=120_000)
        batch = max(recalculations // CHECKPOINTS, 1)
        for done in range(0, batch * CHECKPOINTS + 1, batch):
            if done:
                page.evaluate(RECALCULATE, [done - batch, batch])
            print(f"After {done:6} recalculations: {memory_line(page)}", flush=True)


def measure(site: Path, only: Sequence[str], keys: int, recalculations: int) -> None:
    with Server(site, headers=STRICT_HEADERS | ISOLATED) as server, sync_playwright() as driver:
        browser = driver.chromium.launch(
            executable_path=find("chromium"),
            args=["--enable-blink-features=ForceEagerMeasureMemory"],
        )
        print(f"{f'{keys} keys':24}   median 9th decile  whole answer        CPU  budget")
        for case in cases():
            if not only or case.calculator in only:
                time_keys(browser, server.url, case, keys)
        if recalculations:
            print()
            watch_memory(browser, server.url, recalculations)
        browser.close()


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--only", nargs="+", default=(), choices=calc.calculator_ids())
    parser.add_argument("--keys", type=int, default=30, help="for each case; at least 2")
    parser.add_argument("--recalculations", type=int, default=2000, help="0 leaves memory out")
    arguments = parser.parse_args()
    with built_site(arguments.site) as site:
        measure(site, arguments.only, arguments.keys, arguments.recalculations)


if __name__ == "__main__":
    main()
