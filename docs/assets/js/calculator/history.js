// The rows of all of a form's tables, with one history, since an edit can reach into several tables.
// Rows are never changed in place, so a state is cheap to keep.

const MOST_UNDO_STEPS = 200;

/** @typedef {Record<string, Row[]>} Tables */

export class History {
  /** @type {Tables[]} */
  #past = [];
  /** @type {Tables[]} */
  #future = [];
  #lastGesture = "";
  /** @type {Tables} */
  current = {};

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /**
   * Takes a table from a link, a file or an example, after which earlier steps make no sense.
   * @param {string} key
   * @param {Row[]} rows
   */
  reset(key, rows) {
    this.current = { ...this.current, [key]: rows };
    [this.#past, this.#future, this.#lastGesture] = [[], [], ""];
  }

  /**
   * @param {Tables} changes
   * @param {string} gesture steps of one gesture, such as the keystrokes in a cell, undo together
   */
  change(changes, gesture = "") {
    if (!gesture || gesture !== this.#lastGesture)
      this.#past = [...this.#past.slice(1 - MOST_UNDO_STEPS), this.current];
    this.#future = [];
    this.#lastGesture = gesture;
    this.current = { ...this.current, ...changes };
  }

  /**
   * Gives the keys of the tables that changed.
   * @param {"undo" | "redo"} direction
   */
  travel(direction) {
    const [from, to] = direction === "undo" ? [this.#past, this.#future] : [this.#future, this.#past];
    const before = this.current;
    const after = from.pop();
    if (!after) return [];
    to.push(before);
    this.current = after;
    this.#lastGesture = "";
    return Object.keys(after).filter((key) => after[key] !== before[key]);
  }
}
