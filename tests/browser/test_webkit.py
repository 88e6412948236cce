"""The main path in WebKitGTK, the engine of Safari. Its driver opens a private window."""

import os
import shutil
import subprocess
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.support.wait import WebDriverWait

from site_scripts.bench.weather import daily_file
from tests.browser.reader import PATIENCE_MS

DRIVER = shutil.which("WebKitWebDriver")
BROWSER = next(Path("/usr/lib").glob("*/webkit2gtk-*/MiniBrowser"), None)


@pytest.fixture
def webkit():
    with subprocess.Popen(
        ["Xvfb", "-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"],
        stdout=subprocess.PIPE,
    ) as screen:
        options = webdriver.WebKitGTKOptions()
        options.binary_location = str(BROWSER)
        options.add_argument("--automation")
        environment = os.environ | {"DISPLAY": f":{screen.stdout.readline().decode().strip()}"}
        try:
            with webdriver.WebKitGTK(options, webdriver.WebKitGTKService(DRIVER, env=environment)) as driver:
                driver.set_window_size(1360, 950)
                yield driver
        finally:
            screen.terminate()


@pytest.mark.skipif(
    not (DRIVER and BROWSER and shutil.which("Xvfb")), reason="WebKitWebDriver or Xvfb is not installed"
)
def test_typing_copying_a_link_and_keeping_a_file(webkit, address, tmp_path):
    def find(selector):
        return WebDriverWait(webkit, PATIENCE_MS / 1000, 0.1).until(
            lambda _: webkit.find_element("css selector", selector)
        )

    def value(key):
        return float(
            find(f'[data-state="live"]:not([aria-busy]) [data-result="{key}"]').get_attribute("data-value")
        )

    def retype(selector, text):
        webkit.execute_script(
            "arguments[0].scrollIntoView({ block: 'center' }); arguments[0].focus(); arguments[0].select()",
            find(selector),
        )
        webdriver.ActionChains(webkit).send_keys(text).perform()

    webkit.get(f"{address}methods/chilled-ceiling/")
    assert value("actual_output") == pytest.approx(102.1, abs=0.1)
    retype('[name="supply_temperature"]', "17.2")
    assert value("actual_output") == pytest.approx(88.6, abs=0.1)

    webkit.get(f"{address}methods/u-value/")
    before = value("u_value")
    retype('tbody [data-column="thickness"]', "90")
    assert value("u_value") < before
    webkit.execute_script("scrollTo(0, 0)")
    find('[data-action="copy-link"]').click()
    assert find('[data-topic="copy"] span').text == "Copied."

    webkit.get(f"{address}methods/climate/")
    without_file = value("degree_days")
    (tmp_path / "station.csv").write_bytes(daily_file(730))
    find('[name="weather"]').send_keys(str(tmp_path / "station.csv"))
    find('[data-action="remove-file"]:not([hidden])')
    with_file = value("degree_days")
    is_stored = """const done = arguments[0];
      indexedDB.open("hvac-methods").onsuccess = ({ target }) => {
        target.result.transaction("files").objectStore("files").count().onsuccess = (counted) =>
          done(counted.target.result > 0 && Boolean(history.state?.fileInUse));
      };"""
    WebDriverWait(webkit, PATIENCE_MS / 1000, 0.1).until(lambda _: webkit.execute_async_script(is_stored))
    webkit.refresh()
    assert value("degree_days") == with_file != without_file
