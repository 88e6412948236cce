"""Runs inside Pyodide, started with the stand-ins. Finds which files of the standard library each archive needs."""

import importlib.machinery
import json
import sys
import zipfile
from collections.abc import Iterable
from contextlib import suppress
from functools import cache
from importlib import import_module
from pathlib import Path

# Python imports these by itself while it reports an error or a warning.
ALWAYS = ["traceback", "linecache", "warnings", "encodings.ascii", "zlib"]


@cache
def library() -> set[str]:
    return set(zipfile.ZipFile(next(path for path in sys.path if path.endswith(".zip"))).namelist())


def library_path(name: str) -> str | None:
    stem = name.replace(".", "/")
    return next((path for path in (f"{stem}/__init__.py", f"{stem}.py") if path in library()), None)


@cache
def imported_with(name: str, present: frozenset[str]) -> frozenset[str]:
    """What importing `name` loads when only `present` modules are there."""
    saved = dict(sys.modules)
    for module in set(saved) - present:
        if library_path(module):
            del sys.modules[module]
    # `name` may be a function or class that was imported from its module.
    with suppress(ImportError):
        import_module(name)
    loaded = frozenset(module for module in set(sys.modules) - present if library_path(module))
    sys.modules.update(saved)
    return loaded


def closure(names: Iterable[str], present: frozenset[str]) -> frozenset[str]:
    wanted = (name for name in names if name not in present and (library_path(name) or "." not in name))
    return frozenset(module for name in wanted for module in imported_with(name, present))


def paths(modules: Iterable[str]) -> list[str]:
    # Frozen modules are part of the interpreter already.
    needed = (name for name in modules if not importlib.machinery.FrozenImporter.find_spec(name))
    return sorted(filter(None, map(library_path, needed)))


def survey(wanted: dict[str, list[str]], boot: frozenset[str]) -> dict[str, list[str]]:
    start_up = boot | closure(ALWAYS + wanted["core"], boot)
    return {name: paths(closure(names, start_up)) for name, names in wanted.items()} | {
        "core": paths(start_up)
    }


if __name__ == "__main__":
    found = survey(json.loads(Path("/job/wanted.json").read_bytes()), frozenset(globals()["BOOT_MODULES"]))
    Path("/job/found.json").write_text(json.dumps(found))
