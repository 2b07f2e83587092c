"""A page with nothing but the Python runtime, and a small `calc` that shows what happens in it."""

import json
import shutil

from generator.paths import PACKAGE
from generator.phrasebook import browser_texts
from generator.runtime import write_runtime

ENTRY = """
import _tracemalloc
import json
import os

calls = 0


def handle(text):
    global calls
    calls += 1
    request = json.loads(text)
    if "decode" in request:
        return json.dumps(bytes.fromhex(request["decode"]).decode(request["codec"]))
    if "date" in request:
        from datetime import datetime

        return json.dumps(datetime.strptime(request["date"], "%d.%m.%Y").isoformat())
    if "later" in request:
        try:
            from calc.web import later
        except BaseException:
            return json.dumps("a figure without its data")
        return json.dumps(later.FIGURE)
    if "divide" in request:
        return json.dumps(1 / request["divide"])
    if "memory" in request:
        _tracemalloc.start()
        return json.dumps(_tracemalloc.get_traced_memory()[0])
    while "hang" in request:
        pass
    if "abort" in request:
        os.abort()
    return json.dumps({"echo": request, "calls": calls}, ensure_ascii=False)
"""

SCRIPTS = ("core.js", "python/files.js", "python/workers.js", "python/runtime.js")
RECORDER = "window.statuses = []; Lastannahmen.python.onStatus((status) => statuses.push(status));"


def write_probe_site(folder, scratch, figure=1.5):
    """Writes de.html and en.html, which keep each status of the runtime in `statuses`."""
    entry = scratch / "calc" / "web" / "entry.py"
    entry.parent.mkdir(parents=True)
    entry.write_text(ENTRY)
    entry.with_name("later.py").write_text(f"FIGURE = {figure}")
    write_runtime(folder / "assets" / "python", [scratch / "calc"])
    scripts = folder / "assets" / "js"
    scripts.mkdir()
    for name in SCRIPTS:
        (scripts / name).parent.mkdir(exist_ok=True)
        shutil.copy(PACKAGE / "assets" / "js" / name, scripts / name)
    for lang in ("de", "en"):
        texts = f"Lastannahmen.texts = {json.dumps(browser_texts(lang))};"
        (scripts / f"{lang}.js").write_text(texts + RECORDER)
        tags = [f'<script defer src="assets/js/{n}"></script>' for n in (*SCRIPTS, f"{lang}.js")]
        (folder / f"{lang}.html").write_text(
            f'<!doctype html><html lang="{lang}"><meta charset="utf-8"><title>Probe</title>'
            '<meta name="lastannahmen-version" content="0"><link rel="icon" href="data:,">'
            f"{''.join(tags)}<body>"
        )
