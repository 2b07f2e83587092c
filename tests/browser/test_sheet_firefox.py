"""The sheet in Firefox, which really keeps the storage of pages from a folder apart."""

from tests.browser import test_firefox
from tests.browser.test_firefox import find

firefox = test_firefox.firefox


def add_the_office_row(firefox, root):
    firefox.navigate(f"{root}en/index.html")
    firefox.navigate(f"{root}en/tables/de-6-1de.html#de-6-1de-b1")
    find(firefox, "#de-6-1de-b1 .la-action--add").click()
    return find(firefox, ".la-toast").text


def test_over_http_the_sheet_is_shared(firefox, base_url):
    assert "separate sheet" not in add_the_office_row(firefox, base_url)
    firefox.navigate(f"{base_url}en/sheet.html")
    assert "2.0 kN/m²" in find(firefox, '.la-item[data-state="ok"]').text


def test_from_a_folder_each_page_says_that_it_is_not(firefox, site):
    root = f"{site.as_uri()}/"
    assert "Save as a file" in add_the_office_row(firefox, root)
    firefox.navigate(f"{root}en/sheet.html")
    assert "separate sheet" in find(firefox, '[data-sheet-storage="apart"]').text
    find(firefox, "[data-sheet-empty]:not([hidden])")


def test_with_cookies_blocked_the_sheet_works_and_offers_its_file(firefox, base_url):
    with firefox.using_prefs({"network.cookie.cookieBehavior": 2}):
        firefox.navigate(f"{base_url}en/sheet.html")
        assert "Save as a file" in find(firefox, '[data-sheet-storage="blocked"]').text
        find(firefox, '[data-add="imposed-load"]').click()
        find(firefox, '.la-item[data-state="ok"]')
