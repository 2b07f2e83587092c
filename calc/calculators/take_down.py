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
from calc.rules.column_combination import column_combinations
from calc.rules.combination import (
    IMPOSED,
    SNOW,
    Variable,
    low_site,
    own_roof_load_apart,
    rules_applied,
)
from calc.rules.floors import RELIEF, categories, condition_notes
from calc.rules.load_actions import action_of
from calc.rules.own_values import own_notes
from calc.rules.reduction import EDITION
from calc.rules.take_down import CATEGORY, HIGH_SITE, STOREY_LIST, Level, Storey, say
from calc.working.formula import exceeds
from calc.working.outcome import Outcome, Section
from calc.working.quantities import Named, acting, classify, derive
from calc.working.result import Grid, GridCell, Note, caution, info, warning
from norm_tables import Text

_FORCES = ("G_k", "Q_k", "S_k", "N_d", "E_d")
_WITHOUT_SNOW = ("G_k", "Q_k", "N_d")


def compute(inputs: Inputs) -> Outcome:
    rows = inputs[STOREY_LIST]
    storeys = [_storey(row) for row in rows]
    levels = rules.take_down(storeys, inputs.edition)
    names = [row.get(rules.NAME) or STOREY_LIST.row_label(n) for n, row in enumerate(rows, start=1)]
    snow_kind = _snow_kind(inputs)
    shown = _FORCES if snow_kind else _WITHOUT_SNOW

    by_level: dict[str, Named] = {}
    grid: list[list[GridCell]] = []
    sections = []
    for number, (name, storey, level) in enumerate(zip(names, storeys, levels, strict=True), 1):
        forces = _forces(level, number, snow_kind)
        by_level |= {f"{key}.{number}": forces[key] for key in shown}
        category = say("other_short") if storey.category == rules.OTHER else storey.category
        grid.append(
            [name, category, Text.same(level.factor or "–"), *map(forces.__getitem__, shown)]
        )
        sections.append(Section(name, [forces[key] for key in shown]))
    headings = [say("below"), say("category"), say("factor"), *map(Text.same, shown)]
    return Outcome(
        forces | by_level,
        notes=[
            *_storey_notes(names, storeys, levels, inputs.edition),
            *_snow_notes(levels[-1], snow_kind, storeys),
            *_notes(storeys, levels, inputs.edition),
        ],
        draw=partial(column_drawing, names, levels),
        grids=[Grid(say("levels"), headings, grid)],
        sections=sections,
    )


def _snow_kind(inputs: Inputs) -> str:
    """Empty without snow. A load taken over from the snow calculator knows its own site."""
    loads = [load for row in inputs[STOREY_LIST] if (load := row.get(rules.SNOW))]
    is_high = inputs.get(HIGH_SITE) or any(load.action == "snow-high" for load in loads)
    return SNOW[bool(is_high)] if loads else ""


def _forces(level: Level, number: int, snow_kind: str) -> dict[str, Named]:
    forces: dict[str, Named] = {
        "G_k": level.G_k,
        "Q_k": level.Q_k,
        "S_k": acting(level.S_k, snow_kind or "snow"),
        "N_d": level.N_d,
    }
    symbol = f"E_d,{number}"
    if not level.S_k:
        same = derive(symbol, level.N_d, "kN", say("E_d"), level.N_d.source, reason=say("no_snow"))
        return forces | {"E_d": acting(same, "design")}
    governing, *others = column_combinations(
        level.G_k, level.shares, Variable(snow_kind, level.S_k)
    )
    E_d, words = governing.result("kN", others, symbol), governing.expression
    return forces | {
        "E_d": E_d,
        "governing": classify(words.en, say("governing"), E_d.source, text=words),
    }


def _snow_notes(foot: Level, snow_kind: str, storeys: Sequence[Storey]) -> Iterator[Note]:
    if not snow_kind:
        return
    if snow_kind == "snow":
        yield low_site()
    if any(storey.category == "H" and (storey.load or storey.allowance) for storey in storeys):
        yield own_roof_load_apart()
    imposed = [Variable(share.kind, share.accompanies, share.leads) for share in foot.shares]
    yield from rules_applied([*imposed, Variable(snow_kind, foot.S_k)])
    if any(action_of(storey.category) not in IMPOSED for storey in storeys):
        yield info(say("borrowed_psi"))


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
    named = [bool(storey.name) for storey in storeys]
    if levels[-1].factor == "α_n" and not all(named):
        yield (caution if any(named) else info)(say("unnamed"))
    if any(storey.category == rules.roof_option(edition).value for storey in storeys):
        yield info(say("roof_note"))
    if any(exceeds(upper.Q_k, lower.Q_k) for upper, lower in pairwise(levels)):
        yield warning(say("decreasing"))


CALCULATOR = Calculator(
    id="take-down",
    topic="floors",
    words=say,
    fields=(EDITION, STOREY_LIST, HIGH_SITE),
    results={name: "kN" for force in _FORCES for name in (force, f"{force}.N")} | {"governing": ""},
    headline=("G_k", "Q_k"),
    compute=compute,
    roles=("floor-loads",),
)
