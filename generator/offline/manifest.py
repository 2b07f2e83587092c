"""The web app manifest, which lets a browser install the site."""

import json
from pathlib import Path

from generator.output import copy_files, write_file

_ICON_SIZES = (192, 512)


def write_manifest(folder: Path) -> None:
    """Addresses are relative, so that each folder on a server is an app of its own."""
    copy_files(Path(__file__).with_name("icons"), folder / "assets" / "icons")
    manifest = {
        "name": "Lastannahmen",
        "start_url": "index.html",
        "scope": "./",
        "display": "standalone",
        "theme_color": "#0e5f6b",
        "background_color": "#ffffff",
        "icons": [
            {"src": f"assets/icons/icon-{size}.png", "sizes": f"{size}x{size}", "type": "image/png"}
            for size in _ICON_SIZES
        ],
    }
    # Not .webmanifest, which IIS does not serve.
    write_file(folder / "manifest.json", json.dumps(manifest, indent=1) + "\n")
