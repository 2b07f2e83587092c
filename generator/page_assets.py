"""Joins the styles and scripts into one file each, since every request delays Python's start."""

from __future__ import annotations

import json
import re
from pathlib import Path

from mkdocs.utils import get_theme_dir

from generator.output import copy_files, write_file
from generator.paths import PACKAGE
from generator.phrasebook import browser_texts
from norm_tables import LANGUAGES

_SOURCE = PACKAGE / "assets"


def write_assets(assets: Path) -> None:
    """Comes after the steps, which may have put libraries in `assets`/vendor."""
    copy_files(_SOURCE, assets)
    write_file(assets / "css" / "all.css", _styles())
    for lang in LANGUAGES:
        texts = json.dumps(browser_texts(lang), ensure_ascii=False, indent=0)
        write_file(assets / "texts" / f"{lang}.js", f"Lastannahmen.texts = {texts};\n")
        write_file(assets / "js" / f"all.{lang}.js", _scripts(assets, lang))


def _styles() -> str:
    # The site's own styles come first, so that a component's styles can build on them.
    files = sorted(_files(_SOURCE / "css", "css"), key=lambda f: not f.name.startswith("site"))
    return "\n".join([_material(), *(f"/* {f.name} */\n{f.read_text('utf-8')}" for f in files)])


def _material() -> str:
    """Material's stylesheet, in a cascade layer so that any rule of the site's outranks it."""
    stylesheets = Path(get_theme_dir("material"), "assets", "stylesheets")
    css = max(stylesheets.glob("main.*.min.css")).read_text("utf-8")
    css = re.sub(r'@charset "[^"]*";|/\*# sourceMappingURL=.*?\*/', "", css)
    return f"/* Material for MkDocs, MIT licence */\n@layer material{{{css}}}\n"


def _scripts(assets: Path, lang: str) -> str:
    folder = _SOURCE / "js"
    lines = (folder / "order.txt").read_text("utf-8").splitlines()
    files = [*_files(assets / "vendor", "js"), folder / "core.js", assets / "texts" / f"{lang}.js"]
    files += [folder / line for line in lines if line and not line.startswith("#")]
    # As with separate files, one script's failure must not stop the others.
    return "".join(
        f"// {file.name}\ntry {{\n{file.read_text('utf-8')}\n}} catch (e) {{ reportError(e); }}\n"
        for file in files
    )


def _files(folder: Path, extension: str) -> list[Path]:
    return sorted(folder.glob(f"*.{extension}"), key=lambda file: file.name)
