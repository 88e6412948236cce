"""Runs in the browser's worker: puts a zip of bytecode where `zipimport` finds it."""

import sys
from importlib import import_module


def install_zip(path: str, packages: str, shared_packages: str) -> None:
    """Of the zip's `packages`, the shared ones have further modules in other zips."""
    # First, because a restored snapshot may list zips that this visit has not downloaded.
    sys.path.insert(0, path)
    for name in packages.split():
        if name in sys.modules or name in shared_packages.split():
            import_module(name).__path__.insert(0, f"{path}/{name.replace('.', '/')}")
