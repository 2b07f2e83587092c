"""Names a build after its content, and ties its pages and their checksums to that name."""

import hashlib
import json
import re
from pathlib import Path

from generator.phrasebook import say
from generator.runtime import FOR_FILE_URLS
from norm_tables import LANGUAGES

RELEASE_FILE = "release.json"
CHECKSUMS_FILE = "checksums.json"
WORKER_FILE = "sw.js"

_WORKER_SOURCE = Path(__file__).with_name("service-worker.js")
_SEAL = (RELEASE_FILE, CHECKSUMS_FILE, WORKER_FILE)
_NOT_KEPT = (f"assets/python/{FOR_FILE_URLS}/", "sitemap.xml", *_SEAL)
_ASSET_ADDRESS = re.compile(
    rb'(<(?:script|link)\b[^<>]*\b(?:src|href)="[^"?:]+\.(?:js|css))(?:\?v=\w+)?"'
)


def seal(site: Path) -> None:
    """Comes last: the service worker refuses any file that changes, until this runs again."""
    worker = f"const NOTICES = {json.dumps(_notices())};\n{_WORKER_SOURCE.read_text('utf-8')}"
    files = {name: body for name, body in read_site(site).items() if not name.startswith(_NOT_KEPT)}
    files |= _pages(files, query="")
    release = checksum(json.dumps([_checksums(files), worker]).encode())[:12]
    changed = _pages(files, query=f"?v={release}")
    files |= changed
    listing = {"release": release, "files": _checksums(files)}
    size = sum(map(len, files.values()))
    changed[RELEASE_FILE] = json.dumps({"release": release, "bytes": size}).encode()
    changed[CHECKSUMS_FILE] = json.dumps(listing, indent=0).encode()
    changed[WORKER_FILE] = worker.encode()
    for name, body in changed.items():
        (site / name).write_bytes(body)


def _pages(files: dict[str, bytes], query: str) -> dict[str, bytes]:
    """The pages, with `query` on the address of each script and style sheet."""
    return {
        name: _ASSET_ADDRESS.sub(rf'\1{query}"'.encode(), body)
        for name, body in files.items()
        if name.endswith(".html")
    }


def _notices() -> dict[str, dict[str, str]]:
    texts = {state: say(f"offline_copy.{state}", date="{date}") for state in ("kept", "stale")}
    return {
        state: {lang: getattr(text, lang) for lang in LANGUAGES} for state, text in texts.items()
    }


def read_site(site: Path) -> dict[str, bytes]:
    """The published files by their address, in the same order on every platform."""
    paths = {path.relative_to(site).as_posix(): path for path in site.rglob("[!.]*")}
    return {name: paths[name].read_bytes() for name in sorted(paths) if paths[name].is_file()}


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _checksums(files: dict[str, bytes]) -> dict[str, str]:
    return {name: checksum(body) for name, body in files.items()}
