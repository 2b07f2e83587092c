"""A whole sheet as one HTML document that needs no other file."""

from __future__ import annotations

from typing import NamedTuple

from calc.sheet.format import Sheet
from calc.sheet.heading import Summary, heading_html, running_foot, summarise
from calc.sheet.item_report import item_html, section_html
from calc.sheet.linking import evaluate_sheet
from calc.sheet.rows import say
from calc.web.markup import escape, tag
from calc.web.view import View

_POLICY = "default-src 'none'; style-src 'unsafe-inline'"


class Report(NamedTuple):
    html: str
    summaries: list[Summary]


def report(sheet: Sheet, lang: str, version: str, styles: str) -> Report:
    """The long report: every item as the sheet's page shows it, unfolded."""
    view = View(lang)
    summaries, items = [], []
    for item, _, found, *_ in evaluate_sheet(sheet):
        if found is None:
            items.append(tag("li", section_html(item, view), class_="la-section"))
            continue
        summaries.append(summarise(item, found, lang))
        content = item_html(item, found, view, unfolded=True)
        items.append(tag("li", content, class_="la-item", data_state=summaries[-1].state))

    heading = heading_html(sheet.project, summaries, version, view, sheet.site)
    body = [
        tag("div", heading, class_="la-report__heading"),
        tag("ol", "\n".join(items), class_="la-items"),
    ]
    return Report(html_file("\n".join(body), sheet, lang, version, styles), summaries)


def html_file(content: str, sheet: Sheet, lang: str, version: str, styles: str) -> str:
    title = " · ".join(filter(None, [say("heading").get(lang), sheet.project.get("title")]))
    foot = running_foot(sheet.project, version, lang)
    head = [
        tag("meta", None, charset="utf-8"),
        tag("meta", None, http_equiv="Content-Security-Policy", content=_POLICY),
        tag("meta", None, name="viewport", content="width=device-width,initial-scale=1"),
        tag("title", escape(title)),
        tag("style", f"{styles}\n:root {{ --la-running-foot: {foot}; }}"),
    ]
    main = tag("main", content, class_="la-report md-typeset")
    page = tag("head", "\n".join(head)) + tag("body", main, class_="la-report-file")
    return f"<!doctype html>\n{tag('html', page, lang=lang)}\n"
