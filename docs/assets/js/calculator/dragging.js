// Moving a chart's marks by mouse, touch or keyboard. Python says which inputs a new place stands for.
import { closest, onActions } from "../page.js";
import { applyEdits } from "./edits.js";

/** @typedef {[number, number, number, number, boolean]} Scale its ends in pixels and in units, and whether it is logarithmic */
/** @typedef {{chart: string, grip: number | null, x: number, y: number, from?: number[], begins: boolean}} Move */

const LEAST_PIXELS = 3;

/**
 * @param {number} pixel
 * @param {Scale} scale
 */
export function valueAt(pixel, [start, end, low, high, isLog]) {
  const share = Math.min(Math.max((pixel - start) / (end - start), 0), 1);
  return isLog ? low * (high / low) ** share : low + (high - low) * share;
}

/**
 * @param {number} value
 * @param {Scale} scale
 */
function pixelOf(value, [start, end, low, high, isLog]) {
  return (
    start +
    (end - start) * (isLog ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low))
  );
}

/** @param {import("./calculator.js").Calculator} calculator */
export function connectDragging(calculator) {
  const { root } = calculator;
  /** @type {(Move & {gesture: string}) | null} */
  let waiting = null;
  let isAsking = false;

  /**
   * One move is under way at a time, and the latest of those that came meanwhile follows it.
   * @param {Move & {gesture: string}} move
   */
  async function send(move) {
    waiting = { ...move, begins: move.begins || (waiting?.begins ?? false) };
    if (isAsking) return;
    isAsking = true;
    while (waiting) {
      const { gesture, ...next } = waiting;
      waiting = null;
      applyEdits(calculator, (await calculator.ask("drag", { ...next, values: {} })).edits ?? [], gesture);
    }
    isAsking = false;
  }

  root.addEventListener("pointerdown", (down) => {
    const grip = root.matches(".hv-drawing") ? null : closest(down, "[data-grip]");
    const svg = closest(down, "svg[data-scales]");
    const chart = closest(down, "[data-chart]")?.dataset.chart;
    // A finger on the background scrolls the page, unless it came to draw.
    const sketches =
      svg?.hasAttribute("data-sketch") && (down.pointerType !== "touch" || root.matches(".hv-drawing"));
    const toChart = svg instanceof SVGSVGElement && svg.getScreenCTM()?.inverse();
    if (!(grip || sketches) || !svg || !chart || !toChart || down.button || root.dataset.exercise) return;
    down.preventDefault();
    // The mark takes the focus only at the end: while anything has it, each step is laid out twice.
    /** @type {HTMLElement | null} */ (document.activeElement)?.blur();
    /** @type {Scale[]} */
    const [across, up] = JSON.parse(svg.dataset.scales ?? "");
    const placeOf = (/** @type {PointerEvent} */ event) =>
      new DOMPoint(event.clientX, event.clientY).matrixTransform(toChart);
    const first = placeOf(down);
    const from = [valueAt(first.x, across), valueAt(first.y, up)];
    const [index, x, y] = grip ? JSON.parse(grip.dataset.grip ?? "") : [null, ...from];
    const ending = new AbortController();
    const options = { signal: ending.signal };
    const gesture = `drag ${down.timeStamp}`;
    let begins = true;
    // The chart is redrawn under the pointer, so the element that stays takes the events.
    root.setPointerCapture(down.pointerId);
    // A touch keeps to the element it began on, even when that has left the page.
    down.target?.addEventListener("touchmove", (event) => event.preventDefault(), {
      ...options,
      passive: false,
    });
    root.addEventListener(
      "pointermove",
      (event) => {
        const [right, lower] = [placeOf(event).x - first.x, placeOf(event).y - first.y];
        if (begins && Math.hypot(right, lower) < LEAST_PIXELS) return;
        calculator.heldAxes = { [chart]: [across[2], across[3], up[2], up[3]] };
        const place = {
          x: valueAt(pixelOf(x, across) + right, across),
          y: valueAt(pixelOf(y, up) + lower, up),
        };
        send({ chart, grip: index, from, ...place, begins, gesture });
        begins = false;
      },
      options,
    );
    root.addEventListener(
      "lostpointercapture",
      (event) => {
        if (event.target !== root) return;
        ending.abort();
        calculator.heldAxes = {};
        root.classList.remove("hv-drawing");
        /** @type {SVGElement | null} */
        const mark = root.querySelector(`[data-chart="${chart}"] [data-grip^="[${index},"]`);
        mark?.focus({ preventScroll: true });
        if (!begins) calculator.changed();
      },
      options,
    );
  });

  onActions(root, { draw: () => root.classList.toggle("hv-drawing") });

  root.addEventListener("keydown", (event) => {
    const grip = closest(event, "[data-grip]");
    const step = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }[event.key];
    if (!grip || !step || root.dataset.exercise) return;
    event.preventDefault();
    const [index, x, y, xStep, yStep] = JSON.parse(grip.dataset.grip ?? "");
    /** @type {Scale[]} */
    const [across, up] = JSON.parse(closest(event, "svg[data-scales]")?.dataset.scales ?? "");
    const stride = event.shiftKey ? 10 : 1;
    const [right, above] = [
      step[0] * xStep * Math.sign(across[1] - across[0]),
      step[1] * yStep * Math.sign(up[0] - up[1]),
    ];
    const chart = closest(event, "[data-chart]")?.dataset.chart ?? "";
    if (right || above)
      send({ chart, grip: index, x: x + stride * right, y: y + stride * above, begins: true, gesture: "" });
  });
}
