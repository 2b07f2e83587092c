"""Reading sheet files: what is accepted, and what is refused with which words."""

import json
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc.sheet.format import read_sheet
from calc.sheet.parsing import SheetError
from calc.sheet.report import report
from tests.support.sheets import FIXTURE, FIXTURE_NAMES, beam, link, office_row, sheet_file


def test_the_file_of_format_1_still_opens_and_is_written_back_whole():
    sheet = read_sheet(FIXTURE.read_bytes())
    assert [item.name for item in sheet.items] == FIXTURE_NAMES
    written = sheet.to_json()
    assert read_sheet(json.dumps(written).encode()) == sheet
    assert len({item.pop("id") for item in written["items"]}) == len(FIXTURE_NAMES)
    added = {"format": 2, "site": {}, "working": "compact"}
    assert written == json.loads(FIXTURE.read_bytes()) | added


def test_a_new_id_is_none_that_a_link_names():
    items = read_sheet(sheet_file(beam(), beam(inputs={"area": link("i1", "A")}), format=2)).items
    assert "i1" not in [item.id for item in items]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_saved_again_by_an_editor_reads_the_same(encoding):
    resaved = FIXTURE.read_text("utf-8").replace("\n", "\r\n").encode(encoding)
    assert read_sheet(resaved) == read_sheet(FIXTURE.read_bytes())


REFUSED = {
    "The file is empty": b" \n",
    "not readable text": b"\x81\x8d\x8f\x90",
    "not a load sheet. A": b"storey;area\n1;30\n",
    "not a load sheet": b'{"format": 1, "tables": []}',
    "no valid JSON at line 1": sheet_file(beam())[:-20],
    "newer version (format 3)": sheet_file(format=3, items="of another shape", more=1),
    "“format” must be a number": sheet_file(format=True),
    "“items” must be a list": sheet_file(items={}),
    "“project” must be a JSON object": sheet_file(project="House"),
    "project heading: “title” must be text": sheet_file(project={"title": 1}),
    "item 2: “kind” must be": sheet_file(beam(), {"kind": ["row"]}),
    "item 1: “calculator” must be text": sheet_file(beam(calculator="")),
    "item 1: “inputs” must be a JSON object": sheet_file(beam(inputs=[])),
    "“inputs.area” must be text or a finite number": sheet_file(beam(inputs={"area": [40]})),
    "“results.q_k” must be text or a finite": sheet_file(beam(results={"q_k": float("nan")})),
    "“inputs.area” must be": sheet_file(beam()).replace(b'"40"', b"9" * 5000),
    "item 1: “Note” is unknown": sheet_file(beam(Note="x")),
    "item 2: The id “a” is taken": sheet_file(beam(id="a"), beam(id="a"), format=2),
    "“inputs.area” must be a link": sheet_file(beam(inputs={"area": {"from": "a"}}), format=2),
    "must be a link with": sheet_file(beam(inputs={"area": {"site": "area"}}), format=2),
    "site: “zone” is unknown": sheet_file(site={"zone": "2"}, format=2),
    "“working” must be “compact”": sheet_file(beam(working="all"), format=2),
    "“area” twice": sheet_file(beam()).replace(b'"area"', b'"area": "10", "area"'),
    "“name” is longer than 200": sheet_file(beam(name="x" * 201)),
    "“note” is longer than 5000": sheet_file(beam(note="x" * 5001)),
    "1001 items; 1000 are allowed": sheet_file(*[office_row()] * 1001),
    "larger than the 5 MB": sheet_file().ljust(5_000_001),
    "deeper than the 8 levels": b"[" * 1_000_000,
    "line 1, column 2": b'["' + b'\\"' * 500_000,
}


@pytest.mark.parametrize("words", REFUSED)
def test_a_bad_file_is_refused_with_its_cause(words):
    with pytest.raises(SheetError) as refusal:
        read_sheet(REFUSED[words])
    assert words in refusal.value.message.en
    assert refusal.value.message.de != refusal.value.message.en


def test_a_file_at_the_limits_is_accepted():
    content = sheet_file(*[office_row(name="x" * 200)] * 1000).ljust(5_000_000)
    assert len(read_sheet(content).items) == 1000


def test_brackets_within_text_are_no_nesting():
    note = '\\"' + "[{" * 50
    assert read_sheet(sheet_file(beam(note=note))).items[0].note == note


def test_characters_that_cannot_be_written_become_spaces():
    assert read_sheet(sheet_file(beam(note="a\ud800b\x00c\r\nd"))).items[0].note == "a b c\nd"


SCALARS = st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=8)
LINKS = st.dictionaries(st.sampled_from(["from", "result", "site"]), SCALARS)
NAMES = st.sampled_from(["area", "category", "q_red", "storeys", "q_k.low", ""])


@given(
    st.sampled_from([beam(), office_row()]),
    st.sampled_from(["kind", "calculator", "row", "inputs", "results", "name", "note", "id"]),
    SCALARS | st.dictionaries(NAMES, SCALARS | LINKS) | st.lists(SCALARS),
)
def test_any_value_anywhere_is_refused_or_reported(item, key, value):
    with suppress(SheetError):
        sheet = read_sheet(sheet_file(item | {key: value}))
        assert report(sheet, "de", "1", "").html.encode().count(b'class="la-item"') == 1
