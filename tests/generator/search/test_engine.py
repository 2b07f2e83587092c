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
    def answers(*texts, most=40, **options):
        return run_queries(index, [{"text": text, **options} for text in texts], most)["answers"]

    return answers


def ids(answer, kind=None):
    hits = (hit for hit in answer["hits"] if not hit.get("similar"))
    return [hit["id"] for hit in hits if kind in (None, hit["kind"])]


def with_folded(answer):
    return [each["id"] for hit in answer["hits"] for each in (hit, *hit.get("folded", ()))]


def test_every_tuning_query_is_answered_and_no_first_hit_misleads():
    outcomes = score(Path(__file__).with_name("queries.toml"), all_pages())
    assert len(outcomes) > 1300
    assert [str(each) for each in outcomes if each.is_misleading or not each.is_right] == []


def test_every_row_is_found_by_its_own_name_and_every_table_by_its_number(index, ask):
    # A row of these topics needs a word of the topic too, and a band of thicknesses names no thing.
    needs_more = {*index["vocabulary"]["topics"], "Plattendicke > 100 mm"}
    entries = [
        entry
        for entry in index["entries"]
        if entry["kind"] == "table"
        or (entry["kind"] == "row" and needs_more.isdisjoint([entry["topic"], entry["title"]]))
    ]
    texts = [
        entry["terms"]["number"][-2] if entry["kind"] == "table" else entry["terms"]["name"][0]
        for entry in entries
    ]
    answers = ask(*texts, most=60)
    lost = [
        t for t, e, a in zip(texts, entries, answers, strict=True) if e["id"] not in with_folded(a)
    ]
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
    typo, stray = ask("Zementestrcih", "Geranien Balkon")
    assert (ids(typo)[0], typo["mended"]) == ("de-na-a-18-13", True)
    assert (ids(stray)[0], stray["ignored"]) == ("de-6-1de-z", ["Geranien"])


def test_a_lookalike_is_no_hit(index, ask):
    others = {
        "FL6": "en-6-6-fl3",
        "C1": "en-a-3-c14",
        "C30/37": "en-a-3-c30",
        "6.1": "de-6-10de",
        "Kohl": "en-a-11-kohle-gewaschen",
        "Kohle": "en-a-9-kohl",
        "Eis": "en-a-4-gusseisen",
        "Leim": "en-a-6-lehm",
        "Biergarten": "en-a-10-bier",
        "Nutzlast für Balkon": "de-6-1de-a2",
        "Nutzlast Archiv": "en-a-12-buecher-und-akten",
        "DIN 1055 Keller": "din3-1-b2",
        "Dachterrasse": "en-6-2-a-balconies",
        "Leichtlehm": "en-a-6-lehm",
        "SLW 60": "de-note134-decks-3",
        "Stapler 3,5 t": "en-6-6-fl1",
        "Eigenlast Balkon": "de-6-1de-z",
        "ausbaufähiger Spitzboden": "de-6-1de-a1",
        "Garten": "de-6-1de-c1",
    }
    assert set(others.values()) <= {entry["id"] for entry in index["entries"]}
    answers = zip(others.items(), ask(*others), strict=True)
    assert [text for (text, other), answer in answers if other in ids(answer)] == []


def test_what_is_not_held_is_named_and_shows_no_figure(index, ask):
    notes = [entry for entry in index["entries"] if entry["kind"] == "note"]
    names = {name: note["id"] for note in notes[::-1] for name in note["terms"].get("keyword", ())}
    answers = dict(zip(names, ask(*names, most=3), strict=True))
    assert [name for name, a in answers.items() if ids(a)[:1] != [names[name]]] == []
    assert [name for name, answer in answers.items() if ids(answer, "row")] == []
    assert answers["Klavier"]["hits"][0]["title"] == "„Klavier“ ist hier nicht enthalten"


def test_a_room_without_a_row_names_the_nearest_categories_and_who_decides(ask):
    (note,) = ask("Nutzlast im HWR", most=1)[0]["hits"]
    assert note["title"] == "Für „HWR“ hat die Norm keine eigene Zeile"
    assert all(words in note["details"] for words in ("A2", "A3", "B2", "Tragwerksplanung"))


def test_a_row_that_is_only_named_alike_comes_without_its_figure(ask):
    (answer,) = ask("Ebenholz")
    assert answer["absent"]
    assert answer["hits"]
    assert all(hit["similar"] and "values" not in hit for hit in answer["hits"])


def test_a_typical_weight_is_marked_and_goes_below_the_standards_row(ask):
    pir, vinyl, osb = ask("PIR", "PVC-Boden", "OSB")
    assert ids(pir)[:2] == ["de-na-a-20-14", "typ-2-pir"]
    assert ids(vinyl)[:2] == ["de-na-a-18-18", "typ-6-pvc-belag"]
    assert osb["hits"][0]["badge"] == {"kind": "typical", "text": "Typisch, nicht genormt"}


def test_a_use_that_spans_categories_shows_each(ask):
    corridor, kitchen, stairs = ask("Flur", "Küche", "Treppe")
    codes = [{hit.get("code") for hit in a["hits"][:5]} for a in (corridor, kitchen, stairs)]
    assert codes[0] == {"A2", "A3", "B1", "B2", "C3"}
    assert codes[1] >= {"A2", "A3", "B2", "B3"}
    assert codes[2] >= {"T1", "T2", "T3"}


def test_other_editions_fold_under_the_annex_unless_one_is_picked(index):
    queries = [
        {"text": "Turnhalle"},
        {"text": "Turnhalle", "edition": "en-2002"},
        {"text": "Turnhalle", "edition": "din1055-2006"},
        {"text": "Turnhalle nach DIN 1055"},
    ]
    usual, *picked = run_queries(index, queries, 9)["answers"]
    assert ids(usual, "row") == ["de-6-1de-c4"]
    assert with_folded(usual)[:4] == ["de-6-1de-c4", "en-6-2-c4", "en-6-1-c4", "din3-1-c4"]
    assert [ids(answer)[0] for answer in picked] == ["en-6-2-c4", "din3-1-c4", "din3-1-c4"]


def test_codes_and_numbers_come_first(ask):
    answers = ask("C5", "NA.A.18", "Tabelle 6.1 DE", "6.3.1.2(10)")
    assert [ids(a)[0] for a in answers[:3]] == ["de-6-1de-c5", "de-na-a-18", "de-6-1de"]
    assert "6.3.1.2(10)" in answers[3]["hits"][0]["source"]


def test_rows_come_first_unless_something_else_is_named_clearly_better(ask):
    assert [a["hits"][0]["kind"] for a in ask("Tiefgarage", "Lastabtrag")] == ["row", "calculator"]
    (only,) = ask("Lasteinzugsfläche", kinds=["clause"])
    assert {hit["kind"] for hit in only["hits"]} == {"clause"}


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
