// The places on the page that Python fills. What is in sight changes first, the rest when typing pauses.
import morphdom from "morphdom";
import { all } from "../page.js";

const FOCUSABLE = "button, [tabindex]";

/**
 * Changes only what differs, so that the rest keeps its layout and its scrolled position.
 * @param {Element} element
 * @param {...Node} children
 */
export function updateChildren(element, ...children) {
  const wanted = /** @type {Element} */ (element.cloneNode());
  wanted.append(...children);
  morphdom(element, wanted, {
    childrenOnly: true,
    getNodeKey: () => undefined,
    onBeforeElUpdated: (shown, next) => !shown.isEqualNode(next),
  });
}

export class Regions {
  /** @type {Map<Element, string>} */
  #shown = new Map();
  /** @type {Set<Element>} */
  #outOfSight = new Set();
  #elements;
  #observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries)
      this.#outOfSight[isIntersecting ? "delete" : "add"](target);
  });

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#elements = all(root, "[data-region]");
    for (const element of this.#elements) {
      this.#observer.observe(element);
      // These lie below the first screen, and the first answer should not wait for the observer to say so.
      if (/(tables|working|report)$/.test(element.dataset.region ?? "")) this.#outOfSight.add(element);
    }
  }

  dispose() {
    this.#observer.disconnect();
  }

  /** Makes the next `fill` rewrite everything. */
  forget() {
    this.#shown.clear();
  }

  /**
   * The names of the regions that can wait.
   * @param {boolean} isHurried whether results and verdicts that are off the screen can wait too
   */
  canWait(isHurried) {
    return this.#elements
      .filter((item) => {
        const name = item.dataset.region ?? "";
        if (/(charts|tables|working|report)$/.test(name) && this.#outOfSight.has(item)) return true;
        // The first results are never put off, since programs read them as soon as the calculator is live.
        if (!this.#shown.has(item) || name === "headline") return false;
        return (isHurried && this.#outOfSight.has(item)) || item.closest("details:not([open])") !== null;
      })
      .map((item) => item.dataset.region ?? "");
  }

  /** @param {string[]} names */
  apartFrom(names) {
    return this.#elements.map((item) => item.dataset.region ?? "").filter((name) => !names.includes(name));
  }

  /**
   * @param {Record<string, string>} regions HTML that Python has escaped
   * @param {(name: string) => boolean} isIncluded whether a region that has no HTML here is to be emptied
   */
  fill(regions, isIncluded) {
    for (const element of this.#elements) {
      const name = element.dataset.region ?? "";
      if (isIncluded(name)) this.#write(element, regions[name] ?? "");
    }
  }

  /**
   * @param {Element} element
   * @param {string} html
   */
  #write(element, html) {
    if (this.#shown.get(element) === html) return;
    this.#shown.set(element, html);
    const fresh = document.createElement("template");
    fresh.innerHTML = html;
    const focused = element.contains(document.activeElement)
      ? all(element, FOCUSABLE).indexOf(/** @type {HTMLElement} */ (document.activeElement))
      : -1;
    updateChildren(element, fresh.content);
    if (focused >= 0) all(element, FOCUSABLE)[focused]?.focus({ preventScroll: true });
  }
}
