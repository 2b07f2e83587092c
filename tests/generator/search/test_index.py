import tomllib
from urllib.parse import urlsplit

import pytest

import norm_tables
from generator.page import Page, Place
from generator.pages import all_pages
from generator.search.index import VOCABULARY, build_index
from generator.search.inheritance import inherited_keywords
from generator.search.pages import page_entries
from generator.search.quality import score
from generator.search.synonyms import read_synonyms
from norm_tables.model import Keywords


@pytest.fixture(scope="module")
def entries():
    return {entry["id"]: entry for entry in build_index("de")["entries"]}


def test_every_row_table_and_clause_has_an_entry(entries):
    tables = norm_tables.tables()
    things = [*tables, *(row for table in tables for row in table.entries), *norm_tables.clauses()]
    assert {thing.id for thing in things} <= entries.keys()


def test_reinforced_concrete_is_the_row_plus_its_footnote(entries):
    entry = entries["en-a-1-normalbeton+a"]
    assert [value["text"] for value in entry["values"]] == ["25,0 kN/m³"]
    assert entry["derivation"] == "Normalbeton 24,0 kN/m³ + 1 kN/m³ nach Fußnote a"
    assert entry["path"] == "tables/en-a-1.html#en-a-1-normalbeton"


def test_a_supplement_raises_both_ends_of_a_range(entries):
    assert entries["en-a-1-lc-1-6+a"]["values"][0]["text"] == "15,0 bis 17,0 kN/m³"


@pytest.mark.parametrize(
    ("row_id", "badge"),
    [
        ("en-a-4-stahl", "EN, gilt auch mit deutschem NA"),
        ("en-6-6-fl3", "EN, gilt auch mit deutschem NA"),
        ("en-6-2-b", "EN ohne NA"),
        ("de-note134-decks-5", "Fachmeinung, keine Norm"),
        ("din1-2-4-5-10", "DIN 1055 (zurückgezogen)"),
    ],
)
def test_the_badge_says_where_a_row_holds(entries, row_id, badge):
    assert entries[row_id]["badge"]["text"] == badge


def test_remarks_travel_with_the_row(entries):
    assert "doubtful" in [remark["kind"] for remark in entries["en-a-2-basalt"]["remarks"]]
    assert "disagreement" in [remark["kind"] for remark in entries["de-6-8de-f2"]["remarks"]]


def test_the_vocabulary_names_only_rows_that_exist(entries):
    vocabulary = tomllib.loads(VOCABULARY.read_text("utf-8"))
    lists = ("usual", "unusual", "dry", "not_inheriting")
    assert {name for key in lists for name in vocabulary[key]} <= entries.keys()


@pytest.mark.slow
def test_every_synonym_belongs_to_a_word_or_entry_that_exists():
    entries = build_index("de", all_pages())["entries"]
    phrases = (phrase for entry in entries for each in entry["terms"].values() for phrase in each)
    known = {name.casefold() for name in (*phrases, *(entry["id"] for entry in entries))}
    assert read_synonyms().keys() - known == set()


def test_index_and_library_are_under_400_kb_without_a_servers_help(site):
    sizes = {path.stem: path.stat().st_size for path in (site / "assets" / "search").iterdir()}
    assert max(sizes["de"], sizes["en"]) + sizes["minisearch"] < 400_000


def test_every_note_leads_to_a_page_of_the_site(entries, site):
    for note in (entry for entry in entries.values() if entry["kind"] == "note"):
        address = urlsplit(note["path"])
        page = (site / "de" / address.path).read_text("utf-8")
        assert not address.fragment or f'id="{address.fragment}"' in page, note["id"]


def table_of(table_id, **rows):
    """Each row is its keywords and its counterparts."""
    model = norm_tables.table("de-6-11de")
    made = [
        model.entries[0]._replace(
            id=row_id, table=table_id, keywords=Keywords(words, ()), counterparts=counterparts
        )
        for row_id, (words, counterparts) in rows.items()
    ]
    return model._replace(id=table_id, rows=tuple(made))


def test_keywords_pass_only_to_a_sole_counterpart():
    new = table_of("new", a=(["Kita", "Flur"], ()), b=(["Laden"], ()), c=(["Keller"], ()))
    old = table_of("old", p=([], ["a"]), q=(["Flur"], ["b"]), r=([], ["b"]), s=([], ["c"]))
    gained = inherited_keywords([new, old], not_inheriting=["s"])
    assert {row: words for row, words in gained.items() if words} == {"p": ["Kita"]}


def test_written_pages_are_indexed_by_section_without_their_tables():
    body = (
        "Vorab.\n\n## Lastweg {#path}\n\nVon q<sub>k</sub> zur Stütze.\n\n<table><td>7</td></table>"
    )
    pages = [
        Page(Place("de", "guide/a.html"), "Lasten", body, layout="prose"),
        Page(Place("en", "guide/a.html"), "Loads", "## Load path {#path}", layout="prose"),
        Page(Place("de", "tables/en-6-2.html"), "Tabelle", ""),
    ]
    page, section = page_entries(pages, "de")
    assert page["terms"]["name"] == ["Lasten", "Loads"]
    assert (section["path"], section["details"]) == ("guide/a.html#path", "Von q_k zur Stütze.")
    assert section["terms"]["name"] == ["Lastweg", "Load path"]


def test_glossary_terms_are_entries_of_their_own():
    body = '<dl><dt id="gamma" data-keywords="Raumgewicht">Wichte</dt><dd>Last je m³</dd></dl>'
    _, term = page_entries([Page(Place("de", "glossary.html"), "Glossar", body)], "de")
    assert (term["kind"], term["title"], term["details"]) == ("term", "Wichte", "Last je m³")
    assert term["terms"]["keyword"] == ["Raumgewicht"]


def test_scoring_counts_misses_and_refuses_unknown_rows(tmp_path):
    file = tmp_path / "queries.toml"
    query = '[[query]]\ntext = "Blei"\nlang = "en"\nrows = {}\n'
    file.write_text("".join(map(query.format, (["en-a-4-blei"], ["en-a-4-zink"], []))))
    with file.open("a") as more:
        more.write(query.format('["en-a-4-z*"]\nharmless = ["en-a-4-blei"]'))
        more.write(query.format('["en-a-4-*"]\nshows = "112.0"'))
        more.write(query.format('["en-a-4-*"]\nshows = "78.5"'))
        more.write(query.format('["en-a-4-*"]\nlink = "area=40"'))
    outcomes = score(file)
    assert [each.is_right for each in outcomes] == [True, False, False, False, True, False, False]
    assert [each.is_misleading for each in outcomes] == [False, True, True, *[False] * 4]
    file.write_text(query.format(["en-a-4-gold"]))
    with pytest.raises(ValueError, match="en-a-4-gold"):
        score(file)
