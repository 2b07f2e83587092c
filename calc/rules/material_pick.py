"""Picks a material from the tables, and takes it safely from one edition to another."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache

import norm_tables
from calc.inputs.field import Inputs
from calc.inputs.row_pick import Picked, RowPick
from calc.rules.material_rows import TYPICAL, Traits, traits
from calc.texts import phrases
from calc.working.sources import cell_source
from norm_tables import Row, Text
from norm_tables.text import join
from norm_tables.wording import cell_text

__all__: list[str] = []

say = phrases("materials")


@cache
def tables_with_role(edition: str, *prefixes: str) -> tuple[str, ...]:
    """Goes by roles, so that no table has to be read just to list it."""
    roles = (role for owner in norm_tables.lineage(edition) for role in owner.roles)
    ids = (norm_tables.role_table_id(edition, role) for role in roles if role.startswith(prefixes))
    return tuple(dict.fromkeys(filter(None, ids)))


def with_typical(edition: str, *prefixes: str) -> tuple[str, ...]:
    """An edition's tables in these roles, then the typical ones, which serve in every edition."""
    return tables_with_role(edition, *prefixes) + tables_with_role(TYPICAL, *prefixes)


def material_tables(edition: str) -> tuple[str, ...]:
    """The ids of the tables of unit weights and area loads to pick from in an edition."""
    return with_typical(edition, "unit-weights", "area-loads")


def unit_weight_tables(edition: str) -> tuple[str, ...]:
    """The ids of the tables of unit weights to pick from in an edition."""
    return with_typical(edition, "unit-weights")


def first_in_edition(materials: Sequence[str], edition: str) -> str:
    """Of several rows for one material, the edition's own, or failing that the first."""
    own = tuple(f"{table_id}-" for table_id in material_tables(edition))
    return next((material for material in materials if material.startswith(own)), materials[0])


class MaterialPick(RowPick):
    """Offers an edition's own tables, but also takes a row of another edition.

    No edition lists every material: the EN alone has no screed and no roof tile. A result that
    borrows a row says so.
    """

    def read(self, typed: object, inputs: Inputs) -> Picked:
        picked = super().read(typed, inputs)
        row = picked.row
        if row.is_heading or not any(
            row.table in self.tables(e.id) for e in norm_tables.editions("imposed")
        ):
            raise self.refuse(say("not_a_material", name=picked.name))
        found = traits(picked)
        if found.basis == "length":
            raise self.refuse(say("per_length", name=picked.name))
        if found.cell.kind not in ("value", "range"):
            raise self.refuse(join(" ", _where_to_look(picked, found)))
        return picked

    def missing(self, inputs: Inputs) -> Text:
        return join(" ", [super().missing(inputs), say("or_own_weight")])

    def carry_over(self, typed: str, before: Inputs, after: Inputs) -> str:
        """Changes the row only for a single twin in the same unit that loses no supplement."""
        picked, tables = self.read(typed, before), self.tables(after.edition)
        if picked.row.table in tables:
            return typed
        own = traits(picked)
        wanted = {name for name in own.supplements if before.values.get(name)}
        twins = [
            twin
            for table_id in tables
            for row in norm_tables.table(table_id).entries
            for twin in _twins(picked, row)
            if _can_stand_in(traits(twin), own, wanted)
        ]
        if len({traits(twin).cell for twin in twins}) != 1:
            return typed
        row, variant = twins[0]
        return f"{row.id}+{variant.footnote}" if variant else row.id


def _where_to_look(picked: Picked, found: Traits) -> Iterator[Text]:
    yield say("no_figure", name=picked.name, cell=cell_text(found.cell))
    source = cell_source(picked.row, found.column)
    yield from (norm_tables.remark(remark).text for remark in source.remarks)
    yield from (note.text for note in source.footnotes if not note.constants)
    if masonry := norm_tables.table(picked.row.table).footnotes.get("masonry"):
        yield masonry.text
    yield say("enter_freely")


def _twins(picked: Picked, row: Row) -> Iterator[Picked]:
    # A variant weighs more than its row, so only its own name can match it.
    if picked.variant:
        is_twin = row.name == picked.variant.name
    else:
        is_twin = row.id in picked.row.counterparts or picked.row.id in row.counterparts
        yield from (Picked(row, v) for v in row.variants if v.name == picked.row.name)
    if is_twin:
        yield Picked(row, None)


def _can_stand_in(twin: Traits, own: Traits, wanted: set[str]) -> bool:
    has_figure = twin.cell.kind in ("value", "range")
    keeps_supplements = wanted <= twin.supplements.keys()
    return has_figure and twin.basis == own.basis and keeps_supplements
