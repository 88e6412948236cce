// Changes pages without reloading, so that Python keeps running.
// Material's own instant navigation needs the site's address at build time; this works under any base path.
import { all, closest, LANGUAGE, one, SITE_ROOT } from "../page.js";
import { python } from "../runtime/client.js";

const REPLACED = [".md-main", "[data-md-component=skip]", ".hv-language"];

/** @param {URL} url */
function isPageInThisLanguage(url) {
  if (!url.href.startsWith(SITE_ROOT.href) || !url.pathname.endsWith("/")) return false;
  const path = url.pathname.slice(SITE_ROOT.pathname.length);
  return path.startsWith("cs/") === (LANGUAGE === "cs") && !path.includes("embed/");
}

/** @param {string} hash */
function reveal(hash) {
  const target = document.getElementById(hash.slice(1));
  target?.closest("details")?.setAttribute("open", "");
  target?.scrollIntoView();
  return target;
}

/** @param {Document} page */
function swapIn(page) {
  document.title = page.title;
  for (const selector of REPLACED) one(document, selector).replaceWith(one(page, selector));
  document.querySelector(".md-footer__inner")?.remove();
  one(document, ".md-footer").prepend(...all(page, ".md-footer__inner"));
  /** @type {HTMLInputElement} */ (one(document, "#__drawer")).checked = false;
}

/** @param {{saveAddress: () => Promise<unknown>, mount: () => void}} hooks */
export function startNavigation({ saveAddress, mount }) {
  let shownPath = location.pathname;
  let latest = 0;
  // The header stays while the address changes beneath its relative links.
  for (const link of all(document, ".hv-brand, .hv-brand img, link[href]")) {
    const name = link.hasAttribute("src") ? "src" : "href";
    link.setAttribute(name, new URL(link.getAttribute(name) ?? "", location.href).href);
  }

  /**
   * @param {URL} url
   * @param {boolean} isNewEntry
   */
  async function visit(url, isNewEntry) {
    const attempt = ++latest;
    python.prepare(url.pathname.split("/").at(-2) ?? "");
    const response = await fetch(url.origin + url.pathname).catch(() => null);
    const html = response?.ok ? await response.text().catch(() => "") : "";
    if (isNewEntry) await saveAddress();
    if (attempt !== latest) return;
    const page = new DOMParser().parseFromString(html, "text/html");
    if (page.querySelector("meta[name=release]")?.getAttribute("content") !== RELEASE) {
      if (isNewEntry) location.assign(url);
      else location.reload();
      return;
    }
    if (isNewEntry) {
      history.replaceState({ ...history.state, scrollY }, "");
      history.pushState(null, "", url);
    }
    shownPath = url.pathname;
    const hasCalculator = page.querySelector("[data-calculator]") !== null;
    document.documentElement.classList.toggle(
      "hv-starting",
      hasCalculator && isNewEntry && !/^#[^=]+$/.test(url.hash),
    );
    swapIn(page);
    mount();
    const heading = reveal(url.hash) ?? one(document, "h1");
    if (heading.matches("h1") || !isNewEntry) scrollTo(0, history.state?.scrollY ?? 0);
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
  }

  document.addEventListener("click", (event) => {
    const link = closest(event, "a[href]");
    if (!(link instanceof HTMLAnchorElement) || link.target || link.download || event.defaultPrevented)
      return;
    if (event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const url = new URL(link.href);
    if (!isPageInThisLanguage(url)) return;
    event.preventDefault();
    const isAnchor = url.pathname === location.pathname && url.hash && !url.hash.includes("=");
    if (!isAnchor) return void visit(url, true);
    // The fragment may be holding the user's tables.
    if (!location.hash.includes("=")) history.replaceState(history.state, "", url.hash);
    const target = reveal(url.hash);
    target?.setAttribute("tabindex", "-1");
    target?.focus({ preventScroll: true });
  });

  addEventListener("popstate", () => {
    const isOnlyAnAnchor = location.pathname === shownPath && !document.querySelector("[data-calculator]");
    if (isOnlyAnAnchor) latest++;
    else visit(new URL(location.href), false);
  });
}
