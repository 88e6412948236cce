// Runs one of this folder's Python files inside Pyodide, with a folder of the host mounted as /job.
import { readFileSync } from "node:fs";
import process from "node:process";
import { loadPyodide } from "pyodide";

const [script, folder, stdLibURL] = process.argv.slice(2);
const pyodide = await loadPyodide(stdLibURL ? { stdLibURL } : {});
pyodide.mountNodeFS("/job", folder);
pyodide.runPython("import sys; BOOT_MODULES = list(sys.modules)");
pyodide.runPython(readFileSync(script, "utf8"));
