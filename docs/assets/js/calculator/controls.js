// Single controls, in the form and in grids.
import { create, label } from "../page.js";

/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

/**
 * A menu takes even a value that it does not offer, so that Python can name it and nothing is lost.
 * @param {Control} control
 * @param {string} value
 */
export function setControl(control, value) {
  if (
    control instanceof HTMLSelectElement &&
    ![...control.options].some((option) => option.value === value)
  ) {
    control.add(new Option(value || label("choose"), value));
  }
  control.value = value;
}

/**
 * What a menu of presets fills in for an option.
 * @param {HTMLOptionElement} option
 * @returns {Row}
 */
export function presetValues(option) {
  return JSON.parse(option.dataset.values ?? "{}");
}

/**
 * Selects the preset that the current values match, or the menu's first entry.
 * @param {HTMLSelectElement} menu
 * @param {(key: string) => string} typed
 */
export function showMatchingPreset(menu, typed) {
  const normal = (/** @type {string} */ text) => text.trim().replace(",", ".");
  const matches = (/** @type {HTMLOptionElement} */ option) =>
    option.index > 0 &&
    Object.entries(presetValues(option)).every(([key, value]) => normal(typed(key)) === normal(value));
  if (!matches(menu.options[menu.selectedIndex]))
    menu.selectedIndex = Math.max([...menu.options].findIndex(matches), 0);
}

/**
 * @param {HTMLElement} holder
 * @param {string | undefined} meaning what an entry with a unit or arithmetic comes to
 */
export function showMeaning(holder, meaning) {
  const shown = holder.querySelector(":scope > .hv-meaning");
  if (!meaning) shown?.remove();
  else if (shown) shown.textContent = `= ${meaning}`;
  else
    holder.insertBefore(
      create("output", { className: "hv-meaning" }, `= ${meaning}`),
      holder.querySelector(".hv-help"),
    );
}
