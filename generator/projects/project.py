"""What a ready-made project is made of, and how it becomes a sheet."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

import calc
from calc.rules.typical_build_ups import BUILD_UPS
from calc.sheet.evaluation import Calculation, Failure, item_of
from calc.sheet.format import Input, Item, Link, Sheet, SiteLink
from calc.sheet.linking import Evaluated, evaluate_sheet
from calc.sheet.site import site_keys
from generator.guide.case import rows
from generator.paths import version
from generator.phrasebook import say
from norm_tables import DEFAULT_EDITION, Text

EDITIONS = {"edition": DEFAULT_EDITION, "snow_edition": "de-snow-2019"}
ROOF_PITCH = SiteLink("pitch")


class Step(NamedTuple):
    """A calculation, or without a calculator a heading. An input may be a text for readers."""

    calculator: str = ""
    inputs: Mapping[str, Any] = {}
    has_note: bool = False


class Project(NamedTuple):
    """Its words are the phrases `ID`, `ID_summary`, `ID_STEP` and, if it has one, `ID_STEP_note`.

    Each step takes from the site whatever it does not state itself.
    """

    id: str
    site: Mapping[str, str]
    steps: Mapping[str, Step]

    @property
    def title(self) -> Text:
        return words(self.id)

    @property
    def summary(self) -> Text:
        return words(f"{self.id}_summary")

    def evaluated(self, lang: str) -> list[Evaluated]:
        items = tuple(self._item(key, step, lang) for key, step in self.steps.items())
        found = evaluate_sheet(Sheet("", {}, items, self.site))
        for placed in found:
            if isinstance(placed.found, Failure):
                raise ValueError(f"{self.id}, {placed.item.id}: {placed.found.reason.en}")
        return found

    def sheet(self, lang: str) -> Sheet:
        items = tuple(_as_stored(placed, lang) for placed in self.evaluated(lang))
        site = {k: v.replace(".", ",") if lang == "de" else v for k, v in self.site.items()}
        return Sheet(version(), {"title": self.title.get(lang)}, items, site)

    def _item(self, key: str, step: Step, lang: str) -> Item:
        name = words(f"{self.id}_{key}").get(lang)
        note = words(f"{self.id}_{key}_note").get(lang) if step.has_note else ""
        if not step.calculator:
            return Item("heading", "", {}, name=name, note=note, id=key)
        fields = [field.name for field in calc.calculator(step.calculator).fields]
        taken = site_keys(step.calculator).items()
        inputs: dict[str, Input] = {
            **{n: SiteLink(fact) for n, fact in taken if n in fields and fact in self.site},
            **{n: v.get(lang) if isinstance(v, Text) else v for n, v in step.inputs.items()},
        }
        return Item("calculation", step.calculator, inputs, name=name, note=note, id=key)


def words(key: str) -> Text:
    return say(f"projects.{key}")


def _as_stored(placed: Evaluated, lang: str) -> Item:
    """With its defaults written out and its numbers as the reader would type them."""
    if not isinstance(placed.found, Calculation):
        return placed.item
    made, links = item_of(placed.found, lang), placed.item.links
    inputs = {name: links.get(name, value) for name, value in made.inputs.items()}
    return placed.item._replace(inputs=inputs, results=made.results)


def build_up(preset: str, **settings: object) -> Step:
    """One of the calculator's own starting points."""
    typical = BUILD_UPS[preset]
    layers = rows("layers", *typical.rows(DEFAULT_EDITION))
    return Step("build-up", {**typical.settings, **layers, **settings})


def forces(permanent: Link, *others: Link, has_note: bool = False) -> Step:
    """A combination of forces, each of which brings its kind of action along."""
    actions = rows("actions", *({"value": link} for link in others))
    return Step("combination", {"unit": "kN", "permanent": permanent, **actions}, has_note)
