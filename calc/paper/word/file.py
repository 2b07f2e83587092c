"""Packs a document into a .docx file. The same document gives the same bytes."""

from __future__ import annotations

from collections.abc import Iterable
from io import BytesIO
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from calc.paper.model import Document, Run, say
from calc.paper.word import markup
from calc.paper.word.body import Body
from calc.paper.word.markup import paragraph, part, run_xml, xml_text
from calc.paper.word.styles import LANGUAGE_TAGS, styles_xml

_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-"
# Without it, Word opens the file in compatibility mode.
_SETTINGS = (
    '<w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>'
)
_SECTION = (
    '<w:sectPr><w:headerReference w:type="default" r:id="header"/>'
    '<w:footerReference w:type="default" r:id="footer"/>'
    f'<w:pgSz w:w="{markup.PAGE_WIDTH}" w:h="{markup.PAGE_HEIGHT}"/>'
    f'<w:pgMar w:top="{markup.TOP}" w:right="{markup.RIGHT}" w:bottom="{markup.BOTTOM}" '
    f'w:left="{markup.LEFT}" w:header="624" w:footer="567" w:gutter="0"/></w:sectPr>'
)


def word_file(document: Document) -> bytes:
    parts = {
        "styles": styles_xml(document.lang),
        "settings": part("settings", _SETTINGS),
        "header": part("hdr", _header(document)),
        "footer": part("ftr", _footer(document)),
    }
    body = f"<w:body>{Body(document).xml()}{_SECTION}</w:body>"
    files = {
        "[Content_Types].xml": _content_types(parts),
        "_rels/.rels": _relationships(
            ("main", f"{_OFFICE}/officeDocument", "word/document.xml"),
            ("core", f"{_PACKAGE}/relationships/metadata/core-properties", "docProps/core.xml"),
        ),
        "docProps/core.xml": _properties(document),
        "word/_rels/document.xml.rels": _relationships(
            *((name, f"{_OFFICE}/{name}", f"{name}.xml") for name in parts)
        ),
        "word/document.xml": part("document", body),
        **{f"word/{name}.xml": content for name, content in parts.items()},
    }
    packed = BytesIO()
    with ZipFile(packed, "w") as archive:
        for name, content in files.items():
            entry = ZipInfo(name)  # dated 1980, not today
            entry.create_system = 0
            archive.writestr(entry, _DECLARATION + content, ZIP_DEFLATED)
    return packed.getvalue()


def _header(document: Document) -> str:
    header = paragraph("Header", run_xml(Run(document.header or document.title)))
    notice = paragraph("Header", run_xml(Run(document.notice, stress="strong")))
    return header + notice if document.notice else header


def _footer(document: Document) -> str:
    def field(name: str) -> str:
        return f'<w:fldSimple w:instr=" {name} ">{run_xml(Run("1"))}</w:fldSimple>'

    start = run_xml(Run(f"{document.footer}\t{say('page').get(document.lang)} "))
    return paragraph("Footer", start + field("PAGE") + run_xml(Run(" / ")) + field("NUMPAGES"))


def _properties(document: Document) -> str:
    entries = {
        "title": document.title,
        "creator": document.author,
        "language": LANGUAGE_TAGS[document.lang],
    }
    content = "".join(f"<dc:{key}>{xml_text(text)}</dc:{key}>" for key, text in entries.items())
    return (
        f'<cp:coreProperties xmlns:cp="{_PACKAGE}/metadata/core-properties" '
        f'xmlns:dc="http://purl.org/dc/elements/1.1/">{content}</cp:coreProperties>'
    )


def _content_types(parts: Iterable[str]) -> str:
    types = {
        "/docProps/core.xml": "package.core-properties",
        "/word/document.xml": "officedocument.wordprocessingml.document.main",
        **{f"/word/{name}.xml": f"officedocument.wordprocessingml.{name}" for name in parts},
    }
    overrides = "".join(
        f'<Override PartName="{name}" ContentType="{_TYPE}{kind}+xml"/>'
        for name, kind in types.items()
    )
    return (
        f'<Types xmlns="{_PACKAGE}/content-types">'
        f'<Default Extension="rels" ContentType="{_TYPE}package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>'
    )


def _relationships(*entries: tuple[str, str, str]) -> str:
    content = "".join(
        f'<Relationship Id="{name}" Type="{kind}" Target="{target}"/>'
        for name, kind, target in entries
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{content}</Relationships>'
