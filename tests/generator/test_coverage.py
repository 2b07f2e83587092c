import re
from html import unescape

import pytest

import calc
import norm_tables
from calc import links
from generator.coverage.outline import OUTLINES, Section, section_for
from generator.coverage.sections import coverage, covered_sections
from generator.pages.coverage import pages
from norm_tables import LANGUAGES, DataError

WORDS = '{ de = "Wort", en = "word" }'


def held(document, number):
    return next(h for h in coverage()[norm_tables.document(document)] if h.section.number == number)


def ids(items):
    return {item.id for item in items}


def faults_of(folder, sections):
    """The faults of an outline for note 134, whose sections 1, 2 and 3 are all cited."""
    file = folder / "note134.toml"
    entries = (
        f'["{number}"]\ntitle = {WORDS}\n' + "".join(f"{key} = {WORDS}\n" for key in keys.split())
        for number, keys in sections.items()
    )
    file.write_text("".join(entries), encoding="utf-8")
    with pytest.raises(DataError) as error:
        covered_sections("note134", file)
    return "\n".join(error.value.faults)


def test_a_section_lists_its_tables_clauses_and_calculators():
    forklifts = held("en", "6.3.2.3")
    assert ids(forklifts.tables) == {"en-6-5", "en-6-6"}
    assert {"en-forklift-dynamic", "en-forklift-horizontal"} <= ids(forklifts.clauses)
    assert "forklift" in ids(forklifts.calculators)
    assert "snow" not in ids(forklifts.calculators)


def test_a_clause_that_cites_two_sections_stands_under_both():
    for number in ("3.3.1", "6.3.1.2"):
        assert "en-imposed-mixed-use" in ids(held("en", number).clauses)


def test_the_same_number_in_two_documents_is_kept_apart():
    assert ids(held("na", "6.4").tables) == {"de-6-12de"}
    assert ids(held("en", "6.4").tables) == {"en-6-12"}


def test_a_calculator_is_found_through_options_beyond_its_example():
    for number in ("4.2.2.3", "4.2.2.4", "4.2.2.6", "4.2.2.7"):
        assert "snow" in ids(held("din1055-5", number).calculators)


def test_the_three_states():
    states = [held("en", number).state for number in ("6.4", "6.3.2.3", "1.5")]
    assert states == ["held", "partial", "absent"]


@pytest.mark.parametrize(
    ("number", "expected"),
    [("3.4.1", "3.4.1"), ("3.4.10", "3"), ("3.4.1.2", "3.4.1"), ("30", None)],
)
def test_a_number_falls_under_the_narrowest_section(number, expected):
    found = section_for(number, [Section(n, None, None, None) for n in ("3", "3.4.1")])
    assert (found and found.number) == expected


@pytest.mark.parametrize(
    ("sections", "expected"),
    [
        ({"1": "", "3": ""}, "de-note134-decks cites '2', which falls under no section"),
        ({"1": "", "2": "", "3": "", "4": ""}, "nothing cites section 4"),
        ({"1": "", "2": "", "3": "", "4": "absent gap"}, "nothing cites section 4"),
        ({"1": "absent", "2": "", "3": ""}, "section 1 is cited"),
        ({"1": "gaps", "2": "", "3": ""}, "unknown entry 'gaps'"),
    ],
)
def test_an_outline_that_disagrees_with_the_data_is_refused(tmp_path, sections, expected):
    faults = faults_of(tmp_path, sections)
    assert expected in faults
    assert "note134.toml" in faults


def test_there_is_one_outline_for_each_document():
    assert {file.stem for file in OUTLINES.glob("*.toml")} == ids(norm_tables.documents())


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_page_links_everything_that_the_site_holds(lang):
    (page,) = pages(lang)
    wanted = {
        *(links.table_path(table.id) for table in norm_tables.tables()),
        *map(links.clause_path, norm_tables.clauses()),
        *map(links.calculator_path, calc.calculator_ids()),
    }
    assert wanted <= set(re.findall(r'href="([^"]+)"', unescape(page.body)))
    anchors = re.findall(r' id="([^"]+)"', page.body)
    assert len(anchors) == len(set(anchors))
    assert page.nav.group == "reference"
