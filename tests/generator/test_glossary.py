import pytest

import calc
from generator.embeds.glossary import term, terms_of
from generator.page import Place
from generator.pages.glossary import pages
from generator.search.index import build_index
from generator.search.pages import page_entries
from generator.search.runner import run_queries
from generator.views.glossary import read_terms, terms
from norm_tables import DataError

TABLE_PAGE = Place("de", "tables/de-6-1de.html")


def test_a_term_links_to_its_entry_in_its_own_or_other_words():
    link = term(TABLE_PAGE, "imposed-load")
    assert 'href="../glossary.html#imposed-load"' in link
    assert link.endswith(">Nutzlast</a>")
    assert term(TABLE_PAGE, "imposed-load", "<Lasten>").endswith(">&lt;Lasten&gt;</a>")
    with pytest.raises(KeyError):
        term(TABLE_PAGE, "no-such-term")


def test_a_table_gets_the_terms_of_its_columns_by_symbol_and_unit():
    floors, railings = (terms_of(TABLE_PAGE, table=name) for name in ("de-6-1de", "de-6-12de"))
    assert "#distributed-load" in floors
    assert "#railing-load" not in floors
    assert "#railing-load" in railings
    assert "#distributed-load" not in railings
    assert "#dynamic-factor" not in terms_of(TABLE_PAGE, table="en-a-7")


@pytest.mark.parametrize("calculator", calc.calculator_ids())
def test_every_calculator_has_a_term(calculator):
    assert "glossary.html#" in terms_of(TABLE_PAGE, calculator=calculator)


def test_the_search_gets_each_term_in_both_languages_and_without_its_links():
    entries = page_entries([*pages("de"), *pages("en")], "de")
    found = {entry["path"]: entry for entry in entries if entry["kind"] == "term"}
    assert set(found) == {entry.path for entry in terms().values()}
    entry = found["glossary.html#unit-weight"]
    assert entry["terms"]["name"] == ["Wichte γ", "unit weight γ"]
    assert "Raumgewicht" in entry["terms"]["keyword"]
    assert entry["details"] == terms()["unit-weight"].definition.de


def test_terms_are_sorted_as_in_a_dictionary():
    (page,) = pages("de")
    order = [page.body.index(f'<dt id="{name}"') for name in ("point-load", "cover", "unit-weight")]
    assert order == sorted(order)


def test_all_faults_of_the_file_are_reported_at_once(tmp_path):
    file = tmp_path / "glossary.toml"
    file.write_text(
        '[a]\nname.de = "A"\ndefinition = { de = "x", en = "x" }\n'
        'tables = ["nil"]\nclauses = ["nil.nil", "xx:roof.snow"]\ncalculators = ["none"]\n'
    )
    with pytest.raises(DataError) as error:
        read_terms(file)
    for words in ("'en' is missing", "'nil'", "'nil.nil'", "'xx:roof.snow'", "'none'", "needs a"):
        assert words in str(error.value)


@pytest.mark.parametrize("lang", ["de", "en"])
def test_every_term_is_among_the_first_terms_found_by_either_name(lang):
    index = build_index(lang, [*pages("de"), *pages("en")])
    asked = [(name, entry.path) for entry in terms().values() for name in entry.name]
    answers = run_queries(index, [{"text": name} for name, _ in asked], 1000)["answers"]
    for (name, path), answer in zip(asked, answers, strict=True):
        assert path in [hit["path"] for hit in answer["hits"] if hit["kind"] == "term"][:3], name
