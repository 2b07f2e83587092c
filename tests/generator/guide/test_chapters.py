"""The guide's pages: alike in both languages, complete, free of typed figures, and findable."""

import re

import pytest

from generator.embeds.worked import working
from generator.guide.chapters import CHAPTERS
from generator.page import Place
from generator.pages.written import read_page
from generator.paths import DOCS
from generator.search.index import build_index
from generator.search.runner import run_queries

PAGES = ("index", *CHAPTERS)
EMBED = re.compile(r"\{\{.*?\}\}", re.DOTALL)


def file_of(lang, name):
    return DOCS / lang / "guide" / f"{name}.md"


def source(lang, name):
    return file_of(lang, name).read_text("utf-8")


def page(lang, name):
    return read_page(file_of(lang, name), Place(lang, f"guide/{name}.html"))


def skeleton(text):
    """Anchors, links and embeds. The words of a glossary link are the language's own."""
    embeds = [re.sub(r'(term\("[^"]+").*', r"\1", embed) for embed in EMBED.findall(text)]
    return re.findall(r"\{#([\w-]+)", text), re.findall(r"\]\((.*?)\)", text), embeds


def test_every_file_is_a_page_of_the_guide():
    assert {file.stem for file in (DOCS / "de" / "guide").iterdir()} == set(PAGES)


@pytest.mark.parametrize("name", PAGES)
def test_both_languages_have_the_same_anchors_links_and_embeds(name):
    assert skeleton(source("de", name)) == skeleton(source("en", name))


@pytest.mark.parametrize("lang", ["de", "en"])
@pytest.mark.parametrize("name", PAGES)
def test_no_figure_is_typed_into_the_text(lang, name):
    prose = EMBED.sub("", source(lang, name))
    assert re.findall(r"\d\s*(?:kN|kg|[cm]?m\b|t\b|°|%)", prose) == []
    without_numbers_of_tables = re.sub(r"\d\.\d+DE|E\d\.\d", "", prose)
    assert re.findall(r"\d[.,]\d", without_numbers_of_tables) == []


@pytest.mark.parametrize("name", CHAPTERS)
def test_a_chapter_has_all_its_parts(name):
    text = source("de", name)
    for embed in ("sketch", "result", "cite", "term", "try_out", "chapter_links"):
        assert f"{{{{ {embed}(" in text
    assert ("building_sheet()" if name == "building" else f'exercises("{name}")') in text


@pytest.mark.parametrize("lang", ["de", "en"])
@pytest.mark.parametrize("name", ["snow", "combinations"])
def test_a_chapter_at_second_hand_says_so(lang, name):
    assert re.search(r"\*\*(Sekundärquellen|secondary sources)\*\*", source(lang, name))


def test_results_are_written_in_the_language_of_the_page():
    assert "177,60\u00a0kN" in page("de", "actions").body
    assert "177.60\u00a0kN" in page("en", "actions").body


def test_asking_for_a_step_that_an_example_lacks_fails():
    with pytest.raises(KeyError, match="slab has no step for M_k"):
        working(Place("en", "guide/x.html"), "slab", "G_k", "M_k")


@pytest.mark.parametrize(
    ("lang", "expected"),
    [
        (
            "de",
            {
                "Einsteiger": "guide/index.html",
                "Beispielrechnung": "guide/building.html",
                "Arten von Einwirkungen": "guide/actions.html#kinds",
                "ungünstigste Stellung": "guide/reduction.html#placing",
                "Querverteilung A2 oder A3": "guide/load-spreading.html",
            },
        ),
        (
            "en",
            {
                "tutorial": "guide/index.html",
                "worked example": "guide/building.html",
                "kinds of action": "guide/actions.html#kinds",
                "pattern loading": "guide/reduction.html#placing",
            },
        ),
    ],
)
def test_the_search_finds_chapters_and_sections(lang, expected):
    pages = [page(lang, name) for name in PAGES]
    # Tables and rules outrank pages, so a title such as "Categories of use" comes late.
    wanted = expected | {each.title: each.place.path for each in pages}
    answers = run_queries(build_index(lang, pages), [{"text": text} for text in wanted])
    missed = [
        text
        for (text, path), answer in zip(wanted.items(), answers["answers"], strict=True)
        if path not in [hit["path"] for hit in answer["hits"]]
    ]
    assert missed == []
