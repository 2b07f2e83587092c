"""Takes a case from one edition to another, where the same use may have another code."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress

from calc.errors import InputError
from calc.inputs.field import Inputs, Undecided
from calc.inputs.reading import Reading


def carry_over(before: Reading, typed: Mapping[str, str], edition: str) -> dict[str, str]:
    """`before` is the reading of `typed` in the edition that it was entered for.

    What has no counterpart stays as typed, and is then refused at its field.
    """
    carried = {**typed, "edition": edition}
    for entry in before.walk():
        if entry.name in typed and entry.name != "edition" and entry.value is not None:
            after = Inputs(edition, entry.inputs)
            after.values["edition"] = edition
            with suppress(InputError, Undecided):
                carried[entry.name] = entry.field.carry_over(typed[entry.name], entry.inputs, after)
    return carried
