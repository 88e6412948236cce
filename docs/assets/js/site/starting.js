// Work that a page puts off until its calculator runs, so that Python has the processor to itself:
// laying out what is off the screen, and Material's script.

const FIRST_ADDRESS = location.href;
const LONGEST_WAIT_MS = 4000;
let timer = 0;

function finish() {
  timer = 0;
  document.documentElement.classList.remove("hv-starting");
  const held = document.getElementById("theme-scripts");
  if (!(held instanceof HTMLTemplateElement)) return Reflect.get(window, "document$")?.next(document);
  // What Material's inline scripts would define. Nothing here uses what they store.
  Object.assign(window, { __md_get: () => null, __md_set: () => {}, __md_hash: () => 0 });
  const scripts = document.importNode(held.content, true);
  // The address may have changed since these relative ones were written.
  for (const script of scripts.querySelectorAll("script[src]")) {
    script.setAttribute("src", new URL(script.getAttribute("src") ?? "", FIRST_ADDRESS).href);
  }
  held.replaceWith(scripts);
}

/** @param {boolean} hasCalculator */
export function beginPage(hasCalculator) {
  clearTimeout(timer);
  timer = window.setTimeout(finish, hasCalculator ? LONGEST_WAIT_MS : 0);
}

export function calculatorHasStarted() {
  if (timer) beginPage(false);
}
