// Runs Python. Requests are answered one at a time, in order.
import { loadPyodide } from "pyodide";
import installer from "../../../../site_scripts/runtime/install.py";
import {
  cachedInterpreter,
  download,
  FOLDER,
  IS_RETRY,
  reportFailure,
  startInterpreterDownloads,
} from "./downloads.js";
import { readSnapshot, writeSnapshot } from "./snapshot.js";

/** @typedef {import("pyodide").PyodideAPI} Pyodide */

const CORE_OPERATIONS = ["calculate", "draw", "probe"];
const SCRATCH_FILE = "/tmp/incoming";
const installed = new Set(["core"]);
let owesSnapshot = false;
/** @type {((request: string) => string) | undefined} */
let handleTool;

/**
 * @param {Pyodide} pyodide
 * @param {string} name
 */
async function install(pyodide, name) {
  const response = await download(`${name}.zip`);
  pyodide.FS.writeFile(`/lib/${name}.zip`, new Uint8Array(await response.arrayBuffer()));
  pyodide.runPython(`install_zip("/lib/${name}.zip", *${JSON.stringify(MANIFEST.packages[name])})`);
  installed.add(name);
}

async function boot() {
  startInterpreterDownloads();
  const [{ default: createPyodideModule }, snapshot] = await Promise.all([
    import(`${FOLDER}pyodide.asm.js`),
    IS_RETRY ? undefined : readSnapshot(),
  ]);
  /** @type {Pyodide} */
  const pyodide = await loadPyodide({
    indexURL: FOLDER.href,
    stdLibURL: `${FOLDER}core.zip`,
    lockFileContents: MANIFEST.lock,
    createPyodideModule,
    _loadSnapshot: snapshot,
    _makeSnapshot: !snapshot,
  });
  if (!snapshot) {
    pyodide.runPython(installer);
    pyodide.runPython("from calc.frontends import bridge");
    owesSnapshot = true;
  }
  const bridge = pyodide.globals.get("bridge");
  // The benchmark reads the memory's size here.
  Object.assign(self, { pyodide });
  return { pyodide, handle: bridge.handle, hasFile: bridge.has_file, keepFile: bridge.keep_file };
}

/**
 * @param {WorkerRequest} request
 * @returns {Promise<Answer>}
 */
async function answer({ calculator, files, message }) {
  const needsTools = message && !CORE_OPERATIONS.includes(String(message.operation));
  const zips = [calculator, ...(needsTools ? ["tools"] : [])].filter((name) => !installed.has(name));
  for (const name of zips) download(`${name}.zip`);
  const { pyodide, handle, hasFile, keepFile } = await ready;
  for (const name of zips) await install(pyodide, name);
  if (!message) {
    pyodide.runPython(`import ${MANIFEST.modules[calculator]}`);
    return {};
  }
  for (const { token, name, blob, choices = {} } of files) {
    if (hasFile(token)) continue;
    pyodide.FS.writeFile(SCRATCH_FILE, new Uint8Array(await blob.arrayBuffer()));
    keepFile(token, name, SCRATCH_FILE, JSON.stringify(choices));
    pyodide.FS.unlink(SCRATCH_FILE);
  }
  if (needsTools) handleTool ??= pyodide.pyimport("calc.frontends.bridge_tools").handle;
  const request = JSON.stringify({ ...message, module: MANIFEST.modules[calculator] });
  return JSON.parse((needsTools && handleTool ? handleTool : handle)(request));
}

/**
 * Taken after the first answer, so that it costs the start nothing, unless Python holds a user's file by then.
 * @param {WorkerRequest} request
 */
async function takeSnapshotOnce({ files }) {
  if (owesSnapshot && !files.length) writeSnapshot((await ready).pyodide, cachedInterpreter);
  owesSnapshot = false;
}

const ready = boot();
ready.catch(reportFailure);
let queue = Promise.resolve();

self.onmessage = (/** @type {MessageEvent<WorkerRequest>} */ { data }) => {
  queue = queue
    .then(async () => {
      self.postMessage({ id: data.id, answer: await answer(data) });
      if (data.message) await takeSnapshotOnce(data);
    })
    .catch(reportFailure);
};

const lock = `hvac-worker-${Math.random()}`;
navigator.locks?.request(lock, () => new Promise(() => self.postMessage({ lock }))).catch(() => {});
