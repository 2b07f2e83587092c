"""The offline copy, and the change from one release to the next with and without it."""

import json
import re
import sys
from collections import Counter

import pytest
from playwright.sync_api import expect

from generator.paths import version
from tests.support import journey
from tests.support.processes import copy_checkout, run

TABLE = "de/tables/de-6-1de.html"
KEPT = '[data-offline="kept"]'
BUTTON = "[data-offline] button"
NEXT_VERSION = "99.0.0"
NEXT_OFFICE_LOAD = 2.25


@pytest.fixture(scope="module")
def next_release(tmp_path_factory):
    """A real build of a later version, in which offices carry another load."""
    project = copy_checkout(tmp_path_factory.mktemp("next"))
    edit(project / "pyproject.toml", r'(\nversion = )".*"', f'"{NEXT_VERSION}"')
    table = project / "norm_tables/data/de-2010/tables/de-6-1de.toml"
    edit(table, r'(?s)(key = "b1".*?q_k = )2\.0', NEXT_OFFICE_LOAD)
    run(sys.executable, "-m", "generator", "build", "--out", "site", cwd=project)
    return project / "site"


def edit(file, pattern, new):
    text, count = re.subn(pattern, rf"\g<1>{new}", file.read_text("utf-8"), count=1)
    assert count == 1
    file.write_text(text, "utf-8")


@pytest.fixture
def page(new_page):
    return new_page(service_workers="allow")


def keep(page, server):
    page.goto(server.url + TABLE)
    page.click(BUTTON)
    page.wait_for_selector(KEPT)


def caches(page):
    return page.evaluate("() => caches.keys()")


def registrations(page):
    return page.evaluate("async () => (await navigator.serviceWorker.getRegistrations()).length")


def expect_version(page, number):
    expect(page.locator("[data-version]")).to_contain_text(number)


def test_looking_up_a_table_downloads_no_copy(site, page, serve):
    server = serve(site)
    page.goto(server.url + TABLE, wait_until="networkidle")
    expect(page.locator(BUTTON)).to_have_text(re.compile(r"Offline speichern \(\d+ MB\)"))
    assert registrations(page) == 0
    assert [entry.path for entry in server.log if entry.path.endswith(".html")] == [TABLE]
    assert sum(entry.size for entry in server.log) < 500_000


def test_after_one_calculation_everything_works_with_the_server_gone(site, page, serve):
    server = serve(site, prefix="/lasten/")
    journey.reduce_office_load(page, server.url)
    page.wait_for_selector(KEPT)
    server.stop()

    downloads = Counter(entry.path for entry in server.log if entry.path.endswith(".bin"))
    assert set(downloads.values()) == {1}
    assert not any("python/file/" in entry.path for entry in server.log)
    # Nothing may come from the HTTP cache by luck.
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    for lang in ("de", "en"):
        journey.assert_site_works(page, server.url, lang)
    pages = ["", "en/", *(file.relative_to(site).as_posix() for file in site.rglob("*.html"))]
    fetch_all = "urls => Promise.all(urls.map(async (url) => (await fetch(url)).status))"
    assert set(page.evaluate(fetch_all, [server.url + name for name in pages])) == {200}


def test_the_browser_can_install_the_site(base_url, page):
    page.goto(base_url + TABLE)
    devtools = page.context.new_cdp_session(page)
    assert devtools.send("Page.getAppManifest")["errors"] == []
    obstacles = devtools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {obstacle["errorId"] for obstacle in obstacles} <= {"in-incognito"}


def test_a_removed_copy_stays_removed(site, page, serve):
    server = serve(site)
    keep(page, server)
    page.click(BUTTON)
    page.wait_for_selector('[data-offline="none"]')
    journey.reduce_office_load(page, server.url)
    expect(page.locator("[data-offline]")).to_have_attribute("data-offline", "none")
    assert (caches(page), registrations(page)) == ([], 0)


@pytest.mark.parametrize("fault", ["missing", "cut"])
def test_an_incomplete_copy_is_reported_and_can_be_retried(site, page, serve, fault):
    server = serve(site, **{fault: ["en/tables/de-6-1de.html"]})
    page.watch.expect_errors("404", "is missing or not of release")
    page.goto(server.url + TABLE)
    page.click(BUTTON)
    expect(page.locator('[data-offline="failed"]')).to_contain_text("fehlgeschlagen")
    getattr(server, fault).clear()
    page.click(BUTTON)
    page.wait_for_selector(KEPT)


def test_a_new_release_replaces_the_copy_whole(site, next_release, page, serve):
    server = serve(site)
    server.headers["Cache-Control"] = "max-age=86400"
    keep(page, server)
    server.folder = next_release
    server.log.clear()
    page.reload()
    expect_version(page, NEXT_VERSION)
    page.wait_for_function("async () => (await caches.keys()).length === 1")
    assert not any("wasm" in entry.path for entry in server.log)
    server.stop()

    expect(page.locator("#de-6-1de-b1")).to_contain_text("2,25")
    q_red = journey.reduce_office_load(page, server.url)
    assert q_red == pytest.approx(journey.ALPHA * NEXT_OFFICE_LOAD)
    release = json.loads((next_release / "release.json").read_text())["release"]
    assert caches(page) == [f"lastannahmen {server.url} {release}"]


def test_a_half_uploaded_release_leaves_the_old_one_whole(site, next_release, page, serve):
    server = serve(site)
    keep(page, server)
    page.watch.expect_errors("404", "is missing or not of release")
    server.folder, server.missing = next_release, ["assets/search/en.js"]
    state = page.evaluate(
        """async () => {
          const { installing } = await (await navigator.serviceWorker.ready).update();
          await new Promise((done) => (installing.onstatechange = done));
          return installing.state;
        }"""
    )
    assert state == "redundant"
    journey.assert_site_works(page, server.url)
    expect_version(page, version())


def test_sites_on_one_origin_keep_apart(site, next_release, page, serve):
    server = serve(site)
    keep(page, server)
    server.folder, server.prefix = next_release, "/neu/"
    page.watch.expect_errors("404")  # The first site's look for an update.
    keep(page, server)
    server.stop()
    for root, number in [(server.url, NEXT_VERSION), (server.url.removesuffix("neu/"), version())]:
        page.goto(root + TABLE)
        expect_version(page, number)
    assert len(caches(page)) == 2


def test_a_page_from_the_http_cache_gives_way_to_a_new_release(site, next_release, new_page, serve):
    server = serve(site)
    server.headers["Cache-Control"] = "max-age=86400"
    page = new_page()
    journey.assert_site_works(page, server.url)
    server.folder = next_release
    page.goto(server.url + TABLE, wait_until="commit")
    expect_version(page, NEXT_VERSION)
    expect(page.locator("#de-6-1de-b1")).to_contain_text("2,25")
    page.goto(f"{server.url}de/{journey.REDUCTION}", wait_until="commit")
    expect_version(page, NEXT_VERSION)
    assert journey.enter_area(page) == pytest.approx(journey.ALPHA * NEXT_OFFICE_LOAD)


@pytest.mark.parametrize("later", ["python.start()", "loadScript('assets/search/de.js')"])
def test_an_open_page_reloads_before_it_uses_new_code(site, next_release, new_page, serve, later):
    server = serve(site)
    page = new_page()
    page.goto(server.url + TABLE, wait_until="networkidle")
    server.folder = next_release
    page.evaluate(f"() => void Lastannahmen.{later}")
    expect_version(page, NEXT_VERSION)


def test_a_proxy_that_holds_old_pages_causes_no_endless_reloading(site, new_page, serve):
    server = serve(site)
    page = new_page()
    page.route("**/release.json", lambda route: route.fulfill(json={"release": "x", "bytes": 1}))
    page.goto(server.url + TABLE, wait_until="commit")
    expect(page.get_by_role("button", name="Neu laden")).to_be_visible()
    assert [entry.path for entry in server.log].count(TABLE) == 2


def test_where_service_workers_are_not_allowed(site, page, serve):
    page.add_init_script("delete Navigator.prototype.serviceWorker")
    journey.assert_site_works(page, serve(site).url)
    expect(page.locator("[data-offline]")).to_be_empty()
