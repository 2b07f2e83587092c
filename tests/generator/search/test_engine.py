"""The browser's engine, run under Node on the real index."""

from pathlib import Path

import pytest

from generator.page import Page, Place
from generator.pages import all_pages
from generator.search.index import build_index
from generator.search.quality import score
from generator.search.runner import run_queries

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def index():
    return build_index("de")


@pytest.fixture(scope="module")
def ask(index):
    def answers(*texts, **options):
        return run_queries(index, [{"text": text, **options} for text in texts])["answers"]

    return answers


def ids(answer, kind=None):
    return [hit["id"] for hit in answer["hits"] if kind in (None, hit["kind"])]


def test_every_tuning_query_finds_its_row():
    outcomes = score(Path(__file__).with_name("queries.toml"), all_pages())
    assert len(outcomes) > 400
    assert [str(outcome) for outcome in outcomes if not outcome.is_right] == []


def test_every_row_is_found_by_its_own_name_and_every_table_by_its_number(index, ask):
    entries = [entry for entry in index["entries"] if entry["kind"] in ("row", "table")]
    texts = [
        entry["terms"]["number"][-2] if entry["kind"] == "table" else entry["terms"]["name"][0]
        for entry in entries
    ]
    answers = ask(*texts)
    lost = [t for t, e, a in zip(texts, entries, answers, strict=True) if e["id"] not in ids(a)]
    assert lost == []


def test_parts_of_compounds_match_in_both_directions(ask):
    beton, fliesen, compound = ask("beton", "fliesen", "Kindergartenflur")
    assert {"en-a-1-normalbeton", "en-a-1-schwerbeton", "de-na-a-18-1"} <= set(ids(beton))
    assert set(ids(fliesen)[:2]) == {"de-na-a-18-16", "de-na-a-18-17"}
    assert ids(compound)[0] == "de-6-1de-c3"


def test_spellings_of_umlauts_are_one(ask):
    first, *others = ask("Süßwasser", "Suesswasser", "SUSSWASSER", "Su\u0308ßwasser")
    assert "en-a-10-suesswasser" in ids(first)
    assert all(ids(other) == ids(first) and not other["mended"] for other in others)


def test_a_mended_typo_and_a_dropped_word_are_reported(ask):
    typo, stray = ask("Zementestrcih", "Whirlpool Balkon")
    assert (ids(typo)[0], typo["mended"]) == ("de-na-a-18-13", True)
    assert (ids(stray)[0], stray["ignored"]) == ("de-6-1de-z", ["whirlpool"])


@pytest.mark.parametrize(
    ("text", "other"),
    [
        ("FL6", "en-6-6-fl3"),
        ("C1", "en-a-3-c14"),
        ("C30/37", "en-a-3-c30"),
        ("6.1", "de-6-10de"),
        ("Kohl", "en-a-11-kohle-gewaschen"),
        ("Kohle", "en-a-9-kohl"),
        ("Eis", "en-a-4-gusseisen"),
        ("Leim", "en-a-6-lehm"),
        ("Biergarten", "en-a-10-bier"),
        ("Nutzlast für Balkon", "de-6-1de-a2"),
        ("Nutzlast Archiv", "en-a-12-buecher-und-akten"),
        ("DIN 1055 Keller", "din3-1-b2"),
        ("Dachterrasse", "en-6-2-a-balconies"),
    ],
)
def test_a_lookalike_is_no_hit(index, ask, text, other):
    assert other in {entry["id"] for entry in index["entries"]}
    assert other not in ids(*ask(text))


def test_what_no_table_holds_is_named_and_finds_no_row(index, ask):
    names = index["vocabulary"]["absent"]
    answers = ask(*names)
    assert [n for n, a in zip(names, answers, strict=True) if ids(a, "row")] == []
    assert ask("Eichenparkett")[0]["absent"] == "Parkett"


def test_a_use_that_spans_categories_shows_each(ask):
    corridor, kitchen, stairs = ask("Flur", "Küche", "Treppe")
    codes = [{hit["code"] for hit in a["hits"][:5]} for a in (corridor, kitchen, stairs)]
    assert codes[0] == {"A2", "A3", "B1", "B2", "C3"}
    assert codes[1] >= {"A2", "A3", "B2", "B3"}
    assert codes[2] >= {"T1", "T2", "T3"}


def test_the_annex_is_first_and_the_withdrawn_standard_last_unless_one_is_picked(ask):
    assert ids(*ask("Turnhalle"), "row") == ["de-6-1de-c4", "en-6-2-c4", "en-6-1-c4", "din3-1-c4"]
    assert ids(*ask("Turnhalle", edition="en-2002"))[0] == "en-6-2-c4"
    assert ids(*ask("Turnhalle", edition="din1055-2006"))[0] == "din3-1-c4"
    assert ids(*ask("Turnhalle nach DIN 1055"))[0] == "din3-1-c4"


def test_codes_and_numbers_come_first(ask):
    answers = ask("C5", "NA.A.18", "Tabelle 6.1 DE", "6.3.1.2(10)")
    assert [ids(a)[0] for a in answers[:3]] == ["de-6-1de-c5", "de-na-a-18", "de-6-1de"]
    assert "6.3.1.2(10)" in answers[3]["hits"][0]["source"]


def test_rows_come_before_calculators_and_those_before_clauses(ask):
    (answer,) = ask("Lasteinzugsfläche")
    kinds = list(dict.fromkeys(hit["kind"] for hit in answer["hits"]))
    assert kinds[:3] == ["row", "calculator", "clause"]
    assert {hit["kind"] for hit in ask("Lasteinzugsfläche", kinds=["clause"])[0]["hits"]} == {
        "clause"
    }


def test_a_synonym_is_named_only_where_the_sources_term_did_not_match(ask):
    by_synonym, by_name = (answer["hits"][0] for answer in ask("Rigips", "Gipskartonplatte"))
    assert (by_synonym["title"], by_synonym["synonyms"]) == ("Gipskartonplatten", ["Rigips"])
    assert by_name["synonyms"] == []


def test_odd_input_finds_nothing_and_breaks_nothing(ask):
    odd = ["", "   ", "für die", "((([*+?\\", "__proto__", "x" * 5000, "🙂", "qq " * 2000]
    assert [ids(answer) for answer in ask(*odd)] == [[]] * len(odd)


def test_a_compound_on_a_page_still_finds_its_row():
    page = Page(Place("de", "notes.html"), "Notizen", "Eine Bürodecke hat drei Felder.")
    queries = [{"text": "Bürodecke"}, {"text": "Dreifachturnhalle"}]
    office, gym = run_queries(build_index("de", [page]), queries)["answers"]
    assert ids(office)[0] == "de-6-1de-b1"
    assert ids(gym)[0] == "de-6-1de-c4"
