// The header's menu, theme switch, language switch and search.
import { closest, guarded, label, onActions, one } from "../page.js";

function toggleTheme() {
  const scheme = document.body.dataset.mdColorScheme === "slate" ? "default" : "slate";
  document.body.dataset.mdColorScheme = scheme;
  try {
    localStorage.setItem("hvac-methods.theme", scheme);
  } catch {}
}

/** For where the inline script was refused. */
function applyTheme() {
  let scheme = matchMedia("(prefers-color-scheme: dark)").matches ? "slate" : "default";
  try {
    scheme = localStorage.getItem("hvac-methods.theme") ?? scheme;
  } catch {}
  if (document.body.dataset.mdColorScheme !== scheme) document.body.dataset.mdColorScheme = scheme;
}

function toggleMenu() {
  /** @type {HTMLInputElement} */
  const drawer = one(document, "#__drawer");
  drawer.click();
  if (drawer.checked) one(document, ".md-sidebar--primary a").focus();
}

/** @param {() => Promise<unknown>} saveAddress */
export function startHeader(saveAddress) {
  const header = one(document, ".md-header");
  applyTheme();
  onActions(header, { theme: toggleTheme, menu: toggleMenu });

  /** @param {HTMLElement} link */
  function withInputs(link) {
    const url = new URL(link.getAttribute("href") ?? "", location.href);
    url.search = location.search;
    if (history.state?.fileInUse) url.searchParams.set("_file", history.state.fileInUse.key);
    // Headings' anchors differ between the languages; tables and equations' anchors do not.
    url.hash = /^#(tables=|eq-)/.test(location.hash) ? location.hash : "";
    return url.href;
  }
  header.addEventListener("pointerdown", (event) => {
    const link = closest(event, ".hv-language");
    link?.setAttribute("href", withInputs(link));
  });
  header.addEventListener("click", async (event) => {
    const link = closest(event, ".hv-language");
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    await saveAddress();
    location.assign(withInputs(link));
  });

  const search = one(header, ".hv-search");
  search.addEventListener("submit", (event) => event.preventDefault());
  const startSearch = async () => (await import("./search.js")).startSearch(search);
  search.addEventListener("focusin", () => guarded(search, startSearch), { once: true });
  search.addEventListener("mishap", () => {
    one(search, "p").textContent = label("searchFailed");
    one(search, ".hv-search-results").hidden = false;
  });
}
