"""The site works wherever an office puts it."""

import re
import shutil
import subprocess
import sys
import zipfile
from contextlib import ExitStack
from pathlib import Path
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from generator.offline.bundle import write_bundle
from generator.offline.policy import CONTENT_SECURITY_POLICY
from tests.support.journey import assert_site_works
from tests.support.processes import CHECKOUT, free_port, listening, run
from tests.support.programs import require

AWKWARD_FOLDER = "Büro Müller & Söhne/Statik #1 (100%)"
NGINX_CONFIG = """
daemon off;
master_process off;
pid nginx.pid;
events {{}}
http {{
    include "{types}";
    default_type application/octet-stream;
    access_log off;
    client_body_temp_path .; proxy_temp_path .; fastcgi_temp_path .;
    scgi_temp_path .; uwsgi_temp_path .;
    server {{
        listen 127.0.0.1:{port};
        root "{root}";
        {extra}
    }}
}}
"""


@pytest.fixture(scope="module")
def unpacked(site, tmp_path_factory):
    folder = tmp_path_factory.mktemp("zip")
    write_bundle(site, folder / "site.zip")
    with zipfile.ZipFile(folder / "site.zip") as archive:
        archive.extractall(folder / AWKWARD_FOLDER)
    return folder / AWKWARD_FOLDER


@pytest.fixture
def start_server(servers):
    """start_server(port, *command) runs another program's server until the test ends."""
    with ExitStack() as running:

        def start(port, *command):
            running.enter_context(listening(port, *command))
            servers.append(SimpleNamespace(port=port))
            return f"http://127.0.0.1:{port}/"

        yield start


@pytest.fixture
def nginx(start_server, tmp_path):
    """nginx(root, extra) serves a folder with the media types that nginx comes with."""
    program = require("nginx")
    options = subprocess.run([program, "-V"], capture_output=True, text=True, check=True).stderr
    stock = re.search(r"--conf-path=(\S+)", options)[1]
    types = (Path(program).parent / stock).with_name("mime.types").as_posix()

    def start(root, extra=""):
        port = free_port()
        config = NGINX_CONFIG.format(types=types, port=port, root=root.as_posix(), extra=extra)
        (tmp_path / "nginx.conf").write_text(config, encoding="utf-8")
        return start_server(port, program, "-p", tmp_path, "-c", "nginx.conf", "-e", "stderr")

    return start


def test_the_build_works_from_a_folder(site, page, tmp_path):
    folder = shutil.copytree(site, tmp_path / AWKWARD_FOLDER)
    assert_site_works(page, f"{folder.as_uri()}/")


def test_the_unpacked_zip_works_from_a_folder(unpacked, new_page):
    page = new_page(service_workers="allow", offline=True)
    assert_site_works(page, f"{unpacked.as_uri()}/", "en")
    expect(page.locator("[data-offline]")).to_be_empty()


def test_under_a_sub_path_and_without_the_copy_for_folders(unpacked, page, serve):
    server = serve(unpacked, prefix="/intern/Statik Büro/", missing=["assets/python/file/*"])
    assert_site_works(page, server.url)


def test_with_wrong_media_types(site, page, serve):
    wrong = dict.fromkeys([".wasm", ".mjs", ".bin", ".json", ".txt"], "text/html")
    server = serve(site, types=wrong)
    server.headers["X-Content-Type-Options"] = "nosniff"
    assert_site_works(page, server.url)


def test_on_stock_nginx(unpacked, page, nginx):
    assert_site_works(page, nginx(unpacked))


def test_on_nginx_as_the_manual_sets_it_up(site, new_page, nginx):
    manual = (CHECKOUT / "docs/manual/hosting.md").read_text("utf-8")
    root = nginx(site, re.search(r"```nginx\n(.*?)```", manual, re.DOTALL)[1])
    page = new_page(service_workers="allow")
    assert_site_works(page, root)
    page.click("[data-offline] button")
    page.wait_for_selector('[data-offline="kept"]')
    response = page.reload()
    expect(page.locator("[data-copy-notice]")).to_have_count(0)
    assert response.headers["content-security-policy"] == CONTENT_SECURITY_POLICY


def test_on_the_projects_own_server(site, page, start_server):
    port = free_port()
    command = [sys.executable, "-m", "generator", "serve", "--site", site, "--port", port]
    root = start_server(port, *command)
    assert page.goto(root).headers["content-security-policy"] == CONTENT_SECURITY_POLICY
    assert_site_works(page, root)


def test_no_page_logs_an_error_leaves_the_origin_or_is_wider_than_a_phone(site, new_page, serve):
    page = new_page(viewport={"width": 360, "height": 640})
    # With caching, so that the scripts are not fetched again for each page.
    server = serve(site)
    server.headers["Cache-Control"] = "max-age=3600"
    names = sorted(file.relative_to(site).as_posix() for file in site.rglob("*.html"))
    too_wide = []
    for name in names:
        page.goto(server.url + name)
        if page.evaluate("document.documentElement.scrollWidth") > 360:
            too_wide.append(name)
        assert page.watch.faults() == [], name
    assert too_wide == []
    assert {entry.status for entry in server.log} == {200}
    assert {entry.path for entry in server.log} >= {*names, "de/tables/de-6-1de.html"}


def test_tables_read_without_javascript(base_url, new_page):
    page = new_page(java_script_enabled=False)
    page.goto(base_url)
    page.click('a[href="de/index.html"]')
    page.locator('a[href$="tables/index.html"]:visible').first.click()
    page.locator('a[href$="de-6-1de.html"]:visible').first.click()
    expect(page.locator("#de-6-1de-b1")).to_be_visible()
    expect(page.locator("#de-6-1de-b1")).to_contain_text("2,0")


def test_zensical_renders_the_staged_markdown(page, serve, tmp_path):
    staged = tmp_path / "staged"
    run(sys.executable, "-m", "generator", "build", "--stage-only", "--out", staged)
    run(sys.executable, "-m", "zensical", "build", cwd=staged)
    assert_site_works(page, serve(staged / "site").url)


def test_mkdocs_serve_works_in_a_checkout(page, start_server):
    port = free_port()
    command = [sys.executable, "-m", "mkdocs", "serve", "--dev-addr", f"127.0.0.1:{port}"]
    assert_site_works(page, start_server(port, *command, "--no-livereload"))
