"""The commands of run.py, run inside .venv."""

import argparse
import subprocess
import sys
import time
from contextlib import suppress

from site_scripts.build import build
from site_scripts.chromium import find_chromium
from site_scripts.node import NODE
from site_scripts.paths import NODE_MODULES, SITE
from site_scripts.server import serving


def lint() -> int:
    checks = [
        [sys.executable, "-m", "ruff", "check"],
        [sys.executable, "-m", "ruff", "format", "--check", "--quiet"],
        [sys.executable, "-m", "mypy"],
        [str(NODE), str(NODE_MODULES / "@biomejs/biome/bin/biome"), "check", "--error-on-warnings"],
        *(
            [str(NODE), str(NODE_MODULES / "typescript/bin/tsc"), "--checkJs", "--project", project]
            for project in ("tsconfig.json", "tsconfig.worker.json")
        ),
    ]
    return max([subprocess.run(check, check=False).returncode for check in checks])


def test(pytest_arguments: list[str]) -> int:
    find_chromium()
    build()
    arguments = pytest_arguments or ["--numprocesses=auto", "--maxprocesses=4", "--dist=worksteal", "--quiet"]
    return subprocess.run([sys.executable, "-m", "pytest", *arguments], check=False).returncode


def serve(port: int) -> int:
    build()
    with serving(SITE, port=port) as address, suppress(KeyboardInterrupt):
        print(f"Serving on {address} (Ctrl+C stops)", flush=True)
        # On Windows, waiting on an event would not notice Ctrl+C.
        while True:
            time.sleep(1)
    return 0


def main() -> int:
    parser = argparse.ArgumentParser(prog="run.py")
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("build", help="write site/")
    commands.add_parser("serve", help="build and serve on loopback").add_argument(
        "--port", type=int, default=8000
    )
    commands.add_parser("test", help="build and run all tests; further arguments go to pytest")
    commands.add_parser("lint", help="run the linters and type checkers")
    commands.add_parser("bench", help="measure speed and memory").add_argument("only", nargs="*")
    previewing = commands.add_parser("preview", help="build some methods alone and take screenshots")
    previewing.add_argument("ids", nargs="+")
    previewing.add_argument("--query", default="", help="inputs, as in a link: key=value&key=value")
    if sys.argv[1:2] == ["test"]:
        return test(sys.argv[2:])
    options = parser.parse_args()
    match options.command:
        case "serve":
            return serve(options.port)
        case "lint":
            return lint()
        case "bench":
            from site_scripts.bench import bench

            return bench(options.only)
        case "preview":
            from site_scripts.preview import preview

            return preview(options.ids, options.query)
    build()
    return 0


if __name__ == "__main__":
    sys.exit(main())
