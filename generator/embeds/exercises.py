"""A chapter's exercises, for any page."""

from __future__ import annotations

from markupsafe import Markup

from calc.exercises import exercises_of
from calc.exercises.widget import exercise_html
from calc.web.view import View
from generator.page import Place
from generator.templating import html_block

__all__ = ["exercises"]


def exercises(place: Place, chapter: str) -> Markup:
    view = View(place.lang, place.root)
    return html_block("".join(exercise_html(each, view) for each in exercises_of(chapter)))
