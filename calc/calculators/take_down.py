"""Takes a column's loads down from the roof to the foundation."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

from calc.definition import Calculator
from calc.drawings.take_down import column_drawing
from calc.inputs.field import Inputs
from calc.rules import take_down as rules
from calc.rules.floors import RELIEF, categories, condition_notes
from calc.rules.own_values import own_notes
from calc.rules.reduction import EDITION
from calc.rules.take_down import CATEGORY, STOREY_LIST, Level, Storey, say
from calc.working.formula import exceeds
from calc.working.outcome import Outcome, Section
from calc.working.quantities import Named
from calc.working.result import Grid, GridCell, Note, caution, info, warning
from norm_tables import Text

_FORCES = ("G_k", "Q_k", "S_k", "N_d")
_WITHOUT_SNOW = ("G_k", "Q_k", "N_d")


def compute(inputs: Inputs) -> Outcome:
    rows = inputs[STOREY_LIST]
    storeys = [_storey(row) for row in rows]
    levels = rules.take_down(storeys, inputs.edition)
    names = [row.get(rules.NAME) or STOREY_LIST.row_label(n) for n, row in enumerate(rows, start=1)]
    has_snow = levels[-1].S_k > 0
    shown = _FORCES if has_snow else _WITHOUT_SNOW

    results: dict[str, Named] = {key: getattr(levels[-1], key) for key in _FORCES}
    grid: list[list[GridCell]] = []
    sections = []
    for number, (name, storey, level) in enumerate(zip(names, storeys, levels, strict=True), 1):
        forces = [getattr(level, key) for key in shown]
        results |= {f"{key}.{number}": force for key, force in zip(shown, forces, strict=True)}
        category = say("other_short") if storey.category == rules.OTHER else storey.category
        grid.append([name, category, Text.same(level.factor or "–"), *forces])
        sections.append(Section(name, forces))
    headings = [say("below"), say("category"), say("factor"), *map(Text.same, shown)]
    return Outcome(
        results,
        notes=[
            *_storey_notes(names, storeys, levels, inputs.edition),
            *_notes(storeys, levels, inputs.edition),
        ],
        draw=partial(column_drawing, names, levels),
        grids=[Grid(say("levels"), headings, grid)],
        sections=sections,
    )


def _storey(row: Inputs) -> Storey:
    category = row[CATEGORY]
    return Storey(
        area=row[rules.STOREY_AREA],
        self_weight=row[rules.SELF_WEIGHT],
        category=category,
        allowance=row.get(rules.ALLOWANCE) or 0,
        column_weight=row[rules.COLUMN_WEIGHT],
        load=row[rules.LOAD] if category == rules.OTHER else row.get(rules.LOAD),
        relief=bool(row.get(RELIEF)),
        finishes=row.get(rules.FINISHES) or 0,
        snow=row.get(rules.SNOW) or 0,
        name=row.get(rules.NAME) or "",
    )


def _storey_notes(
    names: Sequence[Text | str], storeys: Sequence[Storey], levels: Sequence[Level], edition: str
) -> Iterator[Note]:
    floors = {option.value for option in categories(edition)}
    areas: dict[tuple[str | int, str], float] = defaultdict(float)
    for number, (name, storey, level) in enumerate(zip(names, storeys, levels, strict=True)):
        yield from own_notes(level.loads, name)
        part = (rules.storey_key(storey.name) or number, storey.category)
        if part in areas:
            yield caution(say("one_storey", name=name))
        areas[part] += float(storey.area)
        if storey.category in floors:
            yield from condition_notes(storey.category, level.loads[0], edition, areas[part])


def _notes(storeys: Sequence[Storey], levels: Sequence[Level], edition: str) -> Iterator[Note]:
    clause = rules.combination_clause(edition)
    factors = {name: constant.value for name, constant in clause.constants.items()}
    yield warning(say("one_combination", **factors), clause)
    yield info(say("method"))
    # Merged cells of a spreadsheet leave the name in a storey's first row only.
    if levels[-1].factor == "α_n" and len({bool(storey.name) for storey in storeys}) > 1:
        yield caution(say("unnamed"))
    if any(storey.category == rules.roof_option(edition).value for storey in storeys):
        yield info(say("roof_note"))
    if any(exceeds(upper.Q_k, lower.Q_k) for upper, lower in pairwise(levels)):
        yield warning(say("decreasing"))


CALCULATOR = Calculator(
    id="take-down",
    topic="floors",
    words=say,
    fields=(EDITION, STOREY_LIST),
    results={name: "kN" for force in _FORCES for name in (force, f"{force}.N")},
    headline=("G_k", "Q_k"),
    compute=compute,
    roles=("floor-loads",),
)
