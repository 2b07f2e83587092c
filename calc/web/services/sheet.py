"""Reads a sheet file, makes an item of a form's inputs, and renders items and the heading."""

from __future__ import annotations

from binascii import a2b_base64
from collections.abc import Mapping
from typing import Any

import calc
from calc import links
from calc.sheet import WORKINGS
from calc.sheet.clipboard import heading_copy, item_copy, section_copy
from calc.sheet.evaluation import Calculation, Evaluation, Failure, LookUp, calculate, item_of
from calc.sheet.format import Item, Sheet, read_item, read_project, read_sheet, read_site
from calc.sheet.handover import kind_of, offers
from calc.sheet.heading import Summary, facts, heading_html, running_foot, summarise
from calc.sheet.item_report import item_html, section_html
from calc.sheet.linking import Evaluated, evaluate_sheet
from calc.sheet.parsing import SheetError
from calc.web.markup import inline
from calc.web.view import View

Request = Mapping[str, Any]


def answer(request: Request) -> dict[str, Any]:
    view = View(request["lang"], request.get("root"))
    tasks = {"read": _read, "take": _take, "items": _items, "heading": _heading}
    try:
        return tasks[request["task"]](request, view)
    except (SheetError, calc.InputError) as error:
        return {"refusal": error.message.get(view.lang)}


def _read(request: Request, view: View) -> dict[str, Any]:
    return {"sheet": read_sheet(a2b_base64(request["file"])).to_json()}


def _take(request: Request, view: View) -> dict[str, Any]:
    found = calculate(request["calculator"], request["inputs"])
    item = item_of(found, view.lang)
    return {"item": item.to_json(), "copy": item_copy(item, found, view.lang)._asdict()}


def evaluated_part(request: Request) -> list[Evaluated]:
    """The request's `items`, which include their sources, under their `numbers` in the sheet."""
    items = tuple(read_item(entries) for entries in request["items"])
    site, working = read_site(request.get("site", {})), request.get("working", WORKINGS[0])
    return evaluate_sheet(Sheet("", {}, items, site, working), request.get("numbers"))


def _items(request: Request, view: View) -> dict[str, Any]:
    """Renders the first `count` items. The others are only their sources."""
    wanted = evaluated_part(request)[: request.get("count")]
    return {"items": [_rendered(placed, view) for placed in wanted]}


def _rendered(placed: Evaluated, view: View) -> dict[str, Any]:
    item, found = placed.item, placed.found
    if found is None:
        return {"html": section_html(item, view), "copy": section_copy(item, view.lang)._asdict()}
    offered = {} if isinstance(found, Failure) else offers(found)
    summary = summarise(item, found, view.lang)
    return {
        "html": item_html(item, found, view, unfolded=False),
        "summary": summary._asdict(),
        "headline": inline(summary.headline),
        "copy": item_copy(item, found, view.lang)._asdict(),
        "results": None if isinstance(found, Failure) else dict(found.values),
        "path": links.row_path(found.row) if isinstance(found, LookUp) else None,
        "inputs": _form_inputs(item, found, view.lang),
        "offers": sorted({kind_of(offer.value) for offer in offered.values()}),
    }


def _form_inputs(item: Item, found: Evaluation, lang: str) -> dict[str, str] | None:
    """What reopens the item in its calculator, if there is one."""
    if isinstance(found, Calculation):
        return found.reading.as_typed(lang, only_active=True)
    if item.kind != "calculation" or item.subject not in calc.calculator_ids():
        return None
    stated = {name: "" if name in item.links else str(v) for name, v in item.inputs.items()}
    # What was left out is stated too, or the form would put its example there.
    places = {"", *(name.rpartition(".")[0] for name in stated)}
    read = calc.calculator(item.subject).read(stated).as_typed(lang, only_active=True)
    return {name: text for name, text in read.items() if name.rpartition(".")[0] in places} | stated


def _heading(request: Request, view: View) -> dict[str, Any]:
    project, version = read_project(request["project"]), request["version"]
    summaries = [Summary(**entries) for entries in request["summaries"]]
    site = read_site(request.get("site", {}))
    stated = facts(project, summaries, version, view.lang, site)
    return {
        "html": heading_html(project, summaries, version, view, site),
        "foot": running_foot(project, version, view.lang),
        "copy": heading_copy(stated, view.lang)._asdict(),
    }
