"""Combines characteristic values of any one unit."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial

from calc.definition import Calculator
from calc.inputs.amounts import Unreadable, amount
from calc.inputs.choices import Choice, Flag, Name, Option
from calc.inputs.field import Inputs
from calc.inputs.lists import RowList
from calc.inputs.number import Limits, Number
from calc.inputs.reading import Reading
from calc.inputs.units import factor
from calc.rules import combination as rules
from calc.rules.combination import EDITION, SNOW, Combination, Variable, say
from calc.working.formula import total
from calc.working.outcome import Outcome
from calc.working.quantities import Named, Quantity, classify, derive, for_display, given
from calc.working.result import Grid, GridCell, Note, caution, info, warning
from norm_tables import Text
from norm_tables.text import join

_RESULTS = {key: situation.name for key, situation in rules.SITUATIONS.items()}
_UNITS = ("kN/m²", "kN/m", "kN", "kNm")
_SIGNED = Limits(-1e6, 1e6)


def _kinds(inputs: Inputs) -> list[Option]:
    return [*rules.kind_options(inputs.edition), Option("permanent", say("kind_permanent"))]


def _unit(inputs: Inputs) -> str:
    return inputs[UNIT]


UNIT = Choice("unit", say, [Option(unit, Text.same(unit)) for unit in _UNITS], default=_UNITS[0])
PERMANENT = Number("permanent", say, "G_k", _unit, _SIGNED, example=7.1).taking("permanent")
NAME = Name("name", say)
KIND = Choice("kind", say, _kinds, examples=("B",)).optional()
VALUE = Number("value", say, "Q_k", _unit, _SIGNED, example=2.0)
ALPHA_N = Number("alpha_n", say, "α_n", "", Limits(0.7, 1)).optional()
ALPHA_N = ALPHA_N.when(lambda inputs: inputs.get(KIND) in ("A", "B", "C", "D"))
ACTIONS = RowList(
    "actions",
    say,
    (NAME, KIND, VALUE, ALPHA_N),
    longest=20,
    example=[{"kind": "C", "value": 5.0}, {"kind": "snow", "value": 0.68}],
)
ACCIDENTAL = Number("accidental", say, "A_d", _unit, _SIGNED).optional().taking("accidental")
IS_SNOW = Flag("accidental_snow", say).when(lambda inputs: inputs.get(ACCIDENTAL) is not None)


def compute(inputs: Inputs) -> Outcome:
    unit, edition, accidental = inputs[UNIT], inputs.edition, inputs.get(ACCIDENTAL)
    rows = inputs.get(ACTIONS) or ()
    loads = [_variable(row) for row in rows]
    variables = [load for load in loads if load.kind != "permanent"]
    further = [load.value for load in loads if load.kind == "permanent"]
    permanent, opposing = _permanent([inputs[PERMANENT], *further], unit)
    combined = partial(rules.combinations, permanent, opposing=opposing, edition=edition)

    results: dict[str, Named] = {}
    lines: list[list[GridCell]] = []
    for situation, name in _RESULTS.items():
        acting, shock = variables, accidental if situation == "accidental" else None
        if situation == "accidental" and shock is None:
            continue
        if shock is not None and inputs.get(IS_SNOW):
            acting = [v._replace(value=0) if v.kind in SNOW else v for v in variables]
        for smallest, suffix in ((False, ""), (True, "_min")):
            governing, *others = combined(acting, situation, smallest=smallest, accidental=shock)
            value = results[name + suffix] = governing.result(unit, others)
            lines.append([say(name + suffix), governing.expression, value])
            if situation == "fundamental":
                results[f"governing{suffix}"] = lines[-1][1] = _named(governing, suffix)
                lines += [[say("lesser"), c.expression, _figure(c, unit)] for c in others]
    headings = [say("situation"), say("sum"), say("value")]
    return Outcome(
        results,
        notes=[
            *_notes(results, permanent, opposing, variables),
            *_legend(rows, loads),
            *_links(rows, loads),
            *rules.unshaped_wind(row[VALUE] for row in rows if row.get(KIND) == "wind"),
        ],
        grids=[Grid(say("all"), headings, lines, states_results=True)],
    )


def _permanent(loads: Sequence[float], unit: str) -> tuple[float, float]:
    """The sum of the loads that act as most of the weight does, and that of the others."""
    if len(loads) == 1:
        return loads[0], 0
    parts = [rules.under_symbol(f"G_k,{n}", load) for n, load in enumerate(loads, start=1)]
    sign = -1 if sum(map(float, loads)) < 0 else 1
    main = [part for part in parts if sign * float(part) >= 0]
    others = [part for part in parts if sign * float(part) < 0]
    if not others:
        return derive("G_k", total(main), unit, say("all_permanent"), None), 0
    return (
        derive("G_k", total(main), unit, say("main_permanent"), None),
        derive(rules.OPPOSING, total(others), unit, say("opposing"), None),
    )


def _variable(row: Inputs) -> Variable:
    """A result of another calculation brings its own kind of action, and its α_n."""
    value, alpha_n = row[VALUE], row.get(ALPHA_N)
    if value.action in ("design", "accidental"):
        raise row.refuse(VALUE, say(f"is_{value.action}"))
    # A stair's load comes as "other", but is one action with its building's imposed loads.
    kind = value.action if value.action not in ("", "other") else row.get(KIND)
    if not kind:
        raise row.refuse(KIND, say("kind_needed") if value.action else KIND.missing(row))
    if alpha_n is not None and alpha_n < 1 and (value.is_reduced or value.without_alpha_n):
        raise row.refuse(ALPHA_N, say("reduced_twice"))
    if value.without_alpha_n is not None:
        return Variable(kind, value.without_alpha_n, value)
    if alpha_n is None:
        return Variable(kind, value)
    if kind != row.get(KIND):
        raise row.refuse(ALPHA_N, say("other_kind", kind=kind))
    return Variable(
        kind, value, derive("Q_k,red", alpha_n * value, value.unit, say("reduced"), None)
    )


def _named(governing: Combination, suffix: str) -> Named:
    expression, rule = governing.expression, rules.clause("fundamental", governing.edition)
    return classify(expression.en, say(f"governing{suffix}"), rule, text=expression)


def _figure(combination: Combination, unit: str) -> Quantity:
    return given("", for_display(combination.value, unit), unit)


def _notes(
    results: dict[str, Named], permanent: float, opposing: float, variables: Sequence[Variable]
) -> Iterator[Note]:
    yield from rules.rules_applied(variables)
    largest, smallest = float(results["E_equilibrium"]), float(results["E_equilibrium_min"])
    if smallest < 0 < permanent or permanent < 0 < largest:
        yield warning(say("reverses"), rules.clause("equilibrium"))
    if opposing or any(variable.value * permanent < 0 for variable in variables):
        yield caution(say("least_weight"))


def _legend(rows: Sequence[Inputs], loads: Sequence[Variable]) -> Iterator[Note]:
    """Which symbol stands for which of the reader's rows."""
    placed = [(r, load) for r, load in zip(rows, loads, strict=True) if load.kind != "permanent"]
    symbols = rules.symbols_of([load.kind for _, load in placed])
    entries = [
        join(": ", [symbol, row.get(NAME) or rules.kinds(row.edition)[load.kind].name])
        for symbol, (row, load) in zip(symbols, placed, strict=True)
    ]
    if entries:
        yield info(join("; ", entries))


def _links(rows: Sequence[Inputs], loads: Sequence[Variable]) -> Iterator[Note]:
    for row, load in zip(rows, loads, strict=True):
        if row.get(KIND) not in (None, load.kind):
            yield caution(join(": ", [row.label_of(KIND), say("other_kind", kind=load.kind)]))


def _stated_units(typed: object) -> Iterator[str]:
    """The units that the loads among some inputs bring along."""
    if isinstance(typed, Mapping):
        for name, part in typed.items():
            if not str(name).endswith(NAME.name):
                yield from _stated_units(part)
    elif isinstance(typed, (list, tuple)):
        for part in typed:
            yield from _stated_units(part)
    elif isinstance(typed, Quantity):
        yield from (unit for unit in _UNITS if factor(typed.unit, unit))
    elif isinstance(typed, str):
        for unit in _UNITS:
            with suppress(Unreadable):
                if amount(typed, unit).has_unit:
                    yield unit


class _InTheUnitOfItsLoads(Calculator):
    """Without a `unit`, the first load that states one sets it."""

    def read(self, typed: Mapping[str, object], *, form: bool = False) -> Reading:
        if typed.get(UNIT.name) is None:
            typed = {**typed, UNIT.name: next(_stated_units(typed), None)}
        return super().read(typed, form=form)


CALCULATOR = _InTheUnitOfItsLoads(
    id="combination",
    topic="combinations",
    action="combination",
    words=say,
    fields=(EDITION, UNIT, PERMANENT, ACTIONS, ACCIDENTAL, IS_SNOW),
    results={name + end: "" for name in (*_RESULTS.values(), "governing") for end in ("", "_min")},
    headline=("E_d", "E_d_min"),
    compute=compute,
    roles=("combination-factors",),
)
