// The editor of a table input. It shows one page of rows at a time, however long the table.
import { action, all, closest, label, onActions, one, role } from "../page.js";
import { presetValues, setControl } from "./controls.js";
import { connectTransfers } from "./grid-transfers.js";
import { Rows } from "./rows.js";

/** @typedef {import("./controls.js").Control} Control */

const PAGE_ROWS = 50;

export class Grid {
  #rows;
  #body;
  #calculator;
  #page = 0;
  /** @type {Problem[]} */
  #problems = [];
  /** The cell that has, or last had, the focus. */
  cursor = { row: Number.POSITIVE_INFINITY, column: 0 };

  /**
   * @param {HTMLElement} element
   * @param {import("./calculator.js").Calculator} calculator
   */
  constructor(element, calculator) {
    this.element = element;
    this.key = element.dataset.field ?? "";
    this.#calculator = calculator;
    this.spec = calculator.spec.tables[this.key];
    this.columns = Object.keys(this.spec.blanks);
    this.#rows = new Rows(/** @type {Row[]} */ (calculator.spec.defaults[this.key]));
    this.#body = /** @type {HTMLTableSectionElement} */ (one(element, "tbody"));
    this.#body.replaceChildren();
    this.#listen();
    connectTransfers(this, calculator);
    this.#render();
  }

  get value() {
    return this.#rows.current;
  }

  set value(rows) {
    if (rows === this.value) return;
    this.#rows.replace(rows);
    this.#page = 0;
    this.#render();
  }

  /** @param {Row} [cells] */
  newRow(cells = {}) {
    return Object.fromEntries(this.columns.map((column) => [column, cells[column] ?? ""]));
  }

  /**
   * Replaces the rows as one step that can be undone.
   * @param {Row[]} rows
   * @param {number} focusedRow
   */
  edit(rows, focusedRow) {
    if (rows.length > this.spec.mostRows) {
      return this.#calculator.notices.show(label("tooManyRows", { count: this.spec.mostRows }));
    }
    this.#rows.replace(rows);
    this.#afterEdit(focusedRow);
  }

  /** @param {Problem[]} problems */
  mark(problems) {
    if (!problems.length && !this.#problems.length) return;
    this.#problems = problems;
    this.#render();
  }

  /**
   * @param {number} row
   * @param {number} column
   */
  focus(row, column = this.cursor.column) {
    const index = Math.max(Math.min(row, this.value.length - 1), 0);
    if (Math.floor(index / PAGE_ROWS) !== this.#page) this.#turnTo(Math.floor(index / PAGE_ROWS));
    const control = this.#body.rows[index % PAGE_ROWS]?.cells[column + 1]?.firstElementChild;
    if (!(control instanceof HTMLElement)) return;
    control.focus();
    this.cursor = { row: index, column };
    if (control instanceof HTMLInputElement) control.select();
    this.#markCursor();
  }

  /** @param {number} focusedRow */
  #afterEdit(focusedRow) {
    this.#render();
    this.focus(focusedRow);
    this.#calculator.changed(this.key);
  }

  get #currentRow() {
    return Math.min(this.cursor.row, this.value.length - 1);
  }

  /** @param {Row} [cells] */
  #insert(cells) {
    this.edit(this.value.toSpliced(this.#currentRow + 1, 0, this.newRow(cells)), this.#currentRow + 1);
  }

  /** @param {number} step */
  #move(step) {
    const [from, to] = [this.#currentRow, this.#currentRow + step];
    if (this.value[to] && this.value[from])
      this.edit(this.value.with(to, this.value[from]).with(from, this.value[to]), to);
  }

  /** @param {"undo" | "redo"} direction */
  #travel(direction) {
    this.#rows[direction]();
    this.#afterEdit(this.#currentRow);
  }

  /** @param {number} page */
  #turnTo(page) {
    this.#page = page;
    this.#render();
  }

  #listen() {
    onActions(this.element, {
      "add-row": () => this.#insert(),
      "delete-row": () => this.edit(this.value.toSpliced(this.#currentRow, 1), this.#currentRow),
      "row-up": () => this.#move(-1),
      "row-down": () => this.#move(1),
      undo: () => this.#travel("undo"),
      redo: () => this.#travel("redo"),
      "previous-page": () => this.#turnTo(this.#page - 1),
      "next-page": () => this.#turnTo(this.#page + 1),
    });
    /** @type {HTMLSelectElement | null} */
    const presets = this.element.querySelector('[data-role="row-presets"]');
    presets?.addEventListener("change", () => {
      this.#insert(presetValues(presets.selectedOptions[0]));
      presets.selectedIndex = 0;
    });
    this.#body.addEventListener("focusin", (event) => this.#follow(event));
    this.#body.addEventListener("input", (event) => {
      this.#follow(event);
      this.#rows.type(
        this.cursor.row,
        this.columns[this.cursor.column],
        /** @type {Control} */ (event.target).value,
      );
      this.#showHistory();
      this.#calculator.changed(this.key);
    });
    this.#body.addEventListener("keydown", (event) => {
      const command = this.#command(event);
      if (command) event.preventDefault();
      command?.();
    });
  }

  /** @param {Event} event */
  #follow(event) {
    const cell = /** @type {HTMLTableCellElement} */ (closest(event, "td"));
    const row = /** @type {HTMLTableRowElement} */ (cell.parentElement);
    this.cursor = { row: this.#page * PAGE_ROWS + row.sectionRowIndex, column: cell.cellIndex - 1 };
    this.#markCursor();
  }

  /**
   * @param {KeyboardEvent} event
   * @returns {(() => void) | undefined}
   */
  #command({ key, target, altKey, shiftKey, ctrlKey, metaKey }) {
    const { row, column } = this.cursor;
    const text = target instanceof HTMLInputElement ? target : null;
    if (ctrlKey || metaKey) {
      if (key.toLowerCase() === "z") return () => this.#travel(shiftKey ? "redo" : "undo");
      return key === "y" ? () => this.#travel("redo") : undefined;
    }
    const vertical = { ArrowUp: -1, ArrowDown: 1, Enter: shiftKey ? -1 : 1 }[key];
    if (vertical && altKey) return () => this.#move(vertical);
    // In a menu the vertical arrows choose an option.
    if (vertical && (text || key === "Enter")) return () => this.focus(row + vertical);
    const sideways = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (!sideways || shiftKey || altKey) return undefined;
    const isAtEdge =
      !text || (sideways < 0 ? text.selectionStart === 0 : text.selectionEnd === text.value.length);
    return isAtEdge ? () => this.focus(row, Math.max(column + sideways, 0)) : undefined;
  }

  #markCursor() {
    for (const row of this.#body.rows) {
      row.classList.toggle("hv-highlight", this.#page * PAGE_ROWS + row.sectionRowIndex === this.cursor.row);
    }
  }

  #showHistory() {
    action(this.element, "undo").disabled = !this.#rows.canUndo;
    action(this.element, "redo").disabled = !this.#rows.canRedo;
  }

  /** Reuses the controls that are there, so that the focus and caret stay. */
  #render() {
    const count = this.value.length;
    this.#page = Math.max(Math.min(this.#page, Math.ceil(count / PAGE_ROWS) - 1), 0);
    const first = this.#page * PAGE_ROWS;
    const shown = this.value.slice(first, first + PAGE_ROWS);
    const template = /** @type {HTMLTemplateElement} */ (one(this.element, "template"));
    while (this.#body.rows.length > shown.length) this.#body.deleteRow(-1);
    while (this.#body.rows.length < shown.length) this.#body.append(template.content.cloneNode(true));
    for (const [index, cells] of shown.entries())
      this.#fill(this.#body.rows[index], cells, first + index + 1);
    role(this.element, "pager").hidden = count <= PAGE_ROWS;
    role(this.element, "page").textContent = label("page", {
      first: first + 1,
      last: first + shown.length,
      count,
    });
    action(this.element, "previous-page").disabled = first === 0;
    action(this.element, "next-page").disabled = first + PAGE_ROWS >= count;
    this.#showHistory();
    this.#markCursor();
  }

  /**
   * @param {HTMLTableRowElement} row
   * @param {Row} cells
   * @param {number} number
   */
  #fill(row, cells, number) {
    row.cells[0].textContent = String(number);
    for (const control of /** @type {Control[]} */ (all(row, "[data-column]"))) {
      const column = control.dataset.column ?? "";
      const blank = this.spec.blanks[column];
      if (control instanceof HTMLInputElement) control.placeholder = blank;
      const value = cells[column] || (control instanceof HTMLSelectElement ? blank : "");
      if (control.value !== value) setControl(control, value);
      control.setAttribute("aria-label", label("cell", { column: control.dataset.label ?? "", row: number }));
      const isFaulty = this.#problems.some((problem) => problem.row === number && problem.column === column);
      control.setAttribute("aria-invalid", String(isFaulty));
    }
  }
}
