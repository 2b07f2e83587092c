"""The typed model of the data.

Records are named tuples rather than dataclasses: they are much cheaper to define, which shows
when Python starts in a browser.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from norm_tables.text import Figure, Text

# Only for scripts of the first release: the topics are in actions.toml, and `topics()` lists them.
TOPICS = ("general", "floors", "storage", "car-parks", "roofs", "railings", "materials", "snow")
DOCUMENT_KINDS = ("standard", "opinion", "second-hand", "typical")
EDITION_STATUSES = ("national", "recommended", "withdrawn", "typical")
REMARK_KINDS = ("corrected", "doubtful", "disagreement", "caution")
UNITS = (
    *("", "kN", "kN/m", "kN/m²", "kN/m³", "kN/m²/cm", "m", "cm", "mm", "m²"),
    *("t", "kg", "g/cm³", "m/s", "°", "%", "1/m", "1/d", "kN/t"),
)
ROW_TAGS = ("per-ply", "mortar-included", "gravel-or-soil")


class Document(NamedTuple):
    """A source that figures are taken from."""

    id: str
    kind: str
    name: Text
    title: Text


class Citation(NamedTuple):
    """Where a figure is printed. Parts that do not apply are empty."""

    document: str
    clause: str = ""
    table: str = ""
    line: str = ""
    code: str = ""
    footnote: str = ""
    equation: str = ""


class Topic(NamedTuple):
    """A subject within an action. Each has a page."""

    id: str
    action: str
    title: Text
    lead: Text


class Action(NamedTuple):
    """What a family of standards is about, such as snow."""

    id: str
    name: Text
    default_edition: str
    topics: tuple[Topic, ...]
    units: tuple[str, ...]


class Edition(NamedTuple):
    """One set of rules. A national annex has a `base` that holds wherever it is silent.

    `country` is empty for a European standard, and `year` 0 where it is not known.
    """

    id: str
    prefix: str
    rank: int
    status: str
    name: Text
    short_name: Text
    standing: Text
    base: str
    roles: Mapping[str, str]
    replaced: Mapping[str, str]
    actions: tuple[str, ...] = ("imposed",)
    country: str = ""
    year: int = 0


class Constant(NamedTuple):
    """A figure that stands in running text, in a footnote or in a row's name."""

    id: str
    value: Figure
    unit: str
    citation: Citation
    categories: tuple[str, ...]


class Cell(NamedTuple):
    """One entry of a table. `kind` says which fields are set.

    - `value`: `value`
    - `minimum`: `value`, which the actual use may exceed
    - `range`: `low` to `high`, perhaps with `recommended`
    - `bounds`: above `low` and/or up to `high`
    - `none`: the source gives no value
    - `reference`: `text` names another standard or table, `rows` the rows meant
    - `text`: `text`
    """

    kind: str
    unit: str
    value: Figure | None = None
    low: Figure | None = None
    high: Figure | None = None
    recommended: Figure | None = None
    text: Text | None = None
    rows: tuple[str, ...] = ()
    footnotes: tuple[str, ...] = ()
    remarks: tuple[str, ...] = ()

    @property
    def figure(self) -> Figure | None:
        """The one number the source puts forward, if there is one."""
        return self.value if self.value is not None else self.recommended


class Column(NamedTuple):
    key: str
    label: Text
    symbol: str
    unit: str
    footnotes: tuple[str, ...]
    remarks: tuple[str, ...]
    signed: bool = False


class Keywords(NamedTuple):
    """What people call a thing, beyond the source's own term."""

    de: tuple[str, ...]
    en: tuple[str, ...]


class Variant(NamedTuple):
    """A material that is a row plus the `supplement` of one of its footnotes."""

    name: Text
    footnote: str
    keywords: Keywords


class Row(NamedTuple):
    """A row of values, or a group heading if it has no cells."""

    id: str
    table: str
    key: str
    code: str
    name: Text
    details: Text | None
    groups: tuple[Text, ...]
    parent: str
    cells: Mapping[str, Cell]
    citation: Citation
    footnotes: tuple[str, ...]
    remarks: tuple[str, ...]
    constants: Mapping[str, Constant]
    categories: tuple[str, ...]
    tags: tuple[str, ...]
    counterparts: tuple[str, ...]
    keywords: Keywords
    variants: tuple[Variant, ...]

    @property
    def is_heading(self) -> bool:
        return not self.cells


class Footnote(NamedTuple):
    """A footnote or, without a `mark`, a note on the whole table.

    Where a row lists several categories, `categories` are the only ones that it concerns.
    """

    id: str
    key: str
    mark: str
    text: Text
    constants: Mapping[str, Constant]
    citation: Citation
    categories: tuple[str, ...] = ()


class Table(NamedTuple):
    id: str
    edition: str
    number: str
    original_number: str
    topic: str
    title: Text
    name_label: Text
    citation: Citation
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    footnotes: Mapping[str, Footnote]
    remarks: tuple[str, ...]
    keywords: Keywords

    @property
    def entries(self) -> tuple[Row, ...]:
        """The rows without the group headings."""
        return tuple(row for row in self.rows if not row.is_heading)

    def column(self, key: str) -> Column:
        return {column.key: column for column in self.columns}[key]

    def by_code(self, code: str) -> Row:
        return {row.code: row for row in self.entries}[code]


class Clause(NamedTuple):
    """A rule in running text, in our own words.

    `key` is the same in every edition that has the rule, and `method` tells a calculator which
    form the rule takes there. With `applies` false, an annex sets its base's rule aside.
    With `supplements`, its base's rule holds beside it.
    """

    id: str
    key: str
    edition: str
    topic: str
    title: Text
    text: Text
    citation: Citation
    method: str
    applies: bool
    categories: tuple[str, ...]
    constants: Mapping[str, Constant]
    remarks: tuple[str, ...]
    keywords: Keywords
    supplements: bool = False

    def constant_for(self, category: str) -> Constant | None:
        """The first constant whose `categories` cover this one."""
        return next((c for c in self.constants.values() if covers(c.categories, category)), None)


class Remark(NamedTuple):
    """What a reader should know about a source before trusting a figure.

    `rows` are the ids of rows that it sends the reader to.
    """

    id: str
    kind: str
    title: Text
    text: Text
    categories: tuple[str, ...] = ()
    rows: tuple[str, ...] = ()


def family(code: str) -> str:
    """The letters that a category's code starts with.

    >>> family("E1.2"), family("A-floors"), family("FL3")
    ('E', 'A', 'FL')
    """
    return code.partition("-")[0].rstrip("0123456789.")


def covers(categories: Iterable[str], code: str) -> bool:
    """Whether a list of codes and families, as the sources write them, includes a code.

    >>> covers(["A", "E1.1"], "A2"), covers(["A", "E1.1"], "E1.2")
    (True, False)
    """
    return not {code, family(code)}.isdisjoint(categories)
