"""Starting Python: on awkward servers, from a folder, and when something is in the way."""

import shutil
import threading
from collections import Counter
from dataclasses import dataclass, field

import pytest

from tests.support.loopback import Server
from tests.support.probe import write_probe_site

pytestmark = pytest.mark.slow

ROLES = ("manifest", "worker", "interpreter", "loader", "core", "wasm", "library", "application")


@pytest.fixture(scope="module")
def probe(tmp_path_factory):
    folder = tmp_path_factory.mktemp("probe") / "Büro für Statik"
    write_probe_site(folder, tmp_path_factory.mktemp("packages"))
    return folder


@dataclass
class HoldingServer(Server):
    """Keeps the answer for the WebAssembly back until `release` is set."""

    release: threading.Event = field(default_factory=threading.Event)

    def answer(self, address):
        if "/wasm." in address:
            self.release.wait(120)
        return super().answer(address)


@pytest.fixture
def holding(probe, servers):
    with HoldingServer(probe) as server:
        servers.append(server)
        yield server
        server.release.set()


def call(page, request):
    return page.evaluate("(request) => Lastannahmen.python.call(request)", request)


def refusal(page, request=None):
    script = "(request) => Lastannahmen.python.call(request).then(() => null, (e) => e.message)"
    return page.evaluate(script, request or {})


def status(page):
    return page.evaluate("() => statuses.at(-1)")


def assert_retry_works(page):
    page.evaluate("() => Lastannahmen.python.retry()")
    assert call(page, {"a": 1})["echo"] == {"a": 1}
    assert status(page)["state"] == "ready"


def test_nothing_is_fetched_until_python_is_needed(page, probe, serve):
    server = serve(probe)
    page.goto(server.url + "de.html", wait_until="networkidle")
    assert status(page)["state"] == "idle"
    assert [entry.path for entry in server.log if "assets/python" in entry.path] == []


@pytest.mark.parametrize("lack", ["", "delete window.SharedWorker"])
def test_one_worker_answers_all_calls_in_order(page, probe, serve, lack):
    page.add_init_script(lack or "0")
    page.goto(serve(probe).url + "de.html")
    answers = page.evaluate(
        """() => {
            const { python } = Lastannahmen;
            python.start();
            python.retry();
            return Promise.all([1, 2, 3].map((n) => python.call({ n })));
        }"""
    )
    assert answers == [{"echo": {"n": n}, "calls": n} for n in (1, 2, 3)]
    assert len(page.workers) == bool(lack)


def test_python_is_kept_for_the_next_page_but_not_for_the_next_release(
    page, probe, serve, tmp_path
):
    server = serve(probe)
    page.goto(server.url + "de.html")
    assert call(page, {})["calls"] == 1
    page.goto(server.url + "en.html")
    assert call(page, {})["calls"] == 2
    assert call(page, {"later": True}) == 1.5

    write_probe_site(tmp_path / "site", tmp_path, figure=2.5)
    server.folder = tmp_path / "site"
    page.goto(server.url + "de.html")
    assert call(page, {})["calls"] == 1
    assert call(page, {"later": True}) == 2.5


@pytest.mark.parametrize("trouble", ["abort", "hang"])
def test_tabs_share_python_but_neither_answers_nor_trouble(page, probe, serve, trouble):
    url = serve(probe).url + "en.html"
    other = page.context.new_page()
    for count, tab in enumerate((page, other), start=1):
        tab.goto(url)
        assert call(tab, {})["calls"] == count
    for tab in (page, other):
        tab.evaluate("(n) => { window.asked = Lastannahmen.python.call({ n }); }", id(tab))
    answers = [tab.evaluate("() => asked") for tab in (page, other)]
    assert [answer["echo"] for answer in answers] == [{"n": id(page)}, {"n": id(other)}]

    other.evaluate(
        "(name) => { Lastannahmen.python.call({ [name]: 1 }).catch(() => {}); }", trouble
    )
    other.close()
    assert call(page, {"a": 1})["echo"] == {"a": 1}
    assert "failed" not in page.evaluate("() => statuses.map((status) => status.state)")


def test_starts_under_a_sub_path_with_wrong_media_types(page, probe, serve):
    wrong = dict.fromkeys((".wasm", ".mjs", ".bin", ".txt"), "text/html")
    server = serve(probe, prefix="/intranet/statik/", types=wrong)
    server.headers["X-Content-Type-Options"] = "nosniff"
    page.goto(server.url + "de.html")
    assert call(page, {"q": "1,5 kN/m²"})["echo"] == {"q": "1,5 kN/m²"}


def test_starts_from_a_folder(page, probe):
    page.goto((probe / "de.html").as_uri())
    assert call(page, {"q": "α_A"})["echo"] == {"q": "α_A"}
    assert call(page, {"later": True}) == 1.5
    assert len(page.workers) == 1


def test_large_files_are_fetched_once_for_all_pages(page, probe, serve):
    server = serve(probe)
    page.add_init_script("delete window.SharedWorker")
    for name in ("de.html", "en.html"):
        page.goto(server.url + name)
        call(page, {})
    fetched = Counter(entry.path for entry in server.log if entry.path.endswith(".bin"))
    assert list(fetched.values()) == [1, 1, 1]


def test_a_piece_is_fetched_when_it_is_first_used(page, probe, serve):
    server = serve(probe)
    page.goto(server.url + "de.html")
    call(page, {})
    assert not [entry for entry in server.log if "/pieces/" in entry.path]
    assert [call(page, {"later": True}) for _ in range(2)] == [1.5, 1.5]
    assert len([entry for entry in server.log if "/pieces/" in entry.path]) == 1


@pytest.mark.parametrize(("fault", "words"), [("missing", "lacks the file"), ("cut", "cut short")])
def test_python_never_goes_on_without_a_piece(page, probe, serve, fault, words):
    page.watch.expect_errors()
    server = serve(probe, **{fault: ["assets/python/pieces/*"]})
    server.headers["Cache-Control"] = "max-age=31536000"
    page.goto(server.url + "en.html")
    message = refusal(page, {"later": True})
    assert words in message
    assert "assets/python/pieces/calc-web-later." in message
    getattr(server, fault).clear()
    assert_retry_works(page)
    assert call(page, {"later": True}) == 1.5


def test_text_survives_the_way_there_and_back(page, probe, serve):
    page.goto(serve(probe).url + "de.html")
    script = r"""async () => {
        const text = "\0 \ud800 \u{1F3D7} \u2028 \\ \" " + "ü".repeat(2e6);
        return (await Lastannahmen.python.call({ text })).echo.text === text;
    }"""
    assert page.evaluate(script)


def test_codecs_and_lazy_imports_are_there(page, probe, serve):
    page.goto(serve(probe).url + "de.html")
    for codec in ("cp1252", "utf-16", "utf-8-sig"):
        assert call(page, {"decode": "Büro €".encode(codec).hex(), "codec": codec}) == "Büro €"
    assert call(page, {"date": "24.12.2010"}) == "2010-12-24T00:00:00"


def test_an_exception_rejects_only_its_own_call(page, probe, serve):
    page.goto(serve(probe).url + "de.html")
    assert "ZeroDivisionError" in refusal(page, {"divide": 0})
    assert call(page, {"divide": 4}) == 0.25


def test_calls_leave_no_objects_behind(page, probe, serve):
    page.goto(serve(probe).url + "de.html")
    script = """async () => {
        const { call } = Lastannahmen.python;
        await Promise.all(Array.from({ length: 2000 }, (_, n) => call({ n })));
        return call({ memory: true });
    }"""
    call(page, {"memory": True})
    before, after = page.evaluate(script), page.evaluate(script)
    assert before > 0
    assert after - before < 2000  # less than a byte for each call


def test_a_crash_is_reported_and_a_retry_starts_afresh(page, probe, serve):
    page.goto(serve(probe).url + "en.html")
    assert "stopped unexpectedly" in refusal(page, {"abort": True})
    assert_retry_works(page)


@pytest.mark.parametrize("role", ROLES)
@pytest.mark.parametrize(("fault", "words"), [("missing", "lacks the file"), ("cut", "cut short")])
def test_a_faulty_file_is_named(page, probe, serve, role, fault, words):
    page.watch.expect_errors()
    server = serve(probe, **{fault: [f"assets/python/{role}.*"]})
    page.goto(server.url + "en.html")
    message = refusal(page)
    assert words in message
    assert f"assets/python/{role}." in message
    assert (status(page)["state"], status(page)["message"]) == ("failed", message)


@pytest.mark.parametrize("role", ["core", "wasm"])
def test_a_retry_passes_over_a_damaged_copy_in_the_cache(page, probe, serve, role):
    server = serve(probe, cut=[f"assets/python/{role}.*"])
    server.headers["Cache-Control"] = "max-age=31536000"
    page.goto(server.url + "de.html")
    assert "unvollständig oder beschädigt" in refusal(page)
    server.cut.clear()
    assert_retry_works(page)


@pytest.mark.parametrize(("kept", "words"), [(None, "lacks the file"), (1000, "cut short")])
def test_a_faulty_file_in_a_folder_is_named(page, probe, tmp_path, kept, words):
    page.watch.expect_errors()
    folder = shutil.copytree(probe, tmp_path / "site")
    part = folder / "assets/python/file/part-3.js"
    content = part.read_bytes()
    part.write_bytes(content[:kept]) if kept else part.unlink()
    page.goto((folder / "en.html").as_uri())
    assert words in refusal(page)
    assert "assets/python/file/part-3.js" in status(page)["message"]
    part.write_bytes(content)
    assert_retry_works(page)


@pytest.mark.parametrize(
    "policy",
    [
        "default-src 'self'",
        "script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'",
        "script-src 'self' 'wasm-unsafe-eval'; connect-src 'none'",
    ],
)
def test_a_policy_that_blocks_python_is_named(page, probe, serve, policy):
    page.watch.expect_errors()
    page.goto(serve(probe, headers={"Content-Security-Policy": policy}).url + "de.html")
    assert "Sicherheitsrichtlinie" in refusal(page)


def test_a_wrong_type_for_scripts_is_named(page, probe, serve):
    page.watch.expect_errors()
    page.goto(serve(probe, types={".js": "text/plain"}).url + "en.html")
    assert "wrong MIME type" in refusal(page)


def test_a_browser_without_webassembly_is_told_so(page, probe, serve):
    page.add_init_script("delete window.WebAssembly")
    page.goto(serve(probe).url + "de.html")
    assert "braucht WebAssembly" in refusal(page)


def test_a_server_that_has_gone_is_named(page, probe, serve):
    page.watch.expect_errors()
    server = serve(probe)
    page.goto(server.url + "en.html")
    server.stop()
    assert "no connection to the server" in refusal(page)
    server.start()
    assert_retry_works(page)


def test_a_slow_download_shows_progress_and_keeps_the_call(page, holding):
    page.goto(holding.url + "de.html")
    page.evaluate("() => { window.early = Lastannahmen.python.call({ typed: 'early' }); }")
    page.wait_for_function("() => statuses.some((s) => s.progress > 0 && s.progress < 1)")
    holding.release.set()
    assert page.evaluate("() => early")["echo"] == {"typed": "early"}
    loading = [s for s in page.evaluate("() => statuses") if s["state"] == "loading"]
    progress = [entry["progress"] for entry in loading]
    assert progress == sorted(progress)
    assert (progress[0], progress[-1]) == (0, 1)
    assert loading[0]["message"] == "Rechenkern wird geladen … 0 %"


@pytest.mark.parametrize("retry", [False, True])
def test_a_stalled_download_is_reported_and_can_still_finish(page, holding, retry):
    page.goto(holding.url + "en.html")
    assert "stalled" in refusal(page)
    if retry:
        page.evaluate("() => Lastannahmen.python.retry()")
    holding.release.set()
    page.wait_for_function("() => statuses.at(-1).state === 'ready'")
    assert call(page, {})["calls"] == 1
