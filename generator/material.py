"""Material's stylesheet, moved into a cascade layer so that any rule of the site's outranks it."""

from __future__ import annotations

import re
from pathlib import Path

from mkdocs.utils import get_theme_dir


def layered_stylesheet() -> str:
    stylesheets = Path(get_theme_dir("material"), "assets", "stylesheets")
    css = max(stylesheets.glob("main.*.min.css")).read_text("utf-8")
    css = re.sub(r'@charset "[^"]*";|/\*# sourceMappingURL=.*?\*/', "", css)
    return f"/* Material for MkDocs, MIT licence */\n@layer material{{{css}}}\n"
