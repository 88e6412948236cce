"""Hosts, policies and frames that are less obliging than our own server."""

import base64
import hashlib
import re
import shutil
import socket
import subprocess
import time
from contextlib import suppress
from pathlib import Path

import pytest
from playwright.sync_api import expect

from calc import load
from calc.core import Upload
from calc.files.saved_case import case_text
from site_scripts.bench.weather import daily_file
from site_scripts.paths import DOCS, SITE
from site_scripts.server import Handler, serving
from tests.browser.reader import BASE_PATH, upload

NGINX = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")
STOCK_CONFIGURATION = Path("/etc/nginx/nginx.conf")
POLICY = re.search(r"Content-Security-Policy: (.*)", (DOCS / "en" / "publishing.md").read_text("utf-8"))[1]


@pytest.fixture
def nginx(tmp_path):
    """Debian's configuration, with only its paths, its user and its one site exchanged."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    text = (
        STOCK_CONFIGURATION.read_text("utf-8")
        .replace("/var/log/nginx", str(tmp_path))
        .replace("/run/", f"{tmp_path}/")
    )
    text = re.sub(r"^\s*(user |include /etc/nginx/(conf\.d|modules-enabled)).*", "", text, flags=re.MULTILINE)
    site = f"server {{ listen 127.0.0.1:{port}; root {SITE}; }}"
    (tmp_path / "nginx.conf").write_text(text.replace("include /etc/nginx/sites-enabled/*;", site), "utf-8")
    command = [NGINX, "-e", "stderr", "-c", tmp_path / "nginx.conf", "-g", "daemon off; master_process off;"]
    with subprocess.Popen(command) as process:
        for _ in range(200):
            with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                break
            time.sleep(0.05)
        yield f"http://127.0.0.1:{port}/"
        process.terminate()


@pytest.mark.skipif(not (NGINX and STOCK_CONFIGURATION.exists()), reason="Debian's nginx is not installed")
def test_stock_nginx_serves_a_live_calculator_in_few_megabytes(newcomer, nginx, tmp_path):
    newcomer.address = nginx
    newcomer.open("chilled-ceiling", "?supply_temperature=17.2")
    assert newcomer.value("actual_output") == pytest.approx(88.6, abs=0.1)
    sent = re.findall(r'HTTP/1.1" \d+ (\d+)', (tmp_path / "access.log").read_text("utf-8"))
    assert 3e6 < sum(map(int, sent)) < 6.4e6


def test_the_site_uses_only_extensions_that_every_host_knows():
    known = {".html", ".js", ".css", ".json", ".svg", ".woff2", ".zip", ".bin", ".txt"}
    assert {path.suffix for path in SITE.rglob("*") if path.is_file()} <= known


def test_the_documented_hash_is_that_of_every_inline_script():
    pages = ("methods/u-value", "embed/u-value", "cs", "cs/using")
    texts = "".join((SITE / page / "index.html").read_text("utf-8") for page in pages)
    (script,) = set(
        re.findall(r"<script(?![^>]*(?:src=|application/json))[^>]*>(.*?)</script>", texts, re.DOTALL)
    )
    assert f"'sha256-{base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()}'" in POLICY
    assert POLICY in (DOCS / "cs" / "publishing.md").read_text("utf-8")


@pytest.mark.parametrize(
    "policy", [POLICY, re.sub(r" 'sha256-\S*'", "", POLICY)], ids=["documented", "without-hash"]
)
def test_the_site_works_under_the_strictest_policy(newcomer, policy):
    class Strict(Handler):
        def end_headers(self):
            self.send_header("Content-Security-Policy", policy)
            super().end_headers()

    refused = []
    newcomer.page.on(
        "console", lambda line: "Content Security Policy" in line.text and refused.append(line.text)
    )
    given = {"weather": Upload("station.csv", daily_file(730))}
    with serving(SITE, BASE_PATH, handler=Strict) as newcomer.address:
        upload(
            newcomer.open("climate").role("open-case"),
            case_text(load("climate"), given, "en").encode(),
            "case.json",
        )
        expect(newcomer.role("file-name")).to_have_text("station.csv")
        newcomer.settle().assert_shows(load("climate").run(given))
        expect(newcomer.tool("share").locator("img")).to_be_visible()
        assert newcomer.download("save")
    assert [line for line in refused if policy == POLICY or "inline script" not in line] == []


def assert_locked(scope):
    expect(scope.locator('[name="supply_temperature"]')).not_to_be_editable()
    expect(scope.locator('[data-role="not-running"]')).to_contain_text("Safari 16.4")


def test_without_its_script_a_page_is_locked_and_says_why(newcomer):
    page = newcomer.page
    page.goto((SITE / "methods" / "chilled-ceiling" / "index.html").as_uri())
    assert_locked(page)
    page.route("**/main.js", lambda route: route.abort())
    page.goto(f"{newcomer.address}methods/chilled-ceiling/")
    assert_locked(page)


def test_an_older_browser_is_told_so_and_its_links_work(newcomer):
    newcomer.page.add_init_script("delete window.CompressionStream")
    newcomer.page.goto(f"{newcomer.address}methods/chilled-ceiling/")
    assert_locked(newcomer.page)
    newcomer.page.locator(".hv-brand").click()
    newcomer.page.wait_for_url(newcomer.address)


def framed(reader, flags):
    reader.page.goto(f"{reader.address}licences/uqr.txt")
    source = f"{reader.address}embed/chilled-ceiling/"
    reader.page.set_content(f'<iframe sandbox="{flags}" src="{source}" width="1200" height="800"></iframe>')
    return reader.page.frame_locator("iframe")


def test_a_frame_with_scripts_alone_is_locked(newcomer):
    assert_locked(framed(newcomer, "allow-scripts"))


def test_buttons_that_a_frame_forbids_say_so(newcomer):
    frame = framed(newcomer, "allow-scripts allow-same-origin")
    expect(frame.locator("[data-calculator]")).to_have_attribute("data-state", "live")
    for control in ('[data-action="save"]', '[data-action="print"]', '[data-role="own-page"]'):
        frame.locator(control).click()
        expect(frame.locator('[data-topic="frame"]')).to_contain_text("methods/chilled-ceiling/")
        frame.get_by_role("button", name="Dismiss").click()


def test_the_documented_sandbox_lets_a_case_be_saved(newcomer):
    frame = framed(
        newcomer, re.search(r"`(allow-scripts .*?)`", (DOCS / "en" / "teachers.md").read_text("utf-8"))[1]
    )
    with newcomer.page.expect_download() as saved:
        frame.locator('[data-action="save"]').click()
    assert saved.value.suggested_filename == "chilled-ceiling.json"


def test_a_phone_has_no_control_small_enough_to_zoom_on(reader):
    reader.page.set_viewport_size({"width": 390, "height": 800})
    controls = reader.open("u-value").page.locator('input[type="text"], input[type="search"], select')
    assert (
        min(controls.evaluate_all("(all) => all.map((item) => parseFloat(getComputedStyle(item).fontSize))"))
        >= 16
    )


def test_a_dense_qr_code_is_drawn_large_enough_to_scan(reader):
    reader.open("room-heat-loss").root.locator('[data-column="temperature"]').first.fill("21")
    picture = reader.settle().tool("share").locator("img")
    modules = int(re.search(r"viewBox%3D%220%200%20(\d+)", picture.get_attribute("src"))[1]) / 8
    assert picture.bounding_box()["width"] / modules >= 3


@pytest.mark.parametrize("saves_data", [False, True])
def test_python_warms_up_on_the_home_page_unless_the_reader_saves_data(newcomer, saves_data):
    newcomer.page.add_init_script(
        f"Object.defineProperty(navigator.connection, 'saveData', {{ value: {int(saves_data)} }})"
    )
    newcomer.page.goto(newcomer.address, wait_until="networkidle")
    assert bool(newcomer.page.workers) != saves_data
