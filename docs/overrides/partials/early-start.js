// The one inline script. It is only a head start, so a Content-Security-Policy may refuse it.
{
  const { assets, starts } = document.currentScript?.dataset ?? {};
  // A worker cannot start while the page is being laid out, and Python takes the longest.
  if (starts && location.protocol !== "file:" && origin !== "null") {
    const worker = new Worker(`${assets}/worker.js`, { type: "module" });
    /** @type {Event[]} */
    const missed = [];
    worker.onmessage = worker.onerror = (/** @type {Event} */ event) => missed.push(event);
    worker.postMessage({ id: -1, calculator: starts, files: [], message: null });
    window.earlyStart = { worker, missed };
    if (!location.hash || location.hash.includes("=")) document.documentElement.classList.add("hv-starting");
  }
  // Its second copy, in the body, keeps a dark page from flashing white.
  if (document.body) {
    let scheme = matchMedia("(prefers-color-scheme: dark)").matches ? "slate" : "default";
    try {
      scheme = localStorage.getItem("hvac-methods.theme") ?? scheme;
    } catch {}
    document.body.dataset.mdColorScheme = scheme;
  }
}
