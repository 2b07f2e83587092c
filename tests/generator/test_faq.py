import re

import pytest

from generator.embeds.computed import computed
from generator.page import Place
from generator.pages.written import read_page
from generator.paths import DOCS
from generator.search.sections import sections_of


def source(lang):
    return (DOCS / lang / "faq.md").read_text("utf-8")


def answers(lang):
    page = read_page(DOCS / lang / "faq.md", Place(lang, "faq.html"))
    return {section.anchor: section.text for section in sections_of(page.body, ("h2",))[1:]}


def test_both_languages_take_the_same_figures_and_citations():
    pattern = r"\{\{ ((?:value|cite|constant|computed|caveat|table)\(.*?\)) \}\}"
    assert sorted(re.findall(pattern, source("de"))) == sorted(re.findall(pattern, source("en")))
    assert list(answers("de")) == list(answers("en"))


@pytest.mark.parametrize("lang", ["de", "en"])
def test_no_load_is_typed_in_and_every_answer_cites(lang):
    assert not re.findall(r"\d ?kN", source(lang))
    assert all("cite(" in answer for answer in source(lang).split("\n## ")[1:])


def test_the_figures_are_those_of_the_sources():
    # 0.5 · 1500 · 4.5² / 100 = 151.875 and 0.5 · 3000 · 4.5² / 100 = 303.75
    for words in ("limit is 30 kN", "2500 kg", "ended at 25 kN", "151.88 kN", "303.75 kN"):
        assert words in answers("en")["heavy-cars"]
    # 0.5 + 10/40 and 0.7 + 0.6/4
    assert "α_A = 0,750 und α_n = 0,850" in answers("de")["both-factors"]


def test_a_computed_figure_links_to_its_case():
    link = computed(Place("de", "guide/a.html"), "reduction", "q_red", category="B1", area=40)
    assert link.endswith(">1,50 kN/m²</a>")
    assert 'href="../../de/calculators/reduction.html?' in link
    assert "area=40" in link
