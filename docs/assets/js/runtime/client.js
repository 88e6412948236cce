// The page's side of the Python worker, which outlives page changes.
import { ASSETS, LANGUAGE } from "../page.js";

const LONGEST_SILENCE_MS = 90_000;
const WARM_UP = "chilled-ceiling";

class Python extends EventTarget {
  /** @type {Worker | null} */
  #worker = null;
  /** @type {Map<number, {resolve: (answer: Answer) => void, reject: (error: Error) => void}>} */
  #waiting = new Map();
  #nextId = 0;
  #watchdog = 0;
  #hasFailed = false;
  progress = 0;

  /**
   * Rejects when the worker fails; the next request then starts a new one.
   * @param {string} calculator
   * @param {Record<string, unknown>} message
   * @param {OpenedFile[]} files
   * @returns {Promise<Answer>}
   */
  ask(calculator, message, files = []) {
    return new Promise((resolve, reject) => {
      this.#worker ??= this.#start();
      const id = this.#nextId++;
      this.#waiting.set(id, { resolve, reject });
      this.#worker.postMessage({
        id,
        calculator,
        files,
        message: { language: LANGUAGE, ...message },
      });
      if (this.#waiting.size === 1) this.#watch();
    });
  }

  /**
   * Fetches a calculator's code while its page is still on the way.
   * @param {string} calculator
   */
  prepare(calculator) {
    if (Object.hasOwn(MANIFEST.modules, calculator))
      this.#worker?.postMessage({ id: -1, calculator, files: [], message: null });
  }

  /** Starts Python while a page without a calculator is being read, and takes it once through a calculation. */
  warmUp() {
    const calculator = Object.keys(MANIFEST.modules).find((name) => name === WARM_UP);
    if (!calculator || this.#worker || this.#hasFailed || Reflect.get(navigator, "connection")?.saveData)
      return;
    this.ask(calculator, { operation: "calculate" }).catch(() => {});
    // Each font that a calculator's page has to wait for has it laid out again.
    for (const face of document.fonts) face.load().catch(() => {});
  }

  #start() {
    const early = window.earlyStart;
    window.earlyStart = undefined;
    // After a failure the worker trusts neither the browser's cache nor the snapshot.
    const name = this.#hasFailed ? "retry" : "";
    const worker = early?.worker ?? new Worker(new URL("worker.js", ASSETS), { type: "module", name });
    const listen = (/** @type {Event} */ event) =>
      event instanceof MessageEvent
        ? this.#receive(worker, event.data)
        : this.#fail(worker, "error in the worker");
    worker.onmessage = worker.onerror = listen;
    queueMicrotask(() => early?.missed.forEach(listen));
    return worker;
  }

  /**
   * @param {Worker} worker
   * @param {WorkerReport} report
   */
  #receive(worker, report) {
    if (report.failure !== undefined) this.#fail(worker, report.failure);
    // A worker that dies says nothing, but it lets go of its lock.
    if (report.lock)
      navigator.locks.request(report.lock, () => this.#fail(worker, "stopped")).catch(() => {});
    if (report.progress !== undefined) {
      this.progress = report.progress;
      this.dispatchEvent(new Event("progress"));
    }
    if (report.id !== undefined && report.answer) {
      this.#waiting.get(report.id)?.resolve(report.answer);
      this.#waiting.delete(report.id);
    }
    this.#watch();
  }

  #watch() {
    clearTimeout(this.#watchdog);
    const worker = this.#worker;
    if (worker && this.#waiting.size) {
      this.#watchdog = window.setTimeout(() => this.#fail(worker, "no answer"), LONGEST_SILENCE_MS);
    }
  }

  /**
   * @param {Worker} worker
   * @param {string} cause
   */
  #fail(worker, cause) {
    if (worker !== this.#worker) return;
    console.error("The Python worker failed:", cause);
    worker.terminate();
    this.#worker = null;
    this.#hasFailed = true;
    this.progress = 0;
    for (const { reject } of this.#waiting.values()) reject(new Error(cause));
    this.#waiting.clear();
    this.dispatchEvent(new Event("failed"));
  }
}

export const python = new Python();

/** Whether a newer release has replaced this page's files on the server. */
export async function isReleaseGone() {
  const response = await fetch(new URL("worker.js", ASSETS), { cache: "reload" }).catch(() => null);
  return response?.status === 404;
}
