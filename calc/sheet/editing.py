"""An item in its calculator's form, where an input may be a link, and what it can be linked to."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

import calc
from calc.errors import InputError
from calc.inputs.editions import carry_over
from calc.inputs.field import Inputs
from calc.inputs.number import Number
from calc.sheet.evaluation import Calculation, LookUp, item_of
from calc.sheet.format import Input, Item, SiteLink
from calc.sheet.handover import Offer, field_named, kind_of, offers
from calc.sheet.linking import Evaluated, resolve
from calc.sheet.site import site_keys
from calc.web import actions
from calc.web.case import Case, solve
from calc.working.quantities import Named, Quantity


class Draft:
    """`others` are the evaluated items by id, as far as the item takes values from them."""

    def __init__(
        self, item: Item, others: Mapping[str, Evaluated], site: Mapping[str, str], lang: str
    ) -> None:
        self.item, self.others, self.site, self.lang = item, others, site, lang
        self.calculator = calc.calculator(item.subject)

    def take_site(self) -> None:
        """Links each field that has no input yet and that the site has a fitting fact for."""
        for name, key in site_keys(self.calculator.id).items():
            field = field_named(self.calculator, name)
            if field and name not in self.item.inputs and self.site.get(key):
                with suppress(InputError):
                    if name == "edition":
                        field.read(self.site[key], Inputs())
                    self._set({**self.item.inputs, name: SiteLink(key)})

    def start(self) -> None:
        """A new item is on the site, and else in the edition that a fresh form leads with."""
        self.take_site()
        if field_named(self.calculator, "edition"):
            leading = self.calculator.read({}, form=True).inputs.edition
            self._set({"edition": leading, **self.item.inputs})

    def translated(self, edition: str) -> dict[str, Input]:
        """The stated inputs after the site has left an edition, and the facts newly asked for."""
        stated = self.item.inputs
        self.carry_from(edition)
        carried = {n: self.item.inputs.get(n, v) for n, v in stated.items() if isinstance(v, str)}
        self._set({**stated, **carried})
        self.take_site()
        active = {entry.name for entry in self.solve().reading.walk() if entry.active}
        return {n: v for n, v in self.item.inputs.items() if n in stated or n in active}

    def carry_from(self, edition: str) -> None:
        """The codes were chosen in another edition than the item has now."""
        typed = resolve(self.item, self.others, self.site).typed
        if typed.get("edition") in self.calculator.editions:
            before = self.calculator.read({**typed, "edition": edition}, form=True)
            carried = carry_over(before, before.as_typed(self.lang), str(typed["edition"]))
            self._set({**carried, **self.item.links})

    def act(self, action: Mapping[str, Any]) -> str:
        """Links move with their rows. Returns what should get the focus."""
        typed = resolve(self.item, self.others, self.site).typed
        shown = self.calculator.read(typed, form=True).as_typed(self.lang)
        links: dict[str, Any] = self.item.links
        if action["kind"] == "preset":
            inputs, focus = actions.apply(self.calculator, shown, action)
            # A pitched roof takes the site's pitch; a floor must not keep it.
            if "pitch" in inputs and self.site.get("pitch"):
                inputs["pitch"] = SiteLink("pitch")
            inputs |= {name: link for name, link in links.items() if name == "edition"}
        else:
            inputs, focus = actions.apply(self.calculator, {**shown, **links}, action)
        self._set(inputs)
        return focus

    def solve(self) -> Case:
        typed, _, errors = resolve(self.item, self.others, self.site)
        case = solve(self.calculator, typed)
        active = {entry.name for entry in case.reading.walk() if entry.active}
        errors = {name: error for name, error in errors.items() if name in active}
        return case._replace(result=None, errors=case.errors | errors) if errors else case

    def with_links(self, inputs: Mapping[str, Input]) -> dict[str, Input]:
        links = self.item.links
        return {name: links.get(name, value) for name, value in inputs.items()}

    def as_item(self, case: Case) -> Item:
        """A refused form is kept as it was typed, without results."""
        if case.result is None:
            inputs = case.reading.as_typed(self.lang, only_active=True)
            return self.item._replace(inputs=self.with_links(inputs), results=None)
        made = item_of(Calculation(self.calculator, case.reading, case.result), self.lang)
        return self.item._replace(inputs=self.with_links(made.inputs), results=made.results)

    def _set(self, inputs: Mapping[str, Any]) -> None:
        self.item = self.item._replace(inputs=inputs)


def fitting_offers(
    item: Item, name: str, wanted: str | None, sheet: Sequence[Evaluated]
) -> Iterator[tuple[Evaluated, dict[str, Offer]]]:
    """The results that an input can take: of its unit and action, and closing no circle."""
    field = field_named(calc.calculator(item.subject), name)
    barred = _with_dependents(item.id, [other.item for other in sheet])

    def fits(value: Named, is_row: bool) -> bool:
        if isinstance(field, Number) and isinstance(value, Quantity) and field.actions:
            # A result without an action, such as a velocity pressure, is no load yet.
            return (
                kind_of(value) == wanted and field.takes(value) and (is_row or bool(value.action))
            )
        return kind_of(value) == wanted

    for other in sheet:
        if other.item.id not in barred and isinstance(other.found, Calculation | LookUp):
            offered, is_row = offers(other.found).items(), isinstance(other.found, LookUp)
            if fitting := {key: offer for key, offer in offered if fits(offer.value, is_row)}:
                yield other, fitting


def _with_dependents(first: str, items: Sequence[Item]) -> set[str]:
    takers: dict[str, list[str]] = {}
    for item in items:
        for source in item.sources:
            takers.setdefault(source, []).append(item.id)
    found, waiting = {first}, [first]
    while waiting:
        fresh = set(takers.get(waiting.pop(), ())) - found
        found |= fresh
        waiting += fresh
    return found
