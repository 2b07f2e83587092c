"""`lastannahmen report`: write a saved load sheet as one self-contained HTML file."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from generator.commands import Subparsers
from generator.paths import PACKAGE, version
from norm_tables import LANGUAGES, Text

_REFUSED = 2
_STANDARD_OUTPUT = Path("-")
_STYLES = ("site-base", "site-parts", "calculator-answer", "drawings", "report", "print")


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser("report", help="write a saved load sheet as one HTML file")
    parser.add_argument("sheet", type=Path, metavar="SHEET.json")
    parser.add_argument(
        "--out", type=Path, metavar="FILE", help="default: SHEET.html; - is standard output"
    )
    parser.add_argument("--lang", choices=LANGUAGES, default="de", help="default: de")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from calc.sheet import MOST_BYTES
    from calc.sheet.format import read_sheet
    from calc.sheet.parsing import SheetError
    from calc.sheet.parsing import say as say_of_file
    from calc.sheet.report import report
    from calc.sheet.rows import say

    source, lang = arguments.sheet, arguments.lang

    def refuse(message: Text) -> int:
        print(f"{source}: {message.get(lang)}", file=sys.stderr)
        return _REFUSED

    try:
        with source.open("rb") as file:
            sheet = read_sheet(file.read(MOST_BYTES + 1))
    except OSError as error:
        return refuse(say_of_file("unreadable", reason=error.strerror or type(error).__name__))
    except SheetError as error:
        return refuse(error.message)
    out = arguments.out or source.with_suffix(".html")
    if out.exists() and out.samefile(source):
        return refuse(say_of_file("same_file"))

    html, summaries = report(sheet, lang, version(), styles())
    if out == _STANDARD_OUTPUT:
        sys.stdout.buffer.write(html.encode())
    else:
        out.parent.mkdir(parents=True, exist_ok=True)
        out.write_bytes(html.encode())
        print(out)
    for number, summary in enumerate(summaries, start=1):
        if summary.state != "ok":
            warning = say("item_state", number=number, state=say(summary.state))
            print(warning.get(lang), file=sys.stderr)
    return 0


def styles() -> str:
    files = (PACKAGE / "assets" / "css" / f"{name}.css" for name in _STYLES)
    return "\n".join(file.read_text("utf-8") for file in files)
