"""The Word file: its structure, and the pages that LibreOffice makes of it."""

import re
import time

import pytest

from calc.drawings.canvas import Canvas
from calc.paper.document import compose
from calc.paper.word.drawing import LOOKS, drawing_xml
from calc.paper.word.file import word_file
from calc.sheet.format import read_sheet
from generator.paths import PACKAGE
from generator.projects.house import HOUSE
from norm_tables import Text
from tests.support.paper import BUILDING, W, converted_to_pdf, pages_of, parts_of, text_of
from tests.support.sheets import MARKUP, beam, column, sheet_file, slab

HEADING = {"kind": "heading", "name": "Floors"}


def written(*items, lang="en", notice="", **entries):
    sheet = read_sheet(sheet_file(*items, format=2, **entries))
    return word_file(compose(sheet, lang, "7.8.9", notice))


def values(root, name):
    return [element.get(f"{W}val") for element in root.iter(W + name)]


def test_headings_and_tables_have_the_styles_of_word():
    parts = parts_of(written(HEADING, slab(name="Slab"), column()))
    body, styles = parts["word/document.xml"], parts["word/styles.xml"]
    names = {s.get(f"{W}styleId"): values(s, "name")[0] for s in styles.iter(f"{W}style")}
    outline = [(names[values(p, "pStyle")[0]], text_of(p)) for p in body[0].findall(f"{W}p")]
    assert outline[0] == ("Title", "Design loads")
    assert ("heading 1", "Floors") in outline
    assert next(words[:5] for name, words in outline if name == "heading 2") == "1Slab"
    assert {names[style] for style in values(body, "tblStyle")} == {"Table Grid"}
    assert {*values(body, "pStyle"), *values(body, "rStyle")} <= names.keys()
    assert next(body.iter(f"{W}tblHeader"), None) is not None
    lowered = {text_of(r) for r in body.iter(f"{W}r") if values(r, "vertAlign") == ["subscript"]}
    assert "k" in lowered
    assert "_" not in text_of(body)


@pytest.mark.parametrize(("lang", "tag"), [("de", "de-DE"), ("en", "en-GB")])
def test_the_file_states_its_language(lang, tag):
    assert values(parts_of(written(beam(), lang=lang))["word/styles.xml"], "lang") == [tag]


def test_readers_text_stays_text():
    odd = f"{MARKUP} </w:t> ]]> \uffff"
    storey = column({"storeys.1.name": odd}, working="full")
    project = dict.fromkeys(("title", "author"), odd)
    parts = parts_of(written(slab(name=odd, note=f"one\ntwo\x01{odd}"), storey, project=project))
    assert text_of(parts["word/document.xml"]).count(f"{MARKUP} </w:t> ]]>") >= 5
    assert MARKUP in text_of(parts["word/header.xml"])


def test_the_same_sheet_gives_the_same_bytes_on_another_day(monkeypatch):
    today = written(slab(), column())
    monkeypatch.setattr(time, "time", lambda: 2e9)
    assert written(slab(), column()) == today


def test_a_notice_about_the_program_heads_every_page():
    parts = parts_of(written(beam(), notice="Outdated copy."))
    assert "Outdated copy." in text_of(parts["word/header.xml"])
    assert "Outdated copy." in text_of(parts["word/document.xml"])


def test_every_style_of_the_drawings_has_a_look_in_word():
    css = (PACKAGE / "assets" / "css" / "drawings.css").read_text("utf-8")
    of_text = {"text", "small", "strong", "accent", "index", "open"}
    assert set(re.findall(r"\.d-([\w-]+)", css)) - of_text <= LOOKS.keys()


def test_each_shape_of_a_drawing_lands_in_its_place():
    """4000 twentieths of a point for 400 pixels are 6350 EMU a pixel."""
    canvas = Canvas(100, Text.same("Sketch"), "en")
    canvas.rect(10, 20, 30, 40)
    canvas.hatch(10, 20, 30, 40, 5)
    canvas.circle((100, 50), 2)
    canvas.text((200, 50), Text.same("q_k < 1"))
    xml = drawing_xml(canvas.svg(), 4000, iter(range(1, 99)))
    assert xml.count("<wps:wsp>") == 1 + 4
    assert xml.count('<a:off x="63500" y="127000"/><a:ext cx="190500" cy="254000"/>') == 2
    assert '<a:off x="622300" y="304800"/><a:ext cx="25400" cy="25400"/>' in xml
    assert re.findall("<w:t [^>]*>(.*?)<", xml) == ["q", "k", " &lt; 1"]
    assert 'descr="Sketch"' in xml


@pytest.mark.slow
def test_libreoffice_sets_the_building_on_four_pages_and_the_house_on_six(tmp_path):
    sheets = {"building": read_sheet(BUILDING.read_bytes()), "house": HOUSE.sheet("de")}
    files = [tmp_path / f"{name}.docx" for name in sheets]
    for file, sheet in zip(files, sheets.values(), strict=True):
        file.write_bytes(word_file(compose(sheet, "de", "7.8.9")))
    building, house = map(pages_of, converted_to_pdf(files, tmp_path))
    assert 2 <= len(building) <= 4
    assert len(house) <= 6
    for number, page in enumerate(house, start=1):
        assert page.startswith(HOUSE.title.de)
        assert page.endswith(f"Version 7.8.9 Seite {number} / {len(house)}")
    # The office floor: 1 · 0.22 + 6 · 0.22 + 4 · 0.01 + 0.2 · 25 + 0.18.
    assert re.search("Summe g ?k 6,76", " ".join(building))
    # These words stand only in drawings.
    assert "Gestrichelt" in building[0]
    assert "Draufsicht" in " ".join(house)
