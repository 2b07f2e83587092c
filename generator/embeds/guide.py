"""The guide's drawings, and the links between its pages."""

from __future__ import annotations

from markupsafe import Markup

from generator.discovery import modules_in
from generator.embeds.sheet import sheet_button
from generator.guide import building
from generator.guide.chapters import chapters
from generator.page import Place
from generator.phrasebook import say
from generator.templating import render

__all__ = ["building_sheet", "chapter_links", "chapter_list", "sketch"]


def sketch(place: Place, name: str) -> Markup:
    """The drawing in generator/guide/drawings/`name`.py, above its caption."""
    drawings = {m.__name__.rpartition(".")[2]: m for m in modules_in("generator.guide.drawings")}
    svg = Markup(drawings[name].draw(place.lang).svg())
    caption = say(f"guide-drawings.{name}_caption")
    return render("guide_sketch.html.jinja", place, svg=svg, caption=caption)


def chapter_list(place: Place) -> Markup:
    return render("guide_chapters.html.jinja", place, chapters=chapters(place.lang))


def chapter_links(place: Place) -> Markup:
    """Links to the chapters before and after the calling one."""
    found = chapters(place.lang)
    own = {chapter.path: chapter.number for chapter in found}[place.path]
    numbered = {chapter.number: chapter for chapter in found}
    neighbours = {"prev": numbered.get(own - 1), "next": numbered.get(own + 1)}
    return render("guide_links.html.jinja", place, neighbours=neighbours)


def building_sheet(place: Place) -> Markup:
    """The button that opens the worked building as a load sheet."""
    return sheet_button(place, building.project().sheet(place.lang).to_json())
