"""The page mechanism: translations, written pages and what they can embed."""

import pytest

from generator.errors import BuildError
from generator.page import Nav, Page, Place
from generator.pages import check_pages
from generator.pages.written import read_page
from generator.phrasebook import check_phrases
from norm_tables import DataError


@pytest.fixture
def written(tmp_path):
    def read(body, lang="de", front="title: Probe"):
        source = tmp_path / "probe.md"
        source.write_text(f"---\n{front}\n---\n{body}", encoding="utf-8")
        return read_page(source, Place(lang, "guide/probe.html"))

    return read


def test_a_page_in_one_language_only_fails():
    with pytest.raises(BuildError, match=r"en/faq\.html is missing"):
        check_pages([Page(Place("de", "faq.html"), "Fragen", "")])


def test_two_pages_at_one_address_fail():
    with pytest.raises(BuildError, match="more than once"):
        check_pages([Page(Place(lang, "a.html"), "A", "") for lang in ("de", "de", "en")])


def test_all_faults_in_phrase_files_are_reported_at_once(tmp_path):
    (tmp_path / "a.toml").write_text('roof = { de = "Dach" }')
    (tmp_path / "b.toml").write_text('load = { de = "{q} kN", en = "{Q} kN" }')
    with pytest.raises(DataError) as raised:
        check_phrases(sorted(tmp_path.iterdir()))
    missing, unmatched = raised.value.faults
    assert "roof: 'en' is missing" in missing
    assert "load: only one language has Q, q" in unmatched


def test_front_matter_places_a_written_page_in_the_menu(written):
    page = written("## Teil {#part}", front="title: Probe\nnav: {group: learn, order: 3}")
    assert (page.title, page.nav, page.body) == ("Probe", Nav("learn", 3), "## Teil {#part}")


@pytest.mark.parametrize(("lang", "shown"), [("de", "2,0 kN/m²"), ("en", "2.0 kN/m²")])
def test_a_value_links_to_its_row(written, lang, shown):
    body = written('{{ value("de-6-1de-b1", "q_k") }}', lang).body
    assert 'href="../tables/de-6-1de.html#de-6-1de-b1"' in body
    assert f">{shown}</a>" in body


def test_an_excerpt_has_only_its_rows_and_their_footnotes(written):
    body = written('{{ table("de-6-1de", ["A3"]) }}').body
    assert body.count("data-row=") == 1
    assert 'id="de-6-1de-footnote-c"' in body
    assert 'id="de-6-1de-footnote-d"' not in body


def test_a_calculator_is_computed_for_the_given_inputs(written):
    body = written('{{ calculator("reduction", category="B1", area=40) }}').body
    assert 'data-value="0.75"' in body


@pytest.mark.parametrize(
    "body",
    [
        '{{ value("de-6-1de-b9", "q_k") }}',
        '{{ table("de-6-1de", ["B9"]) }}',
        '{{ calculator("reduction", area=-1) }}',
        "{{ nothing }}",
        "{% if %}",
    ],
)
def test_a_fault_in_a_written_page_names_the_file(written, body):
    with pytest.raises(BuildError, match=r"probe\.md"):
        written(body)
