"""Runs inside Pyodide, so that the bytecode matches its Python: `pyodide py-compile` on /job/modules.zip."""

import ast
import sys
import zipfile
from importlib import import_module

if __name__ == "__main__":
    with zipfile.ZipFile("/job/sources.zip") as sources, zipfile.ZipFile("/job/modules.zip", "w") as modules:
        for name in sources.namelist():
            # Docstrings are a third of the download, but Pyodide's own modules read theirs.
            level = 0 if name.startswith(("pyodide", "_pyodide")) else 2
            tree = compile(sources.read(name), name, "exec", ast.PyCF_ONLY_AST, optimize=level)
            modules.writestr(name, ast.unparse(tree))
    sys.path.append("/job/compiler")
    import_module("pyodide_build.cli.py_compile").main(
        ["/job/modules.zip", "--silent"], standalone_mode=False
    )
