"""The smallest pieces of WordprocessingML. Lengths are in twentieths of a point."""

from __future__ import annotations

import re
from functools import lru_cache

from calc.paper.model import Run
from calc.web.markup import escape

PAGE_WIDTH, PAGE_HEIGHT = 11906, 16838
LEFT, RIGHT, TOP, BOTTOM = 1361, 907, 1134, 1021
TEXT_WIDTH = PAGE_WIDTH - LEFT - RIGHT

_NAMESPACES = {
    "w": "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "r": "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    "wp": "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing",
    "a": "http://schemas.openxmlformats.org/drawingml/2006/main",
    "wpg": "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup",
    "wps": "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_BREAKS = {"\n": "<w:br/>", "\t": "<w:tab/>"}
_STRESSES = {"strong": "Strong", "quiet": "SubtleEmphasis"}
_SCRIPTS = {"sub": "subscript", "sup": "superscript"}


def xml_text(words: str) -> str:
    """Word refuses a whole file for one control character."""
    return escape(_NOT_IN_XML.sub("\ufffd", words))


def part(root: str, content: str) -> str:
    declared = "".join(f' xmlns:{prefix}="{name}"' for prefix, name in _NAMESPACES.items())
    return f"<w:{root}{declared}>{content}</w:{root}>"


def setting(name: str, value: str | int) -> str:
    return f'<w:{name} w:val="{value}"/>'


def paragraph(style: str, content: str, properties: str = "") -> str:
    return f"<w:p><w:pPr>{setting('pStyle', style)}{properties}</w:pPr>{content}</w:p>"


@lru_cache(maxsize=4096)
def run_xml(run: Run, look: str = "") -> str:
    style = setting("rStyle", _STRESSES[run.stress]) if run.stress else ""
    # In Word, a character style cannot switch off the bold type of a heading.
    style += setting("b", 0) if run.stress == "quiet" else ""
    properties = style + look + (setting("vertAlign", _SCRIPTS[run.script]) if run.script else "")
    content = "".join(
        _BREAKS.get(piece) or f'<w:t xml:space="preserve">{xml_text(piece)}</w:t>'
        for piece in re.split("([\n\t])", run.text.replace("\r", ""))
        if piece
    )
    return f"<w:r>{properties and f'<w:rPr>{properties}</w:rPr>'}{content}</w:r>"
