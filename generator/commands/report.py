"""`lastannahmen report`: write a saved load sheet as one HTML file or as a Word file."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from generator.commands import Subparsers
from generator.paths import PACKAGE, version
from norm_tables import LANGUAGES, Text

if TYPE_CHECKING:
    from calc.sheet.format import Sheet

_REFUSED = 2
_STANDARD_OUTPUT = Path("-")
_STYLES = ("site-base", "site-parts", "calculator-answer", "drawings", "report", "print")


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser("report", help="write a saved load sheet as HTML or for Word")
    parser.add_argument("sheet", type=Path, metavar="SHEET.json")
    parser.add_argument(
        "--out",
        type=Path,
        metavar="FILE",
        help="default: SHEET.html; FILE.docx is a Word file; - is standard output",
    )
    parser.add_argument(
        "--compact", action="store_true", help="each figure once, not the full working"
    )
    parser.add_argument("--lang", choices=LANGUAGES, default="de", help="default: de")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    from calc.paper.document import summaries_of
    from calc.sheet import MOST_BYTES
    from calc.sheet.format import read_sheet
    from calc.sheet.linking import evaluate_sheet
    from calc.sheet.parsing import SheetError
    from calc.sheet.parsing import say as say_of_file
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

    content = _written(sheet, lang, compact=arguments.compact, word=out.suffix.lower() == ".docx")
    if out == _STANDARD_OUTPUT:
        sys.stdout.buffer.write(content)
    else:
        out.parent.mkdir(parents=True, exist_ok=True)
        out.write_bytes(content)
        print(out)
    for number, summary in enumerate(summaries_of(evaluate_sheet(sheet), lang), start=1):
        if summary.state != "ok":
            warning = say("item_state", number=number, state=say(summary.state))
            print(warning.get(lang), file=sys.stderr)
    return 0


def _written(sheet: Sheet, lang: str, *, compact: bool, word: bool) -> bytes:
    from calc.paper.document import compose
    from calc.paper.html import paper_html
    from calc.paper.word.file import word_file
    from calc.sheet.report import html_file, report

    if not compact and not word:
        return report(sheet, lang, version(), styles()).html.encode()
    # The flag takes the place of the sheet's choice. An item may still ask for its full working.
    items = sheet.items if compact else tuple(item._replace(working="") for item in sheet.items)
    chosen = sheet._replace(items=items, working="compact" if compact else "full")
    document = compose(chosen, lang, version())
    if word:
        return word_file(document)
    return html_file(paper_html(document), sheet, lang, version(), styles("paper")).encode()


def styles(*more: str) -> str:
    files = (PACKAGE / "assets" / "css" / f"{name}.css" for name in (*_STYLES, *more))
    return "\n".join(file.read_text("utf-8") for file in files)
