"""Keystroke to updated result, and memory over many recalculations, on a real calculator page.

    python -m benchmarks.recalculation

The clock runs from the key's own time stamp until the new result is in the page and laid out.
"""

from pathlib import Path
from statistics import median, quantiles

from playwright.sync_api import Page, sync_playwright

from benchmarks.harness import CALCULATOR_PAGE, argument_parser, built_site
from tests.support.loopback import STRICT_HEADERS, Server
from tests.support.programs import find

# Only an isolated page may measure its memory, and its clock is finer.
ISOLATED = {
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Embedder-Policy": "require-corp",
}
CHECKPOINTS = 5

HELPERS = """() => {
  const root = document.querySelector("[data-state]");
  const alpha = () => Number(root.querySelector("output[name=alpha_A]")?.dataset.value);
  window.resultFor = (area) => new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (!(Math.abs(alpha() - (0.5 + 10 / area)) < 1e-9)) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(root, { subtree: true, childList: true, attributes: true });
  });
  document.addEventListener("keydown", (event) => (window.pressedAt = event.timeStamp), true);
  window.timeNextKey = (area) => {
    window.latency = resultFor(area).then(() => {
      root.getBoundingClientRect();
      return performance.now() - pressedAt;
    });
  };
}"""

RECALCULATE = """async ([first, count]) => {
  for (let step = first; step < first + count; step++) {
    const field = document.querySelector("input[name=area]");
    const area = (30 + step / 100).toFixed(2);
    const shown = resultFor(Number(area));
    field.value = area;
    field.dispatchEvent(new Event("input", { bubbles: true }));
    await shown;
  }
}"""


def keystroke_latencies(page: Page, count: int) -> list[float]:
    """Adds a digit to the area and deletes it again, so that every key changes the result."""
    field = page.locator("input[name=area]")
    field.focus()
    field.press("End")
    latencies = []
    for step in range(count):
        digit = step // 2 % 10
        key, area = ("Backspace", 50) if step % 2 else (str(digit), 500 + digit)
        page.evaluate("(area) => timeNextKey(area)", area)
        page.keyboard.press(key)
        latencies.append(page.evaluate("() => latency"))
        page.wait_for_timeout(60)
    return latencies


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


def measure(site: Path, keys: int, recalculations: int) -> None:
    with Server(site, headers=STRICT_HEADERS | ISOLATED) as server, sync_playwright() as driver:
        browser = driver.chromium.launch(
            executable_path=find("chromium"),
            args=["--enable-blink-features=ForceEagerMeasureMemory"],
        )
        page = browser.new_context(service_workers="block").new_page()
        page.goto(server.url + CALCULATOR_PAGE)
        page.wait_for_selector("[data-state=ready]")
        page.evaluate(HELPERS)

        latencies = keystroke_latencies(page, keys)
        print(
            f"Keystroke to result, {keys} keys: median {median(latencies):.1f} ms, "
            f"95th percentile {quantiles(latencies, n=20)[-1]:.1f} ms\n"
        )
        batch = recalculations // CHECKPOINTS
        for done in range(0, batch * CHECKPOINTS + 1, max(batch, 1)):
            if done:
                page.evaluate(RECALCULATE, [done - batch, batch])
            print(f"After {done:6} recalculations: {memory_line(page)}", flush=True)
        browser.close()


def main() -> None:
    parser = argument_parser(__doc__)
    parser.add_argument("--keys", type=int, default=200)
    parser.add_argument("--recalculations", type=int, default=10_000)
    arguments = parser.parse_args()
    with built_site(arguments.site) as site:
        measure(site, arguments.keys, arguments.recalculations)


if __name__ == "__main__":
    main()
