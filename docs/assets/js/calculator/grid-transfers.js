// Getting rows into and out of a grid. Python's one reader parses pasted blocks and files alike.
import { download, label, onActions, one } from "../page.js";
import { takeFile } from "./files.js";

/**
 * @param {import("./grid.js").Grid} grid
 * @param {import("./calculator.js").Calculator} calculator
 */
export function connectTransfers(grid, calculator) {
  const { key, element } = grid;
  const report = (/** @type {string[]} */ lines) =>
    calculator.notices.show(lines.join(" "), { beside: element });

  /** @param {Record<string, unknown>} source */
  async function read(source, /** @type {OpenedFile[]} */ files = []) {
    const answer = await calculator.ask("read_table", { key, values: {}, ...source }, files);
    if (answer.errors) report(answer.errors.map((error) => error.message));
    else report([label("rowsRead", { count: answer.rows.length }), ...answer.notes]);
    return /** @type {Row[] | undefined} */ (answer.rows);
  }

  /** @type {HTMLInputElement} */
  const picker = one(element, "input[type=file]");
  picker.addEventListener("change", async () => {
    const file = await takeFile(picker, (message) => report([message]));
    const rows = file && (await read({ file: file.token }, [file]));
    if (rows) {
      grid.edit(
        rows.map((cells) => grid.newRow(cells)),
        0,
      );
    }
  });

  one(element, "tbody").addEventListener("paste", async (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    const { row, column } = grid.cursor;
    const block = await read({ text, column: grid.columns[column] });
    if (!block) return;
    const pasted = block.map((cells, index) => grid.newRow({ ...grid.value[row + index], ...cells }));
    grid.edit([...grid.value.slice(0, row), ...pasted, ...grid.value.slice(row + pasted.length)], row);
  });

  onActions(element, {
    "copy-grid": () =>
      calculator.notices.copyTable(
        calculator.ask("grid_csv", { key, values: { [key]: grid.value } }),
        element,
      ),
    async "download-grid"() {
      const answer = await calculator.ask("grid_csv", { key, values: { [key]: grid.value } });
      if (answer.errors) report(answer.errors.map((error) => error.message));
      else download(`${calculator.spec.id}-${key}.csv`, answer.csv, "text/csv");
    },
  });
}
