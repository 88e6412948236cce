// Hover values and downloads for the charts that Python drew.
import { closest, copy, create, download, label, onActions, one } from "../page.js";
import { valueAt } from "./dragging.js";

/** @param {import("./calculator.js").Calculator} calculator */
export function connectCharts(calculator) {
  const { root } = calculator;
  const tip = create("div", { className: "hv-tip", hidden: true });
  root.append(tip);
  /** @type {PointerEvent | null} */
  let latest = null;
  let isAsking = false;

  /** @param {PointerEvent} event */
  async function read(event) {
    const svg = closest(event, "svg[data-scales]");
    const chart = closest(event, "[data-chart]")?.dataset.chart;
    const matrix = svg instanceof SVGSVGElement && svg.getScreenCTM();
    if (!svg || !chart || !matrix || root.dataset.state !== "live") return [];
    const place = new DOMPoint(event.clientX, event.clientY).matrixTransform(matrix.inverse());
    const [across, down] = JSON.parse(svg.dataset.scales ?? "");
    const isWithin = (/** @type {number} */ pixel, /** @type {number[]} */ [start, end]) =>
      (pixel - start) * (end - pixel) >= 0;
    if (!isWithin(place.x, across) || !isWithin(place.y, down)) return [];
    const [x, y] = [valueAt(place.x, across), valueAt(place.y, down)];
    return (await calculator.ask("probe", { chart, x, y, values: {} })).lines ?? [];
  }

  /** @param {PointerEvent} event */
  async function follow(event) {
    latest = event;
    if (isAsking) return;
    isAsking = true;
    const lines = await read(event);
    isAsking = false;
    tip.hidden = !lines.length || !latest;
    if (!tip.hidden) {
      tip.textContent = lines.join("\n");
      tip.style.left = `${Math.max(Math.min(event.clientX + 14, innerWidth - tip.offsetWidth - 20), 0)}px`;
      tip.style.top = `${Math.min(event.clientY + 14, innerHeight - tip.offsetHeight - 4)}px`;
    }
    if (latest && latest !== event) follow(latest);
  }

  root.addEventListener("pointermove", follow);
  root.addEventListener("pointerdown", follow);
  const hide = () => {
    latest = null;
    tip.hidden = true;
  };
  root.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && hide());
  addEventListener("scroll", hide, { passive: true, signal: calculator.lifetime });
}

/** Charts anywhere on the page download as they are shown, and tables that no calculation fills are copied so. */
export function startFigureButtons() {
  onActions(document.body, {
    async "copy-table"(button) {
      const figure = /** @type {HTMLElement} */ (button.closest("figure"));
      if (figure.closest("[data-region]")) return;
      const table = /** @type {HTMLTableElement} */ (one(figure, "table").cloneNode(true));
      const lines = [...table.rows].map((row) =>
        [...row.cells].map((cell) => {
          const text = cell.textContent
            .replace(/\s+/g, " ")
            .replace(/^−(?=\d)/, "-")
            .trim();
          // A spreadsheet would take a user's words that start like this for a formula.
          cell.textContent = /^[=+@]|^-(?![\d.,\s]+$)/.test(text) ? `'${text}` : text;
          return cell.textContent;
        }),
      );
      const isCopied = await copy(lines.map((cells) => cells.join("\t")).join("\n"), table.outerHTML);
      button.textContent = label(isCopied ? "copied" : "copyRefused");
    },
    "download-chart"(button) {
      const svg = one(/** @type {HTMLElement} */ (button.closest("figure")), "svg");
      const name = svg.getAttribute("aria-label")?.replace(/[^\p{L}\p{N}]+/gu, "-");
      download(`${name}.svg`, new XMLSerializer().serializeToString(svg), "image/svg+xml");
    },
  });
}
