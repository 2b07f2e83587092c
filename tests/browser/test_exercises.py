"""Exercises and the glossary, as a student and a teacher use them.

The column carries 4 office floors of 40 m² in variant 1: 4 · 40 · 2.0 · 0.75 = 240 kN. In variant
4711 it carries 6 dwelling floors of 22.5 m²: 6 · 22.5 · 1.5 · 0.8 = 162 kN.
"""

import re

import pytest
from playwright.sync_api import expect

from calc.exercises import all_exercises

COLUMN = "#exercise-column-reduction"
COPIED = "navigator.clipboard.readText()"
CLIPBOARD = ["clipboard-read", "clipboard-write"]


def check(exercise, typed):
    exercise.locator("input").fill(typed)
    exercise.locator("input").press("Enter")
    return exercise.get_by_role("status")


def task(exercise):
    return exercise.locator('[data-part="task"] p').first


def test_reading_a_task_and_its_solution_needs_no_python(page, base_url):
    page.goto(f"{base_url}en/exercises.html")
    column = page.locator(COLUMN)
    expect(task(column)).to_contain_text("4 identical storeys")
    column.get_by_text("Worked solution").click()
    expect(column.locator(".la-step").last).to_contain_text("240.00")
    assert not [url for url in page.watch.requests if "assets/python/" in url]
    column.get_by_role("link", name="Open this case").click()
    expect(page.locator("[data-calculator]")).to_have_attribute("data-state", "ready")
    expect(page.locator('output[name="q_red"]')).to_have_attribute("data-value", "1.5")


@pytest.mark.parametrize("is_served", [True, False], ids=["served", "folder"])
def test_answers_are_marked_in_a_live_region(page, base_url, site, is_served):
    page.goto(f"{base_url if is_served else site.as_uri() + '/'}de/exercises.html")
    column = page.locator(COLUMN)
    expect(check(column, "204")).to_contain_text("sind beide angesetzt")
    expect(check(column, "<i>viel")).to_contain_text("„<i>viel“ ist keine Zahl")
    expect(column.locator("input")).to_have_attribute("aria-invalid", "true")
    expect(column.locator("input")).to_have_value("<i>viel")
    expect(check(column, "240,5")).to_have_text("Richtig: 240,00 kN.")
    column.locator("input").press("7")
    expect(column.get_by_role("status")).to_be_empty()


def test_a_link_gives_the_numbers_of_cpython_in_both_languages(page, base_url):
    page.goto(f"{base_url}de/exercises.html?seed=4711")
    for lang in ("de", "en"):
        for own in all_exercises().values():
            shown = page.locator(f"#exercise-{own.id}")
            expect(shown).to_have_attribute("data-seed", "4711")
            expect(task(shown)).to_have_text(own.variant(4711).task.get(lang).replace("_", ""))
        expect(check(page.locator(COLUMN), "162")).to_have_attribute("data-verdict", "right")
        page.locator("[data-language-switch]").first.click()


def test_new_numbers_survive_a_reload_and_a_copied_link(new_page, base_url):
    page = new_page(permissions=CLIPBOARD)
    page.goto(f"{base_url}en/exercises.html")
    column = page.locator(COLUMN)
    before = task(column).inner_text()
    column.get_by_text("Worked solution").click()
    column.get_by_role("button", name="New numbers").click()
    expect(page).to_have_url(re.compile(r"\?seed-column-reduction=\d+$"))
    after = task(column).inner_text()
    assert after != before
    expect(column.locator(".la-steps")).to_be_hidden()
    expect(column.get_by_role("status")).to_have_text(after)
    column.get_by_role("button", name="Copy link").click()
    expect(page.locator(".la-toast")).to_be_visible()
    link = page.evaluate(COPIED)
    assert re.search(rf"exercises\.html\?seed=\d+{COLUMN}$", link)
    for address in (page.url, link):
        page.goto(address)
        expect(task(column)).to_have_text(after)


def test_a_teacher_chooses_one_variant_for_all(page, base_url):
    page.goto(f"{base_url}en/exercises.html?seed-helipad=5")
    bar = page.locator("[data-exercise-set]")
    expect(check(bar, "zero")).to_contain_text("whole numbers from 1 to 999999")
    expect(check(bar, "4711")).to_be_empty()
    expect(page.locator('[data-exercise][data-seed="4711"]')).to_have_count(len(all_exercises()))
    expect(page).to_have_url(re.compile(r"exercises\.html\?seed=4711$"))
    bar.get_by_role("button", name="All solutions").click()
    expect(page.locator(f"{COLUMN} .la-step").last).to_be_visible()
    expect(page.locator(f"{COLUMN} .la-step").last).to_contain_text("162.00")


def test_a_seed_that_does_not_exist_is_reported(page, base_url):
    page.goto(f"{base_url}en/exercises.html?seed-column-reduction=abc")
    expect(page.locator(COLUMN).get_by_role("status")).to_contain_text("no variant “abc”")
    expect(task(page.locator(COLUMN))).to_be_visible()


def test_without_python_a_link_shows_no_wrong_numbers_and_can_be_retried(page, site, serve):
    server = serve(site, missing=["assets/python/manifest.txt"])
    page.watch.expect_errors()
    page.goto(f"{server.url}en/exercises.html?seed=4711")
    column = page.locator(COLUMN)
    expect(column.get_by_role("status")).to_contain_text("lacks the file")
    expect(task(column)).to_be_hidden()
    server.missing = []
    column.get_by_role("button", name="Try again").click()
    expect(task(column)).to_contain_text("6 identical storeys")
    expect(page.locator('[data-exercise][data-seed="4711"]')).to_have_count(len(all_exercises()))


@pytest.mark.parametrize("path", ["exercises", "glossary", "faq"])
def test_the_pages_fit_a_phone(new_page, base_url, path):
    page = new_page(viewport={"width": 360, "height": 740})
    page.goto(f"{base_url}de/{path}.html")
    page.evaluate("document.querySelectorAll('article details').forEach((d) => (d.open = true))")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


@pytest.mark.parametrize(
    ("lang", "query", "anchor"),
    [
        ("de", "tributary area", "tributary-area"),
        ("en", "Schwingbeiwert", "dynamic-factor"),
        ("en", "Raumgewicht", "unit-weight"),
        ("de", "NDP", "ndp"),
    ],
)
def test_the_search_finds_a_term_in_either_language(page, base_url, lang, query, anchor):
    page.goto(f"{base_url}{lang}/index.html")
    page.locator("[data-search-input]:visible").first.fill(query)
    page.locator(f'[data-search-result][href$="glossary.html#{anchor}"]').click()
    expect(page.locator("dt:target")).to_have_id(anchor)


def test_rows_rank_before_terms(page, base_url):
    page.goto(f"{base_url}de/index.html")
    page.locator("[data-search-input]:visible").first.fill("Spitzboden")
    hits = page.locator("[data-search-result]")
    expect(hits.first).to_have_attribute("href", re.compile("#de-6-1de-a1$"))
    expect(page.locator('[data-search-result][href$="glossary.html#loft"]')).to_have_count(1)


def test_a_chapter_keeps_the_seed_beside_its_calculators_inputs(page, base_url):
    page.goto(f"{base_url}en/guide/reduction.html?seed=4711")
    expect(check(page.locator(f'{COLUMN}[data-seed="4711"]'), "162")).to_contain_text("Right")
    page.locator('[data-calculator="reduction"] [name="area"]').first.fill("33")
    expect(page).to_have_url(re.compile(r"\?seed=4711&.*area=33"))
