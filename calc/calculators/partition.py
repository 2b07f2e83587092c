"""The allowance for light partitions, from a wall's line load or from its masonry."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

import norm_tables
from calc.definition import Calculator
from calc.drawings.partition import allowance_plot
from calc.errors import InputError
from calc.inputs.choices import Choice
from calc.inputs.field import Inputs
from calc.inputs.number import Number, positive
from calc.rules import floors, masonry, partition
from calc.rules.display_rounding import decimals_above
from calc.rules.floors import CATEGORY, LOAD
from calc.rules.load_actions import action_of, all_acting
from calc.rules.masonry import DENSITY, PLASTER, PLASTER_LOAD, PLASTER_SIDES, THICKNESS
from calc.rules.materials import MORTAR
from calc.rules.own_values import (
    beside_table,
    own_notes,
    own_or_tabled,
)
from calc.rules.partition import EDITION, FLOOR, WALL_LOAD, say
from calc.working.outcome import Outcome
from calc.working.quantities import Quantity, derive
from calc.working.result import Grid, Note, caution, info, quote, warning
from norm_tables import Row
from norm_tables.text import join

WALL = Choice("wall", say, ("known", "masonry"), default="known")
HEIGHT = Number("height", say, "h", "m", positive(20), example=2.5).usually(0.5, 12)


def _is_masonry(inputs: Inputs) -> bool:
    return inputs[WALL] == "masonry"


def compute(inputs: Inputs) -> Outcome:
    return _from_masonry(inputs) if _is_masonry(inputs) else _from_load(inputs)


def _from_load(inputs: Inputs) -> Outcome:
    load = inputs.get(WALL_LOAD)
    if load is None:
        raise WALL_LOAD.refuse(join(" ", [WALL_LOAD.missing(inputs), say("or_masonry")]))
    return _outcome(load, inputs)


def _from_masonry(inputs: Inputs) -> Outcome:
    edition = inputs.edition
    gamma = masonry.masonry_unit_weight(inputs[DENSITY], inputs[MORTAR], edition)
    sides = inputs.get(PLASTER_SIDES) or 1
    weight = masonry.wall_weight(gamma, inputs[THICKNESS], _plaster_load(inputs), sides)
    line = weight * inputs[HEIGHT]
    decimals = decimals_above(line, (c.load for c in partition.wall_classes(edition)))
    load = derive(WALL_LOAD.symbol, line, WALL_LOAD.unit, WALL_LOAD.label, None, decimals=decimals)
    classes = partition.classes_on(inputs[FLOOR], edition)
    heights = [partition.greatest_height(weight, wall_class) for wall_class in classes]
    rows = [(c.allowance, c.load, height) for c, height in zip(classes, heights, strict=True)]
    try:
        outcome = _outcome(load, inputs)
    except InputError as error:
        # The wall load is not in the form here, and a lower wall may be the way out.
        field = HEIGHT if error.field == WALL_LOAD.name else FLOOR
        ways_out = [say("lower_wall", allowance=a.text, height=h.text) for a, _, h in rows]
        raise field.refuse(join(" ", [error.reason, *ways_out])) from None
    results = {"gamma": gamma, "wall_weight": weight, "wall_load": load, **outcome.results}
    return outcome._replace(
        results={**results, **{f"h_max.{n}": h for n, h in enumerate(heights, start=1)}},
        notes=[*outcome.notes, *_masonry_notes(inputs)],
        grids=[Grid(say("heights"), [say("allowance"), say("load_up_to"), say("h_max")], rows)],
    )


def _plaster_load(inputs: Inputs) -> float:
    if inputs[PLASTER] == "none":
        return 0
    if inputs[PLASTER] == "own":
        return inputs[PLASTER_LOAD]
    return masonry.plaster_load(inputs[PLASTER], inputs.edition)


def _outcome(load: Quantity, inputs: Inputs) -> Outcome:
    edition, category, floor = inputs.edition, inputs.get(CATEGORY), inputs[FLOOR]
    own = inputs.get(LOAD)
    q_k = (
        floors.imposed_load(category, edition, load=own)
        if category
        else own_or_tabled(None, LOAD, own or None)
    )
    extra = partition.allowance(load, q_k=q_k, floor=floor, edition=edition)
    results = {"allowance": extra}
    if q_k is not None:
        together = derive(
            "Σq_k",
            q_k + extra,
            q_k.unit,
            say("q_total"),
            extra.source,
            decimals=1 if own is None else None,
        )
        results.update(beside_table("q_k", q_k), q_total=together)
    classes = partition.classes_on(floor, edition)
    draw = partial(allowance_plot, classes, load, extra) if extra else None
    notes = [*own_notes([q_k]), *_notes(inputs)]
    if category and q_k:
        spreading = list(floors.spreading_notes([category], edition))
        notes += [n for n in floors.condition_notes(category, q_k, edition) if n not in spreading]
    return Outcome(all_acting(results, action_of(category or "")), notes, draw)


def _notes(inputs: Inputs) -> Iterator[Note]:
    clause = norm_tables.clause(inputs.edition, "partition.allowance")
    yield from _contradiction(inputs)
    yield quote(clause)
    yield from floors.quotes(inputs.edition, "partition.movable")
    if inputs[FLOOR] == "along-joists":
        yield quote(norm_tables.clause(inputs.edition, "partition.floor"))
    if not (inputs.get(CATEGORY) or inputs.get(LOAD)) and "exempt_from" in clause.constants:
        yield info(say("no_category"))


def _contradiction(inputs: Inputs) -> Iterator[Note]:
    """A category may presume the other kind of floor, and either way the load may be too low."""
    rule = floors.spreading_rule(inputs.get(CATEGORY), inputs.edition)
    is_slab = inputs[FLOOR] == "slab"
    if rule and (rule.method == "spreads") != is_slab:
        yield warning(
            join(" ", [rule.text, say("slab_taken" if is_slab else "joists_taken")]), rule
        )


def _masonry_notes(inputs: Inputs) -> Iterator[Note]:
    yield from masonry.masonry_notes(inputs[DENSITY], inputs.edition)
    if inputs[PLASTER] == "none":
        yield caution(say("unplastered"))


def _link_row(row: Row, edition: str) -> dict[str, str] | None:
    if any(table.id == row.table for table in floors.floor_tables(edition)):
        return {"category": row.code}
    return None


CALCULATOR = Calculator(
    id="partition",
    topic="floors",
    words=say,
    fields=(
        EDITION,
        CATEGORY,
        LOAD,
        FLOOR,
        WALL,
        WALL_LOAD.when(lambda inputs: not _is_masonry(inputs)),
        *(field.when(_is_masonry) for field in (DENSITY, MORTAR, THICKNESS, HEIGHT, PLASTER)),
        PLASTER_LOAD.when(lambda inputs: inputs.get(PLASTER) == "own"),
        PLASTER_SIDES.when(lambda inputs: inputs.get(PLASTER) not in (None, "none")),
    ),
    results={
        "allowance": "kN/m²",
        "q_k": "kN/m²",
        "q_k_table": "kN/m²",
        "q_total": "kN/m²",
        "gamma": "kN/m³",
        "wall_weight": "kN/m²",
        "wall_load": "kN/m",
        "h_max.N": "m",
    },
    headline=("allowance",),
    compute=compute,
    roles=("floor-loads", "unit-weights-masonry"),
    link_row=_link_row,
)
