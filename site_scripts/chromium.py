"""Finds and starts Chromium."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import Browser, Playwright, sync_playwright

SETTING = "HVAC_CHROMIUM"
_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")
# No name but loopback's resolves, so nothing can reach another host.
FLAGS = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost", "--disable-quic"]
_ADVICE = (
    "Chromium was not found and could not be downloaded. Install it (Debian: `sudo apt-get install chromium`; "
    f"elsewhere Google Chrome serves too) and put it on PATH, or set {SETTING} to its executable."
)


def _installed() -> str | None:
    if configured := os.environ.get(SETTING):
        return shutil.which(configured) or sys.exit(f"{SETTING} is {configured}, which is not an executable.")
    return next(filter(None, map(shutil.which, _NAMES)), None)


def find_chromium() -> None:
    """Make sure there is one: the setting's, one on PATH, or Playwright's own, downloaded if need be."""
    if _installed():
        return
    with sync_playwright() as playwright:
        if Path(playwright.chromium.executable_path).exists():
            return
    if subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=False).returncode:
        sys.exit(_ADVICE)


def executable(playwright: Playwright) -> str:
    return _installed() or playwright.chromium.executable_path


def launch(playwright: Playwright, *flags: str) -> Browser:
    return playwright.chromium.launch(executable_path=executable(playwright), args=[*FLAGS, *flags])
