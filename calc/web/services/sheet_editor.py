"""Answers a calculator's form on the sheet's page, and lists what an input can be linked to."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from calc.sheet.editing import Draft, fitting_offers
from calc.sheet.format import Input, Link, SiteLink, read_item
from calc.sheet.handover import Offer, wanted_by
from calc.sheet.linking import Evaluated, resolve
from calc.sheet.site import offered_keys, site_facts
from calc.web.answer import spoken
from calc.web.case import Case
from calc.web.form import control_id, form_html
from calc.web.services.sheet import Request, evaluated_part
from calc.web.view import View
from calc.web.widget import outcome_html
from calc.working.quantities import Quantity
from norm_tables.text import as_text, join


def answer(request: Request) -> dict[str, Any]:
    view = View(request["lang"], request.get("root"), request.get("id", ""))
    tasks = {"start": _start, "form": _form, "offers": _offers, "carry": _carry}
    return tasks[request["task"]](request, view)


def _draft(request: Request, entries: object, view: View) -> Draft:
    others = {placed.item.id: placed for placed in evaluated_part(request)}
    return Draft(read_item(entries), others, request.get("site", {}), view.lang)


def _start(request: Request, view: View) -> dict[str, Any]:
    """A new item: the form's example, on the project's site."""
    draft = _draft(request, request["item"], view)
    draft.start()
    return {"item": draft.as_item(draft.solve()).to_json()}


def _carry(request: Request, view: View) -> dict[str, Any]:
    """The inputs of the items that follow the site to another edition."""
    carried = {}
    for entries in request["following"]:
        draft = _draft({"site": request["site"], "items": []}, entries, view)
        carried[draft.item.id] = _as_json(draft.translated(request["entered_for"]))
    return {"inputs": carried}


def _form(request: Request, view: View) -> dict[str, Any]:
    draft = _draft(request, request["item"], view)
    if isinstance(request.get("entered_for"), str):
        draft.carry_from(request["entered_for"])
    focus = draft.act(request["action"]) if request.get("action") else ""
    draft.take_site()
    case = draft.solve()
    if case.result is None:
        said = " ".join(error.message.get(view.lang) for error in case.errors.values())
    else:
        said = spoken(case.calculator, case.result, view.lang)
    shown = case.reading.as_typed(view.lang)
    return {
        "state": "invalid" if case.result is None else "ready",
        "inputs": _as_json(draft.with_links(shown)),
        "form": form_html(case.calculator, case.reading, case.errors, view),
        "answer": outcome_html(case, view, unfolded=False),
        "spoken": said,
        "focus": control_id(focus, view) if focus else "",
        "item": draft.as_item(case).to_json(),
        "fields": _linkable(draft, case, shown, view),
    }


def _linkable(draft: Draft, case: Case, shown: Mapping[str, str], view: View) -> dict[str, Any]:
    """For each field that a link can fill: what it wants, and where its value is from now."""
    origins = resolve(draft.item, draft.others, draft.site).origins
    keys = offered_keys(case.calculator.id)
    return {
        entry.name: {
            "wants": wanted_by(entry),
            "site": keys.get(entry.name),
            "label": entry.label.get(view.lang),
            "origin": origins[entry.name].get(view.lang) if entry.name in origins else None,
            "shown": shown[entry.name],
        }
        for entry in case.reading.walk()
        if entry.active and entry.name in shown
        if wanted_by(entry) is not None or entry.name in (*keys, *draft.item.links)
    }


def _offers(request: Request, view: View) -> dict[str, Any]:
    item, name = read_item(request["item"]), request["name"]
    key = offered_keys(item.subject).get(name, "")
    facts = site_facts({key: request["site"].get(key, "")})
    found = fitting_offers(item, name, request["wants"], evaluated_part(request))
    return {
        "site": [
            {"link": SiteLink(key).to_json(), "label": view.words(label), "value": view.words(text)}
            for label, text in facts
        ],
        "items": [_source(source, fitting, view) for source, fitting in found],
    }


def _source(source: Evaluated, fitting: Mapping[str, Offer], view: View) -> dict[str, Any]:
    def choice(name: str, offer: Offer) -> dict[str, Any]:
        symbol = offer.value.symbol if isinstance(offer.value, Quantity) else ""
        return {
            "link": Link(source.item.id, name).to_json(),
            "label": view.words(offer.label),
            "value": view.words(join(" = ", filter(None, [symbol, offer.value.text]))),
            "of_row": "." in name and source.item.kind != "row",
            "has_action": getattr(offer.value, "action", "") not in ("", "other"),
        }

    title = source.item.name or as_text(source.found.title if source.found else "").get(view.lang)
    choices = [choice(name, offer) for name, offer in fitting.items()]
    return {"number": source.number, "title": title, "choices": choices}


def _as_json(inputs: Mapping[str, Input]) -> dict[str, Any]:
    return {
        name: value.to_json() if isinstance(value, Link | SiteLink) else value
        for name, value in inputs.items()
    }
