// Fetches the runtime's files and reports progress. A file cut short fails when it is compiled or unpacked.
import { hasSnapshot, storedInterpreter } from "./snapshot.js";

export const FOLDER = new URL("python/", import.meta.url);
export const IS_RETRY = self.name === "retry";

// Each report makes the page paint, which takes the processor from Python.
const PROGRESS_INTERVAL_MS = 200;

const isReturnVisit = !IS_RETRY && hasSnapshot();
const networkFetch = self.fetch.bind(self);
/** @type {Map<string, Promise<Response>>} */
const started = new Map();
let expected = 0;
let received = 0;
let reportedAt = performance.now();

/** @param {unknown} error */
export function reportFailure(error) {
  self.postMessage({ failure: String(error) });
}

/**
 * Starts a download, or joins it. The response can be read once.
 * @param {string} name
 */
export function download(name) {
  const url = new URL(name, FOLDER).href;
  let response = started.get(url);
  if (!response) {
    expected += MANIFEST.sizes[name];
    response = networkFetch(url, { cache: IS_RETRY ? "reload" : "default" }).then(async (answer) => {
      if (!answer.ok) throw new Error(`${name}: HTTP ${answer.status}`);
      // Counting copies every byte, and on a return visit they come from the cache in no time.
      if (!(await isReturnVisit)) count(answer.clone()).catch(reportFailure);
      return answer;
    });
    response.catch(reportFailure);
    started.set(url, response);
  }
  return response;
}

/** @param {Response} response */
async function count(response) {
  const reader = /** @type {ReadableStream<Uint8Array>} */ (response.body).getReader();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    received += chunk.value.length;
    if (performance.now() - reportedAt < PROGRESS_INTERVAL_MS && received < expected) continue;
    reportedAt = performance.now();
    self.postMessage({ progress: received / expected });
  }
}

/**
 * The interpreter comes gzipped, since many hosts would send it as it is.
 * @param {Response} response
 */
function unpacked({ body }) {
  const headers = { "Content-Type": "application/wasm" };
  return new Response(body?.pipeThrough(new DecompressionStream("gzip")), { headers });
}

/** The interpreter once more, from the browser's cache alone. */
export async function cachedInterpreter() {
  return unpacked(
    await networkFetch(new URL("pyodide.bin", FOLDER), { cache: "only-if-cached", mode: "same-origin" }),
  );
}

/**
 * Pyodide fetches and compiles its files later than need be, and hangs if that fails.
 * This starts both at once, and hands Pyodide the results when it asks.
 */
export function startInterpreterDownloads() {
  const fresh = async () => WebAssembly.compileStreaming(unpacked(await download("pyodide.bin")));
  const compiled = IS_RETRY ? fresh() : storedInterpreter().catch(fresh);
  started.set(new URL("pyodide.asm.wasm", FOLDER).href, Promise.resolve(new Response()));
  compiled.catch(reportFailure);
  WebAssembly.instantiateStreaming = async (_, imports) => {
    const module = await compiled;
    return { module, instance: await WebAssembly.instantiate(module, imports) };
  };
  // Pyodide would carry on without its library, so a failed download leaves it waiting instead.
  const library = download("core.zip")
    .then(async (response) => new Response(await response.arrayBuffer()))
    .catch((error) => new Promise(() => reportFailure(error)));
  started.set(new URL("core.zip", FOLDER).href, library);
  self.fetch = (input, options) => started.get(String(input)) ?? networkFetch(input, options);
}
