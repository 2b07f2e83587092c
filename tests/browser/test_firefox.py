"""The machine's own Firefox, driven by Marionette, since Playwright needs a patched one."""

import shutil

import pytest
from marionette_driver import By, Wait
from marionette_driver.errors import NoSuchElementException
from marionette_driver.marionette import Marionette

from tests.support import journey, releases
from tests.support.processes import free_port
from tests.support.programs import require

PATIENCE_SECONDS = 120


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    folder = tmp_path_factory.mktemp("firefox")
    driver = Marionette(
        bin=require("firefox"),
        port=free_port(),
        headless=True,
        workspace=str(folder),
        gecko_log=str(folder / "gecko.log"),
        # Marionette's profile would let pages from a folder read other files; a reader's does not.
        prefs={"security.fileuri.strict_origin_policy": True},
    )
    driver.start_session()
    driver.set_window_rect(width=1280, height=900)
    yield driver
    driver.quit(in_app=False)
    driver.cleanup()


def find(firefox, selector):
    wait = Wait(firefox, PATIENCE_SECONDS, ignored_exceptions=NoSuchElementException)
    return wait.until(lambda _: firefox.find_element(By.CSS_SELECTOR, selector), message=selector)


def assert_site_works(firefox, root):
    firefox.navigate(f"{root}de/index.html")
    find(firefox, "[data-search-input]").send_keys(journey.OFFICE["de"])
    find(firefox, journey.OFFICE_HIT).click()
    assert "2,0" in find(firefox, "#de-6-1de-b1:target").text

    firefox.navigate(f"{root}de/{journey.REDUCTION}")
    find(firefox, journey.READY)
    area = find(firefox, '[name="area"]')
    area.clear()
    area.send_keys("50")
    find(firefox, journey.ANSWERED)
    q_red = find(firefox, 'output[name="q_red"]').get_attribute("data-value")
    assert float(q_red) == pytest.approx(journey.ALPHA * journey.OFFICE_LOAD)


def test_over_http_and_then_with_the_server_gone(firefox, site, serve):
    server = serve(site, prefix="/lasten/")
    assert_site_works(firefox, server.url)
    find(firefox, '[data-offline="none"] button').click()
    find(firefox, '[data-offline="kept"]')
    server.stop()
    assert_site_works(firefox, server.url)
    assert "Offline-Kopie vom" in find(firefox, "[data-copy-notice]").text


def test_a_new_release_replaces_the_copy(firefox, site, serve, tmp_path):
    first = releases.small_release(site, tmp_path / "first")
    server = serve(first)
    firefox.navigate(server.url + releases.TABLE)
    find(firefox, '[data-offline="none"] button').click()
    find(firefox, '[data-offline="kept"]')
    server.folder = releases.next_release(first, tmp_path / "second")
    firefox.navigate(server.url + releases.TABLE)
    assert releases.NEXT_OFFICE_LOAD in find(firefox, "#de-6-1de-b1").text
    find(firefox, '[data-offline="kept"]')
    server.stop()
    firefox.navigate(server.url + releases.TABLE)
    find(firefox, '[data-copy-notice="kept"]')
    assert releases.NEXT_OFFICE_LOAD in find(firefox, "#de-6-1de-b1").text


def test_from_a_folder(firefox, site, tmp_path):
    folder = shutil.copytree(site, tmp_path / "Büro Müller")
    assert_site_works(firefox, f"{folder.as_uri()}/")
