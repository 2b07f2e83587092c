"""What the printed sheet says, compactly and in full."""

import json
import re

import pytest

import calc
import norm_tables
from calc.paper.document import compose
from calc.paper.html import paper_html
from calc.paper.model import Drawings, Paragraph, Table, lines_of
from calc.sheet.format import read_sheet
from calc.sheet.linking import evaluate_sheet
from calc.web.case import solve
from generator.pages.sheet import starts
from norm_tables.text import format_number
from norm_tables.wording import place_text
from tests.support.paper import BUILDING
from tests.support.sheets import MARKUP, beam, column, link, office_row, sheet_file, slab


def document_of(*items, **entries):
    return compose(read_sheet(sheet_file(*items, format=2, **entries)), "en", "7.8.9")


def text(document, line):
    return " ".join("".join(run.text for run in document.runs(line)).split())


def words(document, style=None):
    blocks = (b for b in document.blocks if style in (None, getattr(b, "style", "")))
    return " ".join(text(document, line) for block in blocks for line in lines_of(block))


def tables(document):
    return [block for block in document.blocks if isinstance(block, Table)][1:]


def cells(document, table):
    return [[text(document, cell) for cell in row.cells] for row in table.rows]


def unset(phrase):
    """As it reads once indices are lowered."""
    return " ".join(re.sub(r"[_^]", "", phrase).split())


def test_a_build_up_is_one_table_with_its_section_beside_it():
    screed = {"layers.2.material": "de-na-a-18-13", "layers.2.thickness": "6"}
    own = {"layers.3.source": "area-load", "layers.3.name": "q_k", "layers.3.area_load": "0.4"}
    document = document_of(slab(inputs=slab()["inputs"] | screed | own))
    [table] = tables(document)
    head, *rows = cells(document, table)
    assert head == ["Layer", "Thickness [cm]", "Weight", "Load [kN/m²]", "Source"]
    assert [row[1:4] for row in rows] == [
        ["20", "25.0 kN/m³", "5.00"],
        ["6", "0.22 kN/m²/cm", "1.32"],
        ["–", "0.4 kN/m²", "0.40"],
        ["", "", "6.72"],
    ]
    assert (rows[2][0], rows[2][4]) == ("3 q_k", "own value")
    assert table.drawing.startswith("<svg")
    assert [words(document).count(figure) for figure in ("5.00", "1.32", "6.72")] == [1, 1, 1]


def test_a_simple_step_is_one_line_whose_number_leads_to_its_source():
    document = document_of(beam())
    lines = {row[1]: row[2] for row in cells(document, tables(document)[0])}
    assert "qred = α · qk = 0.750 · 2.0 = 1.50 kN/m²" in lines
    assert f"{lines['qk = 2.0 kN/m²']} Table 6.1DE, row 4 (B1)" in words(document, "small")


def test_sources_and_notes_that_items_share_are_stated_once():
    said = words(document_of(beam(), beam(), office_row()))
    assert said.count("Table 6.1DE, row 4 (B1)") == 1
    for note in calc.calculator("reduction").run(beam()["inputs"]).notes:
        assert said.count(unset(note.text.en)) == 1


def test_a_warning_stands_with_every_item_that_it_bears_on():
    replaced = office_row(row="en-6-2-b", results=None)
    document = document_of(replaced, beam(), replaced)
    styled = (b for b in document.blocks if isinstance(b, Paragraph))
    order = [text(document, b.line)[:20] for b in styled if b.style in ("heading1", "warning")]
    assert [entry[0] for entry in order[:5]] == ["1", "W", "2", "3", "W"]
    assert words(document, "warning").count("This table does not hold in Germany") == 2


def test_figures_that_are_not_from_a_standard_are_marked():
    snow = beam(calculator="snow", inputs={"zone": "2", "altitude": "400"}, results=None)
    document = document_of(slab(inputs={"layers.1.material": "typ-8-pv-flachdach"}), snow, beam())
    layers, snow_steps, reduction = (cells(document, table) for table in tables(document))
    assert layers[1][2].endswith("typical")
    assert re.match(r"\[\d+\]\*\*", layers[1][4])
    assert re.fullmatch(r"\[[\d, ]+\]\*", snow_steps[0][2])
    assert not any("*" in row[2] for row in reduction)
    assert "* second-hand" in words(document)
    assert "** typical value" in words(document)
    assert "second-hand" not in words(document_of(beam()))


@pytest.mark.parametrize("working", ["compact", "full"])
def test_a_linked_value_says_where_it_is_from(working):
    layer = {"layers.1.source": "area-load", "layers.1.area_load": link("slab", "g_k")}
    member = {"width": "2", "category": "B1", "self_weight": link("slab", "g_k")}
    takers = [
        column(),
        slab(id="copy", inputs=layer),
        slab(id="b", calculator="beam", inputs=member),
    ]
    for taker in takers:
        document = document_of(
            {"kind": "heading", "name": "A"}, beam(), slab(), taker, working=working
        )
        assert "from item 2" in words(document)


def test_a_change_of_a_source_reaches_the_paper_of_an_item_that_is_itself_unchanged():
    """30 m² of 20 cm and of 24 cm concrete."""
    assert "150.00" in words(document_of(slab("20"), column()))
    thicker = words(document_of(slab("24"), column()))
    assert "180.00" in thicker
    assert "150.00" not in thicker
    assert "from item 2" in words(document_of(beam(), slab("24"), column()))


def test_an_item_may_have_its_full_working_on_a_compact_sheet():
    step = "gk,1 = γ · d = 25.0 · 0.2 = 5.00 kN/m²"
    assert step not in words(document_of(slab()))
    assert words(document_of(slab(working="full"), slab(id="other"))).count(step) == 1
    assert step in words(document_of(slab(), working="full"))
    assert step not in words(document_of(slab(working="compact"), working="full"))


def test_changed_and_failed_items_are_marked_at_the_top_and_in_place():
    orphan = column(results={"G_k": 987.0})
    document = document_of(beam(results={"q_red": 1.25}), orphan)
    warnings = words(document, "warning")
    assert warnings.startswith("Item 2: Cannot be computed Item 1: Result changed")
    assert "was removed" in warnings
    assert "1.25 kN/m² 1.5 kN/m²" in words(document)
    assert "987" not in words(document)


def test_readers_text_stays_text():
    storey = column({"storeys.1.name": MARKUP})
    items = [{"kind": "heading", "name": MARKUP}, slab(name=MARKUP, note=MARKUP), storey]
    for working in ("compact", "full"):
        document = document_of(
            *items, beam(calculator=MARKUP), project={"title": MARKUP}, working=working
        )
        assert "<img" not in paper_html(document)
        assert words(document).count(MARKUP) >= 6


def assert_nothing_is_lost(sheet, lang):
    document = compose(sheet, lang, "1")
    said, warned = unset(words(document)), unset(words(document, "warning"))
    for placed in evaluate_sheet(sheet):
        if placed.found is None:
            continue
        result = placed.found.result
        for note in result.notes:
            is_warning = note.kind in ("warning", "disagreement", "doubtful")
            assert unset(note.text.get(lang)) in (warned if is_warning else said)
        for name, value in result.quantities.items():
            assert format_number(value.plain, lang) in said, name
        for step in result.steps:
            assert not step.source or unset(place_text(step.source.citation).get(lang)) in said


CASES = [(name, e) for name in calc.calculator_ids() for e in calc.calculator(name).editions]


@pytest.mark.parametrize("working", ["compact", "full"])
@pytest.mark.parametrize(("name", "edition"), CASES)
def test_every_calculator_keeps_its_results_notes_and_sources(name, edition, working):
    calculator = calc.calculator(name)
    presets = [preset(edition) for preset in (calculator.presets or {}).values()]
    for typed in [{}, *presets]:
        typed = {**typed, "edition": edition} if len(calculator.editions) > 1 else typed
        inputs = solve(calculator, typed).reading.as_typed("de", only_active=True)
        item = {"kind": "calculation", "calculator": name, "inputs": inputs}
        assert_nothing_is_lost(read_sheet(sheet_file(item, format=2, working=working)), "de")


@pytest.mark.parametrize("lang", norm_tables.LANGUAGES)
def test_each_item_of_the_ready_made_projects_keeps_them_too(lang):
    for sheet in [*(p.sheet(lang) for p in starts()), read_sheet(BUILDING.read_bytes())]:
        assert_nothing_is_lost(sheet, lang)


def test_a_take_down_names_the_load_and_factor_of_every_storey():
    """α_A = 0.5 + 10/24 and α_n = 0.7 + 0.6/3."""
    document = document_of(json.loads(BUILDING.read_bytes())["items"][6])
    said = words(document)
    assert said.count("qk = 2.0 kN/m² [") == 3
    assert "αA,2 = 0.917" in said
    assert "αn,4 = 0.900" in said
    assert not any(isinstance(block, Drawings) for block in document.blocks)


def test_a_storey_with_more_inputs_than_fit_into_columns_lists_them_all():
    loads = {"finishes": "1.11", "column_weight": "2.22", "allowance": "0.8", "snow": "0.44"}
    inputs = {f"storeys.1.{name}": value for name, value in (loads | {"load": "3.33"}).items()}
    document = document_of(slab(), column(inputs))
    [[name, stated]] = cells(document, tables(document)[1])
    assert name == "Storey 1"
    assert all(value in stated for value in [*loads.values(), "3.33", "(from item 1)"])


def test_every_table_row_can_be_printed_with_its_conditions():
    rows = [row for table in norm_tables.tables() for row in table.entries]
    for start in range(0, len(rows), 500):
        some = rows[start : start + 500]
        said = unset(words(document_of(*({"kind": "row", "row": row.id} for row in some))))
        assert [r.id for r in some if r.details and unset(r.details.en) not in said] == []
