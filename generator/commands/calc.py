"""`lastannahmen calc`: run a calculator on the command line."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Sequence
from pathlib import Path

import calc
from calc.definition import Calculator
from calc.errors import echo
from calc.spreadsheet import MOST_BYTES
from calc.spreadsheet.columns import IGNORE, UnknownColumns
from calc.spreadsheet.grid import say as say_table
from calc.spreadsheet.importing import import_rows
from calc.working.result import Result, caution
from generator.commands import Subparsers
from generator.phrasebook import say
from norm_tables import LANGUAGES, Text

_REFUSED = 2


def register(subparsers: Subparsers) -> None:
    parser = subparsers.add_parser(
        "calc",
        help="run a calculator, or list them",
        usage="%(prog)s [ID [name=value ...]] [--rows FILE] [--column COLUMN=NAME]"
        " [--json] [--lang {de,en}]",
        epilog="example: lastannahmen calc reduction category=B1 area=40",
    )
    parser.add_argument(
        "words", nargs="*", metavar="ID name=value", help="without an ID, lists the calculators"
    )
    parser.add_argument("--rows", type=Path, metavar="FILE", help="take-down: storeys as CSV")
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        metavar="COLUMN=NAME",
        help=f"read a column of --rows, by number or heading, as that input; or '{IGNORE}' it",
    )
    parser.add_argument("--json", action="store_true", help="print values, steps and notes as JSON")
    parser.add_argument("--lang", choices=LANGUAGES, default="de", help="default: de")
    parser.set_defaults(run=run)


def run(arguments: argparse.Namespace) -> int:
    lang = arguments.lang
    if not arguments.words:
        print(_listing(lang, arguments.json))
        return 0
    calculator_id, *pairs = arguments.words
    try:
        calculator, inputs = calc.calculator(calculator_id), read_pairs(pairs)
        if arguments.rows:
            result = _run_on_rows(calculator, inputs, arguments)
        else:
            result = calculator.run(inputs)
    except calc.InputError as error:
        print(error.message.get(lang), file=sys.stderr)
        if isinstance(error, UnknownColumns):
            print(_column_hint(error).get(lang), file=sys.stderr)
        return _REFUSED
    # JSON stays ASCII, so that it survives any code page unchanged.
    print(json.dumps(result.to_json(lang), indent=2) if arguments.json else result.to_text(lang))
    return 0


def _run_on_rows(
    calculator: Calculator, inputs: dict[str, str], arguments: argparse.Namespace
) -> Result:
    """What the import passed over is said at once, and again among the result's notes."""
    columns = read_pairs(arguments.column)
    imported = import_rows(calculator, _read_rows(arguments.rows), inputs, columns)
    for notice in imported.notices:
        print(notice.get(arguments.lang), file=sys.stderr)
    result = calculator.run(imported.inputs)
    return result._replace(notes=(*map(caution, imported.notices), *result.notes))


def _column_hint(error: UnknownColumns) -> Text:
    allowed = ", ".join(field.name for field in error.rows.fields)
    number = error.columns[0].number
    return say_table("undecided_option", number=number, ignore=IGNORE, allowed=allowed)


def read_pairs(pairs: Sequence[str]) -> dict[str, str]:
    """
    >>> read_pairs(["category=B1", "area=12,5"])
    {'category': 'B1', 'area': '12,5'}
    """
    inputs: dict[str, str] = {}
    for pair in pairs:
        name, sign, value = (part.strip() for part in pair.partition("="))
        if not name or not sign:
            raise calc.InputError(pair, say("command.input"), say("command.malformed"))
        if name in inputs:
            reason = say("command.repeated", first=echo(inputs[name]), second=echo(value))
            raise calc.InputError(name, say("command.input"), reason)
        inputs[name] = value
    return inputs


def _read_rows(path: Path) -> bytes:
    try:
        with path.open("rb") as file:
            return file.read(MOST_BYTES + 1)  # enough to tell that it is too large
    except OSError:
        raise calc.InputError(
            "rows", say("command.input"), say("command.no_file", name=str(path))
        ) from None


def _listing(lang: str, as_json: bool) -> str:
    titles = {name: calc.calculator(name).title.get(lang) for name in calc.calculator_ids()}
    if as_json:
        return json.dumps(titles, indent=2)
    width = max(map(len, titles))
    return "\n".join(f"{name:{width}}  {title}" for name, title in titles.items())
