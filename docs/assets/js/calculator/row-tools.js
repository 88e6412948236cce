// What a grid does beyond single cells: new rows, copies, deletions, and typing that reaches further.
import { label } from "../page.js";
import { namedColumn, pointed, usesOf, withoutUsers } from "./references.js";

/** @typedef {import("./grid.js").Grid} Grid */

/**
 * @param {Grid} grid
 * @param {number} above
 * @param {Row} cells
 */
export function insertBelow(grid, above, cells = {}) {
  const inherited = Object.entries(grid.spec.references)
    .filter(([, reference]) => reference.inherits)
    .map(([column]) => [column, grid.value[above]?.[column] ?? ""]);
  const row = grid.newRow({ ...Object.fromEntries(inherited), ...cells });
  grid.edit(grid.value.toSpliced(above + 1, 0, row), above + 1);
}

/**
 * Copies go below the last of the rows. Names that must not repeat get a number.
 * @param {Grid} grid
 * @param {number[]} indices
 */
export function duplicate(grid, indices) {
  const { unique, references } = grid.spec;
  const copies = indices.map((index) => ({ ...grid.value[index] }));
  const taken = new Set(grid.value.map((row) => row[unique]));
  const renamed = new Map();
  for (const copy of unique ? copies : []) {
    let number = 2;
    while (taken.has(`${copy[unique]} ${number}`)) number++;
    renamed.set(copy[unique], `${copy[unique]} ${number}`);
    copy[unique] = `${copy[unique]} ${number}`;
    taken.add(copy[unique]);
  }
  // A copied branch hangs together like the original.
  for (const [column, { table }] of Object.entries(references))
    for (const copy of table === grid.key ? copies : [])
      copy[column] = renamed.get(copy[column]) ?? copy[column];
  const below = Math.max(...indices) + 1;
  if (copies.length) grid.edit(grid.value.toSpliced(below, 0, ...copies), below);
}

/**
 * Deletes rows, and offers to delete or reassign those that use them.
 * @param {Grid} grid
 * @param {import("./calculator.js").Calculator} calculator
 * @param {number[]} indices
 */
export function remove(grid, calculator, indices) {
  const { spec, form, notices } = calculator;
  const before = form.history.current;
  const chosen = new Set(indices);
  const staying = (/** @type {Row[]} */ rows) => rows.filter((_, index) => !chosen.has(index));
  const uses = usesOf(spec, before, grid.key, indices);
  grid.edit(staying(grid.value), indices[0] ?? 0);
  if (!uses.length) return;

  const after = form.history.current;
  const names = grid.value.map((row) => row[namedColumn(spec, grid.key)]).filter(Boolean);
  const menu = document.createElement("select");
  menu.ariaLabel = label("reassignTo");
  menu.append(...names.map((name) => new Option(name)));
  const apply = (/** @type {import("./history.js").Tables} */ tables) => {
    if (form.history.current === after) calculator.editTables(tables);
    else notices.show(label("outdatedOffer"), { beside: grid.element });
  };
  const reassignTo = () => {
    const tables = pointed(before, uses, menu.value);
    apply({ ...tables, [grid.key]: staying(tables[grid.key] ?? before[grid.key]) });
  };
  notices.show(label("rowsInUse", { count: uses.length }), {
    beside: grid.element,
    offers: {
      deleteUsers: () => apply(withoutUsers(spec, before, grid.key, indices)),
      ...(names.length && { reassignTo }),
    },
    choice: names.length ? menu : undefined,
  });
}

/** The keystrokes in one cell. It remembers how things stood before the first. */
export class Typing {
  #grid;
  #before;
  #uses;

  /**
   * @param {Grid} grid
   * @param {import("./calculator.js").Calculator} calculator
   * @param {number} row
   * @param {string} column
   */
  constructor(grid, { spec, form }, row, column) {
    this.#grid = grid;
    this.row = row;
    this.column = column;
    this.gesture = `${grid.key} ${row} ${column} ${performance.now()}`;
    this.#before = form.history.current;
    this.#uses = column === namedColumn(spec, grid.key) ? usesOf(spec, this.#before, grid.key, [row]) : [];
  }

  /**
   * The tables once the cell holds this text: a rename carried through, a listed name's values filled in.
   * @param {string} text
   */
  tables(text) {
    const { key } = this.#grid;
    const row = { ...this.#before[key][this.row] };
    const [old, listed] = [row[this.column], text].map((name) => this.#grid.presetNamed(this.column, name));
    for (const [column, value] of Object.entries(listed ?? {})) {
      const isOwn = row[column] !== "" && row[column] !== old?.[column];
      if (!isOwn && (value || old?.[column])) row[column] = value;
    }
    const changed = pointed(this.#before, this.#uses, text.trim());
    return {
      ...changed,
      [key]: (changed[key] ?? this.#before[key]).with(this.row, { ...row, [this.column]: text }),
    };
  }
}
