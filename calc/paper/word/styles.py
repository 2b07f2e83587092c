"""The file's styles. Those with Word's own names take on the look of an office's template."""

from __future__ import annotations

from calc.paper.word.markup import TEXT_WIDTH, part, setting

LANGUAGE_TAGS = {"de": "de-DE", "en": "en-GB"}
# By the style of a paragraph in the document.
STYLE_IDS = {
    "title": "Title",
    "heading1": "Heading1",
    "heading2": "Heading2",
    "text": "BodyText",
    "small": "LoadsSmall",
    "warning": "LoadsWarning",
    "caution": "LoadsCaution",
    "reference": "List",
}
CELL_MARGIN = 57

_BOLD = "<w:b/>"
_KEEP = "<w:keepNext/>"
_QUIET = setting("color", "4A5A62")


def _size(points: float) -> str:
    return setting("sz", round(2 * points))


def _spacing(before: int, after: int) -> str:
    return f'<w:spacing w:before="{before}" w:after="{after}"/>'


def _border(side: str, eighths: int, colour: str, space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{colour}"/>'


def _shade(colour: str) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>'


def _ruled(side: str, eighths: int, colour: str = "17252B", space: int = 1) -> str:
    return f"<w:pBdr>{_border(side, eighths, colour, space)}</w:pBdr>"


def _heading(level: int, before: int, rule: str = "") -> str:
    indent = '<w:tabs><w:tab w:val="left" w:pos="397"/></w:tabs>'
    return _KEEP + rule + indent + _spacing(before, 40) + setting("outlineLvl", level)


_RIGHT_TAB = f'<w:tabs><w:tab w:val="right" w:pos="{TEXT_WIDTH}"/></w:tabs>'
_ADVICE = _spacing(30, 30) + '<w:ind w:left="113"/>'
# Id, name, paragraph and character properties. A name that starts with "Loads" is our own.
_PARAGRAPHS = (
    ("Title", "Title", _KEEP + _ruled("bottom", 12) + _spacing(0, 60), _BOLD + _size(16)),
    ("Heading1", "heading 1", _heading(0, 180, _ruled("bottom", 8)), _BOLD + _size(11)),
    ("Heading2", "heading 2", _heading(1, 140), _BOLD + _size(9.5)),
    ("BodyText", "Body Text", _spacing(20, 40), ""),
    ("Caption", "caption", _KEEP + _spacing(60, 20), _BOLD),
    ("List", "List", _spacing(0, 10) + '<w:ind w:left="482" w:hanging="482"/>', _size(7.5)),
    ("Header", "header", _RIGHT_TAB, _QUIET + _size(7.5)),
    ("Footer", "footer", _RIGHT_TAB, _QUIET + _size(7.5)),
    ("LoadsCell", "Loads Cell", _spacing(10, 10), ""),
    ("LoadsNumber", "Loads Number", _spacing(10, 10) + setting("jc", "right"), ""),
    ("LoadsSmall", "Loads Small", _spacing(30, 20), _size(7.5)),
    ("LoadsDrawing", "Loads Drawing", setting("jc", "center"), ""),
    ("LoadsGap", "Loads Gap", '<w:spacing w:line="60" w:lineRule="exact"/>', _size(1)),
    (
        "LoadsWarning",
        "Loads Warning",
        "<w:keepLines/>" + _ruled("left", 18, "824D00", 4) + _shade("FDF3DC") + _ADVICE,
        "",
    ),
    ("LoadsCaution", "Loads Caution", _ruled("left", 8, "77878D", 4) + _ADVICE, _size(7.5)),
)
_CHARACTERS = (
    ("Strong", "Strong", _BOLD),
    ("SubtleEmphasis", "Subtle Emphasis", _QUIET + _size(7.5)),
)


def _style(kind: str, style_id: str, name: str, content: str, base: str = "") -> str:
    own = ' w:customStyle="1"' if name.startswith("Loads") else ""
    default = ' w:default="1"' if name in ("Normal", "Normal Table") else ""
    names = setting("name", name) + (base and setting("basedOn", base)) + "<w:qFormat/>"
    return (
        f'<w:style w:type="{kind}"{default}{own} w:styleId="{style_id}">{names}{content}</w:style>'
    )


def _table_style() -> str:
    lines = _border("bottom", 2, "B8C2C5") + _border("insideH", 2, "B8C2C5")
    margins = "".join(f'<w:{side} w:w="{CELL_MARGIN}" w:type="dxa"/>' for side in ("left", "right"))
    dark = {
        side: f"<w:tcBorders>{_border(side, 6, '17252B')}</w:tcBorders>"
        for side in ("top", "bottom")
    }
    whole = f"<w:tblBorders>{lines}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar>"
    rows = {"firstRow": dark["bottom"] + _shade("EEF2F2"), "lastRow": dark["top"]}
    content = f"<w:tblPr>{whole}</w:tblPr>" + "".join(
        f'<w:tblStylePr w:type="{row}"><w:tcPr>{look}</w:tcPr></w:tblStylePr>'
        for row, look in rows.items()
    )
    return _style("table", "TableGrid", "Table Grid", content, "TableNormal")


def styles_xml(lang: str) -> str:
    font = '<w:rFonts w:ascii="Arial" w:hAnsi="Arial" w:cs="Arial"/>'
    text = font + _size(10) + setting("lang", LANGUAGE_TAGS[lang])
    styles = [
        f"<w:docDefaults><w:rPrDefault><w:rPr>{text}</w:rPr></w:rPrDefault></w:docDefaults>",
        _style(
            "paragraph",
            "Normal",
            "Normal",
            f"<w:pPr><w:widowControl/></w:pPr><w:rPr>{_size(8.5)}</w:rPr>",
        ),
        *(
            _style("paragraph", key, name, f"<w:pPr>{own}</w:pPr><w:rPr>{look}</w:rPr>", "Normal")
            for key, name, own, look in _PARAGRAPHS
        ),
        *(_style("character", k, name, f"<w:rPr>{look}</w:rPr>") for k, name, look in _CHARACTERS),
        _style("table", "TableNormal", "Normal Table", ""),
        _table_style(),
    ]
    return part("styles", "".join(styles))
