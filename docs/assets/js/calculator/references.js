// Columns that name rows of a table: who uses a row, and what a rename or a deletion does to them.

/** @typedef {import("./history.js").Tables} Tables */
/** @typedef {{table: string, row: number, column: string}} Use */

/**
 * @param {Spec} spec
 * @param {string} target a table's key
 */
function columnsNaming(spec, target) {
  return Object.entries(spec.tables).flatMap(([table, { references }]) =>
    Object.entries(references)
      .filter(([, reference]) => reference.table === target || reference.also?.[0] === target)
      .map(([column, reference]) => {
        const named = reference.also?.[0] === target ? reference.also[1] : reference.column;
        return { ...reference, table, column, named };
      }),
  );
}

/**
 * The cells that name these rows, and no row that stays.
 * @param {Spec} spec
 * @param {Tables} tables
 * @param {string} target
 * @param {number[]} indices
 * @returns {Use[]}
 */
export function usesOf(spec, tables, target, indices) {
  const chosen = new Set(indices);
  return columnsNaming(spec, target).flatMap(({ table, column, named, abbreviates }) => {
    const spellings = (/** @type {boolean} */ isChosen) =>
      new Set(
        tables[target].flatMap((row, index) => {
          const words = chosen.has(index) === isChosen ? row[named].trim().split(" ") : [];
          return words.map((_, count) => words.slice(0, abbreviates ? count + 1 : words.length).join(" "));
        }),
      );
    const [theirs, others] = [spellings(true), spellings(false)];
    const whole = new Set(indices.map((index) => tables[target][index][named].trim()));
    const staying = new Set(
      tables[target].filter((_, index) => !chosen.has(index)).map((row) => row[named].trim()),
    );
    return tables[table].flatMap((cells, row) => {
      const name = cells[column].trim();
      const isTheirs = whole.has(name) ? !staying.has(name) : theirs.has(name) && !others.has(name);
      return name && isTheirs && !(table === target && chosen.has(row)) ? [{ table, row, column }] : [];
    });
  });
}

/**
 * @param {Tables} tables
 * @param {Use[]} uses
 * @param {string} name
 * @returns {Tables} those that change
 */
export function pointed(tables, uses, name) {
  /** @type {Tables} */
  const changed = {};
  for (const { table, row, column } of uses) {
    changed[table] ??= [...tables[table]];
    changed[table][row] = { ...changed[table][row], [column]: name };
  }
  return changed;
}

/**
 * Without these rows, all that use them, and all that use those in turn.
 * @param {Spec} spec
 * @param {Tables} tables
 * @param {string} target
 * @param {number[]} indices
 * @returns {Tables} those that change
 */
export function withoutUsers(spec, tables, target, indices) {
  /** @type {Record<string, Set<number>>} */
  const gone = { [target]: new Set(indices) };
  for (let isGrowing = true; isGrowing; ) {
    const uses = Object.entries(gone).flatMap(([key, rows]) => usesOf(spec, tables, key, [...rows]));
    const fresh = uses.filter(({ table, row }) => !gone[table]?.has(row));
    for (const { table, row } of fresh) gone[table] = (gone[table] ?? new Set()).add(row);
    isGrowing = fresh.length > 0;
  }
  return Object.fromEntries(
    Object.entries(gone).map(([key, rows]) => [key, tables[key].filter((_, index) => !rows.has(index))]),
  );
}

/**
 * The column by which other cells name this table's rows, if any do.
 * @param {Spec} spec
 * @param {string} target
 */
export function namedColumn(spec, target) {
  return columnsNaming(spec, target)[0]?.named;
}
