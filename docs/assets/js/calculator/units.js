// The units in which the reader wants results, by their declared ones.

const KEY = "hvac-methods.units";
/** @type {Record<string, string> | undefined} */
let chosen;

export function chosenUnits() {
  try {
    chosen ??= { ...JSON.parse(localStorage.getItem(KEY) ?? "{}") };
  } catch {}
  return chosen ?? {};
}

/**
 * @param {string} declared
 * @param {string} wanted
 */
export function chooseUnit(declared, wanted) {
  chosen = { ...chosenUnits(), [declared]: wanted };
  try {
    localStorage.setItem(KEY, JSON.stringify(chosen));
  } catch {}
}
