"""Turns a drawing of `calc.drawings.canvas` into a group of Word's own shapes.

Word would show an SVG without its style sheet, and an older Word not at all. Shapes stay sharp,
and their text can be searched.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from calc.paper.model import Run
from calc.paper.word.markup import run_xml, setting

_EMU_PER_TWIP = 635
_EMU_PER_POINT = 12700
_TEXT, _MUTED, _LINE, _ACCENT = "17252B", "506169", "D9DFDF", "0B6270"


class Look(NamedTuple):
    """As in drawings.css. Lengths are the drawing's pixels; `dash` is a name of DrawingML's."""

    fill: str = ""
    stroke: str = _TEXT
    width: float = 1.2
    dash: str = "solid"


LOOKS = {
    "line": Look(),
    "thin": Look(stroke=_MUTED, width=0.8),
    "hatch": Look(width=0.6),
    "grid": Look(stroke=_LINE, width=0.8),
    "dashed": Look(stroke=_MUTED, width=0.9, dash="dash"),
    "dots": Look(stroke=_MUTED, dash="dot"),
    "grains": Look(stroke=_MUTED, width=2.4, dash="dot"),
    "solid": Look(_LINE),
    "blank": Look("FFFFFF"),
    "dark": Look(_TEXT),
    "soft": Look("E3F1F2", _ACCENT, 0.8),
    "load": Look(stroke=_ACCENT, width=1.4),
    "curve": Look(stroke=_ACCENT, width=2.2),
    "point": Look(_ACCENT, ""),
    "fill-1": Look("CACFD3"),
    "fill-2": Look("EED6AA"),
    "fill-3": Look("B9D2E6"),
    "fill-4": Look("E4BCAE"),
    "fill-5": Look("C3DBC5"),
    "fill-6": Look("D7CAE3"),
}

_ELEMENT = re.compile(
    r"<(polyline|polygon|path|circle)( [^>]*)/>|<(text)( [^>]*)>(.*?)</text>", re.S
)
_ATTRIBUTE = re.compile(r'([\w-]+)="([^"]*)"')
_NUMBER = re.compile(r"-?[\d.]+")
_INDEX = re.compile(r'<tspan class="d-index"[^>]*>(.*?)</tspan><tspan[^>]*>.*?</tspan>')
_ENTITIES = (("&lt;", "<"), ("&gt;", ">"), ("&quot;", '"'), ("&#39;", "'"), ("&amp;", "&"))
_ALIGNMENTS = {"start": "left", "middle": "center", "end": "right"}
# In a small drawing the letters grow, as in paper.css.
_SMALL_DRAWING, _ENLARGED = 3600, 1.2
_LETTER_WIDTH = 0.56

Point = tuple[int, int]


def drawing_xml(svg: str, width: int, ids: Iterator[int]) -> str:
    """A run that holds the drawing, `width` wide. `ids` hands out numbers unique in the file."""
    frame = dict(_ATTRIBUTE.findall(svg[: svg.index(">")]))
    *_, across, down = map(float, frame["viewBox"].split())
    scale = width * _EMU_PER_TWIP / across
    pen = _Pen(scale, _ENLARGED if width < _SMALL_DRAWING else 1, ids)
    size = round(across * scale), round(down * scale)
    number = next(ids)
    # An empty frame keeps LibreOffice from stretching the shapes to fill the group.
    shapes = [pen.shape((0, 0), size, _preset("rect"), Look(stroke=""))]
    for found in _ELEMENT.finditer(svg):
        attributes = dict(_ATTRIBUTE.findall(found[2] or found[4]))
        shapes.append(
            pen.text(attributes, found[5], size) if found[3] else pen.figure(found[1], attributes)
        )
    extent = f'cx="{size[0]}" cy="{size[1]}"'
    names = f'id="{number}" name="Drawing {number}" descr="{frame["aria-label"]}"'
    return (
        f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {extent}/>'
        f"<wp:docPr {names}/><a:graphic>"
        '<a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingGroup">'
        f'<wpg:wgp><wpg:cNvGrpSpPr/><wpg:grpSpPr><a:xfrm><a:off x="0" y="0"/><a:ext {extent}/>'
        f'<a:chOff x="0" y="0"/><a:chExt {extent}/></a:xfrm></wpg:grpSpPr>{"".join(shapes)}'
        "</wpg:wgp></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
    )


def _preset(name: str) -> str:
    return f'<a:prstGeom prst="{name}"><a:avLst/></a:prstGeom>'


def _fill(colour: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{colour}"/></a:solidFill>' if colour else "<a:noFill/>"


def _unescaped(words: str) -> str:
    for entity, character in _ENTITIES:
        words = words.replace(entity, character)
    return words


def _words(pieces: Sequence[str], style: str, alignment: str, half_points: int) -> str:
    """Every second piece is an index. Nothing is left to the styles, which a template changes."""
    look = "<w:b/>" if style in ("strong", "accent") else ""
    look += setting("color", _ACCENT if style == "accent" else _TEXT) + setting("sz", half_points)
    runs = "".join(run_xml(Run(p, "sub" * (n % 2)), look) for n, p in enumerate(pieces) if p)
    spacing = '<w:spacing w:before="0" w:after="0" w:line="240" w:lineRule="auto"/>'
    return f"<w:p><w:pPr>{spacing}{setting('jc', alignment)}</w:pPr>{runs}</w:p>"


class _Pen(NamedTuple):
    """`scale` turns pixels into DrawingML's units."""

    scale: float
    text_scale: float
    ids: Iterator[int]

    def figure(self, name: str, attributes: dict[str, str]) -> str:
        style, *others = attributes["class"].split()
        look = LOOKS.get(style.removeprefix("d-"), Look())
        look = look._replace(fill="") if "d-open" in others else look
        if name == "circle":
            x, y, r = (round(float(attributes[key]) * self.scale) for key in ("cx", "cy", "r"))
            return self.shape((x - r, y - r), (2 * r, 2 * r), _preset("ellipse"), look)
        written = attributes["d"].split("M")[1:] if name == "path" else [attributes["points"]]
        strokes = [stroke for stroke in map(self._points, written) if len(stroke) > 1]
        return self._strokes(strokes, look, closed=name == "polygon") if strokes else ""

    def _points(self, written: str) -> list[Point]:
        numbers = [round(float(number) * self.scale) for number in _NUMBER.findall(written)]
        return list(zip(numbers[::2], numbers[1::2], strict=True))

    def _strokes(self, strokes: Sequence[Sequence[Point]], look: Look, *, closed: bool) -> str:
        xs, ys = zip(*(point for stroke in strokes for point in stroke), strict=True)
        left, top = min(xs), min(ys)
        size = max(1, max(xs) - left), max(1, max(ys) - top)
        moves = "".join(
            f'<a:{verb}><a:pt x="{x - left}" y="{y - top}"/></a:{verb}>'
            for stroke in strokes
            for index, (x, y) in enumerate(stroke)
            for verb in ["lnTo" if index else "moveTo"]
        )
        path = f'<a:path w="{size[0]}" h="{size[1]}">{moves}{"<a:close/>" * closed}</a:path>'
        geometry = f"<a:custGeom><a:avLst/><a:pathLst>{path}</a:pathLst></a:custGeom>"
        return self.shape((left, top), size, geometry, look)

    def text(self, attributes: dict[str, str], content: str, frame: Point) -> str:
        style, anchor = attributes["class"].rpartition("d-")[2], attributes["text-anchor"]
        pieces = [_unescaped(piece) for piece in _INDEX.split(content)]
        x, y = (float(attributes[key]) * self.scale for key in "xy")
        is_upright = "transform" in attributes
        # The box is as long as the frame allows, and the letters shrink where they would wrap.
        before, after = (frame[1] - y, y) if is_upright else (x, frame[0] - x)
        half = min(before, after)
        before, after = {"start": (0, after), "middle": (half, half), "end": (before, 0)}[anchor]
        usual = (12.5 if style == "small" else 14) * self.text_scale * self.scale
        fitting = (before + after) / (_LETTER_WIDTH * max(1, len("".join(pieces))))
        letter = max(usual / 2, min(usual, fitting))

        ascent, height, length = 0.92 * letter, round(1.4 * letter), max(1, round(before + after))
        left, top = (x - ascent, y - after) if is_upright else (x - before, y - ascent)
        size = (height, length) if is_upright else (length, height)
        words = _words(pieces, style, _ALIGNMENTS[anchor], int(2 * letter / _EMU_PER_POINT))
        body = (
            f"<wps:txbx><w:txbxContent>{words}</w:txbxContent></wps:txbx>"
            f'<wps:bodyPr vert="{"vert270" if is_upright else "horz"}" wrap="square" lIns="0" '
            'tIns="0" rIns="0" bIns="0" anchor="t"><a:noAutofit/></wps:bodyPr>'
        )
        return self.shape((round(left), round(top)), size, _preset("rect"), Look(stroke=""), body)

    def shape(self, at: Point, size: Point, geometry: str, look: Look, body: str = "") -> str:
        number = next(self.ids)
        place = f'<a:off x="{at[0]}" y="{at[1]}"/><a:ext cx="{size[0]}" cy="{size[1]}"/>'
        line = f'{_fill(look.stroke)}<a:prstDash val="{look.dash}"/><a:round/>'
        return (
            f'<wps:wsp><wps:cNvPr id="{number}" name="Shape {number}"/><wps:cNvSpPr/><wps:spPr>'
            f"<a:xfrm>{place}</a:xfrm>"
            f'{geometry}{_fill(look.fill)}<a:ln w="{round(look.width * self.scale)}">{line}</a:ln>'
            f"</wps:spPr>{body or '<wps:bodyPr/>'}</wps:wsp>"
        )
