// Changing a number without typing it: the arrow keys, and the main inputs' sliders.
import { all, closest, LANGUAGE } from "../page.js";

const ENTRY = /^\s*([-−]?\d[\d\s]*(?:[.,]\d*)?)(\s*[^\d\s.,*/+()−-].*)?$/;
const TEMPERATURE_REACH = 15;

/**
 * A plain number, and the unit typed after it.
 * @param {string} typed
 */
function read(typed) {
  const [, digits, unit = ""] = ENTRY.exec(typed) ?? [];
  const value = Number(digits?.replace("−", "-").replace(",", ".").replace(/\s/g, ""));
  return Number.isFinite(value) && !/^e[-+]?\d/i.test(unit)
    ? { value, unit: unit.trim() && ` ${unit.trim()}` }
    : null;
}

/** @param {number} value */
function written(value) {
  const text = String(Number(value.toPrecision(12)));
  return LANGUAGE === "cs" ? text.replace(".", ",") : text;
}

/**
 * The second significant digit, or half a degree.
 * @param {number} value
 * @param {Spec["numbers"][string]} number
 */
function stepOf(value, [least, greatest, kind]) {
  if (kind === "°C") return 0.5;
  const size = Math.abs(value) || Math.min(greatest - least, 10);
  return Math.max(10 ** (Math.floor(Math.log10(size)) - 1), kind === "whole" ? 1 : 0);
}

/** @param {import("./calculator.js").Calculator} calculator */
export function connectStepping(calculator) {
  const { root, spec, form, lifetime } = calculator;
  /** @type {HTMLInputElement[]} */
  const sliders = all(root, "[data-slides]");

  /**
   * @param {string} key
   * @param {string} text
   */
  function enter(key, text) {
    form.type(key, text);
    calculator.changed();
  }

  /** Gives each slider a range around its value, anew whenever the value has left it. */
  function followFields() {
    for (const slider of sliders) {
      const key = slider.dataset.slides ?? "";
      const entry = read(String(form.fields.get(key)?.editor.value));
      const value = entry && !entry.unit ? entry.value : null;
      const [least, greatest, kind] = spec.numbers[key];
      if (!slider.max || (value !== null && (value < Number(slider.min) || value > Number(slider.max)))) {
        const centre = value ?? read(String(spec.defaults[key]))?.value ?? least;
        const step = stepOf(centre / 2, spec.numbers[key]);
        const reach = kind === "°C" ? TEMPERATURE_REACH : Math.abs(centre) * 0.8 || 20 * step;
        const min = (Math.ceil(Math.max(centre - reach, least) / step) * step).toPrecision(12);
        Object.assign(slider, { min, max: Math.min(centre + reach, greatest), step });
      }
      slider.classList.toggle("hv-unset", value === null);
      if (value !== null && Number(slider.value) !== value) slider.value = String(value);
    }
  }

  root.addEventListener("keydown", (event) => {
    const input = /** @type {HTMLInputElement | null} */ (closest(event, "input.hv-number[name]"));
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!input || !direction || input.readOnly || event.altKey || event.ctrlKey || event.metaKey) return;
    const meaning = input.parentElement
      ?.querySelector(".hv-meaning")
      ?.textContent.match(/[-−\d][\d\s.,]*/)?.[0];
    const entry = read(input.value.trim() || input.placeholder) ?? read(meaning ?? "");
    if (!entry) return;
    event.preventDefault();
    const number = spec.numbers[input.name];
    // Going down from 100, the next value is 99.
    const step = stepOf(entry.value + direction * 1e-9 * Math.abs(entry.value), number);
    const next = entry.value + direction * step * (event.shiftKey ? 10 : 1);
    enter(
      input.name,
      written(entry.unit ? next : Math.min(Math.max(next, number[0]), number[1])) + entry.unit,
    );
  });
  for (const slider of sliders)
    slider.addEventListener("input", () => enter(slider.dataset.slides ?? "", written(Number(slider.value))));
  calculator.addEventListener("settled", followFields, { signal: lifetime });
}
