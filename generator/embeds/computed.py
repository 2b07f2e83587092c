"""A calculator's result within running text."""

from __future__ import annotations

from markupsafe import Markup

import calc
from calc.links import calculator_path
from calc.web.view import View
from generator.page import Place

__all__ = ["computed"]


def computed(place: Place, calculator_id: str, name: str, /, **inputs: str | float) -> Markup:
    """The result `name` with its unit, linked to the calculator with these inputs."""
    view, calculator = View(place.lang, place.root), calc.calculator(calculator_id)
    words = view.words(calculator.run(inputs).outputs[name].text)
    typed = calculator.read(inputs, form=True).as_typed(place.lang, only_active=True)
    return Markup(view.link(calculator_path(calculator_id, typed), words))
