"""Packs a built site into one zip: the same bytes for the same site, whenever it is packed."""

import io
import zipfile
from pathlib import Path

from generator.cache import write_atomically
from generator.offline.notices import BYTE_ORDER_MARK
from generator.offline.release import checksum, read_site
from generator.paths import version
from generator.phrasebook import say
from norm_tables import LANGUAGES

CHECKSUMS = "SHA256SUMS.txt"

_EARLIEST_ZIP_DATE = (1980, 1, 1, 0, 0, 0)
_UNIX = 3
_READABLE_FILE = 0o100644 << 16


def write_bundle(site: Path, out: Path) -> str:
    """Replaces `out` whole or not at all, and returns its SHA-256."""
    files = read_site(site)
    files["README.txt"] = _read_me().encode()
    lines = (f"{checksum(files[name])}  {name}\n" for name in sorted(files))
    files[CHECKSUMS] = "".join(lines).encode()
    archive = _zip(files)
    write_atomically(out, archive)
    return checksum(archive)


def _read_me() -> str:
    text = say("bundle.read_me", version=version(), checksums=CHECKSUMS)
    return BYTE_ORDER_MARK + "\n\n".join(getattr(text, lang) for lang in LANGUAGES)


def _zip(files: dict[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name in sorted(files):
            entry = zipfile.ZipInfo(name, _EARLIEST_ZIP_DATE)
            entry.create_system = _UNIX
            entry.external_attr = _READABLE_FILE
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED)
    return buffer.getvalue()
