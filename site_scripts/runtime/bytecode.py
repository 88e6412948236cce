"""Bytecode for the browser, compiled by pyodide-build and cached module by module."""

import hashlib
import shutil
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Mapping
from pathlib import Path

from site_scripts.node import run_node
from site_scripts.paths import CACHE, ROOT, fingerprint

HERE = Path(__file__).parent
_PINS = HERE / "compiler-requirements.txt"
_STEP = HERE / "py_compile_step.py"


def run_in_pyodide(script: Path, folder: Path, *library: Path) -> None:
    run_node(HERE / "in_pyodide.mjs", script, folder, *library)


def compiled(sources: Mapping[str, bytes]) -> dict[str, bytes]:
    """The content of each source's .pyc, by the source's path."""
    store = CACHE / f"bytecode-{fingerprint([_PINS, _STEP, ROOT / 'package-lock.json'])}"
    store.mkdir(parents=True, exist_ok=True)
    places = {
        path: store / hashlib.sha256(path.encode() + text).hexdigest() for path, text in sources.items()
    }
    if new := [path for path, place in places.items() if not place.exists()]:
        with tempfile.TemporaryDirectory(dir=CACHE) as scratch_name:
            scratch = Path(scratch_name)
            shutil.copytree(_compiler(), scratch / "compiler")
            with zipfile.ZipFile(scratch / "sources.zip", "w") as archive:
                for path in new:
                    archive.writestr(path, sources[path])
            run_in_pyodide(_STEP, scratch)
            with zipfile.ZipFile(scratch / "modules.zip") as archive:
                for path in new:
                    (scratch / "next").write_bytes(_without_source_stamp(archive.read(f"{path}c")))
                    (scratch / "next").replace(places[path])
    return {path: place.read_bytes() for path, place in places.items()}


def _without_source_stamp(bytecode: bytes) -> bytes:
    """Marks it as unchecked, in place of the time of compiling, so that equal sources give equal files."""
    return bytecode[:4] + (1).to_bytes(4, "little") + bytes(8) + bytecode[16:]


def _compiler() -> Path:
    """pyodide-build asks for a newer Python than the host needs to have, but it only ever runs inside Pyodide."""
    folder = CACHE / f"pyodide-build-{fingerprint([_PINS])}"
    if not folder.exists():
        with tempfile.TemporaryDirectory(dir=CACHE) as scratch:
            flags = [
                "--quiet",
                "--ignore-requires-python",
                "--no-deps",
                "--no-compile",
                "--only-binary=:all:",
            ]
            target = Path(scratch) / "packages"
            command = [
                sys.executable,
                "-m",
                "pip",
                "install",
                *flags,
                "--target",
                str(target),
                "-r",
                str(_PINS),
            ]
            done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
            if done.returncode:
                raise SystemExit(f"Installing pyodide-build failed:\n{done.stderr[-3000:]}")
            target.rename(folder)
    return folder
