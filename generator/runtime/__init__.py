"""Python for the browser: Pyodide, the standard library in use, `calc` and `norm_tables`."""

import base64
import hashlib
import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from generator.npm import package_folder
from generator.runtime.application import build_archives, read_packages
from generator.runtime.node import SCRIPTS
from generator.runtime.store import stored

PACKAGES = tuple(Path(__file__).parents[2] / name for name in ("calc", "norm_tables"))

# Pages opened from a folder cannot fetch. They load this subfolder's scripts, and only they do.
FOR_FILE_URLS = "file"
PART_LENGTH = 500_000

# Every server knows these two endings, and none sets a Content-Encoding for them.
_ENDINGS = {"text/javascript": "js", "application/gzip": "bin"}


def write_runtime(folder: Path, packages: Iterable[Path] = PACKAGES) -> None:
    """Writes the site's assets/python/."""
    pyodide = package_folder("pyodide")
    wasm = (pyodide / "pyodide.asm.wasm").read_bytes()
    library, application = build_archives(read_packages(packages))
    files = {
        "worker": ("text/javascript", _script("worker.mjs")),
        "interpreter": ("text/javascript", _script("interpreter.mjs")),
        "loader": ("text/javascript", (pyodide / "pyodide.mjs").read_bytes()),
        "core": ("text/javascript", (pyodide / "pyodide.asm.mjs").read_bytes()),
        "wasm": ("application/gzip", stored("wasm", b"", lambda: wasm)),
        "library": ("application/gzip", library),
        "application": ("application/gzip", application),
    }
    (folder / FOR_FILE_URLS).mkdir(parents=True, exist_ok=True)
    _write_served(folder, files)
    _write_embedded(folder / FOR_FILE_URLS, files)


def _script(name: str) -> bytes:
    """The same bytes from a checkout with Windows line ends."""
    return (SCRIPTS / name).read_text(encoding="utf-8").encode()


def _write_served(folder: Path, files: Mapping[str, tuple[str, bytes]]) -> None:
    manifest = {}
    for role, (media_type, content) in files.items():
        name = f"{role}.{hashlib.sha256(content).hexdigest()[:12]}.{_ENDINGS[media_type]}"
        (folder / name).write_bytes(content)
        manifest[role] = {"url": name, "size": len(content)}
    (folder / "manifest.txt").write_bytes(json.dumps(manifest, indent=1).encode())


def _write_embedded(folder: Path, files: Mapping[str, tuple[str, bytes]]) -> None:
    """The manifest again with each file as a data URL, in parts so that a slow share shows life."""
    manifest = {
        role: {"url": f"data:{kind};base64,{base64.b64encode(body).decode()}", "size": len(body)}
        for role, (kind, body) in files.items()
    }
    text = json.dumps(manifest)
    parts = [text[start : start + PART_LENGTH] for start in range(0, len(text), PART_LENGTH)]
    for index, part in enumerate(parts):
        script = f"Lastannahmen.pythonFiles.receive({index}, {len(parts)}, '{part}');\n"
        (folder / f"part-{index}.js").write_bytes(script.encode())
