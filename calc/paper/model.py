"""What a document is made of. It knows nothing of HTML or Word."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from calc.texts import phrases
from norm_tables import Citation, Text

say = phrases("paper")

# The index of q_k, Δq_k, q′_k, Q_k,dyn or g_⊥, or the exponent of (z / 10)^0.37.
_SCRIPT = re.compile(
    r"(?<!\w)([ΔΣ]?[^\W\d_]′?)_([⊥∥]|[^\W_]+(?:,[^\W_]+)*)|\^(−?\d+(?:[.,]\d+)?)",
)


class Run(NamedTuple):
    """`script` is "", "sub" or "sup". `stress` is "", "strong" or "quiet"."""

    text: str
    script: str = ""
    stress: str = ""


class Cite(NamedTuple):
    """Points to sources and notes. They get their numbers once the whole document is known."""

    sources: tuple[Citation, ...] = ()
    notes: tuple[Line, ...] = ()


Line = tuple[Run | Cite, ...]


class Paragraph(NamedTuple):
    """`style` is "title", "heading1", "heading2", "text", "small", "warning", "caution", or
    "reference" for an entry of the lists at the end.
    """

    style: str
    line: Line


class Row(NamedTuple):
    """`kind` is "", "head", "sum" or "section". A section's one cell spans the table."""

    cells: Sequence[Line]
    kind: str = ""


class Table(NamedTuple):
    """`widths` are percentages; without them the content decides. `drawing` stands beside it."""

    rows: Sequence[Row]
    caption: Line = ()
    numeric: frozenset[int] = frozenset()
    widths: Sequence[int] = ()
    drawing: str = ""


class Drawings(NamedTuple):
    """One or two SVG drawings from `calc.drawings`, side by side."""

    drawings: Sequence[str]


Block = Paragraph | Table | Drawings


class Document(NamedTuple):
    """`marks` are what each Cite reads as. `notice` is a warning for the head of every page."""

    lang: str
    title: str
    author: str
    header: str
    footer: str
    notice: str
    blocks: Sequence[Block]
    marks: Mapping[Cite, str]

    def runs(self, line: Line) -> Iterator[Run]:
        for part in line:
            yield Run(self.marks[part], stress="quiet") if isinstance(part, Cite) else part


@lru_cache(maxsize=4096)
def typeset(words: str, stress: str = "") -> Line:
    """The product's own words, with indices lowered.

    >>> [(run.text, run.script) for run in typeset("q_k = 2")]
    [('q', ''), ('k', 'sub'), (' = 2', '')]
    """
    runs, start = [], 0
    for found in _SCRIPT.finditer(words):
        letter, index, exponent = found.groups()
        runs.append(Run(words[start : found.start()] + (letter or ""), "", stress))
        runs.append(Run(index or exponent, "sub" if index else "sup", stress))
        start = found.end()
    return tuple(run for run in (*runs, Run(words[start:], "", stress)) if run.text)


def plain(words: str, stress: str = "") -> Line:
    return (Run(words, "", stress),) if words else ()


def worded(text: Text | str, lang: str, stress: str = "") -> Line:
    """A plain string is the reader's own text and is never typeset."""
    return typeset(text.get(lang), stress) if isinstance(text, Text) else plain(text, stress)


def unbroken(text: Text) -> Text:
    return Text(*(words.replace(" ", "\u00a0") for words in text))


def joined(separator: str, lines: Iterable[Line]) -> Line:
    parts = [part for line in lines if line for part in (Run(separator), *line)]
    return tuple(parts[1:])


def spaced(*lines: Line) -> Line:
    return joined(" ", lines)


def cite(sources: Iterable[Citation] = (), notes: Iterable[Line] = ()) -> Line:
    found = Cite(tuple(dict.fromkeys(sources)), tuple(dict.fromkeys(notes)))
    return (found,) if any(found) else ()


def lines_of(block: Block) -> Iterator[Line]:
    if isinstance(block, Paragraph):
        yield block.line
    elif isinstance(block, Table):
        yield block.caption
        yield from (cell for row in block.rows for cell in row.cells)
