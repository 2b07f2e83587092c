"""Computes a sheet's items, each after those that it takes a value from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

import calc
from calc.errors import InputError, echo
from calc.inputs.field import Field, Undecided
from calc.inputs.number import Number
from calc.sheet import MOST_ITEMS
from calc.sheet.evaluation import Calculation, Evaluation, Failure, evaluate, failure
from calc.sheet.format import Item, Link, Sheet, SiteLink
from calc.sheet.handover import CATEGORY, field_named, handed_over, kind_of, offers
from calc.sheet.site import say, site_keys, site_label
from calc.working.quantities import Quantity
from calc.working.result import Note, caution, warning
from norm_tables import Text
from norm_tables.text import join

_WARNINGS = ("disagreement", "warning", "doubtful")
# A porch has its own height and pitch, but never its own snow zone.
_MAY_DIFFER = ("edition", "height", "pitch")
_MOST_NUMBERS_NAMED = 12


class Evaluated(NamedTuple):
    """An item in its place. A heading has the `number` 0 and nothing `found`.

    `working` is the item's own choice, or else the sheet's. `origins` say, by input, "from item 3"
    or "from the site". `cause` is the first fault in a chain of items that cannot be computed.
    `warned` are the numbers of the items whose warnings bear on this one, its own included.
    """

    item: Item
    number: int
    found: Evaluation | None
    working: str = "compact"
    origins: Mapping[str, Text] = {}
    cause: Text | None = None
    warned: frozenset[int] = frozenset()


class Resolved(NamedTuple):
    """An item's inputs with values in place of links. A link that gives none is among `errors`."""

    typed: dict[str, object]
    origins: dict[str, Text]
    errors: dict[str, InputError]


def evaluate_sheet(sheet: Sheet, numbers: Sequence[int] | None = None) -> list[Evaluated]:
    """In the sheet's order. A part of a sheet needs the `numbers` that its items have there."""
    numbers = item_numbers(sheet.items) if numbers is None else numbers
    places = {item.id: index for index, item in enumerate(sheet.items)}
    sources = [
        list(dict.fromkeys(places[name] for name in item.sources if name in places))
        for item in sheet.items
    ]
    done: dict[int, Evaluated] = {}
    by_id: dict[str, Evaluated] = {}
    for index, circle in _in_order(sources):
        item, number = sheet.items[index], numbers[index]
        if circle:
            reason = say("circle", numbers=_listed(numbers[member] for member in circle))
            placed = Evaluated(item, number, failure(item, reason), cause=reason)
        else:
            placed = _evaluated(item, number, by_id, sheet.site)
        done[index] = by_id[item.id] = placed._replace(working=item.working or sheet.working)
    return [done[index] for index in range(len(sheet.items))]


def item_numbers(items: Sequence[Item]) -> list[int]:
    counted = iter(range(1, len(items) + 1))
    return [0 if item.kind == "heading" else next(counted) for item in items]


def _in_order(sources: Sequence[Sequence[int]]) -> Iterator[tuple[int, Sequence[int]]]:
    """Each index after its sources, with the circle that it is part of, if any.

    It keeps its own stack, since a chain of links may be deeper than Python's.
    """
    seen: set[int] = set()
    circles: dict[int, Sequence[int]] = {}
    for start in range(len(sources)):
        path = {} if start in seen else {start: iter(sources[start])}
        while path:
            index = next(reversed(path))
            seen.add(index)
            source = next(path[index], None)
            if source is None:
                del path[index]
                yield index, circles.get(index, ())
            elif source in path and index not in circles:
                members = list(path)
                circle = members[members.index(source) :]
                circles.update(dict.fromkeys(circle, circle))
            elif source not in seen:
                path[source] = iter(sources[source])


def _evaluated(
    item: Item, number: int, others: Mapping[str, Evaluated], site: Mapping[str, str]
) -> Evaluated:
    if item.kind == "heading":
        return Evaluated(item, number, None)
    sources = [others[name] for name in item.sources if name in others]
    typed, origins, errors = resolve(item, others, site)
    if errors:
        found: Evaluation = failure(item, _reasons(errors.values()))
    else:
        found = computed(item.kind, item.subject, _Inputs(typed))
    if isinstance(found, Failure):
        causes = (source.cause for source in sources if source.cause)
        cause = next(causes, say("cause", number=number, reason=found.reason))
        return Evaluated(item, number, found, origins=origins, cause=cause)
    inherited = frozenset[int]().union(*(source.warned for source in sources))
    if isinstance(found, Calculation):
        found = _with_notes(
            found, [*_left_behind(item, sources), *_departures(found, origins, site)]
        )
    own = {number} if any(note.kind in _WARNINGS for note in found.notes) else set()
    if isinstance(found, Calculation) and inherited:
        found = _with_notes(found, [warning(say("warned", numbers=_listed(inherited)))])
    return Evaluated(item, number, found, origins=origins, warned=inherited | own)


def _with_notes(found: Calculation, notes: Sequence[Note]) -> Calculation:
    return found._replace(result=found.result._replace(notes=(*notes, *found.notes)))


def _reasons(errors: Iterable[InputError]) -> Text:
    """Twenty storeys with the same source are one fault."""
    first: dict[Text, InputError] = {}
    for error in errors:
        first.setdefault(error.reason, error)
    return join(" ", [join(": ", [error.label, reason]) for reason, error in first.items()])


class _Inputs:
    """Equal to other inputs that give the same result and the same working."""

    def __init__(self, typed: Mapping[str, Any]) -> None:
        self.typed = typed
        self._content = tuple((name, _content(value)) for name, value in typed.items())

    def __hash__(self) -> int:
        return hash(self._content)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Inputs) and self._content == other._content


def _content(value: object) -> object:
    if not isinstance(value, Quantity):
        return repr(value)
    return float(value), value.text, value.action, value.reasons, _content(value.without_alpha_n)


# What lets an edit recompute only the items that depend on it.
@lru_cache(maxsize=MOST_ITEMS + 100)
def computed(kind: str, subject: str, inputs: _Inputs) -> Evaluation:
    return evaluate(Item(kind, subject, inputs.typed))


def resolve(item: Item, others: Mapping[str, Evaluated], site: Mapping[str, str]) -> Resolved:
    """`others` are the evaluated items by id."""
    resolved = Resolved(dict(item.inputs), {}, {})
    if not item.links or item.subject not in calc.calculator_ids():
        return resolved
    calculator = calc.calculator(item.subject)
    # The edition comes first, since a category's code means something only within one.
    for name, link in sorted(item.links.items(), key=lambda pair: pair[0] != "edition"):
        field = field_named(calculator, name)
        if field is None:
            continue  # the calculator refuses the name itself
        try:
            if isinstance(link, SiteLink):
                value, origin = _from_site(link, field, site)
            else:
                edition = str(resolved.typed.get("edition") or calculator.edition)
                value, origin = _from_item(link, field, others.get(link.source), edition)
            resolved.typed[name], resolved.origins[name] = value, origin
        except InputError as error:
            resolved.typed[name] = ""
            resolved.errors[name] = InputError(name, _label(calculator, name, field), error.reason)
    return resolved


def _label(calculator: calc.Calculator, name: str, field: Field[Any]) -> Text:
    outer, *inner = name.split(".")
    row = calculator.words(f"{outer}_row", number=inner[0]) if inner else None
    return join(", ", [row, field.label]) if row else field.label


def _from_site(link: SiteLink, field: Field[Any], site: Mapping[str, str]) -> tuple[object, Text]:
    if not site.get(link.key):
        raise field.refuse(say("not_in_site", fact=site_label(link.key)))
    return site[link.key], say("from_site")


def _from_item(
    link: Link, field: Field[Any], source: Evaluated | None, edition: str
) -> tuple[object, Text]:
    if source is None or source.found is None:
        raise field.refuse(say("removed"))
    number = source.number
    if isinstance(source.found, Failure):
        raise field.refuse(say("refused", number=number, cause=source.cause or ""))
    offer = offers(source.found).get(link.result)
    if offer is None:
        raise field.refuse(say("no_result", number=number, result=echo(link.result)))
    origin = say("from_item", number=number)
    # The field itself converts or refuses another unit.
    if isinstance(offer.value, Quantity) and isinstance(field, Number):
        reason = say("from_result", number=number, result=offer.label)
        return handed_over(offer.value, field.symbol, field.label, origin, reason), origin
    if not field.name == kind_of(offer.value) == CATEGORY:
        raise field.refuse(say("unfit", number=number, result=offer.label))
    if source.found.edition != edition:
        raise field.refuse(say("other_edition", number=number))
    return str(offer.value), origin


def _left_behind(item: Item, sources: Sequence[Evaluated]) -> Iterator[Note]:
    """A change of site can give the snow an accidental case, which no link was made for."""
    for source in {source.number: source for source in sources}.values():
        results = source.found.result.quantities if isinstance(source.found, Calculation) else {}
        links = [Link(source.item.id, n) for n, q in results.items() if q.action == "accidental"]
        if links and not any(link in item.inputs.values() for link in links):
            yield warning(say("accidental", number=source.number))


def _departures(
    found: Calculation, origins: Mapping[str, Text], site: Mapping[str, str]
) -> Iterator[Note]:
    """An item that states a fact of the site for itself does not follow a change there."""
    keys = site_keys(found.calculator.id)
    for entry in found.reading.entries:
        stated = site.get(keys.get(entry.name, ""))
        if stated and entry.active and entry.value is not None and entry.name not in origins:
            with suppress(InputError, Undecided):
                value = entry.field.read(stated, entry.inputs)
                if value != entry.value:
                    there = entry.field.describe(value, entry.inputs)
                    note = caution if entry.name in _MAY_DIFFER else warning
                    yield note(
                        say("departs", own=join(": ", [entry.label, entry.description]), site=there)
                    )


def _listed(numbers: Iterable[int]) -> str:
    ordered = sorted(numbers)
    more = " …" if len(ordered) > _MOST_NUMBERS_NAMED else ""
    return ", ".join(map(str, ordered[:_MOST_NUMBERS_NAMED])) + more
