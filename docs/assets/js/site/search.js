// Searches the pages of the current language, with or without accents.
import { ASSETS, all, closest, create, folded, LANGUAGE, label, one, SITE_ROOT } from "../page.js";
import { ranking } from "./ranking.js";

const MOST_RESULTS = 12;

async function loadIndex() {
  return ranking(await (await fetch(new URL(`search-${LANGUAGE}.json`, ASSETS))).json());
}

/** @param {import("./ranking.js").Entry} entry */
function resultItem({ address, page, title = page, text, word = "" }) {
  const start = Math.max(folded(text).indexOf(word) - 40, 0);
  const teaser = `${start ? "…" : ""}${text.slice(start, start + 140)}…`;
  const heading = create("strong", {}, title === page ? page : `${page}: ${title}`);
  return create(
    "li",
    {},
    create("a", { href: new URL(address, SITE_ROOT).href }, heading, create("span", {}, teaser)),
  );
}

/** @param {HTMLElement} form */
export function startSearch(form) {
  /** @type {HTMLInputElement} */
  const input = one(form, "input");
  const panel = one(form, ".hv-search-results");
  /** @type {ReturnType<typeof loadIndex> | null} */
  let loading = null;

  async function search() {
    loading ??= loadIndex();
    const index = await loading.catch(() => null);
    if (!index) loading = null;
    const found = index?.(input.value) ?? [];
    const count = found.length;
    one(panel, "p").textContent = label(!index ? "searchFailed" : count ? "matches" : "noMatches", { count });
    one(panel, "ul").replaceChildren(...found.slice(0, MOST_RESULTS).map(resultItem));
    panel.hidden = !input.value.trim();
  }

  input.addEventListener("input", search);
  input.addEventListener("click", search);
  form.addEventListener("submit", () => panel.querySelector("a")?.click());
  form.addEventListener("keydown", (event) => {
    if (event.key === "Escape") panel.hidden = true;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [input, ...all(panel, "a")];
    stops[stops.indexOf(/** @type {HTMLElement} */ (document.activeElement)) + step]?.focus();
  });
  for (const type of ["click", "focusin"]) {
    document.addEventListener(type, (event) => {
      if (!closest(event, ".hv-search") || (type === "click" && closest(event, "a"))) panel.hidden = true;
    });
  }
  search();
}
