"""Numbers the sources and notes that a document cites, and lists each once at its end."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

import norm_tables
from calc.paper.model import (
    Block,
    Cite,
    Line,
    Paragraph,
    cite,
    joined,
    lines_of,
    plain,
    say,
    spaced,
    worded,
)
from calc.working.result import Note
from norm_tables import Citation, Text
from norm_tables.text import join
from norm_tables.wording import place_text

# By the kind of the document. A figure read from a standard has no sign.
SIGNS = {"second-hand": "*", "typical": "**", "opinion": "†"}


def note_line(note: Note, lang: str) -> Line:
    title = norm_tables.remark(note.remark).title if note.remark else None
    words = join(": ", [title, note.text]) if title else note.text
    return spaced(worded(words, lang), cite([note.source.citation] if note.source else []))


class References:
    def __init__(self, blocks: Sequence[Block], lang: str) -> None:
        self.lang = lang
        cites = _cites(line for block in blocks for line in lines_of(block))
        notes = dict.fromkeys(note for found in cites for note in found.notes)
        self.notes = {note: number for number, note in enumerate(notes, start=1)}
        cites += _cites(self.notes)
        cited = dict.fromkeys(source for found in cites for source in found.sources)
        documents = list(dict.fromkeys(source.document for source in cited))
        ordered = sorted(cited, key=lambda source: documents.index(source.document))
        self.sources = {source: number for number, source in enumerate(ordered, start=1)}
        self.marks = {found: self._mark(found) for found in cites}

    def _mark(self, found: Cite) -> str:
        ordered = sorted(found.sources, key=self.sources.__getitem__)
        marks = [
            f"[{_ranges(self.sources[source] for source in sources)}]{sign}"
            for sign, sources in groupby(ordered, key=_sign)
        ]
        notes = _ranges((self.notes[note] for note in found.notes), self._letter)
        return " ".join([*marks, f"({notes})"] if notes else marks)

    @property
    def _letter(self) -> str:
        return say("note_letter").get(self.lang)

    def legend(self) -> Text:
        """What the marks that occur mean."""
        signs = {_sign(source) for source in self.sources}
        meanings = [say(f"sign_{kind}", sign=s) for kind, s in SIGNS.items() if s in signs]
        return join("; ", [say("legend"), *meanings])

    def blocks(self, heading: str) -> Iterator[Block]:
        lang = self.lang
        if self.notes:
            yield Paragraph(heading, worded(say("notes"), lang))
        for line, number in self.notes.items():
            yield Paragraph("reference", (*plain(f"{self._letter}{number}\t", "strong"), *line))
        if self.sources:
            yield Paragraph(heading, worded(say("sources"), lang))
        for name, sources in groupby(self.sources, key=lambda source: source.document):
            document = norm_tables.document(name)
            title = plain(document.name.get(lang) + SIGNS.get(document.kind, ""), "strong")
            places = joined("; ", map(self._place, sources))
            yield Paragraph("small", (*title, *plain(f" – {document.title.get(lang)}. "), *places))

    def _place(self, source: Citation) -> Line:
        number = plain(f"[{self.sources[source]}]\u00a0", "strong")
        return (*number, *plain(place_text(source).get(self.lang)))


def _cites(lines: Iterable[Line]) -> list[Cite]:
    return list(dict.fromkeys(part for line in lines for part in line if isinstance(part, Cite)))


def _sign(source: Citation) -> str:
    return SIGNS.get(norm_tables.document(source.document).kind, "")


def _ranges(numbers: Iterable[int], letter: str = "") -> str:
    """
    >>> _ranges([7, 1, 2, 3, 8], "N").split()
    ['N1–N3,', 'N7,', 'N8']
    """
    parts: list[str] = []
    for _, group in groupby(enumerate(sorted(set(numbers))), key=lambda pair: pair[1] - pair[0]):
        names = [f"{letter}{number}" for _, number in group]
        parts += [f"{names[0]}–{names[-1]}"] if len(names) > 2 else names
    return ",\u00a0".join(parts)
