"""The offline copy, and the change from one release to the next with and without it.

No test may navigate while one worker gives way to another. With a debugger such as Playwright
attached, Chromium stops the earlier worker even in mid-request, and that navigation never ends.
"""

import base64
import json
import re
import threading
from collections import Counter
from datetime import UTC, datetime

import pytest
from playwright.sync_api import expect

from generator.offline.policy import CONTENT_SECURITY_POLICY
from generator.paths import version
from tests.support import journey, releases
from tests.support.loopback import Reply
from tests.support.paper import parts_of, text_of, word_download
from tests.support.releases import NEXT_OFFICE_LOAD, NEXT_VERSION, TABLE, release_of
from tests.support.sheets import FIXTURE, open_sheet

BUTTON = "[data-offline] button"
NOTICE = "[data-copy-notice]"
OFFICE_ROW = "#de-6-1de-b1"
HTML = {"Content-Type": "text/html"}
SIGN_IN_PAGE = Reply(200, HTML, b'<link rel="icon" href="data:,"><h1>Sign in</h1>')


@pytest.fixture(scope="module")
def first(site, tmp_path_factory):
    return releases.small_release(site, tmp_path_factory.mktemp("first"))


@pytest.fixture(scope="module")
def second(first, tmp_path_factory):
    return releases.next_release(first, tmp_path_factory.mktemp("second"))


@pytest.fixture
def page(new_page):
    return new_page(service_workers="allow", timezone_id="UTC")


@pytest.fixture
def server(first, page, serve):
    """Serves the first release, of which the reader has made a copy."""
    server = serve(first)
    keep(page, server)
    return server


def keep(page, server):
    page.goto(server.url + TABLE)
    page.click(BUTTON)
    expect_state(page, "kept")


def expect_state(page, state):
    expect(page.locator("[data-offline]")).to_have_attribute("data-offline", state)


def expect_version(page, number):
    expect(page.locator("[data-version]")).to_contain_text(number)


def expect_second_release_from_the_server(page):
    expect(page.locator(OFFICE_ROW)).to_contain_text(NEXT_OFFICE_LOAD)
    expect(page.locator(NOTICE)).to_have_count(0)


def caches(page):
    return page.evaluate("() => caches.keys()")


def registrations(page):
    return page.evaluate("async () => (await navigator.serviceWorker.getRegistrations()).length")


def go_offline(page, server):
    server.stop()
    page.watch.expect_errors("ERR_CONNECTION_REFUSED", "ERR_FAILED")
    # A request that is under way as the server stops ends in one of these.
    page.watch.expect_errors("ERR_EMPTY_RESPONSE", "ERR_CONNECTION_RESET", "SOCKET_NOT_CONNECTED")


def publish(page, server, release):
    """The reader has left by then: an open page might reload itself and cut across the visit."""
    page.goto("about:blank")
    server.folder = release


def wait_for_label(page, words):
    """The worker brings the copy's label up to date after a visit, without telling any page."""
    read = "async () => (await caches.match('/offline-copy.json')).text()"
    for _ in range(600):
        if words in page.evaluate(read):
            return
        page.wait_for_timeout(100)
    pytest.fail(f"The label never said {words}")


def alter_html(request, reply):
    is_page = reply.headers["Content-Type"].startswith("text/html")
    return reply._replace(body=reply.body + b"<!-- checked -->") if is_page else reply


def ask_for_sign_in(request, reply):
    if request.path == "/sign-in":
        return SIGN_IN_PAGE
    signed_in = request.headers["Cookie"] == "user=1"
    return reply if signed_in else Reply(302, {"Location": "/sign-in"})


def leave_room_for_one_copy(page, server):
    size = json.loads((server.folder / "release.json").read_text())["bytes"]
    devtools = page.context.new_cdp_session(page)
    quota = {"origin": server.url.rstrip("/"), "quotaSize": size * 1.6}
    devtools.send("Storage.overrideQuotaForOrigin", quota)


def test_a_copy_is_made_only_when_asked_for_and_then_holds_everything(site, page, serve):
    server = serve(site, prefix="/lasten/")
    page.goto(server.url + TABLE, wait_until="networkidle")
    expect(page.locator(BUTTON)).to_have_text(re.compile(r"Offline speichern \(\d+ MB\)"))
    assert [entry.path for entry in server.log if entry.path.endswith(".html")] == [TABLE]
    assert sum(entry.size for entry in server.log) < 500_000
    journey.reduce_office_load(page, server.url)
    assert (caches(page), registrations(page)) == ([], 0)

    page.click(BUTTON)
    expect_state(page, "kept")
    go_offline(page, server)
    downloads = Counter(entry.path for entry in server.log if entry.size > 1_000_000)
    assert set(downloads.values()) == {1}
    assert not any("python/file/" in entry.path for entry in server.log)
    # Nothing may come from the HTTP cache by luck.
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    today = datetime.now(UTC)
    for lang, words in [("de", "Offline-Kopie vom"), ("en", "Offline copy of")]:
        journey.assert_site_works(page, server.url, lang)
        dated = re.compile(rf"^{words} {today.day}\.? \w+ {today.year}\.")
        expect(page.locator(NOTICE)).to_have_text(dated)
        expect(page.locator(NOTICE)).to_be_in_viewport()
    # Python is still running, and now needs code and tables that it has not fetched before.
    page.goto(f"{server.url}de/calculators/wind.html")
    page.wait_for_selector(journey.READY)
    names = ["", "en/", *(file.relative_to(site).as_posix() for file in site.rglob("*.html"))]
    say_so = """urls => Promise.all(urls.map(async (url) =>
      (await (await fetch(url)).text()).includes("data-copy-notice")))"""
    assert all(page.evaluate(say_so, [server.url + name for name in names]))


def test_the_browser_can_install_the_site_behind_a_sign_in(first, page, serve):
    server = serve(first, front=ask_for_sign_in)
    page.context.add_cookies([{"name": "user", "value": "1", "url": server.url}])
    page.goto(server.url + TABLE)
    devtools = page.context.new_cdp_session(page)
    manifest = devtools.send("Page.getAppManifest")
    assert manifest["errors"] == []
    assert '"start_url"' in manifest["data"]
    obstacles = devtools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {obstacle["errorId"] for obstacle in obstacles} <= {"in-incognito"}


@pytest.mark.parametrize("file", ["assets/icons/icon-512.png", "checksums.json"])
@pytest.mark.parametrize("fault", ["missing", "cut"])
def test_a_failed_copy_leaves_nothing_and_can_be_retried(first, page, serve, fault, file):
    server = serve(first, **{fault: [file]})
    page.watch.expect_errors("404")
    page.goto(server.url + TABLE)
    page.click(BUTTON)
    expect(page.locator('[data-offline="failed"]')).to_contain_text("fehlgeschlagen")
    assert (caches(page), registrations(page)) == ([], 0)
    getattr(server, fault).clear()
    page.click(BUTTON)
    expect_state(page, "kept")


def test_a_new_release_shows_at_the_first_visit_and_replaces_the_copy(second, page, server):
    server.headers["Cache-Control"] = "max-age=86400"
    page.goto(server.url + TABLE)
    publish(page, server, second)
    server.log.clear()
    assert NEXT_OFFICE_LOAD in page.goto(server.url + TABLE).text()
    expect_state(page, "kept")
    assert caches(page) == [f"lastannahmen {server.url} {release_of(second)}"]
    assert not any("sheet/" in entry.path for entry in server.log)

    go_offline(page, server)
    page.goto(server.url + TABLE)
    expect(page.locator(OFFICE_ROW)).to_contain_text(NEXT_OFFICE_LOAD)
    expect(page.locator(NOTICE)).to_have_attribute("data-copy-notice", "kept")


def test_a_new_release_needs_no_new_worker(first, second):
    assert release_of(first) != release_of(second)
    assert (first / "sw.js").read_bytes() == (second / "sw.js").read_bytes()


def test_the_copy_is_renewed_while_a_changed_worker_has_to_wait(second, page, server, tmp_path):
    asked, done = threading.Event(), threading.Event()

    def keep_the_worker_busy(request, reply):
        if request.path != "/busy":
            return reply
        asked.set()
        done.wait(120)
        return SIGN_IN_PAGE

    server.front = keep_the_worker_busy
    page.watch.expect_errors("favicon.ico")
    other_tab = page.context.new_page()
    try:
        other_tab.goto(f"{server.url}manifest.json")  # Unlike a page, it will not reload itself.
        other_tab.evaluate("() => void fetch('/busy')")
        assert asked.wait(60)
        server.folder = releases.with_a_changed_worker(second, tmp_path)
        page.evaluate("async () => void (await (await navigator.serviceWorker.ready).update())")
        page.goto(server.url + TABLE)
        expect_state(page, "kept")
        assert caches(page) == [f"lastannahmen {server.url} {release_of(second)}"]
        assert page.evaluate("async () => (await navigator.serviceWorker.ready).waiting !== null")
    finally:
        done.set()


def test_an_open_page_of_the_copy_follows_a_renewal_in_another_tab(second, page, server):
    go_offline(page, server)
    page.reload()
    expect(page.locator(NOTICE)).to_have_attribute("data-copy-notice", "kept")
    server.folder = second
    server.start()
    page.context.new_page().goto(server.url + TABLE)
    expect_second_release_from_the_server(page)


def test_a_forced_reload_renews_the_copy_too(second, page, server):
    server.folder = second
    with page.expect_navigation():
        page.context.new_cdp_session(page).send("Page.reload", {"ignoreCache": True})
    assert page.evaluate("() => navigator.serviceWorker.controller") is None
    expect_state(page, "kept")
    assert caches(page) == [f"lastannahmen {server.url} {release_of(second)}"]


def test_python_calculates_with_a_changed_load_at_the_first_visit(site, page, serve, tmp_path):
    before, after = (releases.with_a_calculator(site, tmp_path / str(q), q) for q in (2.0, 2.25))
    server = serve(before)
    keep(page, server)
    assert journey.reduce_office_load(page, server.url) == pytest.approx(0.7 * 2.0)
    server.folder = after
    assert journey.reduce_office_load(page, server.url) == pytest.approx(0.7 * 2.25)
    expect_state(page, "kept")
    assert caches(page) == [f"lastannahmen {server.url} {release_of(after)}"]
    go_offline(page, server)
    assert journey.reduce_office_load(page, server.url) == pytest.approx(0.7 * 2.25)
    expect(page.locator(NOTICE)).to_have_attribute("data-copy-notice", "kept")


@pytest.mark.parametrize("obstacle", ["proxy", "storage", "half uploaded", "old checksums"])
def test_a_copy_that_cannot_be_renewed_is_marked_and_can_be_removed(
    first, second, page, serve, obstacle
):
    server = serve(first)
    if obstacle == "storage":
        leave_room_for_one_copy(page, server)
    keep(page, server)
    server.folder = second
    if obstacle == "proxy":
        server.front = alter_html
    elif obstacle == "half uploaded":
        server.missing = ["index.html"]
        page.watch.expect_errors("404")
    elif obstacle == "old checksums":
        old = Reply(200, {}, (first / "checksums.json").read_bytes())
        server.front = lambda request, reply: old if "checksums" in request.path else reply
    # The worker says why it could not renew the copy.
    with page.context.expect_console_message(lambda m: re.search("Quota|of release", m.text)):
        page.goto(server.url + TABLE)
    expect_second_release_from_the_server(page)
    page.evaluate("root => navigator.locks.request(`lastannahmen ${root} `, () => {})", server.url)
    expect_state(page, "stale")
    assert caches(page) == [f"lastannahmen {server.url} {release_of(first)}"]

    go_offline(page, server)
    page.reload()
    expect_version(page, version())
    expect_state(page, "stale")
    page.emulate_media(media="print")
    expect(page.locator(NOTICE)).to_be_visible()
    expect(page.locator(NOTICE)).to_contain_text("Veraltete Offline-Kopie vom")
    page.emulate_media(media="screen")
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("() => Lastannahmen.copy('B1: 2,0 kN/m²')")
    copied = page.evaluate("() => navigator.clipboard.readText()")
    assert copied.startswith("B1: 2,0 kN/m²\nVeraltete Offline-Kopie vom")
    page.click(BUTTON)
    expect_state(page, "none")
    assert (caches(page), registrations(page)) == ([], 0)


@pytest.mark.parametrize("change", ["sign-in", "moved", "another project", "preview"])
def test_whatever_answers_in_the_sites_place_wins(second, page, server, serve, change):
    page.watch.expect_errors("404", "redirect")
    if change == "sign-in":
        server.front = ask_for_sign_in
    elif change == "moved":
        new_home = serve(second).url.rstrip("/")
        server.front = lambda request, _: Reply(301, {"Location": new_home + request.path})
    elif change == "another project":
        server.front = lambda *_: SIGN_IN_PAGE
    else:  # `mkdocs serve` names no release.
        server.folder, server.missing = second, ["release.json", "sw.js"]
    shown = NEXT_OFFICE_LOAD if change in ("moved", "preview") else "Sign in"
    page.goto(server.url + TABLE)
    expect(page.locator("body")).to_contain_text(shown)
    expect(page.locator(NOTICE)).to_have_count(0)

    # Then a gateway loses the server. A browser remembers a move, so this is another address.
    answering = server.front or (lambda _, reply: reply)
    server.front = lambda request, reply: (
        Reply(502, HTML) if request.path.endswith("?gone") else answering(request, reply)
    )
    page.goto(f"{server.url}{TABLE}?gone")
    expect(page.locator(NOTICE)).to_have_attribute("data-copy-notice", "stale")


def test_an_outdated_copy_writes_its_warning_into_the_word_file(site, page, serve):
    server = serve(site)
    keep(page, server)
    page.watch.expect_errors("redirect")
    server.front = ask_for_sign_in
    page.evaluate("() => dispatchEvent(new Event('online'))")
    expect_state(page, "stale")
    go_offline(page, server)
    open_sheet(page, server.url, FIXTURE.read_bytes())
    parts = parts_of(word_download(page)[1])
    assert "Outdated offline copy of" in text_of(parts["word/header.xml"])
    assert "Bürohaus am Mühlgraben" in text_of(parts["word/document.xml"])


def test_signing_in_again_clears_the_mark(page, server):
    page.watch.expect_errors("redirect")
    server.front = ask_for_sign_in
    page.evaluate("() => dispatchEvent(new Event('online'))")
    expect_state(page, "stale")
    page.context.add_cookies([{"name": "user", "value": "1", "url": server.url}])
    page.reload()
    expect_state(page, "kept")


def test_a_password_prompt_reaches_the_reader(first, second, new_page, serve):
    page = new_page(service_workers="allow", http_credentials={"username": "a", "password": "b"})
    server = serve(first)
    keep(page, server)
    password = f"Basic {base64.b64encode(b'a:b').decode()}"
    prompt = Reply(401, {"WWW-Authenticate": "Basic"})
    server.front = lambda ask, reply: reply if ask.headers["Authorization"] == password else prompt
    server.folder = second
    page.watch.expect_errors("401")
    page.goto(server.url + TABLE)
    expect_second_release_from_the_server(page)


def test_a_slow_server_gives_way_to_the_copy_until_it_answers(second, page, server):
    awake = threading.Event()
    server.front = lambda _, reply: awake.wait(120) and reply
    server.folder = second
    try:
        page.goto(server.url + TABLE)
        expect(page.locator(NOTICE)).to_contain_text("zu langsam")
        expect_state(page, "kept")
    finally:
        awake.set()
    expect_second_release_from_the_server(page)


def test_a_later_page_never_works_with_files_of_the_copy(second, page, server):
    server.folder, server.front = second, alter_html
    page.goto(server.url + TABLE)
    expect_second_release_from_the_server(page)
    go_offline(page, server)
    page.evaluate("() => void fetch(`${Lastannahmen.root}manifest.json`)")
    expect(page.locator(NOTICE)).to_have_attribute("data-copy-notice", "stale")
    expect_version(page, version())


def test_a_corrected_policy_arrives_without_a_release_and_holds_offline(page, server):
    corrected = f"{CONTENT_SECURITY_POLICY}; font-src 'none'"
    server.headers["Content-Security-Policy"] = corrected
    assert page.reload().headers["content-security-policy"] == corrected
    wait_for_label(page, "font-src")
    go_offline(page, server)
    assert page.reload().headers["content-security-policy"] == corrected


@pytest.mark.parametrize("front", [None, alter_html])
def test_readers_of_the_first_worker_get_the_new_one(first, second, page, serve, tmp_path, front):
    server = serve(releases.with_the_first_worker(first, tmp_path))
    page.goto(server.url + TABLE)
    page.evaluate(
        """async () => {
          await navigator.serviceWorker.register("/sw.js", { updateViaCache: "none" });
          await navigator.serviceWorker.ready;
        }"""
    )
    server.folder, server.front = second, front
    page.goto(server.url + TABLE, wait_until="commit")
    expect_second_release_from_the_server(page)
    renewed = [] if front else [f"lastannahmen {server.url} {release_of(second)}"]
    expect(page.locator("[data-offline]")).to_have_attribute(
        "data-offline", re.compile("failed|none" if front else "kept")
    )
    page.evaluate("root => navigator.locks.request(`lastannahmen ${root} `, () => {})", server.url)
    assert caches(page) == renewed


def test_sites_on_one_origin_keep_apart(second, page, server):
    server.folder, server.prefix = second, "/neu/"
    page.watch.expect_errors("404")  # The first site's look for an update.
    keep(page, server)
    go_offline(page, server)
    for root, number in [(server.url, NEXT_VERSION), (server.url.removesuffix("neu/"), version())]:
        page.goto(root + TABLE)
        expect_version(page, number)
    assert len(caches(page)) == 2


def test_a_page_from_the_http_cache_gives_way_to_a_new_release(first, second, new_page, serve):
    server = serve(first)
    server.headers["Cache-Control"] = "max-age=86400"
    page = new_page()
    page.goto(server.url + TABLE)
    publish(page, server, second)
    page.goto(server.url + TABLE, wait_until="commit")
    expect_second_release_from_the_server(page)


@pytest.mark.parametrize("later", ["python.start()", "loadScript('assets/js/early/scheme.js')"])
def test_an_open_page_reloads_before_it_uses_new_code(first, second, new_page, serve, later):
    server = serve(first)
    page = new_page()
    page.watch.expect_errors("404")  # These releases have no Python.
    page.goto(server.url + TABLE, wait_until="networkidle")
    server.folder = second
    page.evaluate(f"() => void Lastannahmen.{later}")
    expect_version(page, NEXT_VERSION)


def test_a_proxy_that_holds_old_pages_causes_no_endless_reloading(first, new_page, serve):
    server = serve(first)
    page = new_page()
    page.route("**/release.json", lambda route: route.fulfill(json={"release": "x", "bytes": 1}))
    page.goto(server.url + TABLE, wait_until="commit")
    expect(page.get_by_role("button", name="Neu laden")).to_be_visible()
    assert [entry.path for entry in server.log].count(TABLE) == 2


def test_where_service_workers_are_not_allowed(site, page, serve):
    page.add_init_script("delete Navigator.prototype.serviceWorker")
    journey.assert_site_works(page, serve(site).url)
    expect(page.locator("[data-offline]")).to_be_empty()
