"""The user's cache folder, which any number of builds may share at the same time."""

import os
import uuid
from pathlib import Path

import platformdirs

CACHE_VARIABLE = "LASTANNAHMEN_CACHE"


def cache_folder() -> Path:
    chosen = os.environ.get(CACHE_VARIABLE)
    if chosen:
        return Path(chosen).expanduser().absolute()
    return platformdirs.user_cache_path("lastannahmen", appauthor=False)


def write_atomically(path: Path, content: bytes) -> None:
    """Another build sees the old file or the whole new one, never a part."""
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{uuid.uuid4().hex}.part")
    try:
        draft.write_bytes(content)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
