"""A document's paragraphs, tables and drawings as WordprocessingML."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count, pairwise

from calc.paper.model import Block, Document, Drawings, Line, Paragraph, Row, Run, Table
from calc.paper.word.drawing import drawing_xml
from calc.paper.word.markup import TEXT_WIDTH, paragraph, run_xml, setting
from calc.paper.word.styles import CELL_MARGIN, STYLE_IDS

_DRAWING, _DRAWING_BESIDE = 4080, 2610
# Generous, since the reader's Word may set another font.
_LETTER = 98
_MOST_ROWS_KEPT_TOGETHER = 14
_STRESSES = {"head": "quiet", "sum": "strong", "section": "strong"}
_KEEP = "<w:keepNext/>"
_SIDES = ("top", "left", "bottom", "right")
_BARE = f"<w:tcBorders>{''.join(setting(side, 'nil') for side in _SIDES)}</w:tcBorders>"
_BARE += '<w:shd w:val="clear" w:color="auto" w:fill="FFFFFF"/>'


class Body:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.ids = count(1)

    def xml(self) -> str:
        return "".join(self._block(*pair) for pair in pairwise([*self.document.blocks, None]))

    def _block(self, block: Block | None, following: Block | None) -> str:
        # A result is not parted from its warning, nor a table from the inputs above it.
        is_warned = isinstance(following, Paragraph) and following.style == "warning"
        if isinstance(block, Paragraph):
            leads = block.style == "text" and getattr(following, "style", "text") == "text"
            return paragraph(STYLE_IDS[block.style], self._line(block.line), _KEEP * leads)
        # Word would join two tables that touch, and a file cannot end with one.
        has_text = isinstance(following, Paragraph) or (
            isinstance(following, Table) and following.caption
        )
        gap = "" if has_text else paragraph("LoadsGap", "")
        if isinstance(block, Drawings):
            return self._drawings(block) + gap
        return self._table(block, is_warned) + gap if block else ""

    def _drawings(self, block: Drawings) -> str:
        """In a table, since only there LibreOffice turns the text of an upright dimension."""
        width = TEXT_WIDTH // len(block.drawings)
        drawings = (drawing_xml(svg, _DRAWING, self.ids) for svg in block.drawings)
        cells = "".join(_cell(width, paragraph("LoadsDrawing", xml)) for xml in drawings)
        row = f"<w:tr><w:trPr><w:cantSplit/></w:trPr>{cells}</w:tr>"
        return _table("TableNormal", [width] * len(block.drawings), row)

    def _line(self, line: Line, stress: str = "") -> str:
        runs = self.document.runs(line)
        return "".join(run_xml(Run(r.text, r.script, r.stress or stress)) for r in runs)

    def _table(self, table: Table, keeps_next: bool) -> str:
        room = TEXT_WIDTH - (_DRAWING_BESIDE if table.drawing else 0)
        widths = [room * share // 100 for share in table.widths] or self._fitted(table, room)
        columns = [*widths, _DRAWING_BESIDE] if table.drawing else widths
        has_head, has_sum = table.rows[0].kind == "head", table.rows[-1].kind == "sum"
        look = f'w:val="{0x20 * has_head + 0x40 * has_sum:04X}" w:firstRow="{has_head:d}"'
        look = f'<w:tblLook {look} w:lastRow="{has_sum:d}"/>'
        is_whole = has_head and len(table.rows) <= _MOST_ROWS_KEPT_TOGETHER
        rows = []
        for index, row in enumerate(table.rows):
            is_last = index == len(table.rows) - 1
            keep = keeps_next if is_last else is_whole or row.kind in ("head", "section")
            beside = self._beside(table.drawing, index) if table.drawing else ""
            # A repeated head would repeat the drawing that starts in it.
            repeats = "<w:tblHeader/>" * (row.kind == "head" and (is_whole or not beside))
            cells = self._cells(row, table, widths, _KEEP * keep) + beside
            rows.append(f"<w:tr><w:trPr><w:cantSplit/>{repeats}</w:trPr>{cells}</w:tr>")
        caption = paragraph("Caption", self._line(table.caption)) if table.caption else ""
        return caption + _table("TableGrid", columns, "".join(rows), look)

    def _cells(self, row: Row, table: Table, widths: Sequence[int], keep: str) -> str:
        stress = _STRESSES.get(row.kind, "")
        if row.kind == "section":
            content = paragraph("LoadsCell", self._line(row.cells[0], stress), keep)
            return _cell(sum(widths), content, setting("gridSpan", len(widths)))
        styles = ("LoadsNumber" if n in table.numeric else "LoadsCell" for n in range(len(widths)))
        return "".join(
            _cell(width, paragraph(style, self._line(line, stress), keep))
            for width, style, line in zip(widths, styles, row.cells, strict=True)
        )

    def _beside(self, svg: str, row: int) -> str:
        """The drawing has a column of the table, merged from top to bottom."""
        content = "" if row else drawing_xml(svg, _DRAWING_BESIDE - 2 * CELL_MARGIN, self.ids)
        merge = setting("vMerge", "continue" if row else "restart")
        return _cell(_DRAWING_BESIDE, paragraph("LoadsDrawing", content), merge + _BARE)

    def _fitted(self, table: Table, room: int) -> list[int]:
        """Each column gets its longest word. The narrow ones then get their longest line."""

        def longest(column: Sequence[str], separator: str) -> int:
            pieces = (p for text in column for p in text.replace("\n", separator).split(separator))
            return max(map(len, pieces)) * _LETTER + 2 * CELL_MARGIN

        texts = [
            ["".join(run.text for run in self.document.runs(cell)) for cell in row.cells]
            for row in table.rows
        ]
        columns = list(zip(*texts, strict=True))
        widths = [min(longest(column, " "), room // 3) for column in columns]
        lacks = [
            max(0, longest(c[1:] or c, "\n") - w) for c, w in zip(columns, widths, strict=True)
        ]
        for done, index in enumerate(sorted(range(len(lacks)), key=lacks.__getitem__)):
            share = max(0, room - sum(widths)) // min(3, len(lacks) - done)
            widths[index] += min(lacks[index], share)
        return [width * room // sum(widths) for width in widths]


def _table(style: str, widths: Sequence[int], rows: str, look: str = "") -> str:
    layout = '<w:tblW w:w="5000" w:type="pct"/><w:tblLayout w:type="fixed"/>'
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    properties = f"<w:tblPr>{setting('tblStyle', style)}{layout}{look}</w:tblPr>"
    return f"<w:tbl>{properties}<w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"


def _cell(width: int, content: str, properties: str = "") -> str:
    return f'<w:tc><w:tcPr><w:tcW w:w="{width}" w:type="dxa"/>{properties}</w:tcPr>{content}</w:tc>'
