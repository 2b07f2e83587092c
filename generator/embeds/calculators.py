"""Live calculators, for any page."""

from __future__ import annotations

from markupsafe import Markup

from calc.web.widget import widget_html
from generator.page import Place
from generator.templating import html_block

__all__ = ["calculator"]


def calculator(
    place: Place, calculator_id: str, /, instance: str = "", **inputs: str | float
) -> Markup:
    """A second copy of the same calculator on one page needs an `instance` name."""
    return html_block(
        widget_html(calculator_id, place.lang, place.root, inputs or None, instance=instance)
    )
