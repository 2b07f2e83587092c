"""What a form's buttons do to its inputs: add, remove or move a row, or load a preset."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from calc.definition import Calculator
from calc.inputs.choices import Name
from calc.inputs.field import Inputs
from calc.inputs.lists import RowList
from calc.inputs.row_pick import RowPick


def apply(
    calculator: Calculator, typed: Mapping[str, str], action: Mapping[str, Any]
) -> tuple[dict[str, object], str]:
    """The new inputs, and the name of the control or row that should get the focus."""
    if action["kind"] == "preset":
        edition = typed.get("edition", "")
        edition = edition if edition in calculator.editions else calculator.editions[0]
        preset = (calculator.presets or {})[action["preset"]](edition)
        return {**({"edition": edition} if "edition" in typed else {}), **preset}, ""

    field = next(
        f for f in calculator.fields if isinstance(f, RowList) and f.name == action["list"]
    )
    rows = field.typed_rows(typed, Inputs())
    kind, index = action["kind"], int(action.get("number") or 0) - 1
    if kind == "add":
        rows.append(_following(rows[-1] if rows else {}, field))
        index = len(rows) - 1
    elif kind == "remove":
        del rows[index]
        index = min(index, len(rows) - 1)
    else:
        moved, index = rows.pop(index), max(0, index + (1 if kind == "down" else -1))
        rows.insert(index, moved)
    others = {name: value for name, value in typed.items() if not field.owns(name)}
    focus = f"{field.name}.{index + 1}" + (f".{kind}" if kind in ("up", "down") else "")
    return {**others, **field.flatten(rows)}, focus


def _following(last: Mapping[str, object], field: RowList) -> dict[str, object]:
    """A new storey or span is like the one before it. A new layer is of something else."""
    if any(isinstance(inner, RowPick) for inner in field.fields):
        return {inner.name: "" for inner in field.fields if isinstance(inner, Name | RowPick)}
    return {**last, **{inner.name: "" for inner in field.fields if isinstance(inner, Name)}}
