// Changes to the inputs that Python has worked out, for a drag or a button.

/**
 * @param {import("./calculator.js").Calculator} calculator
 * @param {[string | [string, number, string], string][]} edits
 * @param {string} [gesture]
 */
export function applyEdits(calculator, edits, gesture) {
  const { form } = calculator;
  /** @type {import("./history.js").Tables} */
  const tables = {};
  for (const [place, text] of edits) {
    if (typeof place === "string") form.type(place, text);
    else {
      const [key, row, column] = place;
      tables[key] ??= [...form.history.current[key]];
      const cells = tables[key][row] ?? form.grids.find((grid) => grid.key === key)?.newRow();
      tables[key][row] = { ...cells, [column]: text };
    }
  }
  if (Object.keys(tables).length) calculator.editTables(tables, gesture);
  else if (edits.length) calculator.changed();
}
