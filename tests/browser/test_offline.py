"""The offline copy, and its change from one release to the next."""

import shutil

import pytest
from playwright.sync_api import expect

from calc import calculator_ids
from site_scripts.paths import SITE
from site_scripts.server import serving
from tests.browser.reader import BASE_PATH

NEXT = "0123456789ab"


def keep_offline(reader):
    reader.page.goto(reader.address)
    reader.page.get_by_role("button", name="Keep offline").click()
    expect(reader.page.locator('[data-role="offline"]')).to_contain_text("The site works offline.")


def shown_release(reader):
    return reader.page.locator("meta[name=release]").get_attribute("content")


def release_as(folder, old, new):
    """Turn a copy of the site into another release, as a new build would."""
    (folder / "assets" / old).rename(folder / "assets" / new)
    for path in folder.rglob("*"):
        if path.suffix in (".html", ".js", ".json"):
            path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))


def test_everything_works_after_the_host_is_gone(newcomer):
    with serving(SITE, BASE_PATH) as newcomer.address:
        keep_offline(newcomer)
    newcomer.open("chilled-ceiling", "?supply_temperature=17.2", "cs/")
    assert newcomer.value("actual_output") == pytest.approx(88.6, abs=0.1)
    assert "Zadání" in (newcomer.tool("share") and newcomer.download("download-results")).decode()
    for name in calculator_ids():
        assert newcomer.follow(name).values()
    newcomer.page.get_by_role("searchbox").fill("expanzni")
    expect(newcomer.page.locator(".hv-search a").first).to_be_visible()


def test_a_new_release_is_taken_whole_or_not_at_all(newcomer, tmp_path):
    site = shutil.copytree(SITE, tmp_path / "site")
    check_for_update = """async () => {
      // The browser checks on its own after a navigation, and update() joins a check that is under way.
      // That one may have read the old files, so only the second is sure to have begun after this call.
      for (const _ of ["joins", "begins"]) {
        const { installing } = await (await navigator.serviceWorker.ready).update();
        while (installing?.state === "installing")
          await new Promise((resolve) => installing.addEventListener("statechange", resolve, { once: true }));
      }
    }"""
    with serving(site, BASE_PATH) as newcomer.address:
        keep_offline(newcomer)
        old = shown_release(newcomer)
        page = site / "methods" / "u-value" / "index.html"
        old_page = page.read_bytes()
        release_as(site, old, NEXT)
        new_page = page.read_bytes()

        page.write_bytes(old_page)
        newcomer.page.evaluate(check_for_update)
        assert shown_release(newcomer.open("chilled-ceiling")) == old
        expect(newcomer.page.get_by_role("button", name="Remove the offline copy")).to_be_visible()

        page.write_bytes(new_page)
        newcomer.page.evaluate(check_for_update)
        assert shown_release(newcomer.follow("u-value")) == old
        with newcomer.page.expect_navigation():
            newcomer.page.get_by_role("button", name="Load the new release").click()
        assert shown_release(newcomer.settle()) == NEXT
        stored = newcomer.page.evaluate("caches.keys()")
        assert [name.split()[-1] for name in stored if name.startswith("hvac-offline")] == [NEXT]


def test_an_open_page_reloads_rather_than_use_a_newer_releases_files(newcomer, tmp_path):
    site = shutil.copytree(SITE, tmp_path / "site")
    with serving(site, BASE_PATH) as newcomer.address:
        release_as(site, shown_release(newcomer.open("chilled-ceiling")), NEXT)
        assert shown_release(newcomer.follow("moist-air")) == NEXT


def test_a_button_whose_script_is_gone_says_so(newcomer, tmp_path):
    site = shutil.copytree(SITE, tmp_path / "site")
    with serving(site, BASE_PATH) as newcomer.address:
        release_as(site, shown_release(newcomer.open("chilled-ceiling", "?floor_area=40")), NEXT)
        newcomer.root.locator('[aria-controls="tool-solve"]').click()
        with newcomer.page.expect_navigation():
            newcomer.role("notices").get_by_role("button", name="Reload").click()
        assert shown_release(newcomer.settle()) == NEXT
        expect(newcomer.field("floor_area")).to_have_value("40")
