"""`lastannahmen report`, and the embed that opens examples as a sheet."""

import json
import re
from html import unescape

import pytest

from calc import InputError
from calc.sheet.format import read_sheet
from generator.cli import main
from generator.page import Place
from generator.templating import render_markdown
from tests.support.paper import parts_of, text_of
from tests.support.sheets import FIXTURE, beam, sheet_file, slab


@pytest.fixture
def sheet(tmp_path):
    path = tmp_path / "house.json"
    path.write_bytes(FIXTURE.read_bytes())
    return path


def test_the_report_is_one_file_beside_the_sheet_that_needs_no_other(sheet, capsys):
    assert main(["report", str(sheet)]) == 0
    html = sheet.with_suffix(".html").read_text("utf-8")
    assert capsys.readouterr().out.strip() == str(sheet.with_suffix(".html"))
    assert '<html lang="de">' in html
    assert "Bürohaus am Mühlgraben" in html
    assert all(part in html for part in ("<svg", "<math", "@page", "--la-text:"))
    assert not re.search(r"<script|<link|\b(src|href)=|url\(|@import", html)


def test_language_and_target_can_be_chosen(sheet, tmp_path, capsys):
    out = tmp_path / "new" / "report.html"
    assert main(["report", str(sheet), "--lang", "en", "--out", str(out)]) == 0
    assert "Editions used" in out.read_text("utf-8")
    capsys.readouterr()
    assert main(["report", str(sheet), "--lang", "en", "--out", "-"]) == 0
    assert capsys.readouterr().out == out.read_text("utf-8")


@pytest.mark.parametrize(
    ("content", "words"),
    [(b"{", "damaged"), (sheet_file(format=3), "newer version"), (None, "could not be read")],
)
def test_a_refusal_is_one_line_and_leaves_an_earlier_report(sheet, capsys, content, words):
    sheet.write_bytes(content) if content else sheet.unlink()
    sheet.with_suffix(".html").write_text("earlier")
    assert main(["report", str(sheet), "--lang", "en"]) == 2
    out, err = capsys.readouterr()
    assert (out, err.count("\n")) == ("", 1)
    assert words in err
    assert sheet.with_suffix(".html").read_text() == "earlier"


def test_compact_and_word_can_be_chosen(sheet, tmp_path):
    step = "gk,1 = γ · d = 25,0 · 0,2"

    def has_step(name, *flags):
        assert main(["report", str(sheet), "--out", str(tmp_path / name), *flags]) == 0
        content = (tmp_path / name).read_bytes()
        if name.endswith(".html"):
            assert not re.search(rb"<script|<link|\b(src|href)=|url\(|@import", content)
            return step in re.sub("<[^>]*>", "", content.decode())
        return step in text_of(parts_of(content)["word/document.xml"])

    sheet.write_bytes(sheet_file(slab(), format=2, working="full"))
    assert [has_step("a.html", "--compact"), has_step("a.docx", "--compact")] == [False, False]
    sheet.write_bytes(sheet_file(slab(working="full"), format=2))
    assert [has_step("a.html", "--compact"), has_step("a.docx", "--compact")] == [True, True]
    sheet.write_bytes(sheet_file(slab(working="compact"), format=2))
    assert has_step("A.DOCX")


def test_the_report_never_overwrites_its_sheet(sheet):
    assert main(["report", str(sheet), "--out", str(sheet)]) == 2
    assert sheet.read_bytes() == FIXTURE.read_bytes()


def test_changed_and_failed_items_are_named(sheet, capsys):
    sheet.write_bytes(sheet_file(beam(), beam(results={"q_red": 1}), beam(calculator="earthquake")))
    assert main(["report", str(sheet), "--lang", "en"]) == 0
    assert capsys.readouterr().err == "Item 2: Result changed\nItem 3: Cannot be computed\n"


def embedded(cases):
    source = f"{{{{ open_as_sheet('Office', {json.dumps(cases)}) }}}}"
    html = render_markdown(source, Place("de", "guide/x.html"))
    return read_sheet(unescape(re.search('data-open-sheet="([^"]*)"', html)[1]).encode())


def test_the_embed_holds_a_sheet_with_results():
    case = {"name": "Beam", "calculator": "reduction", "inputs": {"category": "B1", "area": 62.5}}
    sheet = embedded([case, {"row": "de-6-1de-b1"}])
    assert sheet.project == {"title": "Office"}
    assert (sheet.items[0].name, sheet.items[0].inputs["area"]) == ("Beam", "62,5")
    assert sheet.items[0].results["q_red"] == pytest.approx((0.5 + 10 / 62.5) * 2.0)
    assert sheet.items[1].results == {"q_k": 2.0, "Q_k": 2.0}


def test_an_example_with_refused_inputs_fails():
    with pytest.raises(InputError):
        embedded([{"calculator": "reduction", "inputs": {"category": "B9"}}])
