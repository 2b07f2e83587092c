"""Python for the browser: Pyodide, the standard library in use, `calc` and `norm_tables`."""

import base64
import json
from collections.abc import Iterable, Mapping
from pathlib import Path

from generator.runtime.application import compile_packages, read_packages
from generator.runtime.archive import hashed_name
from generator.runtime.pieces import divide, whole
from generator.runtime.store import stored
from generator.runtime.trimming import SCRIPTS, trimmed_pyodide

PACKAGES = tuple(Path(__file__).parents[2] / name for name in ("calc", "norm_tables"))

# Pages opened from a folder cannot fetch. They load this subfolder's scripts, and only they do.
FOR_FILE_URLS = "file"
PART_LENGTH = 500_000

# Every server knows these two endings, and none sets a Content-Encoding for them.
_ENDINGS = {"text/javascript": "js", "application/gzip": "bin"}


def write_runtime(folder: Path, packages: Iterable[Path] = PACKAGES) -> None:
    """Writes the site's assets/python/."""
    pyodide = trimmed_pyodide()
    sources = read_packages(packages)
    application = compile_packages(sources)
    first, pieces = divide(application, sources)
    files = {
        "worker": ("text/javascript", _script("worker.mjs")),
        "interpreter": ("text/javascript", _script("interpreter.mjs")),
        "loader": ("text/javascript", pyodide.loader),
        "core": ("text/javascript", pyodide.core),
        "wasm": ("application/gzip", stored("wasm", b"", lambda: pyodide.wasm)),
    }
    (folder / FOR_FILE_URLS).mkdir(parents=True, exist_ok=True)
    _write_served(folder, files | _archives(first))
    _write_embedded(folder / FOR_FILE_URLS, files | _archives(whole(application)))
    for name, content in pieces.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(content)


def _archives(archives: Mapping[str, bytes]) -> dict[str, tuple[str, bytes]]:
    return {role: ("application/gzip", content) for role, content in archives.items()}


def _script(name: str) -> bytes:
    """The same bytes from a checkout with Windows line ends."""
    return (SCRIPTS / name).read_text(encoding="utf-8").encode()


def _write_served(folder: Path, files: Mapping[str, tuple[str, bytes]]) -> None:
    manifest = {}
    for role, (media_type, content) in files.items():
        name = hashed_name(role, content, _ENDINGS[media_type])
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
